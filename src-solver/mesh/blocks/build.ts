import { meshFromGrids } from '../grid/mesh-from-grids.ts';
import type { Mesh } from '../mesh.ts';
import { boxGrid, type BoxSpec } from './box.ts';

/** A block mesh as plain data in SI units. */
export interface BlockMeshSpec {
  readonly box: BoxSpec;
  /** Multiplies every count of cells, keeping the distribution. */
  readonly refine?: number;
}

export function buildBlockMesh({ box, refine = 1 }: BlockMeshSpec): Mesh {
  return meshFromGrids([boxGrid(box, refine)]);
}
