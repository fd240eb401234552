/**
 * Cuts a mesh into tiles and builds its multigrid levels, by rules that look at the mesh alone. A partition is a run of
 * whole tiles. Smoothing and sums go tile by tile, which is why the answer has the same bits on any number of workers.
 */
import { agglomerate } from './agglomerate.ts';
import { bisectIntoTiles, type Clusters } from './bisect.ts';
import {
  contract,
  fromFarEnd,
  groupBy,
  invertPermutation,
  pickFrom,
  sequence,
  type Aggregation,
  type Graph,
} from './graph.ts';
import { straightenLines } from './lines.ts';
import type { Block } from '../mesh/mesh.ts';

/** The multigrid levels, each numbered tile by tile. */
export interface Hierarchy {
  /** For the levels that are shared out, and for the first that every partition holds whole. */
  readonly tileStarts: readonly Int32Array[];
  /** For each level but the coarsest, the cell of the next that each of its cells belongs to. */
  readonly parents: readonly Int32Array[];
  /** The first level that every partition holds whole. */
  readonly replicated: Graph;
}

export interface Decomposition extends Hierarchy {
  /** The mesh's cell at each place of the solver's numbering, and the reverse. */
  readonly order: Int32Array;
  readonly position: Int32Array;
}

const COARSEST_SIZE = 12;
/** Tiles are made of at least this many aggregates, which sets how evenly they come out. */
const AGGREGATES_PER_TILE = 24;
const SMALLEST_TILE = 340;
const LARGEST_TILE = 8192;

/** Counts with many divisors, so that many numbers of workers get equal shares. Small tiles would weaken the smoother. */
export function tileCountFor(cellCount: number): number {
  let count = [24, 12, 6, 4, 2].find((tiles) => cellCount >= SMALLEST_TILE * tiles) ?? 1;
  while (cellCount > LARGEST_TILE * count) count *= 2;
  return count;
}

/** The most workers, up to `wanted`, whose loads lie within 5 % of even. */
export function workerCountFor(cellCount: number, wanted: number): number {
  const tiles = tileCountFor(cellCount);
  let workers = Math.max(1, Math.min(wanted, tiles));
  while (Math.ceil(tiles / workers) * workers > 1.045 * tiles) workers--;
  return workers;
}

/** The first tile of each worker. On a coarse mesh some may get none. */
export const shareTiles = (tileCount: number, workers: number): Int32Array =>
  sequence(workers + 1).map((rank) => Math.ceil((rank * tileCount) / workers));

function clustersOf(graph: Graph, ancestors: Int32Array, cellCentre: Float64Array): Clusters {
  const cellCounts = new Float64Array(graph.size);
  const centres = new Float64Array(3 * graph.size);
  for (let cell = 0; cell < ancestors.length; cell++) {
    cellCounts[ancestors[cell]]++;
    for (let axis = 0; axis < 3; axis++) centres[3 * ancestors[cell] + axis] += cellCentre[3 * cell + axis];
  }
  for (let k = 0; k < centres.length; k++) centres[k] /= cellCounts[Math.floor(k / 3)];
  return { graph, cellCounts, centres };
}

/** Tiles as given and no coarse levels, for the methods that follow the mesh's own structure on one worker. */
export function decomposeInto(tileOf: Int32Array): Decomposition {
  const { start, members } = groupBy(tileOf, 1 + tileOf.reduce((a, b) => Math.max(a, b)));
  const none = new Int32Array();
  const replicated = { size: 0, start: none, neighbours: none, weights: new Float32Array() };
  return { order: members, position: invertPermutation(members), tileStarts: [start], parents: [], replicated };
}

export interface CellGraph {
  readonly graph: Graph;
  readonly dimension: number;
  readonly cellCentre: Float64Array;
  /** Empty if the mesh is unstructured. */
  readonly blocks: readonly Block[];
}

export function decompose({ graph: cellGraph, dimension, cellCentre, blocks }: CellGraph): Decomposition {
  const { size } = cellGraph;
  let [baseOrder, basePosition, base] = [sequence(size), sequence(size), cellGraph];
  const reorder = (order: Int32Array | undefined): void => {
    if (!order) return;
    base = contract(base, { parents: invertPermutation(order), count: size });
    baseOrder = pickFrom(baseOrder, order);
    basePosition = invertPermutation(baseOrder);
  };
  // Grid order already suits the incomplete factorisation and the cache.
  if (blocks.length === 0) reorder(fromFarEnd(base, baseOrder));
  reorder(straightenLines(base));
  const graphs = [base];
  const steps: Aggregation[] = [];
  do {
    const fine = graphs[graphs.length - 1];
    const step = agglomerate(fine, dimension);
    if (step.count === fine.size && steps.length > 0) break;
    steps.push(step);
    graphs.push(step.graph);
  } while (graphs[graphs.length - 1].size > COARSEST_SIZE);

  const tileCount = tileCountFor(size);
  const enough = graphs.findLastIndex((graph) => graph.size >= AGGREGATES_PER_TILE * tileCount);
  const shared = tileCount === 1 ? 1 : Math.max(1, enough);
  const ancestors = steps.slice(0, shared).reduce((cells, { parents }) => pickFrom(parents, cells), basePosition);
  const tiles = [bisectIntoTiles(clustersOf(graphs[shared], ancestors, cellCentre), tileCount)];
  for (let level = shared - 1; level >= 0; level--) tiles.unshift(pickFrom(tiles[0], steps[level].parents));

  const byTile = tiles.map((tileOf) => groupBy(tileOf, tileCount));
  const positions = byTile.map(({ members }) => invertPermutation(members));
  return {
    order: pickFrom(baseOrder, byTile[0].members),
    position: pickFrom(positions[0], basePosition),
    tileStarts: byTile.map(({ start }) => start),
    parents: steps.map(({ parents }, level) => {
      const reordered = level <= shared ? pickFrom(parents, byTile[level].members) : parents;
      return level < shared ? pickFrom(positions[level + 1], reordered) : reordered;
    }),
    replicated: contract(graphs[shared], { parents: positions[shared], count: graphs[shared].size }),
  };
}
