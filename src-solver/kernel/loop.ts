/** Traces the body of a loop over cells or faces: what it reads, what it computes and where the results go. */
import { Traced, type Term } from './graph.ts';
import { asReal, type Real } from './real.ts';
import { differentiator } from './rewrite.ts';
import type { Precision } from './wasm/code.ts';

/** An array of records of `width` numbers. It is a description: the memory is given when a kernel is bound. */
export interface Table {
  readonly name: string;
  readonly width: number;
  readonly precision: Precision;
  /** Where the linearised loop finds the derivatives of this table. Without it the table is held fixed. */
  readonly tangent?: Table;
}

export const table = (name: string, width: number, precision: Precision = 'double'): Table => ({
  name,
  width,
  precision,
});

export const withTangent = (values: Table): Table => ({
  ...values,
  tangent: table(`${values.name}Tangent`, values.width),
});

/** Picks a record: the item's own, the first (the same for all items), or the one that an integer table names. */
export type Index = 'own' | 'first' | { readonly list: string; readonly width: number; readonly column: number };

/** The columns of an integer table with `width` entries an item. */
export const indices = (list: string, width: number): Index[] =>
  Array.from({ length: width }, (_, column) => ({ list, width, column }));

export interface Read {
  readonly table: Table;
  readonly index: Index;
  readonly values: readonly Traced[];
}

export interface Write {
  readonly table: Table;
  readonly index: Index;
  readonly values: readonly Term[];
  readonly accumulate: boolean;
}

export interface Reduction {
  readonly operation: 'add' | 'max';
  readonly value: Term;
}

/**
 * One item of a loop. All reads come before all writes. Items write in their order, so what a cell accumulates has the
 * same bits however the items are paired into vectors or shared among partitions.
 */
export class Item {
  readonly reads: Read[] = [];
  readonly writes: Write[] = [];
  readonly reductions: Reduction[] = [];

  read(from: Table, index: Index = 'own'): Real[] {
    let read = this.reads.find((earlier) => earlier.table === from && earlier.index === index);
    if (!read) {
      read = { table: from, index, values: Array.from({ length: from.width }, () => new Traced('input')) };
      this.reads.push(read);
    }
    return read.values.map(asReal);
  }

  write(to: Table, values: readonly Real[], index: Index = 'own'): void {
    this.writes.push({ table: to, index, values, accumulate: false });
  }

  add(to: Table, values: readonly Real[], index: Index = 'own'): void {
    this.writes.push({ table: to, index, values, accumulate: true });
  }

  sum(...values: Real[]): void {
    this.reductions.push(...values.map((value): Reduction => ({ operation: 'add', value })));
  }

  /** The largest of values that are not negative. */
  largest(...values: Real[]): void {
    this.reductions.push(...values.map((value): Reduction => ({ operation: 'max', value })));
  }

  /** The loop that gives the exact directional derivative of all that this one writes and sums. */
  linearised(): Item {
    const result = new Item();
    result.reads.push(...this.reads);
    const seeds = new Map<Term, Term>();
    for (const { table: from, index, values } of this.reads) {
      if (from.tangent) result.read(from.tangent, index).forEach((tangent, k) => seeds.set(values[k], tangent));
    }
    const derivative = differentiator(seeds);
    for (const write of this.writes) {
      const to = write.table.tangent;
      if (to) result.writes.push({ ...write, table: to, values: write.values.map(derivative) });
    }
    for (const { operation, value } of this.reductions) result.reductions.push({ operation, value: derivative(value) });
    return result;
  }
}
