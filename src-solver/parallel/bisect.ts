import { fromFarEnd, sequence, type Graph } from './graph.ts';

const WEAK_FACE = 0.2;

/** A graph whose vertices stand for several cells each, weighted by the cost of cutting. */
export interface Clusters {
  readonly graph: Graph;
  readonly cellCounts: Float64Array;
  /** Three coordinates each. */
  readonly centres: Float64Array;
}

/** The graph weighted by what it costs to cut each face: most where that is a cell's strongest, which spares boundary layers. */
export function withCutCosts(graph: Graph): Graph {
  const { size, start, weights } = graph;
  const costs = new Float32Array(weights.length);
  for (let v = 0; v < size; v++) {
    let strongest = 0;
    for (let k = start[v]; k < start[v + 1]; k++) if (weights[k] > strongest) strongest = weights[k];
    for (let k = start[v]; k < start[v + 1]; k++) costs[k] = WEAK_FACE + (weights[k] > 0 ? weights[k] / strongest : 0);
  }
  return { ...graph, weights: costs };
}

function sortedAlong(centres: Float64Array, vertices: Int32Array, axis: number): Int32Array {
  let [low, high] = [Infinity, -Infinity];
  for (const v of vertices) {
    low = Math.min(low, centres[3 * v + axis]);
    high = Math.max(high, centres[3 * v + axis]);
  }
  // Rounded, so that the cells of one grid plane tie, and packed with the vertex for a plain numeric sort.
  const [steps, span] = [2 ** 22, 2 ** 30];
  const keys = new Float64Array(vertices.length);
  vertices.forEach(
    (v, i) => (keys[i] = Math.round((steps * (centres[3 * v + axis] - low)) / (high - low || 1)) * span + v),
  );
  keys.sort();
  return vertices.map((_, i) => keys[i] % span);
}

/** Recursive bisection into `tileCount` tiles of equal cell count, each cut being the cheapest of several sweeps. */
export function bisectIntoTiles({ graph, cellCounts, centres }: Clusters, tileCount: number): Int32Array {
  const tiles = new Int32Array(graph.size);
  const costs = graph.weights;

  const ties = (vertices: Int32Array, isCounted: (tile: number) => boolean): number => {
    let sum = 0;
    for (let i = 0; i < vertices.length; i++) {
      for (let k = graph.start[vertices[i]]; k < graph.start[vertices[i] + 1]; k++)
        if (isCounted(tiles[graph.neighbours[k]])) sum += costs[k];
    }
    return sum;
  };

  const split = (vertices: Int32Array, first: number, count: number): void => {
    if (count === 1) return;
    const lowerCount = count >> 1;
    const target = (vertices.reduce((sum, v) => sum + cellCounts[v], 0) * lowerCount) / count;
    const upper = first + lowerCount;
    const cut = (order: Int32Array): { order: Int32Array; size: number; cost: number } => {
      let size = 0;
      for (let sum = 0; sum + cellCounts[order[size]] / 2 <= target; size++) sum += cellCounts[order[size]];
      size = Math.max(lowerCount, Math.min(size, order.length - (count - lowerCount)));
      order.forEach((v, i) => (tiles[v] = i < size ? first : upper));
      return { order, size, cost: ties(order.subarray(0, size), (tile) => tile === upper) };
    };
    const sweeps = [
      vertices,
      ...[0, 1, 2].map((axis) => sortedAlong(centres, vertices, axis)),
      fromFarEnd(graph, vertices),
    ];
    const best = sweeps.map(cut).reduce((a, b) => (b.cost < 0.99 * a.cost ? b : a));
    const halves = [best.order.slice(0, best.size), best.order.slice(best.size)];
    // Tiles that are next in number should be neighbours, so that any run of them makes a compact partition.
    const pullOfEarlier = (half: Int32Array): number =>
      ties(half, (tile) => tile < first) - ties(half, (tile) => tile >= first + count);
    if (count === 2 * lowerCount && pullOfEarlier(halves[1]) > pullOfEarlier(halves[0])) halves.reverse();
    halves.forEach((half, side) => half.sort().forEach((v) => (tiles[v] = side ? upper : first)));
    split(halves[0], first, lowerCount);
    split(halves[1], upper, count - lowerCount);
  };
  split(sequence(graph.size), 0, tileCount);
  return tiles;
}
