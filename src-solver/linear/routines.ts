import type { Code, Precision } from '../kernel/wasm/code.ts';
import { FunctionBuilder, type Local, type WasmFunction } from '../kernel/wasm/module.ts';
import { BlockCode } from './block-code.ts';

/** The body of a routine, given its parameters. */
export type RoutineSource = (f: FunctionBuilder, blocks: BlockCode, ...parameters: Local[]) => Code;

export function buildRoutines(
  sources: Record<string, RoutineSource>,
  size: number,
  precision: Precision,
): WasmFunction[] {
  return Object.entries(sources).map(([name, source]) => {
    const builder = new FunctionBuilder(source.length - 2);
    return { name, builder, body: source(builder, new BlockCode(builder, size, precision), ...builder.parameters) };
  });
}
