import { colourCells } from '../../parallel/colour.ts';
import { decompose, decomposeInto, shareTiles, type Decomposition } from '../../parallel/decomposition.ts';
import { pickFrom, type Groups } from '../../parallel/graph.ts';
import type { ModelSpec } from '../../physics/model.kernel.ts';
import { couplingGraph, sidesOfCells, type ControlVolumes } from '../control-volumes.ts';
import { marchingPlanes } from '../grid-lines.ts';
import { linksHaveFaces, recordsFor, type Records } from '../records.ts';
import { StencilBuilder } from '../stencil.ts';
import { LocalNumbering } from './cut.ts';
import { cutBoundaries, cutJoins } from './faces.ts';
import { cutLinks } from './links.ts';
import type { Allocator, Part } from './part.ts';

/** Decomposes a mesh, then cuts out each partition's part in turn. */
export class PartBuilder {
  private readonly decomposition: Decomposition;
  private readonly firstTiles: Int32Array;
  private readonly stencil: StencilBuilder;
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

  private buildCells({ own, halo }: LocalNumbering, make: Allocator): Float64Array {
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
    const { spec, volumes, sides, records, stencil, planes } = this;
    const cut = { spec, volumes, sides, records, stencil, position, planes, numbering, make };
    const stencils = cutLinks(cut, stencilWidth);
    const joins = cutJoins(cut);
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
      boundaries: cutBoundaries(cut),
      cells: this.buildCells(numbering, make),
      haloIds: pickFrom(position, Int32Array.from(numbering.halo)),
      colours: colours && {
        ofCell: pickFrom(colours, numbering.own),
        count: 1 + colours.reduce((a, b) => Math.max(a, b)),
      },
    };
  }
}
