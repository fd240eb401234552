import type { Grid, Index3 } from '../../../src-solver/mesh/grid/grid.ts';
import type { Geometry, Mesh } from '../../../src-solver/mesh/mesh.ts';

/** A grid whose node (i, j, k) lies at `place(u, v, w)`, with u, v and w running from 0 to 1. */
export function mappedGrid(name: string, size: Index3, place: (u: number, v: number, w: number) => number[]): Grid {
  const points = [];
  for (let k = 0; k < size[2]; k++) {
    for (let j = 0; j < size[1]; j++) {
      for (let i = 0; i < size[0]; i++) {
        const [x, y, z = 0] = place(i / (size[0] - 1), j / (size[1] - 1), k / Math.max(size[2] - 1, 1));
        points.push(x, y, z);
      }
    }
  }
  return { name, size, points: Float64Array.from(points) };
}

export const sum = (values: Iterable<number>) => [...values].reduce((total, value) => total + value, 0);
export const least = (values: Iterable<number>) => [...values].reduce((a, b) => Math.min(a, b));
export const greatest = (values: Iterable<number>) => [...values].reduce((a, b) => Math.max(a, b));

export const patchSizes = (mesh: Mesh) =>
  Object.fromEntries(mesh.patches.map(({ name, faceCount }) => [name, faceCount]));

export function facesOf(mesh: Mesh, name: string) {
  const { firstFace, faceCount } = mesh.patches.find((patch) => patch.name === name)!;
  return Int32Array.from({ length: faceCount }, (_, at) => firstFace + at);
}

/** The largest sum of a cell's outward area vectors, which is zero for closed cells. */
export function openness({ left, right, cellCount }: Mesh, { faceArea, faceNormal }: Geometry) {
  const sums = new Float64Array(3 * cellCount);
  left.forEach((cell, face) => {
    for (let axis = 0; axis < 3; axis++) {
      sums[3 * cell + axis] += faceArea[face] * faceNormal[3 * face + axis];
      if (face < right.length) sums[3 * right[face] + axis] -= faceArea[face] * faceNormal[3 * face + axis];
    }
  });
  return greatest(sums.map(Math.abs));
}
