import { branchTitle } from './labels.ts';
import type { Shape } from './shape.ts';
import { branchOf, groupOf } from './values.ts';

/** A few words that stand for a folded part of the case. */
export function summarise(shape: Shape, value: unknown): string {
  if (shape.kind === 'union') {
    const branch = branchOf(shape, value);
    return branch ? branchTitle(branch) : '';
  }
  if (Array.isArray(value)) return `${value.length} ${value.length === 1 ? 'entry' : 'entries'}`;
  const entries = Object.entries(groupOf(value));
  const brief = entries.filter(
    ([key, entry]) => key !== 'name' && [entry].flat().every((part) => typeof part !== 'object'),
  );
  const words = brief.map(([key, entry]) => `${key} ${[entry].flat().join(', ')}`);
  return (words.length > 0 ? words : entries.map(([key]) => key)).join(' · ');
}
