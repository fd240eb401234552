import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chartSvg } from '../../../src-solver/study/chart.ts';
import { convergenceOf } from '../../../src-solver/study/gci.ts';
import { combinations, parseVary } from '../../../src-solver/study/vary.ts';

describe('grid convergence', () => {
  it('reproduces the first column of Table 1 in Celik et al. (2008)', () => {
    const { order, extrapolated, gci, behaviour } = convergenceOf([5.863, 5.972, 6.063], [2, 1.5, 1]);
    expect(order).toBeCloseTo(1.53, 2);
    expect(extrapolated).toBeCloseTo(6.1685, 3);
    expect(100 * gci).toBeCloseTo(2.2, 1);
    expect(behaviour).toBe('monotone');
  });

  it('recovers the order and limit of a power law at any ratios', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const recovers = (p, r21, r32) => {
      const sizes = [r21 * r32, r21, 1];
      const { order, extrapolated } = convergenceOf(
        sizes.map((h) => 3 - 0.01 * h ** p),
        sizes,
      );
      return Math.abs(order - p) < 1e-6 && Math.abs(extrapolated - 3) < 1e-6;
    };
    fc.assert(fc.property(between(0.5, 4), between(1.2, 3), between(1.2, 3), recovers), { seed: 1 });
  });

  it.each([
    [[1.2, 0.95, 1.01], 'oscillating', /oscillate/],
    [[1, 1.01, 1.1], 'diverging', /do not shrink/],
    [[1, 1.1, 1.19], 'monotone', /not in the asymptotic range/],
    [[1, 1, 1.1], 'diverging', /do not shrink/],
    [[1.1, 1, 1], 'monotone', /not in the asymptotic range/],
  ])('warns of %j', (values, behaviour, warning) => {
    const found = convergenceOf(values, [4, 2, 1]);
    expect(found).toMatchObject({ behaviour, warning: expect.stringMatching(warning) });
    expect(JSON.parse(JSON.stringify(found))).toEqual(found);
  });

  it('gives no order to a value that does not change', () => {
    expect(convergenceOf([0, 0, 0], [4, 2, 1])).toMatchObject({ order: null, extrapolated: 0, errorBar: 0, gci: null });
  });
});

describe('values to vary', () => {
  it('takes lists, ranges, units and vectors', () => {
    expect(parseVary(['a=1e-8,0:0.1:0.3', 'b=2 bar,[1, 0],max(1,2)'])).toEqual({
      a: [1e-8, 0, 0.1, 0.2, 0.3],
      b: ['2 bar', '[1, 0]', 'max(1,2)'],
    });
  });

  it.each(['m=0,5,0,8', 'm=0,5;0,8', 'm=1,5, 2,7', 'm=1,05', 'm=1,,2', 'm=1:0:2', 'm'])('refuses %s', (text) => {
    expect(() => parseVary([text])).toThrow();
  });

  it('snakes through combinations', () => {
    expect(combinations({ a: [1, 2], b: [3, 4] }).map(({ a, b }) => `${a}${b}`)).toEqual(['13', '14', '24', '23']);
  });
});

it('charts any data without a NaN or live markup', () => {
  for (const points of [
    [],
    [[1, 0]],
    [
      [1, 5],
      [2, NaN],
      [3, 5],
    ],
  ]) {
    const { text } = chartSvg({
      x: { label: '<script>' },
      y: { label: 'y', log: true },
      series: [{ label: '<b>', points }],
    });
    expect(text).not.toMatch(/NaN|Infinity|<script|<b>/);
  }
});
