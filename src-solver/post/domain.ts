import type { Geometry, Mesh } from '../mesh/mesh.ts';
import type { Problem } from '../solve/problem.ts';
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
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

export const vectorAt = (array: ArrayLike<number>, index: number): Vector3 => [
  array[3 * index],
  array[3 * index + 1],
  array[3 * index + 2],
];

export const sitePosition = ({ mesh, geometry }: Grid, site: number): Vector3 =>
  site < mesh.cellCount ? vectorAt(geometry.cellCentre, site) : vectorAt(geometry.faceCentre, faceOfSite(mesh, site));

/** The site that `cell` sees through one of its faces. */
export function siteAcross(mesh: Mesh, face: number, cell: number): number {
  if (face >= mesh.right.length) return siteOfFace(mesh, face);
  return mesh.left[face] === cell ? mesh.right[face] : mesh.left[face];
}

export function facesOfPatches(mesh: Mesh, names: readonly string[]): number[] {
  return [...new Set(names)].flatMap((name) => {
    const patch = mesh.patches.find((candidate) => candidate.name === name);
    if (patch) return Array.from({ length: patch.faceCount }, (_, index) => patch.firstFace + index);
    const known = mesh.patches.map((other) => other.name);
    throw new InputError({ message: `The mesh has no boundary named "${name}".`, hint: didYouMean(name, known) });
  });
}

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
