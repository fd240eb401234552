/**
 * Routines on a block-sparse matrix A = L + A₀ + U + X, in the layout of pattern.ts. Each takes rows `start` to `end`.
 * The smoother is the incomplete factorisation M = (D + L) D⁻¹ (D + U) of a tile, which leaves out X.
 */
import { element, i32, offsetBy, repeatWhile, type Code } from '../kernel/wasm/code.ts';
import type { FunctionBuilder, Local } from '../kernel/wasm/module.ts';
import type { BlockCode, Registers } from './block-code.ts';
import { ROW_WIDTH, RowEntry } from './pattern.ts';
import type { RoutineSource } from './routines.ts';

/** The slot where a part of row i begins. */
export const slotOf = (rows: Local, i: Code, part: number): Code =>
  i32.load(element(rows.get, i, 4 * ROW_WIDTH), 4 * part);
export const entryOf = (list: Local, index: Code): Code => i32.load(element(list.get, index, 4));

type Span = readonly [from: Code, to: Code];
const whole = (rows: Local, i: Code): Span => [slotOf(rows, i, RowEntry.start), slotOf(rows, i, RowEntry.end)];
export const lower = (rows: Local, i: Code): Span => [
  slotOf(rows, i, RowEntry.start),
  slotOf(rows, i, RowEntry.diagonal),
];
const upper = (rows: Local, i: Code): Span => [
  offsetBy(slotOf(rows, i, RowEntry.diagonal), 1),
  slotOf(rows, i, RowEntry.outside),
];

/** Gives the code for: sum ← sum ± Σ A_k x_column(k) over a span of slots. */
const productWith =
  (f: FunctionBuilder, blocks: BlockCode, columns: Local, values: Local) =>
  (sum: Registers, operation: 'add' | 'sub', [from, to]: Span, x: Local): Code =>
    f.count(from, to, 1, (k) =>
      blocks.multiply(sum, operation, blocks.blockAt(values, k), { address: blocks.vectorAt(x, entryOf(columns, k)) }),
    );

export const SWEEPS = {
  /** x ← (D + L)⁻¹ b */
  forward(f, blocks, start, end, rows, columns, values, inverses, b, x) {
    const [sum, result] = [blocks.registers(), blocks.registers()];
    return f.count(start.get, end.get, 1, (i) => [
      blocks.load(sum, blocks.vectorAt(b, i)),
      productWith(f, blocks, columns, values)(sum, 'sub', lower(rows, i), x),
      blocks.multiply(result, 'set', blocks.blockAt(inverses, i), sum),
      blocks.store(blocks.vectorAt(x, i), result),
    ]);
  },

  /** y ← (D + L)⁻¹ (b − A x) */
  forwardOnDefect(f, blocks, start, end, rows, columns, values, inverses, b, x, y) {
    const [sum, result] = [blocks.registers(), blocks.registers()];
    const product = productWith(f, blocks, columns, values);
    return f.count(start.get, end.get, 1, (i) => [
      blocks.load(sum, blocks.vectorAt(b, i)),
      product(sum, 'sub', whole(rows, i), x),
      product(sum, 'sub', lower(rows, i), y),
      blocks.multiply(result, 'set', blocks.blockAt(inverses, i), sum),
      blocks.store(blocks.vectorAt(y, i), result),
    ]);
  },

  /** x ← (D + U)⁻¹ D x */
  backward(f, blocks, start, end, rows, columns, values, inverses, x) {
    const [sum, result] = [blocks.registers(), blocks.registers()];
    const i = end.get;
    return repeatWhile(
      i32.less(start.get, i),
      end.set(offsetBy(i, -1)),
      blocks.clear(sum),
      productWith(f, blocks, columns, values)(sum, 'add', upper(rows, i), x),
      blocks.load(result, blocks.vectorAt(x, i)),
      blocks.multiply(result, 'sub', blocks.blockAt(inverses, i), sum),
      blocks.store(blocks.vectorAt(x, i), result),
    );
  },

  /** x_i ← x_i + A₀⁻¹ (b − A x)_i for the rows of a list: Gauss-Seidel on one colour (Mulas et al. 2002, 26-27). */
  relax(f, blocks, start, end, rows, columns, values, inverses, b, x, list) {
    const [sum, result] = [blocks.registers(), blocks.registers()];
    return f.count(start.get, end.get, 1, (position) =>
      blocks.at(entryOf(list, position), (i) => [
        blocks.load(sum, blocks.vectorAt(b, i)),
        productWith(f, blocks, columns, values)(sum, 'sub', whole(rows, i), x),
        blocks.load(result, blocks.vectorAt(x, i)),
        blocks.multiply(result, 'add', blocks.blockAt(inverses, i), sum),
        blocks.store(blocks.vectorAt(x, i), result),
      ]),
    );
  },

  /** r ← b − A x */
  defect(f, blocks, start, end, rows, columns, values, b, x, r) {
    const sum = blocks.registers();
    return f.count(start.get, end.get, 1, (i) => [
      blocks.load(sum, blocks.vectorAt(b, i)),
      productWith(f, blocks, columns, values)(sum, 'sub', whole(rows, i), x),
      blocks.store(blocks.vectorAt(r, i), sum),
    ]);
  },

  /** coarse_parent(i) += fine_i */
  restrict(f, blocks, start, end, parents, fine, coarse) {
    const sum = blocks.registers();
    return f.count(start.get, end.get, 1, (i) =>
      blocks.at(blocks.vectorAt(coarse, entryOf(parents, i)), (target) => [
        blocks.load(sum, blocks.vectorAt(fine, i)),
        blocks.combine(sum, target, 'add'),
        blocks.store(target, sum),
      ]),
    );
  },

  /** fine_i ← coarse_parent(i) */
  prolong(f, blocks, start, end, parents, coarse, fine) {
    const value = blocks.registers();
    return f.count(start.get, end.get, 1, (i) => [
      blocks.load(value, blocks.vectorAt(coarse, entryOf(parents, i))),
      blocks.store(blocks.vectorAt(fine, i), value),
    ]);
  },
} satisfies Record<string, RoutineSource>;
