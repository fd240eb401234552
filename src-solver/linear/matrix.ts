import type { Floats } from '../kernel/wasm/heap.ts';
import type { Halo } from '../parallel/halo.ts';
import type { Range, Tiling } from '../parallel/tiling.ts';
import type { Algebra } from './algebra.ts';
import { ROW_WIDTH, type Pattern } from './pattern.ts';

/** One partition's rows of a block-sparse matrix, with its incomplete factorisation. Vectors have room for the halo. */
export class BlockMatrix {
  readonly algebra: Algebra;
  readonly pattern: Pattern;
  readonly tiling: Tiling;
  readonly halo: Halo;
  readonly columnCount: number;
  readonly values: Floats;
  // Addresses, as the routines take them.
  private readonly rows: number;
  private readonly columns: number;
  private readonly blocks: number;
  private readonly inverses: number;

  constructor(algebra: Algebra, pattern: Pattern, tiling: Tiling, halo: Halo, columnCount: number) {
    this.algebra = algebra;
    this.pattern = pattern;
    this.tiling = tiling;
    this.halo = halo;
    this.columnCount = columnCount;
    this.values = algebra.blocks(pattern.slotCount + 1);
    this.rows = pattern.rows.byteOffset;
    this.columns = pattern.columns.byteOffset;
    this.blocks = this.values.byteOffset;
    this.inverses = algebra.blocks(pattern.rowCount).byteOffset;
  }

  vector(): Floats {
    return this.algebra.vector(this.columnCount);
  }

  clear({ start, end }: Range): void {
    const { rows } = this.pattern;
    const block = this.algebra.size ** 2;
    this.values.fill(0, block * rows[ROW_WIDTH * start], block * rows[ROW_WIDTH * end]);
  }

  factorise(kind: 'incomplete' | 'diagonal', { start, end }: Range = { start: 0, end: this.pattern.rowCount }): void {
    const { algebra, pattern, rows, columns, blocks, inverses } = this;
    const [mirrors, scratch] = [pattern.mirrors.byteOffset, algebra.scratch.byteOffset];
    algebra.routines.factorise(start, end, rows, columns, blocks, inverses, mirrors, scratch, +(kind === 'incomplete'));
  }

  solveTile(b: Floats, x: Floats, start: number, end: number): void {
    const { rows, columns, blocks, inverses } = this;
    const { forward, backward } = this.algebra.routines;
    forward(start, end, rows, columns, blocks, inverses, b.byteOffset, x.byteOffset);
    backward(start, end, rows, columns, blocks, inverses, x.byteOffset);
  }

  /** x ← M⁻¹ b */
  solveApproximately(b: Floats, x: Floats): void {
    const { tileStart } = this.tiling;
    for (let tile = 1; tile < tileStart.length; tile++) this.solveTile(b, x, tileStart[tile - 1], tileStart[tile]);
  }

  /** x ← x + M⁻¹ (b − A x). Both sweeps finish one tile, while it is in the cache, before they start on the next. */
  smooth(b: Floats, x: Floats, work: Floats): void {
    const { rows, columns, blocks, inverses, algebra } = this;
    const { forwardOnDefect, backward } = algebra.routines;
    const { tileStart, ownCount } = this.tiling;
    this.halo.update(x, algebra.size);
    for (let tile = 1; tile < tileStart.length; tile++) {
      const start = tileStart[tile - 1];
      const end = tileStart[tile];
      forwardOnDefect(start, end, rows, columns, blocks, inverses, b.byteOffset, x.byteOffset, work.byteOffset);
      backward(start, end, rows, columns, blocks, inverses, work.byteOffset);
    }
    algebra.addScaled(x, 1, work, ownCount);
  }

  /** One Gauss-Seidel pass over cells of which no two are neighbours. It needs the diagonal factorisation. */
  relax(b: Floats, x: Floats, cells: Int32Array): void {
    const { rows, columns, blocks, inverses, algebra } = this;
    algebra.routines.relax(
      0,
      cells.length,
      rows,
      columns,
      blocks,
      inverses,
      b.byteOffset,
      x.byteOffset,
      cells.byteOffset,
    );
    this.halo.update(x, algebra.size);
  }

  /** r ← b − A x */
  defect(b: Floats, x: Floats, r: Floats): void {
    const { rows, columns, blocks, algebra } = this;
    this.halo.update(x, algebra.size);
    algebra.routines.defect(0, this.pattern.rowCount, rows, columns, blocks, b.byteOffset, x.byteOffset, r.byteOffset);
  }
}
