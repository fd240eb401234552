import type { Mesh } from '../../../mesh/mesh.ts';
import { assembleMesh, refuse, type Reporter } from '../../topology/assemble.ts';
import { selectLists, sequence } from '../../topology/lists.ts';
import type { BlankedGrid } from './layout.ts';

const BLANKED_PATCH = 'blanked';

/** The new number of each cell, or -1 where one of its corners is blanked. */
function numberKeptCells(mesh: Mesh, grids: readonly BlankedGrid[]): { index: Int32Array; cellCount: number } {
  const index = new Int32Array(mesh.cellCount);
  let cellCount = 0;
  mesh.blocks.forEach(({ cells: [ni, nj, nk], firstCell }, block) => {
    const { holes } = grids[block];
    const [row, plane] = [ni + 1, (ni + 1) * (nj + 1)];
    const corners = [0, 1, row, row + 1].flatMap((corner) =>
      mesh.dimension === 2 ? corner : [corner, corner + plane],
    );
    for (let cell = 0; cell < ni * nj * nk; cell++) {
      const node = (cell % ni) + row * (Math.floor(cell / ni) % nj) + plane * Math.floor(cell / (ni * nj));
      index[firstCell + cell] = corners.some((corner) => holes?.[node + corner]) ? -1 : cellCount++;
    }
  });
  return { index, cellCount };
}

/** Cuts out the cells that IBLANK marks. What is left is no longer made of whole blocks. */
export function cutHoles(mesh: Mesh, grids: readonly BlankedGrid[], reporter: Reporter): Mesh {
  if (!grids.some(({ holes }) => holes?.includes(1))) return mesh;
  const { index, cellCount } = numberKeptCells(mesh, grids);
  if (cellCount === 0) refuse(reporter, undefined, 'IBLANK blanks out every cell.');
  reporter.note(
    `IBLANK removes ${mesh.cellCount - cellCount} cells. The holes are bounded by '${BLANKED_PATCH}'; ` +
      'nothing is interpolated between overset grids.',
  );
  const leftOf = (face: number): number => index[mesh.left[face]];
  const rightOf = (face: number): number => (face < mesh.right.length ? index[mesh.right[face]] : -1);
  const kept = sequence(mesh.left.length).filter((face) => leftOf(face) >= 0 || rightOf(face) >= 0);
  const patchOf = new Int32Array(mesh.left.length).fill(mesh.patches.length);
  mesh.patches.forEach(({ firstFace, faceCount }, patch) => patchOf.fill(patch, firstFace, firstFace + faceCount));
  const list = {
    dimension: mesh.dimension,
    nodes: mesh.nodes,
    cellCount,
    faces: selectLists({ start: mesh.faceStart, items: mesh.faceNodes }, kept),
    left: kept.map((face) => (leftOf(face) < 0 ? rightOf(face) : leftOf(face))),
    right: kept.map((face) => (leftOf(face) < 0 ? -1 : rightOf(face))),
    patchOf: kept.map((face) => patchOf[face]),
    patchNames: [...mesh.patches.map(({ name }) => name), BLANKED_PATCH],
  };
  return assembleMesh(
    list,
    Uint8Array.from(kept, (face) => Number(leftOf(face) < 0)),
  );
}
