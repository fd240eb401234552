import type { Shape } from './shape.ts';
import type { Slot } from './slot.ts';
import { groupOf } from './values.ts';

/** The names that a text box offers as you type. */
export function suggestionsFor(shape: Shape, { project, path }: Slot): readonly string[] {
  const { mesh } = project.checks;
  if (shape.kind === 'quantity') return path.at(-1) === 'field' ? shape.variables : [];
  if (shape.kind !== 'text') return [];
  if (shape.names === 'boundary') return mesh?.patches.map(({ name }) => name) ?? [];
  if (shape.names === 'region') return mesh?.regions ?? [];
  if (path.at(-1) === 'history') return Object.keys(groupOf(project.chosen.outputs));
  return String(path) === 'initial,from' ? ['latest', ...project.runs.map(({ id }) => id)] : [];
}

/** The only names that a record's entries may have, where the schema cannot say: a block's edges. */
export function knownKeys({ dimension, path }: Slot): readonly string[] | undefined {
  if (path[0] !== 'mesh' || path.at(-1) !== 'edges') return undefined;
  const sides = [...'ijk'.slice(0, dimension)].flatMap((axis) => [`${axis}min`, `${axis}max`]);
  if (dimension === 2) return sides;
  return sides.flatMap((side) => sides.filter((other) => other[0] > side[0]).map((other) => `${side}-${other}`));
}
