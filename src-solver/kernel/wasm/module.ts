import type { HostFunction } from '../graph.ts';
import { offsetBy, i32, repeatWhile, unsigned, ValueType, type Code } from './code.ts';

export class Local {
  readonly get: Code;
  private readonly index: Code;

  constructor(index: number) {
    this.index = unsigned(index);
    this.get = [0x20, this.index];
  }

  set(value: Code): Code {
    return [value, 0x21, this.index];
  }

  /** Sets the local and leaves its value. */
  keep(value: Code): Code {
    return [value, 0x22, this.index];
  }
}

/** A function under construction. Its parameters are all 32-bit integers, and it returns nothing. */
export class FunctionBuilder {
  readonly parameters: readonly Local[];
  readonly localTypes: ValueType[] = [];

  constructor(parameterCount: number) {
    this.parameters = Array.from({ length: parameterCount }, (_, index) => new Local(index));
  }

  local(type: ValueType): Local {
    return new Local(this.parameters.length + this.localTypes.push(type) - 1);
  }

  integer(): Local {
    return this.local(ValueType.i32);
  }

  vector(): Local {
    return this.local(ValueType.v128);
  }

  /** `for (i = from; i < to; i += stride) body(i)` */
  count(from: Code, to: Code, stride: number, body: (i: Code) => Code): Code {
    const [i, end] = [this.integer(), this.integer()];
    return [
      i.set(from),
      end.set(to),
      repeatWhile(i32.less(i.get, end.get), body(i.get), i.set(offsetBy(i.get, stride))),
    ];
  }
}

export interface WasmFunction {
  readonly name: string;
  readonly builder: FunctionBuilder;
  readonly body: Code;
}

function flatten(code: Code, into: number[] = []): number[] {
  if (typeof code === 'number') into.push(code);
  else {
    for (let i = 0; i < code.length; i++) {
      const part = code[i];
      if (typeof part === 'number') into.push(part);
      else flatten(part, into);
    }
  }
  return into;
}

function join(chunks: readonly (Code | Uint8Array)[]): Uint8Array<ArrayBuffer> {
  const flat = chunks.map((chunk) => (chunk instanceof Uint8Array ? chunk : flatten(chunk)));
  const bytes = new Uint8Array(flat.reduce((sum, chunk) => sum + chunk.length, 0));
  flat.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

function sized(...chunks: (Code | Uint8Array)[]): Uint8Array {
  const bytes = join(chunks);
  return join([unsigned(bytes.length), bytes]);
}

const list = (items: readonly Code[]): Code => [unsigned(items.length), items];
const text = (name: string): Code => list([...name].map((letter) => letter.charCodeAt(0)));

export const MAX_PAGES = 65536;
const Section = { custom: 0, type: 1, import: 2, function: 3, export: 7, code: 10 };

/** The functions as a module that imports one shared memory and `hostFunctions`. Each import costs the engine a compilation. */
export function encodeModule(
  functions: readonly WasmFunction[],
  hostFunctions: readonly HostFunction[] = [],
): Uint8Array<ArrayBuffer> {
  const hostType = [0x60, list([ValueType.f64]), list([ValueType.f64])];
  const types = functions.map(({ builder }) => [0x60, list(builder.parameters.map(() => ValueType.i32)), 0]);
  const memory = [text('heap'), text('memory'), 0x02, 0x03, 0, unsigned(MAX_PAGES)];
  const hosted = hostFunctions.map((name) => [text('math'), text(name), 0x00, 0]);
  const indexOf = (index: number): Code => unsigned(hostFunctions.length + index);
  const bodies = functions.map(({ builder, body }) =>
    sized(list(builder.localTypes.map((type) => [1, type])), body, 0x0b),
  );
  return join([
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    Section.type,
    sized(list([hostType, ...types])),
    Section.import,
    sized(list([memory, ...hosted])),
    Section.function,
    sized(list(functions.map((_, index) => unsigned(index + 1)))),
    Section.export,
    sized(list(functions.map(({ name }, index) => [text(name), 0x00, indexOf(index)]))),
    Section.code,
    sized(unsigned(bodies.length), ...bodies),
    // Names, for profilers.
    Section.custom,
    sized(text('name'), 1, sized(list(functions.map(({ name }, index) => [indexOf(index), text(name)])))),
  ]);
}
