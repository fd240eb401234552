/**
 * Cuts a mesh into tiles and builds its multigrid levels, by rules that look at the mesh alone. A partition is a run of
 * whole tiles. Smoothing and sums go tile by tile, which is why the answer has the same bits on any number of workers.
 */
import { agglomerate } from './agglomerate.ts';
import { bisectIntoTiles, withCutCosts, type Clusters } from './bisect.ts';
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
/** Every partition repeats the work on the levels that it holds whole, so those must be small. */
const LARGEST_REPLICATED = 2000;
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

/** An order of the cells that suits the incomplete factorisation and the cache, and their graph in that order. */
function baseOrdering({ graph, blocks }: CellGraph): { order: Int32Array; graph: Graph } {
  let order = sequence(graph.size);
  const reorder = (next: Int32Array | undefined): void => {
    if (!next) return;
    graph = contract(graph, { parents: invertPermutation(next), count: graph.size });
    order = pickFrom(order, next);
  };
  if (blocks.length === 0) reorder(fromFarEnd(graph, order));
  reorder(straightenLines(graph));
  return { order, graph };
}

/** The graph with no weight between tiles, so that merging stays inside them. */
function withinTiles(graph: Graph, tileOf: Int32Array): Graph {
  const weights = graph.weights.slice();
  for (let v = 0; v < graph.size; v++) {
    for (let k = graph.start[v]; k < graph.start[v + 1]; k++)
      if (tileOf[graph.neighbours[k]] !== tileOf[v]) weights[k] = 0;
  }
  return { ...graph, weights };
}

export function decompose(cells: CellGraph): Decomposition {
  const { order: baseOrder, graph: base } = baseOrdering(cells);
  const basePosition = invertPermutation(baseOrder);
  const graphs = [base];
  const steps: Aggregation[] = [];
  /** Adds levels while `isWanted` says so of the last, and merging still gains something. */
  const coarsenWhile = (
    isWanted: (size: number) => boolean,
    merge = (graph: Graph) => agglomerate(graph, cells.dimension),
  ): void => {
    for (let fine = graphs[steps.length]; steps.length === 0 || isWanted(fine.size); fine = graphs[steps.length]) {
      const step = merge(fine);
      if (step.count === fine.size && steps.length > 0) return;
      steps.push(step);
      graphs.push(step.graph);
    }
  };

  const tileCount = tileCountFor(base.size);
  coarsenWhile((size) => tileCount > 1 && size >= 2 ** cells.dimension * AGGREGATES_PER_TILE * tileCount);
  const ancestors = steps.reduce((clusters, { parents }) => pickFrom(parents, clusters), sequence(base.size));
  const costs = contract(withCutCosts(base), { parents: ancestors, count: graphs[steps.length].size });
  const tiles = [bisectIntoTiles(clustersOf(costs, pickFrom(ancestors, basePosition), cells.cellCentre), tileCount)];
  for (const { parents } of steps.toReversed()) tiles.unshift(pickFrom(tiles[0], parents));
  coarsenWhile(
    (size) => size > Math.max(LARGEST_REPLICATED, 2 ** cells.dimension * tileCount),
    (graph) => {
      const tileOf = tiles[steps.length];
      const step = agglomerate(withinTiles(graph, tileOf), cells.dimension);
      const coarseTiles = new Int32Array(step.count);
      step.parents.forEach((parent, v) => (coarseTiles[parent] = tileOf[v]));
      tiles.push(coarseTiles);
      return { ...step, graph: contract(graph, step) };
    },
  );
  const shared = steps.length;
  tiles.length = shared + 1;
  coarsenWhile((size) => size > COARSEST_SIZE);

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
