import { facesOf, patchNamed } from '../mesh/lookup.ts';
import type { Geometry, Mesh } from '../mesh/mesh.ts';
import { vectorAt } from '../mesh/vectors.ts';
import type { Problem } from '../solve/problem.ts';
import type { Vector3 } from '../support/vector.ts';

export interface Grid {
  readonly mesh: Mesh;
  readonly geometry: Geometry;
}

/** What post-processing needs to know of a case beside its solution. */
export interface Domain extends Grid {
  readonly problem: Pick<Problem, 'fluid' | 'referenceTemperature' | 'physics' | 'boundaries' | 'initial'>;
}

/** A value at every site. Sites are where the solution is known: the cells, and after them the boundary faces. */
export type Scalar = (site: number) => number;

export const siteOfFace = (mesh: Mesh, face: number): number => mesh.cellCount + face - mesh.right.length;

export const faceOfSite = (mesh: Mesh, site: number): number => site - mesh.cellCount + mesh.right.length;

export const sitePosition = ({ mesh, geometry }: Grid, site: number): Vector3 =>
  site < mesh.cellCount ? vectorAt(geometry.cellCentre, site) : vectorAt(geometry.faceCentre, faceOfSite(mesh, site));

/** The site that `cell` sees through one of its faces. */
export function siteAcross(mesh: Mesh, face: number, cell: number): number {
  if (face >= mesh.right.length) return siteOfFace(mesh, face);
  return mesh.left[face] === cell ? mesh.right[face] : mesh.left[face];
}

export const facesOfPatches = (mesh: Mesh, names: readonly string[]): number[] =>
  [...new Set(names)].flatMap((name) => [...facesOf(patchNamed(mesh, name))]);

export interface Bounds {
  readonly min: Vector3;
  readonly max: Vector3;
}

export function boundsOf(positions: ArrayLike<number>): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (let at = 0; at < positions.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const value = positions[at + axis];
      if (value < min[axis]) min[axis] = value;
      if (value > max[axis]) max[axis] = value;
    }
  }
  return { min, max };
}

/** Computes on first use, and only then. */
export function lazy<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => (kept ??= { value: compute() }).value;
}
