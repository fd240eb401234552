import { type Grid, type GridBoundary, type Index3, SIDES } from '../../mesh/grid/grid.ts';
import { meshFromGrids } from '../../mesh/grid/mesh-from-grids.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Reporter } from '../topology/assemble.ts';
import { layFlat } from './nodes.ts';

/** Renames the indices so that `axis` comes last, and drops the two sides across it. */
export function withoutAxis(boundaries: readonly GridBoundary[], axis: number): GridBoundary[] {
  const drop = (index: Index3): Index3 => [index[axis === 0 ? 1 : 0], index[axis === 2 ? 1 : 2], 0];
  return boundaries.flatMap(({ side, range, ...rest }) => {
    const number = SIDES.indexOf(side);
    if (number >> 1 === axis) return [];
    return {
      ...rest,
      side: SIDES[number >> 1 > axis ? number - 2 : number],
      range: range && [drop(range[0]), drop(range[1])],
    };
  });
}

/** Joins a file's grids. Those that are one node thick, along any index, make a 2-D mesh. */
export function joinGrids(grids: readonly Grid[], reporter: Reporter): Mesh {
  if (!grids.every(({ size }) => size.includes(1))) return meshFromGrids(grids);
  layFlat(
    grids.map(({ points }) => points),
    reporter,
  );
  return meshFromGrids(
    grids.map((grid) => {
      const axis = grid.size.lastIndexOf(1);
      const [ni, nj] = grid.size.filter((_, other) => other !== axis);
      return { ...grid, size: [ni, nj, 1], boundaries: withoutAxis(grid.boundaries ?? [], axis) };
    }),
  );
}
