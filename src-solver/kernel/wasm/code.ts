/** The part of WebAssembly's binary format that the kernels need, written as nested expressions. */

/** Bytes, nested at will. */
export type Code = number | readonly Code[];

export function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -0x40 && value < 0x40 ? value & 0x7f : [(value & 0x7f) | 0x80, signed(value >> 7)];
}

export const ValueType = { i32: 0x7f, f32: 0x7d, f64: 0x7c, v128: 0x7b } as const;
export type ValueType = (typeof ValueType)[keyof typeof ValueType];

type Unary = (a: Code) => Code;
export type Binary = (a: Code, b: Code) => Code;
type Load = (address: Code, offset?: number) => Code;
type Store = (address: Code, offset: number, value: Code) => Code;

const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];
const unary =
  (opcode: Code): Unary =>
  (a) => [a, opcode];
const binary =
  (opcode: Code): Binary =>
  (a, b) => [a, b, opcode];
const load =
  (opcode: Code): Load =>
  (address, offset = 0) => [address, opcode, 0, unsigned(offset)];
const store =
  (opcode: Code, ...lane: number[]): Store =>
  (address, offset, value) => [address, value, opcode, 0, unsigned(offset), lane];

export const i32 = {
  constant: (value: number): Code => [0x41, signed(value)],
  load: load(0x28),
  add: binary(0x6a),
  mul: binary(0x6c),
  less: binary(0x49),
  lessOrEqual: binary(0x4d),
  /** Saturates, and gives 0 for a NaN. */
  truncate: unary([0xfc, 0x03]),
};

export const offsetBy = (address: Code, bytes: number): Code => i32.add(address, i32.constant(bytes));

/** The address of item `index` in an array of items of `bytes` each. */
export const element = (array: Code, index: Code, bytes: number): Code =>
  i32.add(array, i32.mul(index, i32.constant(bytes)));

export const pick = (condition: Code, ifTrue: Code, ifFalse: Code): Code => [ifTrue, ifFalse, condition, 0x1b];
export const when = (condition: Code, ...body: Code[]): Code => [condition, 0x04, 0x40, body, 0x0b];
export const repeatWhile = (condition: Code, ...body: Code[]): Code =>
  when(condition, 0x03, 0x40, body, condition, 0x0d, 0, 0x0b);
export const call = (index: number, ...args: Code[]): Code => [args, 0x10, unsigned(index)];

const bytesOf = (values: Float32Array | Float64Array): number[] => [...new Uint8Array(values.buffer)];

/** Picks lanes of `bytes` each from the lanes of a followed by those of b. */
const shuffle = (a: Code, b: Code, bytes: number, lanes: readonly number[]): Code => [
  a,
  b,
  simd(0x0d),
  lanes.map((lane) => Array.from({ length: bytes }, (_, byte) => lane * bytes + byte)),
];
const INTERLEAVE = [0, 1].map((lane) => shuffle([], [], 8, [lane, lane + 2]));

export const v128 = {
  zero: [simd(0x0c), new Array<number>(16).fill(0)] as Code,
  load: load(simd(0x00)),
  store: store(simd(0x0b)),
  loadLow64: load(simd(0x5d)),
  storeLow64: store(simd(0x5b), 0),
  /** (a[lane], b[lane]) of two pairs of doubles. */
  interleave: (a: Code, b: Code, lane: number): Code => [a, b, INTERLEAVE[lane]],
  not: unary(simd(0x4d)),
  and: binary(simd(0x4e)),
  or: binary(simd(0x50)),
  select: (mask: Code, ifTrue: Code, ifFalse: Code): Code => [ifTrue, ifFalse, mask, simd(0x52)],
  toSingles: unary(simd(0x5e)),
  toDoubles: unary(simd(0x5f)),
};

/** One floating-point type and its vector instructions. */
export interface Lanes {
  readonly bytes: 4 | 8;
  readonly count: 4 | 2;
  readonly scalar: ValueType;
  readonly add: Binary;
  readonly sub: Binary;
  readonly mul: Binary;
  readonly div: Binary;
  readonly abs: Unary;
  readonly splat: Unary;
  readonly loadSplat: Load;
  readonly loadScalar: Load;
  readonly scalarLess: Binary;
  readonly scalarAbs: Unary;
  constant(...lanes: number[]): Code;
  extract(vector: Code, lane: number): Code;
  broadcast(vector: Code, lane: number): Code;
  loadLane(address: Code, offset: number, into: Code, lane: number): Code;
  storeLane(address: Code, offset: number, vector: Code, lane: number): Code;
}

function lanes(bytes: 4 | 8): Lanes {
  const single = bytes === 4;
  const count = single ? 4 : 2;
  const either = (forSingle: number, forDouble: number): number => (single ? forSingle : forDouble);
  const Values = single ? Float32Array : Float64Array;
  return {
    bytes,
    count,
    scalar: single ? ValueType.f32 : ValueType.f64,
    add: binary(simd(either(0xe4, 0xf0))),
    sub: binary(simd(either(0xe5, 0xf1))),
    mul: binary(simd(either(0xe6, 0xf2))),
    div: binary(simd(either(0xe7, 0xf3))),
    abs: unary(simd(either(0xe0, 0xec))),
    splat: unary(simd(either(0x13, 0x14))),
    loadSplat: load(simd(either(0x09, 0x0a))),
    loadScalar: load(either(0x2a, 0x2b)),
    scalarLess: binary(either(0x5d, 0x63)),
    scalarAbs: unary(either(0x8b, 0x99)),
    constant: (...values) => [simd(0x0c), bytesOf(new Values(count).map((_, lane) => values[lane % values.length]))],
    extract: (vector, lane) => [vector, simd(either(0x1f, 0x21)), lane],
    broadcast: (vector, lane) => shuffle(vector, vector, bytes, new Array<number>(count).fill(lane)),
    loadLane: (address, offset, into, lane) => store(simd(either(0x56, 0x57)), lane)(address, offset, into),
    storeLane: (address, offset, vector, lane) => store(simd(either(0x5a, 0x5b)), lane)(address, offset, vector),
  };
}

export type Precision = 'single' | 'double';

export const LANES: Readonly<Record<Precision, Lanes>> = { single: lanes(4), double: lanes(8) };

export const f64x2 = {
  ...LANES.double,
  neg: unary(simd(0xed)),
  sqrt: unary(simd(0xef)),
  floor: unary(simd(0x75)),
  // The pseudo-minimum and maximum: one instruction on x86, where the IEEE forms take eight.
  min: binary(simd(0xf6)),
  max: binary(simd(0xf7)),
  less: binary(simd(0x49)),
  lessOrEqual: binary(simd(0x4b)),
  pair: (first: Code, second: Code): Code => [first, simd(0x14), second, simd(0x22), 1],
};
