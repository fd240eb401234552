import { boundsOf } from '../../post/domain.ts';
import { InputError } from '../../support/errors.ts';
import { refuse, type Reporter } from '../topology/assemble.ts';
import { IntList, type Ragged } from '../topology/lists.ts';

/** Finds items by the numbers that a file gives them, which may have gaps and be in any order. */
export function indexTags(tags: Int32Array): (tag: number) => number {
  if (tags.every((tag) => tag >= 0 && tag < 8 * tags.length)) {
    const indices = new Int32Array(tags.reduce((most, tag) => Math.max(most, tag), 0) + 1).fill(-1);
    tags.forEach((tag, index) => (indices[tag] = index));
    return (tag) => indices[tag] ?? -1;
  }
  const indices = new Map<number, number>();
  tags.forEach((tag, index) => indices.set(tag, index));
  return (tag) => indices.get(tag) ?? -1;
}

/** Numbered nodes, gathered as they are read. */
export class NodeTable {
  readonly tags = new IntList();
  private values = new Float64Array(48);
  private length = 0;

  /** Adds the coordinates of the next node in `tags`. */
  place(x: number, y: number, z: number): void {
    if (this.length === this.values.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = x;
    this.values[this.length++] = y;
    this.values[this.length++] = z;
  }

  coordinates(): Float64Array {
    return this.values.subarray(0, this.length);
  }

  /** Replaces the node numbers in some lists by indices. */
  resolve(reporter: Reporter, ...allLists: Ragged[]): void {
    const tags = this.tags.view();
    const indexOf = indexTags(tags);
    const repeated = tags.find((tag, index) => indexOf(tag) !== index);
    if (repeated !== undefined) refuse(reporter, undefined, `Node ${repeated} is defined twice.`);
    for (const { start, items, origin } of allLists) {
      for (let list = 0, i = 0; i < items.length; i++) {
        while (i >= start[list + 1]) list++;
        const index = indexOf(items[i]);
        if (index < 0) refuse(reporter, origin?.[list], `Node ${items[i]} is used but never defined.`);
        items[i] = index;
      }
    }
  }
}

/** The range of each coordinate over several arrays of points. */
export function extentOf(allPoints: readonly Float64Array[]): number[] {
  const corners = allPoints.map((points) => boundsOf(points)).flatMap(({ min, max }) => [...min, ...max]);
  const { min, max } = boundsOf(corners.filter(Number.isFinite));
  return max.map((high, axis) => high - min[axis]);
}

/** Moves the nodes of a 2-D mesh to the x-y plane from any plane normal to an axis. */
export function layFlat(allPoints: readonly Float64Array[], reporter: Reporter, hint?: string): void {
  const extent = extentOf(allPoints);
  const normal = extent.findLastIndex((length) => length <= 1e-6 * Math.max(...extent));
  if (normal < 0) {
    const message = 'The mesh has only surface cells, and they do not lie in a plane of constant x, y or z.';
    throw new InputError({ ...reporter.locate(), message, hint: hint ?? 'Export the volume mesh too.' });
  }
  if (normal < 2) reporter.note(`The mesh lies in the ${'yx'[normal]}-z plane; these axes become x and y.`);
  for (const points of allPoints) {
    for (let at = 0; at < points.length; at += 3) {
      if (normal === 0) points[at] = points[at + 1];
      if (normal < 2) points[at + 1] = points[at + 2];
      points[at + 2] = 0;
    }
  }
}
