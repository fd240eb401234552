import { controlVolumesOf, couplingGraph, sidesOfCells } from '../discretisation/control-volumes.ts';
import type { Geometry, Mesh } from '../mesh/mesh.ts';
import type { PeriodicPair } from '../solve/problem.ts';
import { colourCells } from './colour.ts';
import { decompose, shareTiles, workerCountFor } from './decomposition.ts';

/** For each cell of a mesh, where the solver puts it. */
export interface MeshPartition {
  /** May be fewer than the threads asked for: a small mesh has too few tiles. */
  readonly partitionCount: number;
  readonly tileCount: number;
  readonly tile: Int32Array;
  readonly partition: Int32Array;
  /** Red-black colour, from 0. */
  readonly colour: Int32Array;
}

export function partitionMesh(
  mesh: Mesh,
  geometry: Geometry,
  threads: number,
  periodic: readonly PeriodicPair[] = [],
): MeshPartition {
  const volumes = controlVolumesOf(mesh, geometry, { periodic, boundaries: [] }, []);
  const graph = couplingGraph(volumes, sidesOfCells(volumes));
  const { order, tileStarts } = decompose({ ...volumes, graph });
  const [tileStart] = tileStarts;
  const tileCount = tileStart.length - 1;
  const partitionCount = workerCountFor(mesh.cellCount, threads);
  const firstTiles = shareTiles(tileCount, partitionCount);
  const tile = new Int32Array(mesh.cellCount);
  const partition = new Int32Array(mesh.cellCount);
  for (let index = 0, rank = 0; index < tileCount; index++) {
    while (index >= firstTiles[rank + 1]) rank++;
    for (const cell of order.subarray(tileStart[index], tileStart[index + 1])) {
      tile[cell] = index;
      partition[cell] = rank;
    }
  }
  return { partitionCount, tileCount, tile, partition, colour: colourCells(graph, geometry.cellCentre) };
}
