/** Builds the next coarser matrix of the multigrid hierarchy, and the maps onto it. */
import { pickFrom, type Graph } from '../parallel/graph.ts';
import { Halo } from '../parallel/halo.ts';
import { Tiling } from '../parallel/tiling.ts';
import { ALONE } from '../parallel/transport.ts';
import type { Algebra } from './algebra.ts';
import { BlockMatrix } from './matrix.ts';
import { buildPattern, findSlot, ROW_WIDTH, rowOfSlots, type Pattern } from './pattern.ts';

export interface CoarseLevel {
  readonly matrix: BlockMatrix;
  /** The coarse cell of each fine cell, and the coarse slot of each fine slot. */
  readonly parents: Int32Array;
  readonly targets: Int32Array;
}

export const wholeTiling = (cellCount: number): Tiling =>
  new Tiling(ALONE, Int32Array.of(0, 1), Int32Array.of(0, cellCount));

/** The parents of own cells followed by those of the halo, all in the numbering of the whole level. */
function withHaloParents(fine: BlockMatrix, ownParents: Int32Array): Int32Array {
  const parents = fine.algebra.heap.integers(fine.columnCount);
  parents.set(ownParents);
  fine.halo.update(parents, 1);
  return parents;
}

function coarsePairs({ rows, columns, rowCount, slotCount }: Pattern, parents: Int32Array): [Int32Array, Int32Array] {
  return [pickFrom(parents, rowOfSlots(rows, ROW_WIDTH, rowCount)), pickFrom(parents, columns.subarray(0, slotCount))];
}

/** A level that is shared out as the fine one is. */
export function coarseLevel(fine: BlockMatrix, ownParents: Int32Array, tiling: Tiling): CoarseLevel {
  const parents = withHaloParents(fine, ownParents);
  const first = tiling.rankStart[tiling.transport.rank];
  const haloIndex = new Map<number, number>();
  for (let cell = 0; cell < ownParents.length; cell++) parents[cell] -= first;
  for (let cell = ownParents.length; cell < parents.length; cell++) {
    if (!haloIndex.has(parents[cell])) haloIndex.set(parents[cell], tiling.ownCount + haloIndex.size);
    parents[cell] = haloIndex.get(parents[cell])!;
  }
  const columnCount = tiling.ownCount + haloIndex.size;
  const halo = new Halo(tiling.transport, tiling.rankStart, Int32Array.from(haloIndex.keys()));
  const pattern = buildPattern(fine.algebra.heap, tiling.tileStart, columnCount, ...coarsePairs(fine.pattern, parents));
  return { matrix: new BlockMatrix(fine.algebra, pattern, tiling, halo, columnCount), parents, targets: pattern.slots };
}

function wholeMatrix(algebra: Algebra, graph: Graph): BlockMatrix {
  const tiling = wholeTiling(graph.size);
  const from = rowOfSlots(graph.start, 1, graph.size);
  const pattern = buildPattern(algebra.heap, tiling.tileStart, graph.size, from, graph.neighbours);
  return new BlockMatrix(algebra, pattern, tiling, new Halo(ALONE, tiling.rankStart, new Int32Array()), graph.size);
}

/** The first level that is small enough for every partition to hold whole. */
export function replicatedLevel(fine: BlockMatrix, ownParents: Int32Array, graph: Graph): CoarseLevel {
  const parents = withHaloParents(fine, ownParents);
  const matrix = wholeMatrix(fine.algebra, graph);
  const [from, to] = coarsePairs(fine.pattern, parents);
  const targets = fine.algebra.heap.integers(from.length);
  for (let slot = 0; slot < from.length; slot++) targets[slot] = findSlot(matrix.pattern, from[slot], to[slot]);
  return { matrix, parents, targets };
}
