import type { Heap } from '../kernel/wasm/heap.ts';
import { groupBy } from '../parallel/graph.ts';

/**
 * The slots of a row hold, in turn: earlier cells of its tile, the diagonal, later cells of its tile, and cells outside.
 * `rows` gives the first slot of each part; a row ends where the next starts.
 */
export const RowEntry = { start: 0, diagonal: 1, outside: 2, end: 3 } as const;
export const ROW_WIDTH = 3;

/** Where a block-sparse matrix has blocks. One spare slot, `slotCount`, takes what belongs to halo rows. */
export interface Pattern {
  readonly rowCount: number;
  readonly slotCount: number;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  /** For a slot (i, j) before the diagonal, the slot (j, i). */
  readonly mirrors: Int32Array;
}

export function findSlot({ rows, columns }: Pattern, row: number, column: number): number {
  let slot = rows[ROW_WIDTH * row];
  while (columns[slot] !== column) slot++;
  return slot;
}

/** The row of each slot, given the first slot of each row at intervals of `stride`. */
export function rowOfSlots(starts: Int32Array, stride: number, rowCount: number): Int32Array {
  const rowOf = new Int32Array(starts[stride * rowCount]);
  for (let row = 0; row < rowCount; row++) {
    for (let slot = starts[stride * row]; slot < starts[stride * (row + 1)]; slot++) rowOf[slot] = row;
  }
  return rowOf;
}

/**
 * The pattern with a block for each pair (from, to), and each pair's slot. Pairs must come in both directions and may
 * repeat. Within a part of a row, blocks keep the order of the pairs, and so do the sums over them.
 */
export function buildPattern(
  heap: Heap,
  tileStart: Int32Array,
  columnCount: number,
  from: Int32Array,
  to: Int32Array,
): Pattern & { slots: Int32Array } {
  const rowCount = tileStart[tileStart.length - 1];
  const { start, members: pairs } = groupBy(from, rowCount);
  const rows = heap.integers(ROW_WIDTH * rowCount + 1);
  // Sized for pairs that never repeat. Memory that stays untouched costs nothing.
  const columns = heap.integers(pairs.length + rowCount);
  const mirrors = heap.integers(pairs.length + rowCount);
  const slots = heap.integers(from.length).fill(-1);
  const slotOf = new Int32Array(columnCount).fill(-1);
  let count = 0;

  const addColumns = (row: number, low: number, high: number): void => {
    for (let k = start[row]; k < start[row + 1]; k++) {
      const column = to[pairs[k]];
      if (column < low || column >= high) continue;
      if (slotOf[column] < rows[ROW_WIDTH * row]) columns[(slotOf[column] = count++)] = column;
      slots[pairs[k]] = slotOf[column];
    }
  };
  const pattern = { rowCount, slotCount: 0, rows, columns, mirrors, slots };
  for (let row = 0, tile = 0; row < rowCount; row++) {
    while (row >= tileStart[tile + 1]) tile++;
    rows[ROW_WIDTH * row + RowEntry.start] = count;
    addColumns(row, tileStart[tile], row);
    for (let slot = rows[ROW_WIDTH * row]; slot < count; slot++) mirrors[slot] = findSlot(pattern, columns[slot], row);
    rows[ROW_WIDTH * row + RowEntry.diagonal] = count;
    columns[(slotOf[row] = count++)] = row;
    addColumns(row, row, tileStart[tile + 1]);
    rows[ROW_WIDTH * row + RowEntry.outside] = count;
    addColumns(row, 0, columnCount);
  }
  rows[ROW_WIDTH * rowCount] = count;
  for (let pair = 0; pair < slots.length; pair++) if (slots[pair] < 0) slots[pair] = count;
  return { ...pattern, slotCount: count };
}
