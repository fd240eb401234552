import { type Grid, product } from './grid.ts';

/** The nodes of several grids, with those that coincide made one. */
export interface MergedNodes {
  readonly nodes: Float64Array;
  /** For each grid, the new number of each of its nodes. */
  readonly numbers: readonly Int32Array[];
}

/** A node on the surface of a grid. */
interface Candidate {
  readonly points: Float64Array;
  readonly offset: number;
  /** Its place in the list of all grids' nodes. */
  readonly index: number;
  readonly reach: number;
  /** Its position along a slanted line, which no row of nodes is likely to cross squarely. */
  readonly key: number;
}

/** Nodes merge if they are nearer than `tolerance` times the shortest edge at either. Only surfaces are searched. */
export function mergeNodes(grids: readonly Grid[], tolerance: number): MergedNodes {
  const candidates: Candidate[] = [];
  let total = 0;
  const starts = grids.map((grid) => {
    collectSurface(grid, total, tolerance, candidates);
    total += product(grid.size);
    return total - product(grid.size);
  });
  const numbers = findTwins(candidates, total);
  const nodes = new Float64Array(3 * total);
  let count = 0;
  grids.forEach((grid, at) => (count = renumber(grid, starts[at], numbers, nodes, count)));
  return {
    nodes: count === total ? nodes : nodes.slice(0, 3 * count),
    numbers: starts.map((start, at) => numbers.subarray(start, starts[at + 1] ?? total)),
  };
}

/** Replaces each node's link to an earlier twin by its new number, and copies the nodes that have none. */
function renumber({ size, points }: Grid, start: number, links: Int32Array, out: Float64Array, count: number): number {
  const planar = size[2] === 1;
  for (let node = 0, end = product(size); node < end; node++) {
    const twin = links[start + node];
    if (twin >= 0) {
      links[start + node] = links[twin];
      continue;
    }
    out[3 * count] = points[3 * node];
    out[3 * count + 1] = points[3 * node + 1];
    if (!planar) out[3 * count + 2] = points[3 * node + 2];
    links[start + node] = count++;
  }
  return count;
}

function collectSurface({ size, points }: Grid, start: number, tolerance: number, out: Candidate[]): void {
  const [ni, nj, nk] = size;
  const roundOff = 1e-13 * largestCoordinate(points);
  const edges = new Float64Array(6);
  for (let k = 0; k < nk; k++) {
    for (let j = 0; j < nj; j++) {
      const wholeRow = j === 0 || j === nj - 1 || (nk > 1 && (k === 0 || k === nk - 1));
      for (let i = 0; i < ni; i += wholeRow ? 1 : ni - 1) {
        const node = i + ni * (j + nj * k);
        const offset = 3 * node;
        edges[0] = i > 0 ? distance(points, offset, points, offset - 3) : 0;
        edges[1] = i < ni - 1 ? distance(points, offset, points, offset + 3) : 0;
        edges[2] = j > 0 ? distance(points, offset, points, offset - 3 * ni) : 0;
        edges[3] = j < nj - 1 ? distance(points, offset, points, offset + 3 * ni) : 0;
        edges[4] = k > 0 ? distance(points, offset, points, offset - 3 * ni * nj) : 0;
        edges[5] = k < nk - 1 ? distance(points, offset, points, offset + 3 * ni * nj) : 0;
        const reach = Math.max(tolerance * shortestEdge(edges, roundOff), roundOff);
        const key = 0.5377 * points[offset] + 0.6951 * points[offset + 1] + 0.4771 * points[offset + 2];
        out.push({ points, offset, index: start + node, reach, key });
      }
    }
  }
}

function largestCoordinate(points: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < points.length; at++) largest = Math.max(largest, Math.abs(points[at]));
  return largest;
}

/** Collapsed edges, as at a pole, do not count. */
function shortestEdge(edges: Float64Array, roundOff: number): number {
  let longest = 0;
  for (let at = 0; at < 6; at++) longest = Math.max(longest, edges[at]);
  const collapsed = Math.max(roundOff, 1e-11 * longest);
  let shortest = longest;
  for (let at = 0; at < 6; at++) if (edges[at] > collapsed) shortest = Math.min(shortest, edges[at]);
  return shortest;
}

function distance(p: Float64Array, a: number, q: Float64Array, b: number): number {
  return Math.sqrt((p[a] - q[b]) ** 2 + (p[a + 1] - q[b + 1]) ** 2 + (p[a + 2] - q[b + 2]) ** 2);
}

/** For each node, an earlier one at the same place, or −1. */
function findTwins(candidates: Candidate[], total: number): Int32Array {
  const links = new Int32Array(total).fill(-1);
  const root = (index: number): number => (links[index] < 0 ? index : (links[index] = root(links[index])));
  candidates.sort((a, b) => a.key - b.key);
  for (let at = 0; at < candidates.length; at++) {
    const a = candidates[at];
    for (let next = at + 1; next < candidates.length && candidates[next].key - a.key <= a.reach; next++) {
      const b = candidates[next];
      if (distance(a.points, a.offset, b.points, b.offset) > Math.min(a.reach, b.reach)) continue;
      const [first, second] = [root(a.index), root(b.index)];
      if (first !== second) links[Math.max(first, second)] = Math.min(first, second);
      break;
    }
  }
  return links;
}
