import type { Vector3 } from '../../support/vector.ts';
import { type Side, SIDES } from '../grid/grid.ts';
import type { Shape } from './curves.ts';
import type { Grading } from './grading.ts';

/** What is left out is taken from another block that has the same edge. */
export interface EdgeSpec {
  readonly shape?: Shape;
  /** Takes the place of the block's grading on this edge. */
  readonly grading?: Grading;
}

export interface BlockSpec {
  readonly name: string;
  /** Four in order round the block, i running from the first to the second; in 3-D, then the four at kmax. */
  readonly corners: readonly Vector3[];
  readonly cells: readonly number[];
  readonly grading?: readonly (Grading | undefined)[];
  /** By the sides that an edge lies on: `jmin` in 2-D, `jmin-kmax` in 3-D. An edge runs the way its index rises. */
  readonly edges?: Readonly<Partial<Record<string, EdgeSpec>>>;
  readonly sides?: Readonly<Partial<Record<Side, string>>>;
  /** Sides that stay boundaries where they meet another block. */
  readonly baffles?: readonly Side[];
}

/** The place of an edge in a block. */
export interface EdgeSlot {
  readonly name: string;
  readonly axis: number;
  /** For each axis, 0 or 1: where the edge starts. */
  readonly start: readonly number[];
}

/** The 4 or 12 edges, by axis, and then with the lower of the other axes changing fastest. */
export function edgeSlots(dimension: number): EdgeSlot[] {
  const axes = [0, 1, 2].slice(0, dimension);
  return axes.flatMap((axis) => {
    const others = axes.filter((other) => other !== axis);
    return Array.from({ length: 2 ** others.length }, (_, bits) => {
      const start = [0, 0, 0];
      others.forEach((other, at) => (start[other] = (bits >> at) & 1));
      return { name: others.map((other) => SIDES[2 * other + start[other]]).join('-'), axis, start };
    });
  });
}

export function cornerAt({ corners }: BlockSpec, [i, j, k]: readonly number[]): Vector3 {
  return corners[4 * k + (j === 0 ? i : 3 - i)];
}
