/** The little of the WebAssembly API that we use. TypeScript declares it only with the DOM, which the solver lacks. */

export interface WasmMemory {
  readonly buffer: ArrayBufferLike;
  grow(pages: number): number;
}

export type WasmModule = object;

/** An exported function: integers in, nothing out. */
export type Routine = (...args: number[]) => void;

interface Api {
  Memory: new (limits: { initial: number; maximum: number; shared: boolean }) => WasmMemory;
  Module: new (bytes: Uint8Array) => WasmModule;
  Instance: new (module: WasmModule, imports: object) => { readonly exports: Record<string, Routine> };
}

export const wasm = (globalThis as unknown as { WebAssembly: Api }).WebAssembly;
