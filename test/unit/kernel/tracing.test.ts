import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { interpret } from '../../../src-solver/kernel/interpret.ts';
import { changeOf, withPartials } from '../../../src-solver/kernel/real.ts';
import { branchOnValue, samples } from './samples.kernel.ts';

// The offsets keep points off the kinks of the branching sample.
const coordinate = (offset) => fc.integer({ min: 30, max: 300 }).map((n) => n / 100 + offset);
const forPoints = (check) =>
  fc.assert(fc.property(fc.tuple(coordinate(0.0013), coordinate(0.0071)), check), { seed: 1, numRuns: 50 });

describe.each(Object.entries(samples))('the traced sample %s', (_name, f) => {
  it('gives what it gives on numbers', () => {
    const traced = interpret(2, f);
    forPoints((point) => traced(point).forEach((value, i) => expect(value).toBeCloseTo(f(point)[i], 12)));
  });

  it('has derivatives that agree with differences', () => {
    const slopes = interpret(2, (point) => withPartials(f, point).partials.map(([byX]) => byX));
    forPoints(([x, y]) =>
      slopes([x, y]).forEach((slope, i) =>
        expect(slope).toBeCloseTo((f([x + 1e-6, y])[i] - f([x - 1e-6, y])[i]) / 2e-6, 6),
      ),
    );
  });

  it('differences large changes as subtraction does', () => {
    const change = interpret(2, (delta) => changeOf(f, [1.2, 0.7], delta));
    forPoints(([x, y]) =>
      change([x - 1.2, y - 0.7]).forEach((value, i) => expect(value).toBeCloseTo(f([x, y])[i] - f([1.2, 0.7])[i], 10)),
    );
  });
});

it('keeps a change far below the round-off of its base', () => {
  const [change] = changeOf(samples.elementary, [1, 3], [1e-20, 0]);
  expect(change / 1e-20).toBeCloseTo(Math.E * Math.log(3), 12);
});

it('refuses an `if` on a traced value', () => {
  expect(() => interpret(1, branchOnValue)).toThrow(/cannot branch/);
});
