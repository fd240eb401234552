import type { Vector3 } from '../support/vector.ts';
import type { Geometry, Mesh } from './mesh.ts';
import { vectorAt } from './vectors.ts';

/** For each measure: its label, its unit, and the value above which accuracy or convergence may suffer. */
export const QUALITY_MEASURES = {
  /** The angle between a face's normal and the line that joins the centres on its two sides. */
  nonOrthogonality: { title: 'Non-orthogonality', unit: '°', limit: 75 },
  /** How far that line passes from the face's centre; 1 is at the face's rim. */
  skewness: { title: 'Skewness', unit: '', limit: 4 },
  /** The distance from a cell's centre to its farthest face over that to its nearest. */
  aspectRatio: { title: 'Aspect ratio', unit: '', limit: 1e7 },
  /** The larger volume over the smaller, between neighbours; without the factor 2πy of an axisymmetric mesh. */
  volumeRatio: { title: 'Volume ratio', unit: '', limit: 20 },
} as const;

export type QualityMeasure = keyof typeof QUALITY_MEASURES;

export interface QualityFigure {
  /** For each cell, the worst value among its faces. */
  readonly values: Float32Array;
  readonly mean: number;
  readonly worst: number;
  readonly worstCell: number;
  readonly worstAt: Vector3;
}

export type MeshQuality = Readonly<Record<QualityMeasure, QualityFigure>>;

export function measureQuality(mesh: Mesh, geometry: Geometry): MeshQuality {
  const figure = (values: Float32Array): QualityFigure => {
    let [worstCell, sum] = [0, 0];
    for (let cell = 0; cell < values.length; cell++) {
      sum += values[cell];
      if (values[cell] > values[worstCell]) worstCell = cell;
    }
    const worstAt = vectorAt(geometry.cellCentre, worstCell);
    return { values, mean: sum / values.length, worst: values[worstCell], worstCell, worstAt };
  };
  return {
    nonOrthogonality: figure(worstOfFaces(mesh, geometry, nonOrthogonality, 0)),
    skewness: figure(worstOfFaces(mesh, geometry, skewness, 0)),
    aspectRatio: figure(aspectRatios(mesh, geometry)),
    volumeRatio: figure(worstOfFaces(mesh, geometry, volumeRatio, 1)),
  };
}

type FaceMeasure = (mesh: Mesh, geometry: Geometry, face: number) => number;

function worstOfFaces(mesh: Mesh, geometry: Geometry, measure: FaceMeasure, ideal: number): Float32Array {
  const { left, right } = mesh;
  const values = new Float32Array(mesh.cellCount).fill(ideal);
  for (let face = 0; face < right.length; face++) {
    const value = measure(mesh, geometry, face);
    if (value > values[left[face]]) values[left[face]] = value;
    if (value > values[right[face]]) values[right[face]] = value;
  }
  return values;
}

/** The distance from a cell's centre to the plane of a face, along the face's normal. */
function height({ cellCentre, faceCentre, faceNormal }: Geometry, face: number, cell: number): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) {
    sum += (faceCentre[3 * face + axis] - cellCentre[3 * cell + axis]) * faceNormal[3 * face + axis];
  }
  return sum;
}

function separation(p: Float64Array, a: number, q: Float64Array, b: number): number {
  return Math.sqrt(
    (p[3 * a] - q[3 * b]) ** 2 + (p[3 * a + 1] - q[3 * b + 1]) ** 2 + (p[3 * a + 2] - q[3 * b + 2]) ** 2,
  );
}

function nonOrthogonality({ left, right }: Mesh, geometry: Geometry, face: number): number {
  const across = height(geometry, face, left[face]) - height(geometry, face, right[face]);
  const cosine = across / separation(geometry.cellCentre, left[face], geometry.cellCentre, right[face]);
  return (Math.acos(Math.max(-1, Math.min(1, cosine))) * 180) / Math.PI;
}

function skewness({ nodes, faceStart, faceNodes, left, right }: Mesh, geometry: Geometry, face: number): number {
  const { cellCentre, faceCentre } = geometry;
  const toLeft = height(geometry, face, left[face]);
  const share = toLeft / (toLeft - height(geometry, face, right[face]));
  let [squared, rim] = [0, 0];
  for (let at = faceStart[face]; at < faceStart[face + 1]; at++) {
    let reach = (squared = 0);
    for (let axis = 0; axis < 3; axis++) {
      const crossing = (1 - share) * cellCentre[3 * left[face] + axis] + share * cellCentre[3 * right[face] + axis];
      const offset = crossing - faceCentre[3 * face + axis];
      squared += offset * offset;
      reach += offset * (nodes[3 * faceNodes[at] + axis] - faceCentre[3 * face + axis]);
    }
    rim = Math.max(rim, reach);
  }
  // Thin cells along a curved wall would otherwise count as skewed, though the offset is small beside their length.
  const least = 0.2 * separation(cellCentre, left[face], cellCentre, right[face]) * Math.sqrt(squared);
  return squared > 0 ? squared / Math.max(rim, least) : 0;
}

function volumeRatio({ left, right }: Mesh, { cellVolume, cellCentre, axisymmetric }: Geometry, face: number): number {
  const turning = axisymmetric ? cellCentre[3 * right[face] + 1] / cellCentre[3 * left[face] + 1] : 1;
  const ratio = (cellVolume[left[face]] / cellVolume[right[face]]) * turning;
  return Math.max(ratio, 1 / ratio);
}

function aspectRatios({ left, right, cellCount }: Mesh, geometry: Geometry): Float32Array {
  const nearest = new Float32Array(cellCount).fill(Infinity);
  const farthest = new Float32Array(cellCount);
  const visit = (cell: number, face: number): void => {
    nearest[cell] = Math.min(nearest[cell], Math.abs(height(geometry, face, cell)));
    farthest[cell] = Math.max(farthest[cell], separation(geometry.faceCentre, face, geometry.cellCentre, cell));
  };
  left.forEach(visit);
  right.forEach(visit);
  return farthest.map((value, cell) => value / nearest[cell]);
}
