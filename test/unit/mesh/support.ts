import { expect } from 'vitest';
import { parse } from 'yaml';
import { parseSection } from '../../../src-solver/case/validate.ts';
import type { Grid, Index3 } from '../../../src-solver/mesh/grid/grid.ts';
import { facesOf as facesOfPatch, nodesOf, patchNamed } from '../../../src-solver/mesh/lookup.ts';
import type { Geometry, Mesh } from '../../../src-solver/mesh/mesh.ts';
import { meshSchema, resolveMesh } from '../../../src-solver/mesh/schema.ts';
import { vectorAt } from '../../../src-solver/mesh/vectors.ts';
import { InputError } from '../../../src-solver/support/errors.ts';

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

export const facesOf = (mesh: Mesh, name: string) => facesOfPatch(patchNamed(mesh, name));

export const close = (values: number[], digits = 13) => values.map((value) => expect.closeTo(value, digits));

/** Builds a `mesh:` section given as YAML; `files` are the project's. */
export async function meshOf(yaml: string, parameters = {}, files: Record<string, string> = {}) {
  const read = async (name: string) => {
    if (!(name in files)) throw new InputError({ message: `There is no file ${name}.` });
    return new TextEncoder().encode(files[name]);
  };
  const options = { parameters, path: ['mesh'], files: { read, list: async () => undefined } };
  const { value, resolver } = parseSection(meshSchema, parse(yaml), options);
  return resolveMesh(value, resolver);
}

export function nodesOn(mesh: Mesh, name: string) {
  const nodes = new Set([...facesOf(mesh, name)].flatMap((face) => [...nodesOf(mesh, face)]));
  return [...nodes].map((node) => vectorAt(mesh.nodes, node));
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
