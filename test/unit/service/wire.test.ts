import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeMessage, encodeMessage } from '../../../src-solver/service/wire.ts';

const roundTrip = (message) => decodeMessage(encodeMessage(message).buffer);

test('arrays of any kind and length, NaN and infinities arrive as they were sent', () => {
  const number = fc.double().filter((value) => !Object.is(value, -0));
  const leaf = fc.oneof(number, fc.string({ unit: 'grapheme' }), fc.float64Array(), fc.uint8Array(), fc.int32Array());
  const message = fc.record({ list: fc.array(leaf), nested: fc.record({ one: leaf, other: fc.float32Array() }) });
  fc.assert(
    fc.property(message, (sent) => void expect(roundTrip(sent)).toEqual(sent)),
    { seed: 1 },
  );
});

test('a view carries only its own part of a buffer, and a Buffer becomes plain bytes', () => {
  const whole = Float64Array.from({ length: 1000 }, (_, i) => i);
  const sent = { part: whole.subarray(3, 5), bytes: Buffer.from('ab') };
  expect(encodeMessage(sent).length).toBeLessThan(200);
  expect(roundTrip(sent)).toEqual({ part: Float64Array.of(3, 4), bytes: Uint8Array.of(97, 98) });
});

test('a message that is cut short is refused', () => {
  const bytes = encodeMessage({ values: new Float64Array(10) });
  for (const length of [0, 3, 20, bytes.length - 8])
    expect(() => decodeMessage(bytes.buffer.slice(0, length))).toThrow();
});
