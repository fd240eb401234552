/** A run's position as named numbers and arrays. Nested numbers are stored under dotted names. */
import type { FlowState } from './partition.ts';
import type { Checkpoint } from './solution.ts';

function flatten(value: object, prefix: string, into: Record<string, number>): Record<string, number> {
  for (const [key, part] of Object.entries(value) as [string, number | object][]) {
    if (typeof part === 'number') into[prefix + key] = part;
    else flatten(part, `${prefix}${key}.`, into);
  }
  return into;
}

export function toCheckpoint(
  progress: object,
  { values, levels }: FlowState,
  arrays: Checkpoint['arrays'] = {},
): Checkpoint {
  return { numbers: flatten({ progress, levels }, '', {}), arrays: { ...arrays, state: values } };
}

export function fromCheckpoint<Progress>({ numbers, arrays }: Checkpoint): { progress: Progress; state: FlowState } {
  const root: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(numbers)) {
    const keys = name.split('.');
    const last = keys.pop()!;
    const parent = keys.reduce(
      (at, key) => (Object.hasOwn(at, key) ? at[key] : (at[key] = {})) as Record<string, unknown>,
      root,
    );
    parent[last] = value;
  }
  return {
    progress: root.progress as Progress,
    state: { values: arrays.state, levels: root.levels as FlowState['levels'] },
  };
}
