import { InputError } from '../../support/errors.ts';
import type { Precision } from './code.ts';
import { MAX_PAGES } from './module.ts';
import { wasm, type Routine, type WasmModule } from './runtime.ts';

const PAGE = 65536;
const CACHE_LINE = 64;

export type Floats = Float32Array | Float64Array;

/**
 * One partition's WebAssembly memory. Arrays are views of it, so a view's `byteOffset` is its address.
 * Nothing is freed but the heap as a whole. It is a shared memory only because growing one keeps old views valid.
 */
export class Heap {
  private readonly memory = new wasm.Memory({ initial: 0, maximum: MAX_PAGES, shared: true });
  private readonly instances = new Map<WasmModule, Record<string, Routine>>();
  private readonly copies = new Map<Float64Array, Float64Array>();
  private readonly buffers = new WeakSet<ArrayBufferLike>();
  private top = 0;

  private reserve(bytes: number): number {
    const address = this.top;
    // The spare line lets a vector load run past the end of an array.
    this.top += (Math.ceil(bytes / CACHE_LINE) + 1) * CACHE_LINE;
    if (this.top > MAX_PAGES * PAGE) {
      throw new InputError({ message: 'One partition needs more than 4 GB.', hint: 'Run with more threads.' });
    }
    const pages = this.memory.buffer.byteLength / PAGE;
    const needed = Math.ceil(this.top / PAGE);
    // Pages cost nothing until they are touched, but every growth takes a system call.
    if (needed > pages) this.memory.grow(Math.min(MAX_PAGES, Math.ceil(1.25 * needed) + 256) - pages);
    this.buffers.add(this.memory.buffer);
    return address;
  }

  doubles(length: number): Float64Array {
    const address = this.reserve(8 * length);
    return new Float64Array(this.memory.buffer, address, length);
  }

  floats(precision: Precision, length: number): Floats {
    if (precision === 'double') return this.doubles(length);
    const address = this.reserve(4 * length);
    return new Float32Array(this.memory.buffer, address, length);
  }

  integers(length: number): Int32Array {
    const address = this.reserve(4 * length);
    return new Int32Array(this.memory.buffer, address, length);
  }

  /** The array itself if it already lies in this heap, and otherwise a copy that does. */
  adopt<T extends Float64Array | Int32Array>(values: T): T {
    if (this.buffers.has(values.buffer)) return values;
    const copy = values instanceof Float64Array ? this.doubles(values.length) : this.integers(values.length);
    copy.set(values);
    return copy as T;
  }

  /** The one copy of a table that never changes. */
  table(values: Float64Array): Float64Array {
    if (!this.copies.has(values)) this.copies.set(values, this.adopt(values));
    return this.copies.get(values)!;
  }

  /** A module's functions, working on this heap. */
  routines(module: WasmModule): Record<string, Routine> {
    if (!this.instances.has(module)) {
      this.instances.set(module, new wasm.Instance(module, { heap: { memory: this.memory }, math: Math }).exports);
    }
    return this.instances.get(module)!;
  }
}
