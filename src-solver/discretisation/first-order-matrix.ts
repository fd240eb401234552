import type { Arrays } from '../kernel/kernel.ts';
import type { Algebra } from '../linear/algebra.ts';
import { BlockMatrix } from '../linear/matrix.ts';
import { buildPattern, ROW_WIDTH, RowEntry } from '../linear/pattern.ts';
import { overlay, type Domain, type Items } from './domain.ts';
import { boundaryMatrixLoop, cellMatrixLoop, faceMatrixLoop } from './matrix-loops.kernel.ts';

/** VΓ/Δτ plus the first-order ∂R/∂q of the cells' own terms and of some or all faces. */
export class FirstOrderMatrix {
  readonly matrix: BlockMatrix;
  private readonly domain: Domain;
  private readonly arrays: Arrays;
  private readonly joins: readonly Items[];
  private readonly boundaries: readonly Items[];

  constructor(
    domain: Domain,
    algebra: Algebra,
    faces: Pick<Domain, 'joins' | 'boundaries'> = domain,
    keep: 'all' | 'diagonal' = 'all',
  ) {
    const { heap, tiling, cellCount, ownCount } = domain;
    const from = new Int32Array(faces.joins.reduce((length, { cells }) => length + cells.length, 0));
    faces.joins.reduce((at, { cells }) => (from.set(cells, at), at + cells.length), 0);
    const to = new Int32Array(from.length);
    for (let pair = 0; pair < from.length; pair++) to[pair] = from[pair ^ 1];
    // Pairs that start outside the partition's rows go to the spare slot.
    const pattern = buildPattern(heap, tiling.tileStart, cellCount, keep === 'all' ? from : from.fill(cellCount), to);
    this.domain = domain;
    this.matrix = new BlockMatrix(algebra, pattern, tiling, domain.halo, cellCount);
    const shared = { rows: pattern.rows, matrix: this.matrix.values };
    this.arrays = overlay(domain.arrays, shared);

    const withSlots = (items: Items, slots?: Int32Array): Items => {
      const { cells } = items;
      const diagonals = heap.integers(cells.length);
      for (let k = 0; k < cells.length; k++) {
        diagonals[k] = cells[k] < ownCount ? pattern.rows[ROW_WIDTH * cells[k] + RowEntry.diagonal] : pattern.slotCount;
      }
      return { ...items, arrays: overlay(items.arrays, { ...shared, diagonals, slots }) };
    };
    let at = 0;
    this.joins = faces.joins.map((items) => withSlots(items, pattern.slots.subarray(at, (at += items.cells.length))));
    this.boundaries = faces.boundaries.map((items) => withSlots(items));
  }

  /** The residual must be up to date. */
  assemble(): void {
    const { domain } = this;
    const { loops } = domain;
    this.matrix.clear(domain.window);
    domain.overCells(loops.get(cellMatrixLoop), this.arrays);
    for (const faces of this.joins) domain.over(faces, loops.get(faceMatrixLoop, faces.kind));
    for (const faces of this.boundaries) domain.over(faces, loops.get(boundaryMatrixLoop, faces.kind));
  }
}
