import * as z from 'zod';
import { labelled, section, text, vector } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import { BOX_SIDES, type BoxSpec, simpleBox } from '../blocks/box.ts';
import { axisSchema, cellCounts, checkLength, fitGrading, gradings, resolveAxis, resolveCount } from './spacing.ts';

const sideName = z.union([
  text({ title: 'One name' }),
  labelled(z.array(text()).min(1), { title: 'A name for each segment' }),
]);

const sides = labelled(z.strictObject(Object.fromEntries(BOX_SIDES.map((side) => [side, sideName.optional()]))), {
  title: 'Names of the sides',
  description: 'Sides with the same name form one boundary.',
}).optional();

export const boxSchema = labelled(
  z.union([
    section(
      {
        size: vector('length', { title: 'Size', positive: true }),
        origin: vector('length', { title: 'Origin', description: 'The lowest corner; 0 if left out.' }).optional(),
        cells: cellCounts,
        grading: gradings,
        sides,
      },
      { title: 'By size' },
    ),
    section(
      {
        x: labelled(axisSchema, { title: 'Along x' }),
        y: labelled(axisSchema, { title: 'Along y' }),
        z: labelled(axisSchema, { title: 'Along z' }).optional(),
        sides,
      },
      { title: 'By segments' },
    ),
  ]),
  { title: 'Box' },
);

export function resolveBox(box: z.output<typeof boxSchema>, r: Resolver): BoxSpec {
  const dimension = 'size' in box ? box.size.length : box.z ? 3 : 2;
  const stray = BOX_SIDES.slice(2 * dimension).find((side) => box.sides?.[side] !== undefined);
  if (stray) r.fail(r.pathOf(box, 'sides', stray), `A 2-D box has no side ${stray}.`);
  if (!('size' in box)) {
    return { axes: [box.x, box.y, box.z].flatMap((axis) => (axis ? [resolveAxis(axis, r)] : [])), sides: box.sides };
  }
  for (const list of [box.cells, box.grading, box.origin]) checkLength(list, dimension, r);
  const size = box.size.map((length) => r.number(length));
  const cells = box.cells.map((count) => resolveCount(count, r));
  const grading = box.grading?.map((written, axis) => fitGrading(written, cells[axis], size[axis], r));
  return { ...simpleBox(size, cells, grading, box.origin && r.vector(box.origin)), sides: box.sides };
}
