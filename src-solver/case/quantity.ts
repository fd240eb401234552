import type { QuantityKind } from '../formula/units.ts';

export interface Label {
  readonly title?: string;
  /** A sentence of help. */
  readonly description?: string;
  /** Forms fold it away. */
  readonly advanced?: boolean;
}

/** Limits hold for constants; a formula of variables is checked where it is used. */
export interface QuantityOptions extends Label {
  readonly variables?: readonly string[];
  readonly positive?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
}

/** A number or formula as written, with what its field asks of it. A `Resolver` gives its value. */
export class Quantity {
  constructor(
    readonly source: string | number,
    readonly kind: QuantityKind,
    readonly options: QuantityOptions,
    /** Its variables are known only when it is resolved. */
    readonly isOpen = false,
  ) {}
}
