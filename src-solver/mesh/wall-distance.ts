import type { Geometry, Mesh } from './mesh.ts';
import { SurfaceTree } from './surface-tree.ts';

/** The exact distance [m] from each cell's centre to the nearest point of the given faces; infinite without any. */
export function wallDistance(mesh: Mesh, { cellCentre }: Geometry, wallFaces: Int32Array): Float64Array {
  const tree = new SurfaceTree(mesh, wallFaces);
  const distances = new Float64Array(mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    distances[cell] = tree.distanceTo(cellCentre[3 * cell], cellCentre[3 * cell + 1], cellCentre[3 * cell + 2]);
  }
  return distances;
}
