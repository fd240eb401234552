import { InputError } from '../../support/errors.ts';
import { type Grid, type GridBoundary, type Index3, product, SIDES } from '../grid/grid.ts';
import { distribute, type Grading, refined } from './grading.ts';

export const BOX_SIDES = ['xmin', 'xmax', 'ymin', 'ymax', 'zmin', 'zmax'] as const;
export type BoxSide = (typeof BOX_SIDES)[number];

/** A stretch of an axis, which begins where the one before it ends. */
export interface Segment {
  readonly to: number;
  readonly cells: number;
  readonly grading?: Grading;
}

export interface Axis {
  readonly from: number;
  readonly segments: readonly Segment[];
}

export interface BoxSpec {
  /** Two or three. */
  readonly axes: readonly Axis[];
  /** A side keeps its own name unless given another, or a list with one for each segment along it. */
  readonly sides?: Readonly<Partial<Record<BoxSide, string | readonly string[]>>>;
}

/** A box of one segment each way. */
export function simpleBox(
  size: readonly number[],
  cells: readonly number[],
  grading: readonly (Grading | undefined)[] = [],
  origin: readonly number[] = [0, 0, 0],
): BoxSpec {
  return {
    axes: size.map((length, axis) => ({
      from: origin[axis],
      segments: [{ to: origin[axis] + length, cells: cells[axis], grading: grading[axis] }],
    })),
  };
}

export function cellsAlong({ segments }: Axis, refine: number): number {
  return segments.reduce((sum, { cells }) => sum + refined(cells, refine), 0);
}

export function coordinatesAlong({ from, segments }: Axis, refine: number): number[] {
  const coordinates = [from];
  let start = from;
  for (const { to, cells, grading } of segments) {
    const shares = distribute(grading, cells, Math.abs(to - start), refine);
    for (const share of shares.subarray(1, -1)) coordinates.push(start + share * (to - start));
    coordinates.push((start = to));
  }
  return coordinates;
}

export function boxGrid(box: BoxSpec, refine: number): Grid {
  const [xs, ys, zs = [0]] = box.axes.map((axis) => coordinatesAlong(axis, refine));
  const size: Index3 = [xs.length, ys.length, zs.length];
  const points = new Float64Array(3 * product(size));
  let at = 0;
  for (const z of zs) {
    for (const y of ys) {
      for (let i = 0; i < xs.length; i++) {
        points[at++] = xs[i];
        points[at++] = y;
        points[at++] = z;
      }
    }
  }
  const boundaries = BOX_SIDES.slice(0, 2 * box.axes.length).flatMap((_, side) => nameSide(box, side, size, refine));
  return { name: 'box', size, points, boundaries };
}

function nameSide({ axes, sides }: BoxSpec, side: number, size: Index3, refine: number): GridBoundary[] {
  const names = sides?.[BOX_SIDES[side]] ?? BOX_SIDES[side];
  if (typeof names === 'string') return [{ name: names, side: SIDES[side] }];
  const along = axes.findIndex(({ segments }, axis) => axis !== side >> 1 && segments.length === names.length);
  if (along < 0) {
    throw new InputError({
      path: ['mesh', 'box', 'sides', BOX_SIDES[side]],
      message: `There are ${names.length} names, but no axis along this side has ${names.length} segments.`,
      hint: 'Give one name, or one for each segment.',
    });
  }
  let end = 0;
  return names.map((name, segment) => {
    const from: [number, number, number] = [0, 0, 0];
    const to: [number, number, number] = [...size];
    from[along] = end;
    to[along] = end += refined(axes[along].segments[segment].cells, refine);
    return { name, side: SIDES[side], range: [from, to] };
  });
}
