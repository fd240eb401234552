/**
 * Gradient weights: ∇q = Σ w_j (q_j − q), with w_j = (Σ a_j d_jᵀ)⁻¹ a_j and d_j the way to neighbour j.
 * a = d/|d|² gives weighted least squares, and a = (interpolation weight) A n gives Green-Gauss (Li 2020, §3.2).
 * The matrix makes either exact for linear fields, on skewed cells and beside boundaries too.
 */
import { groupBy, type Groups } from '../parallel/graph.ts';

import type { SolverSettings } from '../solve/problem.ts';
import { cellAcross, facesOnPatches, joinOf, offsetOfRight, type ControlVolumes } from './control-volumes.ts';
import { ThinCells } from './thin-cells.ts';

/** Below this determinant of Σ d̂ d̂ᵀ the neighbours lie too nearly in one plane to give a gradient. */
const FLAT = 0.01;

/** In `turns`, marks the cell's own image behind a symmetry plane or the axis. */
export const MIRRORED = 0x7fffffff;

/** Works out one cell's stencil at a time, into arrays that it reuses. */
export class StencilBuilder {
  size = 0;
  /** The first neighbours are those across faces. */
  faceCount = 0;
  readonly neighbours: Int32Array;
  /** 0, `MIRRORED`, or ± the join whose rotation turns the neighbour: + where the neighbour is on its right side. */
  readonly turns: Int32Array;
  /** Three entries a neighbour: its weights, the way to it, and the way to the face between. */
  readonly weights: Float64Array;
  readonly offsets: Float64Array;
  readonly faceOffsets: Float64Array;
  /** The way to each neighbour as the fit takes it, which in a curved boundary layer follows the layer. */
  private readonly paths: Float64Array;
  readonly thin: ThinCells;
  private readonly volumes: ControlVolumes;
  private readonly sides: Groups;
  private readonly greenGauss: boolean;
  /** When marching, each cell's plane: no stencil reaches downstream. */
  private readonly planes?: Int32Array;
  private readonly mirrorFaces: Groups;
  private readonly faceTotals: Uint16Array;
  private isThin = false;
  private readonly moments = new Float64Array(9);
  private readonly inverse = new Float64Array(9);
  private readonly offset = new Float64Array(3);

  constructor(volumes: ControlVolumes, sides: Groups, method: SolverSettings['gradient'], planes?: Int32Array) {
    this.planes = planes;
    this.volumes = volumes;
    this.sides = sides;
    this.greenGauss = method === 'green-gauss';
    this.faceTotals = new Uint16Array(volumes.cellCount);
    for (let face = 0; face < volumes.left.length; face++) this.faceTotals[volumes.left[face]]++;
    for (let face = 0; face < volumes.right.length; face++) this.faceTotals[volumes.right[face]]++;
    const faces = facesOnPatches(volumes, volumes.mirrors);
    const { start, members } = groupBy(
      Int32Array.from(faces, (face) => volumes.left[face]),
      volumes.cellCount,
    );
    this.mirrorFaces = { start, members: members.map((index) => faces[index]) };
    let most = 1;
    for (let cell = 0; cell < volumes.cellCount; cell++) most = Math.max(most, this.faceTotals[cell]);
    const capacity = most * (most + 1);
    this.neighbours = new Int32Array(capacity);
    this.turns = new Int32Array(capacity);
    this.weights = new Float64Array(3 * capacity);
    this.offsets = new Float64Array(3 * capacity);
    this.faceOffsets = new Float64Array(3 * capacity);
    this.paths = new Float64Array(3 * capacity);
    this.thin = new ThinCells(volumes);
  }

  /** Triangles and tetrahedra have too few neighbours for a stable least-squares fit, so theirs join in. */
  isWidened(cell: number): boolean {
    return !this.greenGauss && this.faceTotals[cell] <= this.volumes.dimension + 1 && this.volumes.blocks.length === 0;
  }

  private isDownstream(other: number, cell: number): boolean {
    return this.planes !== undefined && this.planes[other] > this.planes[cell];
  }

  private addAcrossFace(side: number): void {
    const { volumes, offsets, faceOffsets, weights, offset } = this;
    const { cellCentre, faceCentre, faceNormal } = volumes;
    const face = side >> 1;
    const from = 3 * volumes.left[face];
    const onRight = side & 1;
    const at = 3 * this.size;
    offsetOfRight(volumes, face, cellCentre, from, offset);
    let [toFace, toCell] = [0, 0];
    for (let i = 0; i < 3; i++) {
      offsets[at + i] = onRight ? -offset[i] : offset[i];
      faceOffsets[at + i] = faceCentre[3 * face + i] - cellCentre[from + i] - onRight * offset[i];
      toFace += faceOffsets[at + i] * faceNormal[3 * face + i];
      toCell += offsets[at + i] * faceNormal[3 * face + i];
    }
    const area = volumes.faceArea[face] / (volumes.axisymmetric ? faceCentre[3 * face + 1] : 1);
    for (let i = 0; i < 3; i++)
      weights[at + i] = ((onRight ? -area : area) * faceNormal[3 * face + i] * toFace) / toCell;
    const join = joinOf(volumes, face);
    const rotation = volumes.joins[join].motion?.rotation;
    if (rotation && onRight) {
      for (const vectors of [offsets, faceOffsets, weights]) {
        const [x, y, z] = vectors.subarray(at);
        rotation.forEach((row, i) => (vectors[at + i] = row[0] * x + row[1] * y + row[2] * z));
      }
    }
    for (let i = 0; i < 3; i++) this.paths[at + i] = offsets[at + i];
    const cell = onRight ? volumes.right[face] : volumes.left[face];
    if (this.thin.isRim(cell, face)) {
      this.isThin = true;
      this.unbend(cell, at);
    }
    this.turns[this.size] = rotation ? (onRight ? -join : join) : 0;
    this.neighbours[this.size++] = cellAcross(volumes, side);
  }

  /** Turns the path to a neighbour towards the straight continuation of the way to the face between. */
  private unbend(cell: number, at: number): void {
    const { thin, offsets, faceOffsets, paths } = this;
    const trust = thin.trust(cell, offsets, at);
    if (trust === 1) return;
    let [toFace, beyond] = [0, 0];
    for (let i = at; i < at + 3; i++) {
      toFace += faceOffsets[i] ** 2;
      beyond += (offsets[i] - faceOffsets[i]) ** 2;
    }
    thin.flatten(cell, faceOffsets, at);
    for (let i = at; i < at + 3; i++)
      paths[i] = trust * offsets[i] + (1 - trust) * (1 + Math.sqrt(beyond / toFace)) * faceOffsets[i];
  }

  /** With these a half model has the gradients of the whole. */
  private addMirrorImage(cell: number, face: number): void {
    const { faceNormal, faceCentre, cellCentre, faceArea, axisymmetric } = this.volumes;
    const area = axisymmetric ? faceArea[face] / faceCentre[3 * face + 1] || 0 : faceArea[face];
    let distance = 0;
    for (let i = 0; i < 3; i++)
      distance += (faceCentre[3 * face + i] - cellCentre[3 * cell + i]) * faceNormal[3 * face + i];
    for (let i = 0; i < 3; i++) {
      this.faceOffsets[3 * this.size + i] = distance * faceNormal[3 * face + i];
      this.paths[3 * this.size + i] = this.offsets[3 * this.size + i] = 2 * distance * faceNormal[3 * face + i];
      this.weights[3 * this.size + i] = 0.5 * area * faceNormal[3 * face + i];
    }
    this.turns[this.size] = MIRRORED;
    this.neighbours[this.size++] = cell;
  }

  private addSecondNeighbours(cell: number): void {
    const { volumes, sides, neighbours } = this;
    const interiorSides = 2 * volumes.joins[0].faceCount;
    for (let j = 0; j < this.faceCount; j++) {
      if (this.turns[j] !== 0) continue;
      const via = neighbours[j];
      for (let k = sides.start[via]; k < sides.start[via + 1]; k++) {
        const other = cellAcross(volumes, sides.members[k]);
        const known = neighbours.indexOf(other);
        if (
          other === cell ||
          this.isDownstream(other, cell) ||
          sides.members[k] >= interiorSides ||
          (known >= 0 && known < this.size)
        )
          continue;
        for (let i = 0; i < 3; i++) {
          const further = volumes.cellCentre[3 * other + i] - volumes.cellCentre[3 * via + i];
          this.offsets[3 * this.size + i] = this.offsets[3 * j + i] + further;
          this.paths[3 * this.size + i] = this.paths[3 * j + i] + further;
          this.faceOffsets[3 * this.size + i] = 0;
        }
        this.turns[this.size] = 0;
        neighbours[this.size++] = other;
      }
    }
  }

  private useLeastSquares(): void {
    const { paths: d, weights } = this;
    for (let at = 0; at < 3 * this.size; at += 3) {
      const scale = 1 / (d[at] * d[at] + d[at + 1] * d[at + 1] + d[at + 2] * d[at + 2]);
      for (let i = 0; i < 3; i++) weights[at + i] = scale * d[at + i];
    }
  }

  /** Leaves the adjugate of Σ a dᵀ + shift · I in `inverse`, and gives the determinant. */
  private adjugate(shift: number): number {
    const { moments: m, inverse, weights, paths } = this;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        let sum = i !== j ? 0 : i < this.volumes.dimension ? shift : 1;
        for (let at = 0; at < 3 * this.size; at += 3) sum += weights[at + i] * paths[at + j];
        m[3 * i + j] = sum;
      }
    }
    inverse[0] = m[4] * m[8] - m[5] * m[7];
    inverse[1] = m[2] * m[7] - m[1] * m[8];
    inverse[2] = m[1] * m[5] - m[2] * m[4];
    inverse[3] = m[5] * m[6] - m[3] * m[8];
    inverse[4] = m[0] * m[8] - m[2] * m[6];
    inverse[5] = m[2] * m[3] - m[0] * m[5];
    inverse[6] = m[3] * m[7] - m[4] * m[6];
    inverse[7] = m[1] * m[6] - m[0] * m[7];
    inverse[8] = m[0] * m[4] - m[1] * m[3];
    return m[0] * inverse[0] + m[1] * inverse[3] + m[2] * inverse[6];
  }

  private greenGaussDeterminant(): number {
    const determinant = this.adjugate(0);
    const { moments: m } = this;
    const { dimension } = this.volumes;
    const meanDiagonal = (m[0] + m[4] + (dimension === 3 ? m[8] : 0)) / dimension;
    return determinant > FLAT * meanDiagonal ** dimension ? determinant : 0;
  }

  private leastSquaresDeterminant(cell: number): number {
    this.useLeastSquares();
    let determinant = this.isWidened(cell) ? 0 : this.adjugate(0);
    if (determinant > FLAT) return determinant;
    this.addSecondNeighbours(cell);
    this.useLeastSquares();
    determinant = this.adjugate(0);
    // A mesh one cell thick has no gradient across it, and the shift makes it zero.
    return determinant > 1e-4 * FLAT ? determinant : this.adjugate(1e-4);
  }

  build(cell: number): void {
    const { sides, weights, inverse } = this;
    this.size = 0;
    this.isThin = false;
    for (let k = sides.start[cell]; k < sides.start[cell + 1]; k++) {
      if (!this.isDownstream(cellAcross(this.volumes, sides.members[k]), cell)) this.addAcrossFace(sides.members[k]);
    }
    const { start, members: mirrorFaces } = this.mirrorFaces;
    for (let k = start[cell]; k < start[cell + 1]; k++) this.addMirrorImage(cell, mirrorFaces[k]);
    this.faceCount = this.size;
    // The centre of a thin wedge's upper neighbour lies far to one side, which misleads least squares but not the normals.
    const byFaces = this.greenGauss || (this.isThin && !this.isWidened(cell));
    const scale = 1 / ((byFaces && this.greenGaussDeterminant()) || this.leastSquaresDeterminant(cell));
    for (let at = 0; at < 3 * this.size; at += 3) {
      const x = weights[at];
      const y = weights[at + 1];
      const z = weights[at + 2];
      for (let i = 0; i < 3; i++)
        weights[at + i] = scale * (inverse[3 * i] * x + inverse[3 * i + 1] * y + inverse[3 * i + 2] * z);
    }
  }
}
