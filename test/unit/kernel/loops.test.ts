import { describe, expect, it } from 'vitest';
import { interpret } from '../../../src-solver/kernel/interpret.ts';
import { Kernel } from '../../../src-solver/kernel/kernel.ts';
import { indices, table, withTangent } from '../../../src-solver/kernel/loop.ts';
import { lookup, withPartials } from '../../../src-solver/kernel/real.ts';
import { Heap } from '../../../src-solver/kernel/wasm/heap.ts';
import { noise, range } from '../solve/lattice.ts';
import { samples } from './samples.kernel.ts';

const COUNT = 11;
const STEPS = Float64Array.of(3, -1, 4, 1.5);

function filled(heap: Heap, length: number, precision = 'double' as const) {
  const random = noise(length);
  const values = heap.floats(precision, length);
  values.set(range(length).map(() => 1.5 + random()));
  return values;
}

describe.each(Object.entries(samples))('a compiled loop of %s', (_, f) => {
  const width = f([1, 1]).length;
  const onNumbers = interpret(2, f);

  it.each([
    { precision: 'double', start: 0, end: COUNT },
    { precision: 'double', start: 3, end: 4 },
    { precision: 'single', start: 1, end: 8 },
    { precision: 'single', start: 2, end: 10 },
  ] as const)('has the interpreter’s bits from $start to $end in $precision', ({ precision, start, end }) => {
    const heap = new Heap();
    const [from, to] = [filled(heap, 2 * COUNT, precision), heap.floats(precision, width * COUNT).fill(7)];
    const body = (item) => item.write(table('to', width, precision), f(item.read(table('from', 2, precision))));
    Kernel.of('sample', body).run(heap, { from, to }, start, end);
    const expected = range(COUNT).flatMap((k) =>
      k >= start && k < end ? onNumbers([from[2 * k], from[2 * k + 1]]) : new Array(width).fill(7),
    );
    expect([...to]).toEqual(precision === 'single' ? expected.map(Math.fround) : expected);
  });

  it('gives the directional derivative once linearised', () => {
    const heap = new Heap();
    const arrays = {
      from: filled(heap, 2 * COUNT),
      fromTangent: filled(heap, 2 * COUNT + 1),
      toTangent: heap.doubles(width * COUNT),
    };
    const body = (item) => item.write(withTangent(table('to', width)), f(item.read(withTangent(table('from', 2)))));
    Kernel.of('sample', body).linearised().run(heap, arrays, 0, COUNT);
    const expected = range(COUNT).flatMap((k) => {
      const { partials } = withPartials(f, [...arrays.from.subarray(2 * k, 2 * k + 2)]);
      return partials.map(([byX, byY]) => byX * arrays.fromTangent[2 * k] + byY * arrays.fromTangent[2 * k + 1]);
    });
    expect([...arrays.toTangent]).toEqual(expected.map((value) => expect.closeTo(value, 11)));
  });
});

it('looks up inside a table whatever the index', () => {
  const heap = new Heap();
  const [at, to] = [heap.adopt(Float64Array.of(0, 3, 2, -5, 4, 1e30, NaN)), heap.doubles(7)];
  const body = (item) => item.write(table('to', 1), [lookup(STEPS, item.read(table('at', 1))[0])]);
  Kernel.of('lookup', body).run(heap, { at, to }, 0, 7);
  expect([...to]).toEqual([3, 1.5, 4, 3, 1.5, 1.5, 3]);
});

it('adds in the order of the items, also where neighbouring items share a target', () => {
  const heap = new Heap();
  const targets = heap.adopt(Int32Array.of(0, 0, 1, 0, 2, 2, 2, 1, 0, 1, 1));
  const [from, to] = [filled(heap, COUNT), heap.doubles(3)];
  const body = (item) => item.add(table('to', 1), item.read(table('from', 1)), indices('targets', 1)[0]);
  Kernel.of('scatter', body).run(heap, { from, to, targets }, 0, COUNT);
  const expected = [0, 0, 0];
  targets.forEach((target, k) => (expected[target] += from[k]));
  expect([...to]).toEqual(expected);
});

it('counts the last of an odd number of items once in a sum and a maximum', () => {
  const heap = new Heap();
  const [from, results] = [heap.adopt(Float64Array.of(100, 1, 2, 16, 4, 8, 200)), heap.doubles(2)];
  const kernel = Kernel.of('reduce', (item) => {
    const [value] = item.read(table('from', 1));
    item.sum(value);
    item.largest(value);
  });
  kernel.run(heap, { from }, 1, 6, results.byteOffset);
  expect([...results]).toEqual([31, 16]);
});
