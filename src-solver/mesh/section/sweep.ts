import * as z from 'zod';
import { choice, labelled, quantity, section, text } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import type { Sweep } from '../blocks/sweep.ts';
import { cellCount, fitGrading, gradingSchema, resolveCount } from './spacing.ts';

const layers = {
  cells: cellCount({ title: 'Cells' }),
  sides: labelled(z.array(text()).length(2), { title: 'Names of the first and last plane' }).optional(),
};

export const sweepFields = {
  extrude: section(
    {
      from: quantity('length', { title: 'From', default: 0 }),
      length: quantity('length', { title: 'Length', positive: true }),
      ...layers,
      grading: gradingSchema.optional(),
    },
    { title: 'Extrude', description: 'Draws a 2-D mesh out along z.' },
  ).optional(),
  revolve: section(
    {
      axis: choice(['x', 'y'], { title: 'Axis', default: 'x' }),
      angle: quantity('angle', { title: 'Angle', positive: true, default: '360 deg' }),
      ...layers,
    },
    { title: 'Revolve', description: 'Turns a 2-D mesh about an axis, into a sector or a full turn.' },
  ).optional(),
};

export function resolveSweep(
  { extrude, revolve }: z.output<z.ZodObject<typeof sweepFields>>,
  r: Resolver,
): Sweep | undefined {
  if (extrude && revolve) r.fail(revolve, 'A mesh cannot be both extruded and revolved.');
  if (extrude) {
    const [from, length, cells] = [r.number(extrude.from), r.number(extrude.length), resolveCount(extrude.cells, r)];
    const segments = [{ to: from + length, cells, grading: fitGrading(extrude.grading, cells, length, r) }];
    const [start = 'zmin', end = 'zmax'] = extrude.sides ?? [];
    return { motion: 'extrude', axis: { from, segments }, sides: [start, end] };
  }
  if (!revolve) return undefined;
  const [to, cells] = [r.number(revolve.angle), resolveCount(revolve.cells, r)];
  if (to > 2 * Math.PI + 1e-9) {
    r.fail(revolve.angle, 'This is more than a full turn.', 'A bare number is in radians; write "90 deg" for degrees.');
  }
  if (to / cells > 0.7 * Math.PI) r.fail(revolve.cells, 'Too few cells: each may span 120° at most.');
  const [start = 'start', end = 'end'] = revolve.sides ?? [];
  return { motion: `about-${revolve.axis}`, axis: { from: 0, segments: [{ to, cells }] }, sides: [start, end] };
}
