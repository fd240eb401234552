/** Cuts out one partition's share of a mesh, as the flat arrays that its kernels loop over. */
import { decompose, decomposeInto, shareTiles, type Decomposition, type Hierarchy } from '../parallel/decomposition.ts';
import { facesOf } from '../mesh/lookup.ts';
import { colourCells } from '../parallel/colour.ts';
import { pickFrom, type Groups } from '../parallel/graph.ts';
import type { ModelSpec } from '../physics/model.kernel.ts';
import { cellAcross, couplingGraph, offsetOfRight, sidesOfCells, type ControlVolumes } from './control-volumes.ts';
import { curvatureOf } from './curvature.ts';
import { gridDirectionOf, marchingPlanes } from './grid-lines.ts';
import { linksHaveFaces, linksHaveFall, recordsFor, wallsHaveCurvature, type Records } from './records.ts';
import { MIRRORED, StencilBuilder } from './stencil.ts';

/** Items of one loop: the cells that each touches, and its record. */
export interface ItemSet {
  readonly cells: Int32Array;
  readonly records: Float64Array;
}

export interface FaceSet extends ItemSet {
  /** The join, or the first patch with this set's condition. */
  readonly kind: number;
  /** In the numbering of the control volumes; left out for interior faces. */
  readonly faces?: Int32Array;
  /** The grid direction that each face crosses, for approximate factorisation. */
  readonly directions?: Int32Array;
}

/** The kind of the faces between one plane and the next, when marching. Their first cell is the upstream one. */
export const MARCHING = 0x7ffffffe;

/** Cells are numbered locally: the partition's own, tile by tile, then its halo. */
export interface Part {
  readonly firstTiles: Int32Array;
  readonly hierarchy: Hierarchy;
  readonly haloIds: Int32Array;
  readonly cells: Float64Array;
  /** `stencilWidth` neighbours for each own cell, padded with itself. */
  readonly stencils: ItemSet;
  readonly stencilWidth: number;
  /** (cell, neighbour) for what does not fit there or must be turned first. `kind` is as `StencilBuilder.turns`. */
  readonly extraLinks: readonly FaceSet[];
  readonly joins: readonly FaceSet[];
  readonly boundaries: readonly FaceSet[];
  /** Of own cells, for the red-black method. */
  readonly colours?: { readonly ofCell: Int32Array; readonly count: number };
}

/** Numbers a partition's cells, adding to the halo whatever else is asked for. */
class LocalNumbering {
  readonly meshCells: number[] = [];
  readonly own: Int32Array;
  private readonly local: Int32Array;

  constructor(own: Int32Array, cellCount: number) {
    this.own = own;
    this.local = new Int32Array(cellCount).fill(-1);
    for (let i = 0; i < own.length; i++) this.local[own[i]] = i;
  }

  owns(cell: number): boolean {
    return this.local[cell] >= 0 && this.local[cell] < this.own.length;
  }

  of(cell: number): number {
    if (this.local[cell] < 0) this.local[cell] = this.own.length + this.meshCells.push(cell) - 1;
    return this.local[cell];
  }
}

/** Where a part's large arrays are made: in the heap that will use them, if that is at hand. */
export interface Allocator {
  doubles(length: number): Float64Array;
  integers(length: number): Int32Array;
}

export const PLAIN_ARRAYS: Allocator = {
  doubles: (length) => new Float64Array(length),
  integers: (length) => new Int32Array(length),
};

export class PartBuilder {
  readonly decomposition: Decomposition;
  readonly firstTiles: Int32Array;
  readonly stencil: StencilBuilder;
  private readonly spec: ModelSpec;
  private readonly volumes: ControlVolumes;
  private readonly records: Records;
  private readonly sides: Groups;
  private readonly stencilWidth: number;
  private readonly surfaces: Float64Array;
  private readonly colours?: Int32Array;
  private readonly planes?: Int32Array;

  constructor(spec: ModelSpec, volumes: ControlVolumes, workers: number) {
    this.spec = spec;
    this.volumes = volumes;
    this.records = recordsFor(spec);
    this.sides = sidesOfCells(volumes);
    const graph = couplingGraph(volumes, this.sides);
    const { method } = spec.solver;
    if (method === 'space-marching') this.planes = marchingPlanes(spec, volumes, this.sides);
    const tiles = method === 'approximate-factorization' ? new Int32Array(volumes.cellCount) : this.planes;
    this.decomposition = tiles ? decomposeInto(tiles) : decompose({ ...volumes, graph });
    this.firstTiles = shareTiles(this.decomposition.tileStarts[0].length - 1, workers);
    this.stencil = new StencilBuilder(volumes, this.sides, spec.solver.gradient, this.planes);
    this.stencilWidth = this.usualStencilSize();
    if (method === 'red-black') this.colours = colourCells(graph, volumes.cellCentre);
    const { left, right, faceArea } = volumes;
    this.surfaces = new Float64Array(volumes.cellCount);
    for (let face = 0; face < left.length; face++) this.surfaces[left[face]] += faceArea[face];
    for (let face = 0; face < right.length; face++) this.surfaces[right[face]] += faceArea[face];
  }

  private usualStencilSize(): number {
    const { cellCount, dimension } = this.volumes;
    const { start } = this.sides;
    let [widened, most] = [0, 0];
    for (let cell = 0; cell < cellCount; cell++) {
      if (this.stencil.isWidened(cell)) widened++;
      most = Math.max(most, start[cell + 1] - start[cell]);
    }
    return Math.max(
      widened > cellCount / 2 ? (dimension + 1) ** 2 : 2 * dimension,
      linksHaveFaces(this.spec) ? most : 0,
    );
  }

  /** The mesh's cells that a rank owns, in its order. */
  ownCells(rank: number): Int32Array {
    const { order, tileStarts } = this.decomposition;
    return order.subarray(tileStarts[0][this.firstTiles[rank]], tileStarts[0][this.firstTiles[rank + 1]]);
  }

  private buildStencils(numbering: LocalNumbering, make: Allocator): Pick<Part, 'stencils' | 'extraLinks'> {
    const { stencil, stencilWidth, spec } = this;
    const { dimension, physics } = spec;
    const [hasFall, hasFaces] = [linksHaveFall(spec), linksHaveFaces(spec)];
    const [gx, gy, gz] = physics.gravity;
    const { weights, offsets, faceOffsets } = stencil;
    const writeLink = (j: number, into: Float64Array | number[], at: number): void => {
      for (let i = 0; i < dimension; i++) into[at++] = weights[3 * j + i];
      if (hasFall) into[at++] = gx * offsets[3 * j] + gy * offsets[3 * j + 1] + gz * offsets[3 * j + 2];
      if (hasFaces) for (let i = 0; i < dimension; i++) into[at++] = faceOffsets[3 * j + i];
    };

    const { own } = numbering;
    const linkWidth = this.records.links(1).width;
    const cells = make.integers(own.length * stencilWidth);
    const records = make.doubles(cells.length * linkWidth);
    const extras = new Map<number, { cells: number[]; records: number[] }>();
    for (let cell = 0; cell < own.length; cell++) {
      stencil.build(own[cell]);
      let slot = cell * stencilWidth;
      const end = slot + stencilWidth;
      for (let j = 0; j < stencil.size; j++) {
        const turn = stencil.turns[j];
        if (turn === 0 && slot < end) {
          writeLink(j, records, slot * linkWidth);
          cells[slot++] = numbering.of(stencil.neighbours[j]);
          continue;
        }
        if (!extras.has(turn)) extras.set(turn, { cells: [], records: [] });
        const extra = extras.get(turn)!;
        extra.cells.push(cell, numbering.of(stencil.neighbours[j]));
        writeLink(j, extra.records, extra.records.length);
        if (turn !== MIRRORED) continue;
        const toImage = [...offsets.subarray(3 * j, 3 * j + dimension)];
        extra.records.push(...toImage.map((component) => component / Math.hypot(...toImage)));
      }
      while (slot < end) cells[slot++] = cell;
    }
    const extraLinks = [...extras]
      .sort(([a], [b]) => a - b)
      .map(([kind, extra]) => ({
        kind,
        cells: Int32Array.from(extra.cells),
        records: Float64Array.from(extra.records),
      }));
    return { stencils: { cells, records }, extraLinks };
  }

  /**
   * The interior faces that touch own cells, by the solver's number of their earlier cell. Every partition thus meets a
   * cell's faces in the same order.
   */
  private interiorFaces(numbering: LocalNumbering): Int32Array {
    const { volumes, sides } = this;
    const { position } = this.decomposition;
    const { own } = numbering;
    const earlier = numbering.meshCells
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

  private directionsOf(faces: Int32Array): Int32Array | undefined {
    return this.spec.solver.method === 'approximate-factorization'
      ? faces.map(gridDirectionOf(this.volumes))
      : undefined;
  }

  private buildJoins(numbering: LocalNumbering, make: Allocator): FaceSet[] {
    const { volumes, planes } = this;
    const { left, right } = volumes;
    const interior = this.interiorFaces(numbering);
    const periodic = volumes.joins.slice(1).map((join, pair) => {
      const faces = facesOf(join).filter((face) => numbering.owns(left[face]) || numbering.owns(right[face]));
      return { ...this.buildFaces(pair + 1, faces, numbering, make), faces };
    });
    if (!planes) return [this.buildFaces(0, interior, numbering, make), ...periodic];
    const within = (face: number): boolean => planes[left[face]] === planes[right[face]];
    return [
      this.buildFaces(0, interior.filter(within), numbering, make),
      this.buildFaces(
        MARCHING,
        interior.filter((face) => !within(face)),
        numbering,
        make,
      ),
    ];
  }

  private buildFaces(kind: number, faces: Int32Array, numbering: LocalNumbering, make: Allocator): FaceSet {
    const { volumes } = this;
    const { left, right, faceArea, faceNormal, faceCentre, cellCentre, dimension } = volumes;
    const cells = make.integers(2 * faces.length);
    const records = make.doubles(faces.length * this.records.face.width);
    const [toLeft, toRight] = [new Float64Array(3), new Float64Array(3)];
    const { thin } = this.stencil;
    for (let item = 0, at = 0; item < faces.length; item++) {
      const face = faces[item];
      const turned = kind === MARCHING && this.planes![left[face]] > this.planes![right[face]] ? 1 : 0;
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
    return { kind, cells, records, directions: this.directionsOf(faces) };
  }

  /** Patches with equal conditions share a set, and so their kernels. */
  private buildBoundaries(numbering: LocalNumbering, make: Allocator): FaceSet[] {
    const { left, faceArea, faceNormal, faceCentre, cellCentre, dimension, patches } = this.volumes;
    const conditions = this.spec.boundaries.map((boundary) => JSON.stringify(boundary));
    const groups = new Map<number, { face: number; extras: number[] }[]>();
    patches.forEach((range, patch) => {
      const kind = conditions.indexOf(conditions[patch]);
      const group = groups.get(kind) ?? [];
      groups.set(kind, group);
      const faces = facesOf(range);
      const patchArea = [faces.reduce((sum, face) => sum + faceArea[face], 0)];
      const curvature = wallsHaveCurvature(this.spec) ? curvatureOf(this.volumes, this.sides, patch) : undefined;
      for (const face of faces) {
        if (numbering.owns(left[face]))
          group.push({ face, extras: curvature ? [...patchArea, ...curvature(face)] : patchArea });
      }
    });
    return [...groups].map(([kind, group]) => {
      if (this.planes) group.sort((a, b) => numbering.of(left[a.face]) - numbering.of(left[b.face]));
      const faces = Int32Array.from(group, ({ face }) => face);
      const cells = make.integers(faces.length);
      const records = make.doubles(faces.length * this.records.boundary.width);
      for (let item = 0, at = 0; item < faces.length; item++) {
        const face = faces[item];
        cells[item] = numbering.of(left[face]);
        records[at++] = faceArea[face];
        for (let i = 0; i < dimension; i++) records[at++] = faceNormal[3 * face + i];
        for (let i = 0; i < dimension; i++) records[at++] = faceCentre[3 * face + i] - cellCentre[3 * left[face] + i];
        for (let i = 0; i < dimension; i++) records[at++] = faceCentre[3 * face + i];
        for (const extra of group[item].extras) records[at++] = extra;
      }
      return { kind, cells, records, faces, directions: this.directionsOf(faces) };
    });
  }

  private buildCells({ own, meshCells: halo }: LocalNumbering, make: Allocator): Float64Array {
    const { cellVolume, cellCentre, cellData, dimension, axisymmetric } = this.volumes;
    const records = make.doubles((own.length + halo.length) * this.records.cell.width);
    for (let item = 0, at = 0; at < records.length; item++) {
      const cell = item < own.length ? own[item] : halo[item - own.length];
      const measure = cellVolume[cell] / (axisymmetric ? 2 * Math.PI * cellCentre[3 * cell + 1] : 1);
      records[at++] = cellVolume[cell];
      records[at++] = this.surfaces[cell];
      records[at++] = dimension === 2 ? Math.sqrt(measure) : Math.cbrt(measure);
      for (let i = 0; i < dimension; i++) records[at++] = cellCentre[3 * cell + i];
      for (let k = 0; k < cellData.length; k++) records[at++] = cellData[k][cell];
    }
    return records;
  }

  build(rank: number, make: Allocator): Part {
    const { firstTiles, colours, stencilWidth } = this;
    const { tileStarts, parents, replicated, position } = this.decomposition;
    const numbering = new LocalNumbering(this.ownCells(rank), this.volumes.cellCount);
    // First, since the stencils bring every neighbour into the halo.
    const stencils = this.buildStencils(numbering, make);
    const joins = this.buildJoins(numbering, make);
    const ownParents = parents.map((ofLevel, level) =>
      level + 1 < tileStarts.length
        ? ofLevel.slice(tileStarts[level][firstTiles[rank]], tileStarts[level][firstTiles[rank + 1]])
        : ofLevel,
    );
    return {
      ...stencils,
      stencilWidth,
      firstTiles,
      joins,
      hierarchy: { tileStarts, parents: ownParents, replicated },
      boundaries: this.buildBoundaries(numbering, make),
      cells: this.buildCells(numbering, make),
      haloIds: pickFrom(position, Int32Array.from(numbering.meshCells)),
      colours: colours && {
        ofCell: pickFrom(colours, numbering.own),
        count: 1 + colours.reduce((a, b) => Math.max(a, b)),
      },
    };
  }
}
