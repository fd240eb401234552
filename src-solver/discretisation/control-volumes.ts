/** A mesh as the solver sees it: volumes and the faces between them, without nodes. Agglomerated meshes are such too. */
import { facesOf } from '../mesh/lookup.ts';
import type { Block, Geometry, Mesh } from '../mesh/mesh.ts';
import { groupBy, pickFrom, type Graph, type Groups } from '../parallel/graph.ts';
import type { PeriodicPair, Problem } from '../solve/problem.ts';

export interface FaceRange {
  readonly firstFace: number;
  readonly faceCount: number;
}

export type Motion = Pick<PeriodicPair, 'rotation' | 'translation'>;

/** Faces with two sides. Across a periodic join, `motion` takes the left side's place to the right side's. */
export interface Join extends FaceRange {
  readonly motion?: Motion;
}

export interface ControlVolumes extends Geometry {
  readonly dimension: 2 | 3;
  readonly cellCount: number;
  readonly blocks: readonly Block[];
  readonly left: Int32Array;
  /** For the faces of all joins, which come first. */
  readonly right: Int32Array;
  /** The interior faces, then one for each periodic pair. */
  readonly joins: readonly Join[];
  /** One for each of the mesh's patches; a periodic one is empty. */
  readonly patches: readonly FaceRange[];
  /** The patches that mirror the flow: symmetry planes and the axis. */
  readonly mirrors: readonly number[];
  /** Values that the physics needs in each cell: wall distance, the factors of sources. */
  readonly cellData: readonly Float64Array[];
}

export function pickRecords(values: Float64Array, at: Int32Array, width: number): Float64Array {
  const picked = new Float64Array(width * at.length);
  for (let i = 0; i < at.length; i++) for (let k = 0; k < width; k++) picked[width * i + k] = values[width * at[i] + k];
  return picked;
}

export function controlVolumesOf(
  mesh: Mesh,
  geometry: Geometry,
  { periodic, boundaries }: Pick<Problem, 'periodic' | 'boundaries'>,
  cellData: readonly Float64Array[],
): ControlVolumes {
  const { dimension, cellCount, blocks, left, right, patches } = mesh;
  const interior = { firstFace: 0, faceCount: right.length };
  const mirrors = boundaries.flatMap(({ type }, patch) => (type === 'symmetry' || type === 'axis' ? patch : []));
  const whole = {
    ...geometry,
    mirrors,
    dimension,
    cellCount,
    blocks,
    left,
    right,
    patches,
    cellData,
    joins: [interior],
  };
  if (periodic.length === 0) return whole;

  const faces = new Int32Array(left.length);
  let count = 0;
  const take = ({ firstFace, faceCount }: FaceRange): FaceRange => {
    for (let face = firstFace; face < firstFace + faceCount; face++) faces[count++] = face;
    return { firstFace: count - faceCount, faceCount };
  };
  const joins: Join[] = [take(interior)];
  for (const { from, rotation, translation } of periodic) {
    joins.push({ ...take(patches.find(({ name }) => name === from)!), motion: { rotation, translation } });
  }
  const joinedRight = new Int32Array(count);
  joinedRight.set(right);
  periodic.forEach(({ partners }, pair) => joinedRight.set(pickFrom(left, partners), joins[pair + 1].firstFace));
  const paired = new Set(periodic.flatMap(({ from, to }) => [from, to]));
  const open = patches.map((patch) => take(paired.has(patch.name) ? { ...patch, faceCount: 0 } : patch));
  const kept = faces.subarray(0, count);
  return {
    ...whole,
    joins,
    patches: open,
    left: pickFrom(left, kept),
    right: joinedRight,
    faceArea: pickRecords(geometry.faceArea, kept, 1),
    faceNormal: pickRecords(geometry.faceNormal, kept, 3),
    faceCentre: pickRecords(geometry.faceCentre, kept, 3),
  };
}

export const facesOnPatches = ({ patches }: ControlVolumes, some: readonly number[]): number[] =>
  some.flatMap((patch) => [...facesOf(patches[patch])]);

/** The join that a two-sided face belongs to. */
export function joinOf({ joins }: ControlVolumes, face: number): number {
  let join = 0;
  while (face >= joins[join].firstFace + joins[join].faceCount) join++;
  return join;
}

/** Writes where the right cell's centre seems to be from the left side, relative to the point at `origin[from]`. */
export function offsetOfRight(
  volumes: ControlVolumes,
  face: number,
  origin: Float64Array,
  from: number,
  out: Float64Array,
): void {
  const { cellCentre, right, joins } = volumes;
  const at = 3 * right[face];
  if (face < joins[0].faceCount) {
    for (let i = 0; i < 3; i++) out[i] = cellCentre[at + i] - origin[from + i];
    return;
  }
  const { rotation, translation } = joins[joinOf(volumes, face)].motion!;
  for (let i = 0; i < 3; i++) {
    out[i] = -origin[from + i];
    for (let j = 0; j < 3; j++)
      out[i] += (rotation ? rotation[j][i] : +(i === j)) * (cellCentre[at + j] - translation[j]);
  }
}

/** For each cell its two-sided faces, as 2 · face on their left and 2 · face + 1 on their right. */
export function sidesOfCells({ left, right, cellCount }: ControlVolumes): Groups {
  const cells = new Int32Array(2 * right.length);
  for (let face = 0; face < right.length; face++) {
    cells[2 * face] = left[face];
    cells[2 * face + 1] = right[face];
  }
  return groupBy(cells, cellCount);
}

export const cellAcross = ({ left, right }: ControlVolumes, side: number): number =>
  side & 1 ? left[side >> 1] : right[side >> 1];

/** The cells' graph, weighted by area over distance as diffusion couples them. Periodic joins weigh nothing. */
export function couplingGraph(volumes: ControlVolumes, { start, members: sides }: Groups): Graph {
  const { left, right, faceArea, cellCentre, joins } = volumes;
  const coupling = new Float32Array(right.length);
  for (let face = 0; face < joins[0].faceCount; face++) {
    let distance = 0;
    for (let i = 0; i < 3; i++) distance += (cellCentre[3 * right[face] + i] - cellCentre[3 * left[face] + i]) ** 2;
    coupling[face] = faceArea[face] / Math.sqrt(distance);
  }
  const neighbours = new Int32Array(sides.length);
  const weights = new Float32Array(sides.length);
  for (let k = 0; k < sides.length; k++) {
    neighbours[k] = cellAcross(volumes, sides[k]);
    weights[k] = coupling[sides[k] >> 1];
  }
  return { size: volumes.cellCount, start, neighbours, weights };
}
