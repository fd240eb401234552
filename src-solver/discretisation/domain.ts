import type { Arrays, Kernel } from '../kernel/kernel.ts';
import type { Table } from '../kernel/loop.ts';
import type { Heap } from '../kernel/wasm/heap.ts';
import { Halo } from '../parallel/halo.ts';
import { sequence } from '../parallel/graph.ts';
import { Tiling, type Range } from '../parallel/tiling.ts';
import type { Transport } from '../parallel/transport.ts';
import type { Model } from '../physics/model.kernel.ts';
import type { Controls, Levels } from '../physics/variables.ts';
import type { Access } from './access.kernel.ts';
import { pickRecords } from './control-volumes.ts';
import { MARCHING, type FaceSet, type Part } from './part/part.ts';

/** Makes a kernel for a case; `variant` tells joins, patches or stencil widths apart. */
export type LoopSource<T = Kernel> = (access: Access, variant: number) => T;

/** A case's kernels. Each is made once and serves every mesh of the run. */
export class Loops {
  readonly access: Access;
  private readonly made = new Map<LoopSource<unknown>, Map<number, unknown>>();

  constructor(access: Access) {
    this.access = access;
  }

  get<T>(source: LoopSource<T>, variant = 0): T {
    const variants = this.made.get(source) ?? new Map<number, unknown>();
    this.made.set(source, variants);
    if (!variants.has(variant)) variants.set(variant, source(this.access, variant));
    return variants.get(variant) as T;
  }
}

/** A set of faces or links, in the heap. */
export interface Items extends FaceSet {
  readonly count: number;
  /** The domain's arrays, with this set's own laid over them. */
  readonly arrays: Record<string, Arrays[string]>;
}

/** Arrays that fall back on `base`, even on what it gains later. */
export const overlay = (base: Arrays, own: Arrays): Items['arrays'] =>
  Object.assign(Object.create(base) as Items['arrays'], own);

const MOST_RESULTS = 256;

/** One partition of one mesh in memory: its geometry and fields, and the means to run kernels on them. */
export class Domain {
  readonly heap: Heap;
  readonly loops: Loops;
  readonly model: Model;
  readonly tiling: Tiling;
  readonly halo: Halo;
  readonly ownCount: number;
  /** With the halo. */
  readonly cellCount: number;
  readonly stencilWidth: number;
  readonly arrays: Record<string, Arrays[string]> = {};
  readonly extraLinks: readonly Items[];
  readonly joins: readonly Items[];
  readonly boundaries: readonly Items[];
  readonly state: Float64Array;
  readonly residual: Float64Array;
  /** The cells that loops cover: all own ones, or while marching one plane. */
  window: Range;
  private plane?: number;
  private readonly results: Float64Array;

  constructor(heap: Heap, loops: Loops, transport: Transport, part: Part) {
    const { model } = loops.access;
    this.heap = heap;
    this.loops = loops;
    this.model = model;
    this.tiling = new Tiling(transport, part.firstTiles, part.hierarchy.tileStarts[0]);
    this.halo = new Halo(transport, this.tiling.rankStart, part.haloIds);
    this.ownCount = this.tiling.ownCount;
    this.cellCount = this.ownCount + part.haloIds.length;
    this.stencilWidth = part.stencilWidth;
    this.window = { start: 0, end: this.ownCount };
    this.results = heap.doubles(MOST_RESULTS);
    this.arrays.cells = heap.adopt(part.cells);
    this.arrays.neighbours = heap.adopt(part.stencils.cells);
    this.arrays.links = heap.adopt(part.stencils.records);
    this.state = this.allocate(model.unknowns.table);
    this.residual = this.allocate(model.equations.table);
    const { pace, history, throughflow } = loops.access;
    for (const table of [model.properties.table, model.slopes.table, pace.table, history, throughflow])
      this.allocate(table);
    for (const { table } of [model.controls, model.levels]) this.allocate(table, 1);

    this.extraLinks = part.extraLinks.map((set) => this.place(set, 2, 'links'));
    this.joins = part.joins.map((set) => this.place(set, 2));
    this.boundaries = part.boundaries.map((set) => this.place(set, 1));
  }

  private place(set: FaceSet, cellsEach: number, table = 'faces'): Items {
    const [cells, records] = [this.heap.adopt(set.cells), this.heap.adopt(set.records)];
    const arrays = overlay(this.arrays, { [cellsEach === 2 ? 'pairs' : 'inside']: cells, [table]: records });
    return { ...set, cells, records, count: cells.length / cellsEach, arrays };
  }

  /** A copy of those faces of a set that pass the test. */
  subset({ kind, count, cells, records, arrays }: Items, test: (item: number) => boolean): Items {
    const kept = sequence(count).filter(test);
    const cellsEach = arrays.pairs ? 2 : 1;
    const keptCells = Int32Array.from(
      { length: cellsEach * kept.length },
      (_, k) => cells[cellsEach * kept[Math.floor(k / cellsEach)] + (k % cellsEach)],
    );
    return this.place(
      { kind, cells: keptCells, records: pickRecords(records, kept, records.length / (count || 1)) },
      cellsEach,
    );
  }

  /** Narrows all loops to one tile, which is a plane when marching, or with none given widens them again. */
  focus(plane?: number): void {
    const { tileStart } = this.tiling;
    this.plane = plane;
    this.window =
      plane === undefined ? { start: 0, end: this.ownCount } : { start: tileStart[plane], end: tileStart[plane + 1] };
  }

  /** The items that touch the window. When marching, sets are in the order of their first cell's plane. */
  itemsInWindow({ kind, cells, count }: Items): Range {
    if (this.plane === undefined) return { start: 0, end: count };
    const firstFrom = (cell: number): number => {
      let [low, high] = [0, count];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (cells[(middle * cells.length) / count] < cell) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    const start = kind === MARCHING ? this.tiling.tileStart[Math.max(0, this.plane - 1)] : this.window.start;
    return { start: firstFrom(start), end: firstFrom(this.window.end) };
  }

  /** Makes room for a table of doubles and its tangent. Memory that no kernel touches costs nothing. */
  allocate(table: Table, count = this.cellCount): Float64Array {
    if (table.tangent) this.allocate(table.tangent, count);
    return (this.arrays[table.name] = this.heap.doubles(count * table.width));
  }

  doubles(table: Table): Float64Array {
    return this.arrays[table.name] as Float64Array;
  }

  get controls(): Controls {
    return this.model.controls.unpack(this.doubles(this.model.controls.table));
  }

  setControls(changes: Partial<Controls>): void {
    const { controls } = this.model;
    this.doubles(controls.table).set(controls.pack({ ...this.controls, ...changes }));
  }

  get levels(): Levels {
    return this.model.levels.unpack(this.doubles(this.model.levels.table));
  }

  setLevels(changes: Partial<Levels>, which: 'values' | 'tangent' = 'values'): void {
    const { levels } = this.model;
    const array = this.doubles(which === 'values' ? levels.table : levels.table.tangent!);
    array.set(levels.pack({ ...levels.unpack(array), ...changes }));
  }

  /** `arrays` may lay others over the domain's. */
  overCells(kernel: Kernel, arrays: Arrays = this.arrays): void {
    kernel.run(this.heap, arrays, this.window.start, this.window.end);
  }

  overCellsAndHalo(kernel: Kernel): void {
    kernel.run(this.heap, this.arrays, this.window.start, this.plane === undefined ? this.cellCount : this.window.end);
  }

  over(items: Items, kernel: Kernel): void {
    const { start, end } = this.itemsInWindow(items);
    kernel.run(this.heap, items.arrays, start, end);
  }

  /** Runs a kernel over the own cells, and gives its sums and maxima over the whole mesh. All partitions take part. */
  reduce(kernel: Kernel): number[] {
    const { reductions } = kernel;
    const results = this.results.subarray(0, reductions.length);
    const over = (start: number, end: number): Float64Array => {
      kernel.run(this.heap, this.arrays, start, end, results.fill(0).byteOffset);
      return results;
    };
    return this.plane === undefined
      ? this.tiling.reduce(reductions, over)
      : [...over(this.window.start, this.window.end)];
  }
}
