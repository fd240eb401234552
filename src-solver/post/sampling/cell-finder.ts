/** Finds the cells of many points: by walking from a cell nearby, or from a k-d tree of the cell centres. */
import type { Vector3 } from '../../support/vector.ts';
import { lazy, type Grid } from '../domain.ts';
import { heightAbove } from './locate.ts';
import { allCellFaces, type CellFaces } from './topology.ts';

const LEAF = 8;
/** Warped faces can send a walk in a circle, and a long walk costs more than the tree. */
const LONGEST_WALK = 400;

/** Hoare's selection: `order[middle]` gets the median of `order[low..high]`, with nothing greater before it. */
function partition(order: Int32Array, key: (item: number) => number, low: number, high: number, middle: number): void {
  while (low < high) {
    const pivot = key(order[middle]);
    let i = low;
    let j = high;
    while (i <= j) {
      while (key(order[i]) < pivot) i++;
      while (key(order[j]) > pivot) j--;
      if (i > j) break;
      const kept = order[i];
      order[i++] = order[j];
      order[j--] = kept;
    }
    if (j < middle) low = i;
    if (middle < i) high = j;
  }
}

function nearestSearch(centres: Float64Array, dimension: number): (point: Vector3) => number {
  const order = Int32Array.from({ length: centres.length / 3 }, (_, cell) => cell);
  const build = (low: number, high: number, axis: number): void => {
    if (high - low < LEAF) return;
    const middle = (low + high) >> 1;
    partition(order, (cell) => centres[3 * cell + axis], low, high, middle);
    build(low, middle - 1, (axis + 1) % dimension);
    build(middle + 1, high, (axis + 1) % dimension);
  };
  build(0, order.length - 1, 0);

  return (point) => {
    let [best, least] = [0, Infinity];
    const consider = (cell: number): void => {
      let squared = 0;
      for (let k = 0; k < 3; k++) squared += (centres[3 * cell + k] - point[k]) ** 2;
      if (squared < least) [best, least] = [cell, squared];
    };
    const search = (low: number, high: number, axis: number): void => {
      if (high - low < LEAF) return order.subarray(low, high + 1).forEach(consider);
      const middle = (low + high) >> 1;
      const beyond = point[axis] - centres[3 * order[middle] + axis];
      const next = (axis + 1) % dimension;
      consider(order[middle]);
      search(beyond < 0 ? low : middle + 1, beyond < 0 ? middle - 1 : high, next);
      if (beyond ** 2 < least) search(beyond < 0 ? middle + 1 : low, beyond < 0 ? high : middle - 1, next);
    };
    search(0, order.length - 1, 0);
    return best;
  };
}

export class CellFinder {
  readonly cellFaces: CellFaces;
  /** The cell in which the last walk ended, even if its point was outside the mesh. */
  private reached = 0;
  private readonly search = lazy(() => nearestSearch(this.grid.geometry.cellCentre, this.grid.mesh.dimension));

  constructor(readonly grid: Grid) {
    this.cellFaces = allCellFaces(grid.mesh);
  }

  /** The cell that holds `point`, or −1 if a boundary stands in the way from the cell `from`. */
  walk(from: number, point: Vector3): number {
    const { left, right } = this.grid.mesh;
    const { start, faces } = this.cellFaces;
    for (let cell = from, step = 0; step < LONGEST_WALK; step++) {
      this.reached = cell;
      let [next, farthest, isBlocked] = [-1, 0, false];
      for (let at = start[cell]; at < start[cell + 1]; at++) {
        const face = faces[at];
        const height = heightAbove(this.grid, face, point) * (left[face] === cell ? 1 : -1);
        if (face >= right.length) isBlocked ||= height > 0;
        else if (height > farthest) [next, farthest] = [left[face] + right[face] - cell, height];
      }
      if (next < 0) return isBlocked ? -1 : cell;
      cell = next;
    }
    return -1;
  }

  /** The cell that holds `point`, or for a point outside the mesh one at the boundary near it. */
  nearest(point: Vector3): number {
    this.walk(this.search()(point), point);
    return this.reached;
  }
}
