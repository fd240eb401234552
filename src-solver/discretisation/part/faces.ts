import { facesOf } from '../../mesh/lookup.ts';
import { cellAcross, offsetOfRight } from '../control-volumes.ts';
import { curvatureOf } from '../curvature.ts';
import { gridDirectionOf } from '../grid-lines.ts';
import { wallsHaveCurvature } from '../records.ts';
import type { Cut } from './cut.ts';
import { MARCHING, type FaceSet } from './part.ts';

/**
 * The interior faces that touch own cells, by the solver's number of their earlier cell. Every partition thus meets a
 * cell's faces in the same order.
 */
function interiorFaces(cut: Cut): Int32Array {
  const { volumes, sides, position, numbering } = cut;
  const { own } = numbering;
  const earlier = numbering.halo
    .filter((cell) => position[cell] < position[own[0]])
    .sort((a, b) => position[a] - position[b]);
  const faces = new Int32Array(volumes.joins[0].faceCount);
  let count = 0;
  const takeFrom = (cell: number, isOwn: boolean): void => {
    for (let k = sides.start[cell]; k < sides.start[cell + 1]; k++) {
      const side = sides.members[k];
      const other = cellAcross(volumes, side);
      if (side >> 1 < faces.length && position[other] > position[cell] && (isOwn || numbering.owns(other)))
        faces[count++] = side >> 1;
    }
  };
  for (const cell of earlier) takeFrom(cell, false);
  for (let i = 0; i < own.length; i++) takeFrom(own[i], true);
  return faces.subarray(0, count);
}

function directionsOf({ spec, volumes }: Cut, faces: Int32Array): Int32Array | undefined {
  return spec.solver.method === 'approximate-factorization' ? faces.map(gridDirectionOf(volumes)) : undefined;
}

export function cutJoins(cut: Cut): FaceSet[] {
  const { volumes, planes, numbering } = cut;
  const { left, right } = volumes;
  const interior = interiorFaces(cut);
  const periodic = volumes.joins.slice(1).map((join, pair) => {
    const faces = facesOf(join).filter((face) => numbering.owns(left[face]) || numbering.owns(right[face]));
    return { ...faceSet(pair + 1, faces, cut), faces };
  });
  if (!planes) return [faceSet(0, interior, cut), ...periodic];
  const within = (face: number): boolean => planes[left[face]] === planes[right[face]];
  return [
    faceSet(0, interior.filter(within), cut),
    faceSet(
      MARCHING,
      interior.filter((face) => !within(face)),
      cut,
    ),
  ];
}

function faceSet(kind: number, faces: Int32Array, cut: Cut): FaceSet {
  const { volumes, numbering, make } = cut;
  const { left, right, faceArea, faceNormal, faceCentre, cellCentre, dimension } = volumes;
  const cells = make.integers(2 * faces.length);
  const records = make.doubles(faces.length * cut.records.face.width);
  const [toLeft, toRight] = [new Float64Array(3), new Float64Array(3)];
  const { thin } = cut.stencil;
  for (let item = 0, at = 0; item < faces.length; item++) {
    const face = faces[item];
    const turned = kind === MARCHING && cut.planes![left[face]] > cut.planes![right[face]] ? 1 : 0;
    cells[2 * item + turned] = numbering.of(left[face]);
    cells[2 * item + 1 - turned] = numbering.of(right[face]);
    offsetOfRight(volumes, face, faceCentre, 3 * face, toRight);
    for (let i = 0; i < 3; i++) toLeft[i] = cellCentre[3 * left[face] + i] - faceCentre[3 * face + i];
    if (kind === 0 && thin.isRim(left[face], face)) thin.flatten(left[face], toLeft, 0);
    if (kind === 0 && thin.isRim(right[face], face)) thin.flatten(right[face], toRight, 0);
    records[at++] = faceArea[face];
    for (let i = 0; i < dimension; i++) {
      records[at + i] = (1 - 2 * turned) * faceNormal[3 * face + i];
      records[at + (1 + turned) * dimension + i] = -toLeft[i];
      records[at + (2 - turned) * dimension + i] = -toRight[i];
    }
    at += 3 * dimension;
  }
  return { kind, cells, records, directions: directionsOf(cut, faces) };
}

/** Patches with equal conditions share a set, and so their kernels. */
export function cutBoundaries(cut: Cut): FaceSet[] {
  const { numbering, make } = cut;
  const { left, faceArea, faceNormal, faceCentre, cellCentre, dimension, patches } = cut.volumes;
  const conditions = cut.spec.boundaries.map((boundary) => JSON.stringify(boundary));
  const groups = new Map<number, { face: number; extras: number[] }[]>();
  patches.forEach((range, patch) => {
    const kind = conditions.indexOf(conditions[patch]);
    const group = groups.get(kind) ?? [];
    groups.set(kind, group);
    const faces = facesOf(range);
    const patchArea = [faces.reduce((sum, face) => sum + faceArea[face], 0)];
    const curvature = wallsHaveCurvature(cut.spec) ? curvatureOf(cut.volumes, cut.sides, patch) : undefined;
    for (const face of faces) {
      if (numbering.owns(left[face]))
        group.push({ face, extras: curvature ? [...patchArea, ...curvature(face)] : patchArea });
    }
  });
  return [...groups].map(([kind, group]) => {
    if (cut.planes) group.sort((a, b) => numbering.of(left[a.face]) - numbering.of(left[b.face]));
    const faces = Int32Array.from(group, ({ face }) => face);
    const cells = make.integers(faces.length);
    const records = make.doubles(faces.length * cut.records.boundary.width);
    for (let item = 0, at = 0; item < faces.length; item++) {
      const face = faces[item];
      cells[item] = numbering.of(left[face]);
      records[at++] = faceArea[face];
      for (let i = 0; i < dimension; i++) records[at++] = faceNormal[3 * face + i];
      for (let i = 0; i < dimension; i++) records[at++] = faceCentre[3 * face + i] - cellCentre[3 * left[face] + i];
      for (let i = 0; i < dimension; i++) records[at++] = faceCentre[3 * face + i];
      for (const extra of group[item].extras) records[at++] = extra;
    }
    return { kind, cells, records, faces, directions: directionsOf(cut, faces) };
  });
}
