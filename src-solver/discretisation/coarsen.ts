/** Coarser meshes to start from, made by merging cells. */
import { agglomerate, halveBlocks } from '../parallel/agglomerate.ts';
import { contract, fromFarEnd, invertPermutation, pickFrom, sequence, type Aggregation } from '../parallel/graph.ts';
import { couplingGraph, sidesOfCells, type ControlVolumes, type FaceRange } from './control-volumes.ts';

export interface CoarseMesh {
  readonly volumes: ControlVolumes;
  /** The coarse cell of each fine one. */
  readonly parents: Int32Array;
}

/** Boundary faces merge only if their normals lie within 45°, so that corners survive. */
const SAME_SIDE = Math.SQRT1_2;
const ON_AXIS = 1e-100;

function mergeUnstructured(fine: ControlVolumes): Aggregation {
  const graph = couplingGraph(fine, sidesOfCells(fine));
  const position = invertPermutation(fromFarEnd(graph, sequence(graph.size)));
  const { parents, count } = agglomerate(contract(graph, { parents: position, count: graph.size }), fine.dimension);
  return { parents: pickFrom(parents, position), count };
}

/** What an area or volume at this radius is in the plane, up to a constant factor. */
const planar = ({ axisymmetric }: ControlVolumes, measure: number, radius: number): number =>
  axisymmetric && radius > 0 ? measure / radius : measure;

function mergeCells(
  fine: ControlVolumes,
  { parents, count }: Aggregation,
): Pick<ControlVolumes, 'cellVolume' | 'cellCentre' | 'cellData'> {
  const cellVolume = new Float64Array(count);
  const cellCentre = new Float64Array(3 * count);
  const weights = new Float64Array(count);
  for (let cell = 0; cell < parents.length; cell++) {
    const weight = planar(fine, fine.cellVolume[cell], fine.cellCentre[3 * cell + 1]);
    cellVolume[parents[cell]] += fine.cellVolume[cell];
    weights[parents[cell]] += weight;
    for (let i = 0; i < 3; i++) cellCentre[3 * parents[cell] + i] += weight * fine.cellCentre[3 * cell + i];
  }
  for (let cell = 0; cell < count; cell++) for (let i = 0; i < 3; i++) cellCentre[3 * cell + i] /= weights[cell];
  const cellData = fine.cellData.map((values) => {
    const means = new Float64Array(count);
    for (let cell = 0; cell < parents.length; cell++) {
      means[parents[cell]] += (values[cell] * fine.cellVolume[cell]) / cellVolume[parents[cell]];
    }
    return means;
  });
  return { cellVolume, cellCentre, cellData };
}

/** Sums the fine faces between the same two coarse cells, or on the same side of one, into one face. */
class FaceMerger {
  private readonly fine: ControlVolumes;
  private readonly parents: Int32Array;
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  private readonly vectors: Float64Array;
  private readonly centres: Float64Array;
  private readonly weights: Float64Array;
  /** Each cell's newest face, and for each face the one before it. */
  private readonly newest: Int32Array;
  private readonly previous: Int32Array;
  private count = 0;

  constructor(fine: ControlVolumes, { parents, count }: Aggregation) {
    const most = fine.left.length;
    this.fine = fine;
    this.parents = parents;
    this.left = new Int32Array(most);
    this.right = new Int32Array(most);
    this.vectors = new Float64Array(3 * most);
    this.centres = new Float64Array(3 * most);
    this.weights = new Float64Array(most);
    this.newest = new Int32Array(count).fill(-1);
    this.previous = new Int32Array(most);
  }

  private facesAlike(merged: number, face: number): boolean {
    let [along, length] = [0, 0];
    for (let i = 0; i < 3; i++) {
      along += this.vectors[3 * merged + i] * this.fine.faceNormal[3 * face + i];
      length += this.vectors[3 * merged + i] ** 2;
    }
    return along >= SAME_SIDE * Math.sqrt(length);
  }

  merge({ firstFace, faceCount }: FaceRange, kind: 'interior' | 'periodic' | 'boundary'): FaceRange {
    const { fine, parents, left, right, newest, previous } = this;
    const first = this.count;
    for (let face = firstFace; face < firstFace + faceCount; face++) {
      const a = parents[fine.left[face]];
      const b = kind === 'boundary' ? -1 : parents[fine.right[face]];
      if (kind === 'interior' && a === b) continue;
      const flipped = kind === 'interior' && b < a;
      const from = flipped ? b : a;
      const to = flipped ? a : b;
      let merged = newest[from];
      while (merged >= first && !(right[merged] === to && (to >= 0 || this.facesAlike(merged, face))))
        merged = previous[merged];
      if (merged < first) {
        merged = this.count++;
        left[merged] = from;
        right[merged] = to;
        previous[merged] = newest[from];
        newest[from] = merged;
      }
      // A face on the axis has no area, yet it has a place and a normal.
      const area = fine.faceArea[face] || ON_AXIS;
      const weight = planar(fine, area, fine.faceCentre[3 * face + 1]);
      this.weights[merged] += weight;
      for (let i = 0; i < 3; i++) {
        this.vectors[3 * merged + i] += (flipped ? -area : area) * fine.faceNormal[3 * face + i];
        this.centres[3 * merged + i] += weight * fine.faceCentre[3 * face + i];
      }
    }
    return { firstFace: first, faceCount: this.count - first };
  }

  finish(twoSided: number): Pick<ControlVolumes, 'left' | 'right' | 'faceArea' | 'faceNormal' | 'faceCentre'> {
    const { count, weights } = this;
    const faceNormal = this.vectors.slice(0, 3 * count);
    const faceCentre = this.centres.slice(0, 3 * count);
    const faceArea = new Float64Array(count);
    for (let face = 0, at = 0; face < count; face++) {
      faceArea[face] = Math.sqrt(faceNormal[at] ** 2 + faceNormal[at + 1] ** 2 + faceNormal[at + 2] ** 2);
      for (let i = 0; i < 3; i++, at++) {
        faceNormal[at] = faceArea[face] > 0 ? faceNormal[at] / faceArea[face] : +(i === 0);
        faceCentre[at] /= weights[face];
      }
    }
    return { left: this.left.slice(0, count), right: this.right.slice(0, twoSided), faceArea, faceNormal, faceCentre };
  }
}

/** A mesh with about half as many cells in each direction. */
export function coarsen(fine: ControlVolumes): CoarseMesh {
  const merging =
    fine.blocks.length > 0 ? halveBlocks(fine.blocks, fine.cellCount) : { ...mergeUnstructured(fine), blocks: [] };
  const faces = new FaceMerger(fine, merging);
  const joins = fine.joins.map((join) => ({ ...join, ...faces.merge(join, join.motion ? 'periodic' : 'interior') }));
  const patches = fine.patches.map((patch) => faces.merge(patch, 'boundary'));
  const twoSided = joins.reduce((sum, { faceCount }) => sum + faceCount, 0);
  const shape = { cellCount: merging.count, blocks: merging.blocks, joins, patches };
  return {
    volumes: { ...fine, ...shape, ...mergeCells(fine, merging), ...faces.finish(twoSided) },
    parents: merging.parents,
  };
}
