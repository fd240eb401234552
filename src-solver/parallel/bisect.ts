import { fromFarEnd, sequence, type Graph } from './graph.ts';

/** A graph whose vertices stand for several cells each. */
export interface Clusters {
  readonly graph: Graph;
  readonly cellCounts: Float64Array;
  /** Three coordinates each. */
  readonly centres: Float64Array;
}

/** What cutting each edge costs: most where it is a vertex's strongest, which keeps boundary layers in one piece. */
function cutCosts({ size, start, neighbours, weights }: Graph): Float32Array {
  const strongest = new Float32Array(size);
  const costs = new Float32Array(neighbours.length);
  for (let v = 0; v < size; v++) {
    for (let k = start[v]; k < start[v + 1]; k++) strongest[v] = Math.max(strongest[v], weights[k]);
  }
  for (let v = 0; v < size; v++) {
    for (let k = start[v]; k < start[v + 1]; k++) {
      costs[k] = 0.1 + (weights[k] > 0 ? weights[k] / Math.min(strongest[v], strongest[neighbours[k]]) : 0);
    }
  }
  return costs;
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
  const costs = cutCosts(graph);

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
      let cost = 0;
      for (const v of order.subarray(0, size)) {
        for (let k = graph.start[v]; k < graph.start[v + 1]; k++)
          if (tiles[graph.neighbours[k]] === upper) cost += costs[k];
      }
      return { order, size, cost };
    };
    const sweeps = [
      vertices,
      ...[0, 1, 2].map((axis) => sortedAlong(centres, vertices, axis)),
      fromFarEnd(graph, vertices),
    ];
    const best = sweeps.map(cut).reduce((a, b) => (b.cost < 0.99 * a.cost ? b : a));
    cut(best.order);
    split(best.order.slice(0, best.size).sort(), first, lowerCount);
    split(best.order.slice(best.size).sort(), upper, count - lowerCount);
  };
  split(sequence(graph.size), 0, tileCount);
  return tiles;
}
