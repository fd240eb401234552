import type { Setup } from '../../case/resolve-case.ts';
import { createFluid } from '../../fluids/create.ts';
import { interpolateFields } from '../../post/interpolate.ts';
import type { Problem } from '../../solve/problem.ts';
import type { Fields } from '../../solve/solution.ts';
import { listOf } from '../../support/suggest.ts';
import { primaryFields } from './field-hash.ts';
import type { Results } from './results.ts';

const unknownsOf = ({ physics, fluid }: Problem): string[] =>
  primaryFields(createFluid(fluid).mixture).filter(
    (name) => (name !== 'temperature' || physics.energy) && (name !== 'nuTilde' || physics.flow === 'spalart-allmaras'),
  );

/** The fields of an earlier run on a new case's mesh, and a sentence for the log. */
export function startFields(source: Results, target: Setup): { fields: Fields; note: string } {
  const wanted = unknownsOf(target.problem);
  const present = wanted.filter((name) => name in source.solution.cells);
  const missing = wanted.filter((name) => !present.includes(name));
  const [from, to] = [source.geometry.cellCentre, target.geometry.cellCentre];
  const isSameMesh = from.length === to.length && from.every((value, at) => value === to[at]);
  const fields: Record<string, Float64Array> = isSameMesh
    ? Object.fromEntries(present.map((name) => [name, source.solution.cells[name]]))
    : { ...interpolateFields(source, source.solution, target, present) };
  const shift = source.solution.referencePressure - target.problem.referencePressure;
  if (shift !== 0) fields.pressure = fields.pressure.map((pressure) => pressure + shift);
  const note = [
    `Starting from run ${source.run}${isSameMesh ? '' : `, interpolated from its ${source.mesh.cellCount} cells`}.`,
    missing.length > 0 ? `It has no ${listOf(missing)}, which the initial state gives instead.` : '',
  ];
  return { fields, note: note.join(' ').trim() };
}
