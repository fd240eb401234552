export const SIDES = ['imin', 'imax', 'jmin', 'jmax', 'kmin', 'kmax'] as const;
export type Side = (typeof SIDES)[number];

export type Index3 = readonly [i: number, j: number, k: number];

/** A name for a side of a grid, or for part of one. Where two overlap, the later wins. */
export interface GridBoundary {
  readonly name: string;
  readonly side: Side;
  /** Two opposite corner nodes, counted from 0, in either order. The index across the side is ignored. */
  readonly range?: readonly [Index3, Index3];
  /** Keeps these faces as a boundary even where they meet others, as on a plate of no thickness. */
  readonly baffle?: boolean;
}

/** A structured block of nodes, of either handedness. */
export interface Grid {
  readonly name: string;
  /** Node counts; nk is 1 in 2-D. */
  readonly size: Index3;
  /** x, y, z of node i + ni (j + nj k); z is ignored in 2-D. */
  readonly points: Float64Array;
  /** Faces that join nothing and are named nowhere go to the patch `NAME_SIDE`, or `SIDE` if there is one grid. */
  readonly boundaries?: readonly GridBoundary[];
}

export function cellsOf({ size }: Grid): Index3 {
  return [size[0] - 1, size[1] - 1, Math.max(size[2] - 1, 1)];
}

export function product(counts: readonly number[]): number {
  return counts.reduce((total, count) => total * count, 1);
}

/** Whether the grid's cells have, on balance, a negative Jacobian. A sample of about 16 cells each way decides. */
export function isLeftHanded(grid: Grid): boolean {
  const { size, points } = grid;
  const cells = cellsOf(grid);
  const [di, dj, dk] = cells.map((count) => Math.ceil(count / (size[2] === 1 ? 16 : 6)));
  const [si, sj, sk] = [3, 3 * size[0], size[2] === 1 ? 0 : 3 * size[0] * size[1]];
  const tangent = (node: number, along: number, b: number, c: number): number[] =>
    [node, node + 1, node + 2].map((at) =>
      [at, at + b, at + c, at + b + c].reduce((sum, from) => sum + points[from + along] - points[from], 0),
    );
  let votes = 0;
  for (let k = 0; k < cells[2]; k += dk) {
    for (let j = 0; j < cells[1]; j += dj) {
      for (let i = 0; i < cells[0]; i += di) {
        const node = i * si + j * sj + k * sk;
        const [a, b] = [tangent(node, si, sj, sk), tangent(node, sj, sk, si)];
        const c = sk === 0 ? [0, 0, 1] : tangent(node, sk, si, sj);
        votes += Math.sign(
          c[0] * (a[1] * b[2] - a[2] * b[1]) + c[1] * (a[2] * b[0] - a[0] * b[2]) + c[2] * (a[0] * b[1] - a[1] * b[0]),
        );
      }
    }
  }
  return votes < 0;
}
