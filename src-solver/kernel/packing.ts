import { Traced } from './graph.ts';
import { table, withTangent, type Index, type Item, type Table } from './loop.ts';
import type { Real } from './real.ts';

type Tree = number | Traced | { readonly [key: string]: Tree } | readonly Tree[];

function gather(shape: Tree, value: Tree, into: Real[]): void {
  if (shape instanceof Traced) into.push(value as Real);
  else if (typeof shape !== 'number') {
    for (const [key, part] of Object.entries(shape)) gather(part as Tree, (value as Record<string, Tree>)[key], into);
  }
}

function scatter(shape: Tree, next: () => Real): Tree {
  if (typeof shape === 'number') return shape;
  if (shape instanceof Traced) return next();
  if (Array.isArray(shape)) return shape.map((part: Tree) => scatter(part, next));
  return Object.fromEntries(Object.entries(shape).map(([key, part]) => [key, scatter(part, next)]));
}

/**
 * Lays a structure of named values out as a record. The layout comes from a sample: what is traced there takes a
 * column, and what is constant there stays that constant. So a constant viscosity costs neither memory nor arithmetic.
 */
export class Packing<T> {
  readonly table: Table;
  private readonly shape: Tree;

  constructor(name: string, sample: T, kind: 'fixed' | 'differentiable' = 'fixed') {
    this.shape = sample as Tree;
    const columns = table(name, this.pack(sample).length);
    this.table = kind === 'fixed' ? columns : withTangent(columns);
  }

  get width(): number {
    return this.table.width;
  }

  pack(value: T): Real[] {
    const record: Real[] = [];
    gather(this.shape, value as Tree, record);
    return record;
  }

  unpack(record: ArrayLike<Real>, offset = 0): T {
    return scatter(this.shape, () => record[offset++]) as T;
  }

  read(item: Item, index?: Index): T {
    return this.unpack(item.read(this.table, index));
  }

  write(item: Item, value: T, index?: Index): void {
    item.write(this.table, this.pack(value), index);
  }

  add(item: Item, value: T, index?: Index): void {
    item.add(this.table, this.pack(value), index);
  }
}
