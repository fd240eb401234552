import { LANES, type Precision } from '../kernel/wasm/code.ts';
import type { Floats, Heap } from '../kernel/wasm/heap.ts';
import { encodeModule } from '../kernel/wasm/module.ts';
import { wasm, type Routine, type WasmModule } from '../kernel/wasm/runtime.ts';
import { FACTORISATION, scratchBytes } from './factorise.ts';
import { buildRoutines } from './routines.ts';
import { SWEEPS } from './sweeps.ts';
import { VECTORS } from './vectors.ts';

const SOURCES = { ...SWEEPS, ...FACTORISATION, ...VECTORS };
const modules = new Map<string, WasmModule>();

function moduleFor(size: number, precision: Precision): WasmModule {
  const key = `${precision} ${size}`;
  if (!modules.has(key)) modules.set(key, new wasm.Module(encodeModule(buildRoutines(SOURCES, size, precision))));
  return modules.get(key)!;
}

/** Block linear algebra on one heap, specialised for a block size and a precision. */
export class Algebra {
  readonly heap: Heap;
  readonly size: number;
  readonly precision: Precision;
  readonly routines: Readonly<Record<keyof typeof SOURCES, Routine>>;
  readonly scratch: Float64Array;
  private readonly scalars: Floats;
  private readonly vectorBytes: number;

  constructor(heap: Heap, size: number, precision: Precision) {
    this.heap = heap;
    this.size = size;
    this.precision = precision;
    this.routines = heap.routines(moduleFor(size, precision)) as Record<keyof typeof SOURCES, Routine>;
    this.scratch = heap.doubles(scratchBytes(size) / 8);
    this.scalars = heap.floats(precision, LANES[precision].count);
    this.vectorBytes = size * LANES[precision].bytes;
  }

  vector(cellCount: number): Floats {
    return this.heap.floats(this.precision, cellCount * this.size);
  }

  blocks(count: number): Floats {
    return this.vector(count * this.size);
  }

  /** x · y over a range of cells. */
  dot(x: Floats, y: Floats, start: number, end: number): number {
    const { scalars, vectorBytes } = this;
    this.routines.dot(start * vectorBytes, end * vectorBytes, x.byteOffset, y.byteOffset, scalars.byteOffset);
    let sum = 0;
    for (let lane = 0; lane < scalars.length; lane++) sum += scalars[lane];
    return sum;
  }

  /** y ← y + a x */
  addScaled(y: Floats, a: number, x: Floats, cellCount: number): void {
    this.scalars[0] = a;
    this.routines.addScaled(0, cellCount * this.vectorBytes, y.byteOffset, this.scalars.byteOffset, x.byteOffset);
  }

  /** y ← a x */
  setScaled(y: Floats, a: number, x: Floats, cellCount: number): void {
    this.scalars[0] = a;
    this.routines.setScaled(0, cellCount * this.vectorBytes, y.byteOffset, this.scalars.byteOffset, x.byteOffset);
  }
}
