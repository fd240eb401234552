/** Where a function given at the nodes passes through zero, in cells of any shape. */
import type { Mesh } from '../../mesh/mesh.ts';
import { between, unit, vectorAt } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { append } from '../sampling/topology.ts';

export interface Plane {
  readonly point: Vector3;
  readonly normal: Vector3;
}

/** The height of each node above a plane. */
export function planeLevels({ nodes }: Mesh, { point, normal }: Plane): Float64Array {
  const [x, y, z] = unit(normal);
  const offset = x * point[0] + y * point[1] + z * point[2];
  const levels = new Float64Array(nodes.length / 3);
  let [lowest, highest] = [0, 0];
  for (let node = 0; node < levels.length; node++) {
    const level = x * nodes[3 * node] + y * nodes[3 * node + 1] + z * nodes[3 * node + 2] - offset;
    levels[node] = level;
    if (level < lowest) lowest = level;
    if (level > highest) highest = level;
  }
  // A plane through nodes is nudged towards the bulk of the mesh, so that one along a boundary still cuts cells.
  const nudge = 1e-12 * (highest - lowest + Math.abs(offset)) * (highest > -lowest ? 1 : -1);
  for (let node = 0; node < levels.length; node++) levels[node] -= nudge;
  return levels;
}

/**
 * Calls `visit` for each edge of the zero surface of a 3-D mesh, once for each cell that it bounds. Its two ends lie on
 * mesh edges, given by their nodes: the first end between `a` and `b`, the second between `c` and `d`. Each cell's
 * edges close into loops that all turn the same way about the gradient.
 */
export function forEachCut(
  { faceStart, faceNodes, left, right }: Mesh,
  levels: Float64Array,
  visit: (cell: number, a: number, b: number, c: number, d: number) => void,
): void {
  const ends: number[] = [];
  for (let face = 0; face < left.length; face++) {
    let count = 0;
    let previous = faceNodes[faceStart[face + 1] - 1];
    for (let at = faceStart[face]; at < faceStart[face + 1]; at++) {
      const node = faceNodes[at];
      if (levels[node] > 0 !== levels[previous] > 0) {
        ends[count++] = previous;
        ends[count++] = node;
      }
      previous = node;
    }
    // Crossings alternate between down and up; each that goes down is joined to the next.
    for (let down = count > 0 && levels[ends[0]] > 0 ? 0 : 2; down < count; down += 4) {
      const up = (down + 2) % count;
      visit(left[face], ends[down], ends[down + 1], ends[up], ends[up + 1]);
      if (face < right.length) visit(right[face], ends[up], ends[up + 1], ends[down], ends[down + 1]);
    }
  }
}

/** The directed edges of the zero surface in each cell that it cuts. */
export function cutCells(mesh: Mesh, levels: Float64Array): Map<number, [Vector3, Vector3][]> {
  const crossing = (a: number, b: number): Vector3 =>
    between(vectorAt(mesh.nodes, a), vectorAt(mesh.nodes, b), levels[a] / (levels[a] - levels[b]));
  const cuts = new Map<number, [Vector3, Vector3][]>();
  forEachCut(mesh, levels, (cell, a, b, c, d) => append(cuts, cell, [crossing(a, b), crossing(c, d)]));
  return cuts;
}
