import { Item } from './loop.ts';
import { compileLoop, type CompiledLoop } from './wasm/compile-loop.ts';
import type { Floats, Heap } from './wasm/heap.ts';
import { wasm, type WasmModule } from './wasm/runtime.ts';

/** The memory behind a kernel's tables and index lists, by name. All of it lies in one heap. */
export type Arrays = Readonly<Record<string, Floats | Int32Array | undefined>>;

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** A loop body, traced and compiled when it is first run, then used on any number of meshes. */
export class Kernel {
  readonly name: string;
  readonly trace: () => Item;
  private readonly compiled = once((): CompiledLoop & { module: WasmModule } => {
    const loop = compileLoop(this.name, this.trace());
    return { ...loop, module: new wasm.Module(loop.bytes) };
  });
  readonly linearised = once((): Kernel => new Kernel(`${this.name}Tangent`, () => this.trace().linearised()));

  private constructor(name: string, trace: () => Item) {
    this.name = name;
    this.trace = once(trace);
  }

  static of(name: string, body: (item: Item) => void): Kernel {
    return new Kernel(name, () => {
      const item = new Item();
      body(item);
      return item;
    });
  }

  /** How each of the results is combined over items. */
  get reductions(): readonly ('add' | 'max')[] {
    return this.trace().reductions.map(({ operation }) => operation);
  }

  /** Runs items `start` to `end`; reductions go to the address `results`. */
  run(heap: Heap, arrays: Arrays, start: number, end: number, results = 0): void {
    if (start === end) return;
    const { module, constants, lookups, arrays: names } = this.compiled();
    const addresses = [start, end, heap.table(constants).byteOffset, results];
    for (const name of names) {
      const array = arrays[name];
      if (!array) throw new Error(`Kernel ${this.name} was given no array '${name}'.`);
      addresses.push(array.byteOffset);
    }
    for (const values of lookups) addresses.push(heap.table(values).byteOffset);
    heap.routines(module)[this.name](...addresses);
  }
}
