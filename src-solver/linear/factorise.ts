/** Routines that prepare a matrix: its incomplete factorisation and its coarse version. */
import { element, i32, offsetBy, pick, v128, when, type Code } from '../kernel/wasm/code.ts';
import type { FunctionBuilder, Local } from '../kernel/wasm/module.ts';
import type { BlockCode } from './block-code.ts';
import { RowEntry } from './pattern.ts';
import type { RoutineSource } from './routines.ts';
import { entryOf, lower, slotOf } from './sweeps.ts';

/** The scratch holds n columns of a block, each followed by a column of the identity, both padded to whole vectors. */
const columnBytes = (blocks: BlockCode): number => 32 * blocks.registerCount;

export const scratchBytes = (size: number): number => size * 32 * size;

/** Gauss-Jordan by columns with pivoting, which turns each [A; I] of the scratch into [I; A⁻¹]. */
function invertScratch(f: FunctionBuilder, blocks: BlockCode, scratch: Local): Code {
  const { lanes, size } = blocks;
  const stride = columnBytes(blocks);
  const pivotColumn = [...blocks.registers(), ...blocks.registers()];
  const [best, factor] = [f.integer(), f.vector()];
  const end = offsetBy(scratch.get, size * stride);
  return f.count(i32.constant(0), i32.constant(size), 1, (row) =>
    blocks.at(element(scratch.get, row, stride), (home) => {
      const entry = (column: Code): Code => element(column, row, lanes.bytes);
      const magnitude = (column: Code): Code => lanes.scalarAbs(lanes.loadScalar(entry(column)));
      return [
        best.set(home),
        f.count(offsetBy(home, stride), end, stride, (column) =>
          best.set(pick(lanes.scalarLess(magnitude(best.get), magnitude(column)), column, best.get)),
        ),
        factor.set(lanes.div(lanes.constant(1), lanes.loadSplat(entry(best.get)))),
        pivotColumn.map((part, r) => [
          part.set(lanes.mul(v128.load(best.get, 16 * r), factor.get)),
          v128.store(best.get, 16 * r, v128.load(home, 16 * r)),
        ]),
        f.count(scratch.get, end, stride, (column) => [
          factor.set(lanes.loadSplat(entry(column))),
          pivotColumn.map((part, r) =>
            v128.store(column, 16 * r, lanes.sub(v128.load(column, 16 * r), lanes.mul(part.get, factor.get))),
          ),
        ]),
        pivotColumn.map((part, r) => v128.store(home, 16 * r, part.get)),
      ];
    }),
  );
}

export const FACTORISATION = {
  /**
   * inverses_i ← D_i⁻¹, with D_i = A_ii − Σ_{j<i} A_ij D_j⁻¹ A_ji. Where no three cells are mutual neighbours this is
   * ILU(0). With `coupled` 0 the sum is left out, for Gauss-Seidel.
   */
  factorise(f, blocks, start, end, rows, columns, values, inverses, mirrors, scratch, coupled) {
    const { lanes, size, vectorBytes, registerCount } = blocks;
    const [column, product] = [blocks.registers(), blocks.registers()];
    const eachColumn = (body: (c: Code, inScratch: Code) => Code): Code =>
      f.count(i32.constant(0), i32.constant(size), 1, (c) =>
        blocks.at(element(scratch.get, c, columnBytes(blocks)), (inScratch) => body(c, inScratch)),
      );
    const columnOf = (array: Local, slot: Code, c: Code): Code => element(blocks.blockAt(array, slot), c, vectorBytes);
    const identity = (inScratch: Code): Code => offsetBy(inScratch, 16 * registerCount);
    return f.count(start.get, end.get, 1, (i) => [
      eachColumn((c, inScratch) => [
        blocks.load(column, columnOf(values, slotOf(rows, i, RowEntry.diagonal), c)),
        when(
          coupled.get,
          f.count(...lower(rows, i), 1, (k) => [
            blocks.multiply(product, 'set', blocks.blockAt(inverses, entryOf(columns, k)), {
              address: columnOf(values, entryOf(mirrors, k), c),
            }),
            blocks.multiply(column, 'sub', blocks.blockAt(values, k), product),
          ]),
        ),
        column.map((part, r) => [
          v128.store(inScratch, 16 * r, part.get),
          v128.store(identity(inScratch), 16 * r, v128.zero),
        ]),
        lanes.storeLane(element(identity(inScratch), c, lanes.bytes), 0, lanes.constant(1), 0),
      ]),
      invertScratch(f, blocks, scratch),
      eachColumn((c, inScratch) => [
        blocks.load(column, identity(inScratch)),
        blocks.store(columnOf(inverses, i, c), column),
      ]),
    ]);
  },

  /** coarse_target(k) += fine_k for slots `start` to `end`: the Galerkin product for constant interpolation. */
  coarsen(f, blocks, start, end, targets, fine, coarse) {
    const { lanes, blockBytes } = blocks;
    const wholeBytes = blockBytes - (blockBytes % 16);
    return f.count(start.get, end.get, 1, (k) =>
      blocks.at(blocks.blockAt(fine, k), (from) =>
        blocks.at(blocks.blockAt(coarse, entryOf(targets, k)), (to) => {
          const sums: Code[] = [];
          for (let at = 0; at < wholeBytes; at += 16) {
            sums.push(v128.store(to, at, lanes.add(v128.load(to, at), v128.load(from, at))));
          }
          for (let at = wholeBytes; at < blockBytes; at += lanes.bytes) {
            sums.push(lanes.storeLane(to, at, lanes.add(lanes.loadSplat(to, at), lanes.loadSplat(from, at)), 0));
          }
          return sums;
        }),
      ),
    );
  },
} satisfies Record<string, RoutineSource>;
