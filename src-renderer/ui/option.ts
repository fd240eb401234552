import type { IconNode } from 'lucide';

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
  readonly icon?: IconNode;
  readonly disabled?: boolean;
}
