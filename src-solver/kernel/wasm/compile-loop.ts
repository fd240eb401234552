/** Turns a traced loop into WebAssembly that takes two items at a time, one in each lane of a vector of doubles. */
import type { HostFunction, Term, Traced } from '../graph.ts';
import type { Index, Item, Read, Table, Write } from '../loop.ts';
import { call, element, f64x2, i32, LANES, offsetBy, pick, v128, when, type Code } from './code.ts';
import { encodeModule, FunctionBuilder, type Local } from './module.ts';

export interface CompiledLoop {
  readonly bytes: Uint8Array;
  /** The routine takes: first item, end, then the addresses of the constants, the results, `arrays` and `lookups`. */
  readonly arrays: readonly string[];
  readonly lookups: readonly Float64Array[];
  readonly constants: Float64Array;
}

const FIXED_PARAMETERS = 4;

class LoopCompiler {
  private readonly item: Item;
  private readonly uses = new Map<Traced, number>();
  private readonly sources = new Map<Traced, readonly [Read, number]>();
  private readonly locals = new Map<Traced, Code>();
  private readonly constants = new Map<number, number>();
  private readonly addresses = new Map<Table, Map<Index, Code[]>>();
  private readonly arrays: string[];
  private readonly lookups: Float64Array[] = [];
  private readonly hostFunctions: HostFunction[] = [];
  private readonly builder: FunctionBuilder;
  private readonly items: Local[];
  private readonly addressCode: Code[] = [];

  constructor(item: Item) {
    this.item = item;
    for (const { values } of item.writes) for (const value of values) this.countUse(value);
    for (const { value } of item.reductions) this.countUse(value);
    const reads = item.reads.filter(({ values }) => values.some((value) => this.uses.has(value)));
    for (const read of reads) read.values.forEach((value, column) => this.sources.set(value, [read, column]));
    const names = [...reads, ...item.writes].flatMap(({ table, index }) =>
      typeof index === 'string' ? [table.name] : [table.name, index.list],
    );
    this.arrays = [...new Set(names)];
    this.builder = new FunctionBuilder(FIXED_PARAMETERS + this.arrays.length + this.lookups.length);
    this.items = [this.builder.integer(), this.builder.integer()];
  }

  private countUse(term: Term): void {
    if (typeof term === 'number') return;
    const uses = this.uses.get(term) ?? 0;
    this.uses.set(term, uses + 1);
    if (uses > 0) return;
    if (term.table && !this.lookups.includes(term.table)) this.lookups.push(term.table);
    this.countUse(term.a);
    this.countUse(term.b);
    this.countUse(term.c);
  }

  private array(name: string): Code {
    return this.builder.parameters[FIXED_PARAMETERS + this.arrays.indexOf(name)].get;
  }

  /** The address of a record for each lane, worked out once at the top of the loop. */
  private address(table: Table, index: Index): Code[] {
    const known = this.addresses.get(table) ?? new Map<Index, Code[]>();
    this.addresses.set(table, known);
    const forLane = ({ get: item }: Local): Code => {
      if (index === 'first') return this.array(table.name);
      const record =
        index === 'own' ? item : i32.load(element(this.array(index.list), item, 4 * index.width), 4 * index.column);
      const address = this.builder.integer();
      this.addressCode.push(
        address.set(element(this.array(table.name), record, table.width * LANES[table.precision].bytes)),
      );
      return address.get;
    };
    if (!known.has(index)) known.set(index, this.items.map(forLane));
    return known.get(index)!;
  }

  /** Constants are loaded: V8 takes four instructions to build a vector from immediates. */
  private constant(value: number): Code {
    if (!this.constants.has(value)) this.constants.set(value, this.constants.size);
    return f64x2.loadSplat(this.builder.parameters[2].get, 8 * this.constants.get(value)!);
  }

  /** Neighbouring columns are loaded together, a pair from each record, and transposed. */
  private load(input: Traced): Code {
    const source = this.sources.get(input);
    if (!source) throw new Error('A kernel uses a value that it did not read.');
    const [{ table, index, values }, column] = source;
    const lanes = LANES[table.precision];
    const [first, second] = this.address(table, index);
    const widen = (code: Code): Code => (table.precision === 'single' ? v128.toDoubles(code) : code);
    const partner = values[column ^ 1] as Traced | undefined;
    const offset = lanes.bytes * column;
    if (index === 'first') return widen(lanes.loadSplat(first, offset));
    if (!partner || !this.uses.has(partner))
      return widen(lanes.loadLane(second, offset, lanes.loadSplat(first, offset), 1));

    const pairAt = (address: Code): Code =>
      widen((table.precision === 'single' ? v128.loadLow64 : v128.load)(address, lanes.bytes * (column & ~1)));
    const [a, b, other] = [this.builder.vector(), this.builder.vector(), this.builder.vector()];
    this.locals.set(partner, other.get);
    return [
      other.set(v128.interleave(a.keep(pairAt(first)), b.keep(pairAt(second)), 1 - (column & 1))),
      v128.interleave(a.get, b.get, column & 1),
    ];
  }

  private laneByLane(argument: Code, scalar: (value: Code) => Code): Code {
    const pair = this.builder.vector();
    return [pair.set(argument), f64x2.pair(scalar(f64x2.extract(pair.get, 0)), scalar(f64x2.extract(pair.get, 1)))];
  }

  private lookup(values: Float64Array, index: Code): Code {
    const base = this.builder.parameters[FIXED_PARAMETERS + this.arrays.length + this.lookups.indexOf(values)].get;
    return this.laneByLane(f64x2.min(index, this.constant(values.length - 1)), (at) =>
      f64x2.loadScalar(element(base, i32.truncate(at), 8)),
    );
  }

  private operation(node: Traced): Code {
    const { operation, a, b, c } = node;
    switch (operation) {
      case 'mul':
      case 'add':
      case 'sub':
      case 'div':
      case 'min':
      case 'max':
      case 'less':
      case 'lessOrEqual':
        return f64x2[operation](this.value(a), this.value(b));
      case 'input':
        return this.load(node);
      case 'neg':
      case 'sqrt':
      case 'abs':
      case 'floor':
        return f64x2[operation](this.value(a));
      case 'and':
      case 'or':
        return v128[operation](this.value(a), this.value(b));
      case 'not':
        return v128.not(this.value(a));
      case 'select': {
        // In the order in which the machine evaluates them, since a value's first use is what computes it.
        const [ifTrue, ifFalse, mask] = [this.value(b), this.value(c), this.value(a)];
        return v128.select(mask, ifTrue, ifFalse);
      }
      case 'frozen':
        return this.value(a);
      case 'lookup':
        return this.lookup(node.table!, this.value(a));
      default:
        if (!this.hostFunctions.includes(operation)) this.hostFunctions.push(operation);
        return this.laneByLane(this.value(a), (argument) => call(this.hostFunctions.indexOf(operation), argument));
    }
  }

  private value(term: Term): Code {
    if (typeof term === 'number') return this.constant(term);
    const known = this.locals.get(term);
    if (known) return known;
    const code = this.operation(term);
    if (this.uses.get(term) === 1) return code;
    const local = this.builder.vector();
    this.locals.set(term, local.get);
    return local.keep(code);
  }

  /** Stores one lane's record, two columns at a time. */
  private store({ table, index, values, accumulate }: Write, results: readonly Code[], lane: number): Code {
    const lanes = LANES[table.precision];
    const single = table.precision === 'single';
    const address = this.address(table, index)[lane];
    const stores: Code[] = [];
    for (let column = 0; column < values.length; column += 2) {
      if (accumulate && values.slice(column, column + 2).every((value) => value === 0)) continue;
      const offset = lanes.bytes * column;
      const alone = column + 1 === values.length;
      let pair = v128.interleave(results[column], results[alone ? column : column + 1], lane);
      if (single) pair = v128.toSingles(pair);
      const load = alone ? lanes.loadSplat : single ? v128.loadLow64 : v128.load;
      if (accumulate) pair = lanes.add(load(address, offset), pair);
      if (alone) stores.push(lanes.storeLane(address, offset, pair, 0));
      else stores.push((single ? v128.storeLow64 : v128.store)(address, offset, pair));
    }
    return stores;
  }

  compile(name: string): CompiledLoop {
    const { builder, item, items } = this;
    const [start, end, , results] = builder.parameters;
    const arithmetic: Code[] = [];
    const held = (term: Term): Code => {
      const local = builder.vector();
      arithmetic.push(local.set(this.value(term)));
      return local.get;
    };
    const written = item.writes.map(({ values }) => values.map(held));
    const reduced = item.reductions.map(({ operation, value }) => ({
      operation,
      value: held(value),
      total: builder.vector(),
    }));
    const laneCode = (lane: number): Code => [
      item.writes.map((write, w) => this.store(write, written[w], lane)),
      reduced.map(({ operation, value, total }) =>
        total.set(f64x2[operation](total.get, lane ? v128.interleave(value, value, 1) : value)),
      ),
    ];
    const [firstLane, secondLane] = [laneCode(0), laneCode(1)];

    const loop = builder.count(start.get, end.get, 2, (i) => {
      const hasSecond = i32.less(offsetBy(i, 1), end.get);
      const chooseItems = [items[0].set(i), items[1].set(pick(hasSecond, offsetBy(i, 1), i))];
      return [chooseItems, this.addressCode, arithmetic, firstLane, when(hasSecond, secondLane)];
    });
    const body = [loop, reduced.map(({ total }, k) => f64x2.storeLane(results.get, 8 * k, total.get, 0))];
    const bytes = encodeModule([{ name, builder, body }], this.hostFunctions);
    return { bytes, arrays: this.arrays, lookups: this.lookups, constants: Float64Array.from(this.constants.keys()) };
  }
}

export const compileLoop = (name: string, item: Item): CompiledLoop => new LoopCompiler(item).compile(name);
