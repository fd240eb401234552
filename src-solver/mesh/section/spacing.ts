/** Counts, gradings and segments, which all parts of the `mesh:` section share. */
import * as z from 'zod';
import { labelled, type Label, quantity, type Quantity, section } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import type { Axis } from '../blocks/box.ts';
import { distribute, type Grading } from '../blocks/grading.ts';

type Field = ReturnType<typeof quantity>;

export const size = (title: string, description: string): z.ZodOptional<Field> =>
  quantity('length', { title, description, positive: true }).optional();

export const cellCount = (label: Label = {}, min = 1): Field => quantity('number', { ...label, min: min - 0.5 });

/** A formula such as `n / 3` is rounded, so that any value of its parameter gives a mesh. */
export function resolveCount(count: Quantity, r: Resolver): number {
  const value = r.number(count);
  if (typeof count.source === 'number' && !Number.isInteger(value))
    r.fail(count, `This must be a whole number, not ${value}.`);
  return Math.round(value);
}

export const cellCounts = labelled(z.array(cellCount()).min(2).max(3), {
  title: 'Cells',
  description: 'The number of cells in each direction. Formulas are rounded.',
});

export const gradingSchema = labelled(
  z.union([
    quantity('number', { title: 'Ratio', description: 'The last cell over the first; 1 is even.', positive: true }),
    section(
      {
        first: size('First cell', 'The size of the first cell.'),
        last: size('Last cell', 'The size of the last cell.'),
        ends: size('Both end cells', 'The size of the first and the last cell.'),
        middle: quantity('number', {
          title: 'Middle ratio',
          description: 'The cells in the middle over those at both ends.',
          positive: true,
        }).optional(),
      },
      { title: 'Cell sizes' },
    ),
  ]),
  { title: 'Grading' },
);

export const gradings = labelled(z.array(gradingSchema).min(2).max(3), {
  title: 'Grading',
  description: 'How the size of the cells varies in each direction.',
}).optional();

export function resolveGrading(grading: z.output<typeof gradingSchema> | undefined, r: Resolver): Grading | undefined {
  if (!grading) return undefined;
  if ('source' in grading) return { ratio: r.number(grading) };
  const { first, last, ends, middle } = grading;
  if ([first ?? last, ends, middle].filter(Boolean).length > 1) {
    r.fail(grading, 'These keys contradict one another.', 'Give `first` and/or `last`, or `ends`, or `middle`.');
  }
  return { first: r.number(first ?? ends), last: r.number(last ?? ends), middle: r.number(middle) };
}

/** A grading for a straight line, checked at once so that a fault has its place. */
export function fitGrading(
  written: z.output<typeof gradingSchema> | undefined,
  cells: number,
  length: number,
  r: Resolver,
): Grading | undefined {
  const grading = resolveGrading(written, r);
  if (written) r.within(written, () => distribute(grading, cells, length, 0));
  return grading;
}

/** Refuses a list that has not one entry for each direction. */
export function checkLength(list: readonly unknown[] | undefined, dimension: number, r: Resolver): void {
  if (list && list.length !== dimension) {
    r.fail(list, `The mesh is ${dimension}-D, so this takes ${dimension} entries, not ${list.length}.`);
  }
}

const segment = section(
  {
    from: quantity('length', { title: 'From', description: 'For the first segment; 0 if left out.' }).optional(),
    to: quantity('length', { title: 'To' }),
    cells: cellCount({ title: 'Cells' }),
    grading: gradingSchema.optional(),
  },
  { title: 'One segment' },
);

export const axisSchema = z.union([segment, labelled(z.array(segment).min(1), { title: 'Several segments' })]);

export function resolveAxis(axis: z.output<typeof axisSchema>, r: Resolver): Axis {
  const written = [axis].flat();
  const from = r.number(written[0].from) ?? 0;
  let end = from;
  const segments = written.map((part) => {
    const [start, to, cells] = [end, r.number(part.to), resolveCount(part.cells, r)];
    if (part.from && Math.abs(r.number(part.from) - start) > 1e-9 * Math.abs(to - start)) {
      r.fail(part.from, `A segment starts where the one before it ends, at ${start} m.`, 'Leave `from` out.');
    }
    if (to <= start) r.fail(part.to, `This must lie beyond the segment's start, at ${start} m.`);
    end = to;
    return { to, cells, grading: fitGrading(part.grading, cells, to - start, r) };
  });
  return { from, segments };
}
