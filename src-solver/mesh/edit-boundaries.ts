import { evaluate } from '../formula/evaluate.kernel.ts';
import type { Expression } from '../formula/expression.ts';
import { InputError } from '../support/errors.ts';
import { FaceList } from './face-list.ts';
import { computeGeometry } from './geometry.ts';
import { facesOf, locateInBlock, nodesOf, patchNamed } from './lookup.ts';
import type { Geometry, Mesh, Patch } from './mesh.ts';
import { dot, vectorAt } from './vectors.ts';

/** First and last, counted from 1. */
export type Range = readonly [number, number];

/** Gives a name to the boundary faces that pass every test given. */
export interface BoundaryEdit {
  readonly name: string;
  /** The boundaries that the faces are taken from; all if left out. */
  readonly from?: readonly string[];
  /** A condition on the face's centre x, y, z and its outward normal nx, ny, nz. */
  readonly where?: Expression;
  /** Places in the list of the faces of `from`. */
  readonly faces?: Range;
  readonly block?: string;
  /** Ranges of nodes along i, j and k of a structured block. */
  readonly nodes?: readonly (Range | undefined)[];
  /** Splits the faces into smooth, connected parts NAME_1, NAME_2… at creases sharper than this [rad]. */
  readonly angle?: number;
}

/** Renames, merges or splits boundaries. Cells, nodes and interior faces stay as they are. */
export function editBoundaries(mesh: Mesh, edit: BoundaryEdit): Mesh {
  let known: Geometry | undefined;
  const geometry = (): Geometry => (known ??= computeGeometry(boundaryOf(mesh)));
  const chosen = chooseFaces(mesh, edit, geometry);
  if (chosen.length === 0) {
    throw new InputError({
      message: `No face is chosen for "${edit.name}".`,
      hint: 'Check the condition or range; positions are in metres, and indices count from 1.',
    });
  }
  const parts = edit.angle === undefined ? [chosen] : smoothParts(mesh, geometry(), chosen, edit.angle);
  const taken = new Set(chosen);
  const groups = new Map(mesh.patches.map((patch) => [patch.name, [...facesOf(patch)].filter((f) => !taken.has(f))]));
  parts.forEach((faces, at) => {
    const name = parts.length > 1 ? `${edit.name}_${at + 1}` : edit.name;
    groups.set(name, (groups.get(name) ?? []).concat(faces));
  });
  return regroup(mesh, groups);
}

/** The boundary faces alone, as one cell: face f of the mesh is face f − (number of interior faces) here. */
function boundaryOf(mesh: Mesh): Mesh {
  const first = mesh.right.length;
  return {
    ...mesh,
    cellCount: 1,
    faceStart: mesh.faceStart.subarray(first).map((start) => start - mesh.faceStart[first]),
    faceNodes: mesh.faceNodes.subarray(mesh.faceStart[first]),
    left: new Int32Array(mesh.left.length - first),
    right: new Int32Array(0),
  };
}

function chooseFaces(mesh: Mesh, edit: BoundaryEdit, geometry: () => Geometry): number[] {
  const { from, where, faces, block, nodes = [] } = edit;
  const patches = from ? [...new Set(from)].map((name) => patchNamed(mesh, name)) : mesh.patches;
  const byIndex = block !== undefined || nodes.some(Boolean);
  if (byIndex && mesh.blocks.length === 0) {
    throw new InputError({ message: 'This mesh has no structured blocks.', hint: 'Use `where`, `angle` or `faces`.' });
  }
  const inBlock = (face: number): boolean => {
    const found = locateInBlock(mesh, mesh.left[face])!;
    const inRange = (range: Range | undefined, axis: number): boolean =>
      !range || (found.index[axis] + 1 >= Math.min(...range) && found.index[axis] + 2 <= Math.max(...range));
    return (block ?? found.block.name) === found.block.name && nodes.every(inRange);
  };
  const holds = (face: number): boolean => {
    const [x, y, z] = vectorAt(geometry().faceCentre, face - mesh.right.length);
    const [nx, ny, nz] = vectorAt(geometry().faceNormal, face - mesh.right.length);
    return Math.abs(evaluate(where!, { x, y, z, nx, ny, nz })) > 0;
  };
  return patches
    .flatMap((patch) => [...facesOf(patch)])
    .slice(faces && Math.min(...faces) - 1, faces && Math.max(...faces))
    .filter((face) => (!byIndex || inBlock(face)) && (where === undefined || holds(face)));
}

/** Grows parts across the nodes (2-D) or edges (3-D) where normals differ by less than `angle`. */
function smoothParts(mesh: Mesh, { faceNormal }: Geometry, faces: readonly number[], angle: number): number[][] {
  const hingesOf = (face: number): number[] => {
    const loop = [...nodesOf(mesh, face)];
    if (mesh.dimension === 2) return loop;
    const key = (a: number, b: number): number => Math.min(a, b) * (mesh.nodes.length / 3) + Math.max(a, b);
    return loop.map((node, at) => key(node, loop[(at + 1) % loop.length]));
  };
  const facesAt = new Map<number, number[]>();
  for (const face of faces) {
    for (const hinge of hingesOf(face)) if (!facesAt.get(hinge)?.push(face)) facesAt.set(hinge, [face]);
  }
  const first = mesh.right.length;
  const isSmooth = (a: number, b: number): boolean =>
    dot(vectorAt(faceNormal, a - first), vectorAt(faceNormal, b - first)) >= Math.cos(angle) - 1e-12;
  const waiting = new Set(faces);
  const parts: number[][] = [];
  for (const seed of faces) {
    if (!waiting.delete(seed)) continue;
    const part = [seed];
    for (const face of part) {
      for (const next of hingesOf(face).flatMap((hinge) => facesAt.get(hinge)!)) {
        if (isSmooth(face, next) && waiting.delete(next)) part.push(next);
      }
    }
    parts.push(part.sort((a, b) => a - b));
  }
  return parts;
}

function regroup(mesh: Mesh, groups: ReadonlyMap<string, readonly number[]>): Mesh {
  const { faceNodes, faceStart, left, right } = mesh;
  const list = new FaceList(left.length, right.length, faceNodes.length);
  right.forEach((cell, face) => list.add(faceNodes, faceStart[face], faceStart[face + 1], left[face], cell));
  const patches: Patch[] = [];
  for (const [name, faces] of groups) {
    if (faces.length > 0) patches.push({ name, firstFace: list.count, faceCount: faces.length });
    for (const face of faces) list.add(faceNodes, faceStart[face], faceStart[face + 1], left[face], -1);
  }
  return { ...mesh, ...list.finish(), patches };
}
