import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { interpolateFields } from '../../../src-solver/post/interpolate.ts';
import { domainOf, measure, outputsOf, solutionOf, straight, wavy } from './support.ts';

const { sin, cos, exp, PI } = Math;
const square = domainOf([20, 20], wavy);
const cube = domainOf([10, 10, 10], wavy);
const line = (text: string) => parse(`[${text}]`);

describe('sampling', () => {
  // y e^(−3y) peaks at y = 1/3, which is never a cell centre.
  const velocity = (x: number, y: number) => [-y * exp(-3 * y) * cos(x), 0, 0];
  const uMin = parse('{ field: velocity.x, line: [[0.5, 0], [0.5, 1]], reduce: min }');

  it.each([
    ['straight', straight],
    ['bent', wavy],
  ])('finds an extreme between centres to third order on %s cells, for odd and even counts', (_, place) => {
    for (const n of [16, 23, 32, 45, 64]) {
      const error = measure(domainOf([n, n], place), { velocity }, uMin) + cos(0.5) / (3 * Math.E);
      expect(Math.abs(error)).toBeLessThan(0.5 / n ** 3);
    }
  });

  it('gives the position of an extreme', () => {
    const position = measure(domainOf([64, 64]), { velocity }, { ...uMin, reduce: 'position-of-min', along: 'y' });
    expect(position).toBeCloseTo(1 / 3, 3);
  });

  it('is exact for a quadratic in bent 3-D cells', () => {
    const pressure = (x: number, y: number, z: number) => 1 - (x - 0.43) ** 2 - (y - 0.52) ** 2 - (z - 0.37) ** 2;
    expect(measure(cube, { pressure }, { field: 'pressure', point: [0.2, 0.7, 0.9] })).toBeCloseTo(
      pressure(0.2, 0.7, 0.9),
      7,
    );
    expect(measure(cube, { pressure }, { field: 'pressure', reduce: 'max' })).toBeCloseTo(1, 5);
    const plane = { point: [0, 0, 0.5], normal: [0, 0, 1] };
    expect(measure(cube, { pressure }, { field: 'pressure', plane, reduce: 'max' })).toBeCloseTo(1 - 0.13 ** 2, 5);
  });

  it('copes with cells 100,000 times longer than high, at a slant', () => {
    const thin = domainOf([12, 12], (u, v) => [u, 0.3 * u + 1e-5 * v ** 2]);
    const pressure = (x: number, y: number) => x + ((y - 0.3 * x) * 1e5) ** 2;
    expect(measure(thin, { pressure }, { field: 'pressure', point: [0.4, 0.12 + 0.5e-5] })).toBeCloseTo(0.65, 4);
  });

  it('does not overshoot at a shock', () => {
    const pressure = (x: number, y: number) => (x + 0.3 * y > 0.6 ? 2 : 1);
    for (const place of [{ line: line('[0, 0.41], [1, 0.47]') }, { boundary: 'ymin' }, {}]) {
      expect(measure(square, { pressure }, { field: 'pressure', ...place, reduce: 'max' })).toBe(2);
      expect(measure(square, { pressure }, { field: 'pressure', ...place, reduce: 'min' })).toBe(1);
    }
  });

  it('reads boundary values at the end of a line, at a point on a wall and on a named boundary', () => {
    const fields = { pressure: (x: number, y: number) => (y > 1 - 1e-9 ? 5 + x : 0) };
    expect(measure(square, fields, { ...uMin, field: 'pressure', reduce: 'max' })).toBeCloseTo(5.5, 9);
    expect(measure(square, fields, { field: 'pressure', point: [0.31, 1] })).toBeCloseTo(5.31, 9);
    expect(measure(square, fields, { field: 'pressure', point: [0.31, 0.8], boundary: 'ymax' })).toBeCloseTo(5.31, 9);
  });

  it('takes a line along a boundary, through nodes, beyond the mesh or across a hole', () => {
    const length = (domain, ends: string) => measure(domain, {}, { field: 1, line: line(ends), reduce: 'integral' });
    expect(length(square, '[0, 0], [1, 0]')).toBeCloseTo(1, 8);
    expect(length(domainOf([8, 8]), '[-1, -1], [2, 2]')).toBeCloseTo(Math.SQRT2, 7);
    expect(length(cube, '[0, 0, 0], [1, 1, 1]')).toBeCloseTo(Math.sqrt(3), 7);
    const ring = domainOf([6, 32], (u, v) => [(1 + u) * cos(1.5 * PI * v), (1 + u) * sin(1.5 * PI * v)]);
    expect(length(ring, '[-3, 0.01], [3, 0.01]')).toBeCloseTo(2, 2);
  });
});

describe('reductions', () => {
  const fields = {
    velocity: (_: number, y: number) => [y, 0, 0],
    temperature: (_: number, y: number) => y,
    density: () => 2,
  };

  it('weights by length, mass flow and mass', () => {
    const across = { field: 'temperature', line: line('[0.4, 0], [0.4, 1]') };
    expect(measure(square, fields, { ...across, reduce: 'mean' })).toBeCloseTo(1 / 2, 8);
    expect(measure(square, fields, { ...across, reduce: 'mass-mean' })).toBeCloseTo(2 / 3, 2);
    expect(measure(square, fields, { field: 'temperature', reduce: 'mass-mean' })).toBeCloseTo(1 / 2, 8);
    expect(measure(domainOf([8, 8]), fields, { field: 'density', where: 'x < 0.25', reduce: 'integral' })).toBeCloseTo(
      0.5,
      12,
    );
  });

  it('gives the flux through a line, a plane and a pipe', () => {
    const flux = { field: 'massFlux', reduce: 'flux' };
    expect(measure(square, fields, { ...flux, line: line('[0.1, 0], [0.8, 1]') })).toBeCloseTo(1, 7);
    expect(measure(square, fields, { ...flux, plane: { point: [0.5, 0], normal: [-1, 0] } })).toBeCloseTo(-1, 7);
    expect(measure(cube, fields, { ...flux, plane: { point: [0.5, 0.5, 0.5], normal: [1, 0.2, 0.3] } })).toBeCloseTo(
      1,
      7,
    );
    const pipe = domainOf([4, 40], straight, { axisymmetric: true });
    expect(measure(pipe, fields, { ...flux, line: line('[0.5, 0], [0.5, 1]') })).toBeCloseTo((4 * PI) / 3, 2);
  });

  it('finds where the wall shear changes sign', () => {
    const viscousForce = (x: number) => [(x - 0.21) * (x - 0.73), 9, 0];
    const floor = domainOf([100, 2]);
    const zero = (reduce: string) =>
      measure(floor, { viscosity: () => 1 }, { field: 'wallShear.x', boundary: 'ymin', reduce }, { viscousForce });
    expect(zero('first-zero')).toBeCloseTo(0.21, 3);
    expect(zero('last-zero')).toBeCloseTo(0.73, 3);
  });

  it('leaves out an output without a value, and says why', () => {
    const outputs = outputsOf(square, {
      zero: { field: 'velocity.x', line: line('[0.5, 0], [0.5, 1]'), reduce: 'last-zero' },
      twice: { formula: 'max(2 * zero, 1)' },
    });
    const solution = solutionOf(square, { velocity: (_, y) => [-y, 0, 0] });
    expect(outputs.evaluate(solution)).toEqual({});
    expect(outputs.warnings(solution)[0]).toContain('does not change sign');
  });
});

describe('boundary sums', () => {
  const stream = { type: 'far-field', pressure: 0, velocity: [10, 0, 0], temperature: 1e5 / 287 };
  const domain = domainOf([10, 10], straight, { xmin: stream });
  const fluxes = {
    inviscidForce: () => [0, -4, 0],
    viscousForce: () => [3, 0, 0],
    massFlow: () => 6,
    heatRate: () => 7,
  };

  it('gives forces, moments, coefficients, rates and formulas of them in any order', () => {
    const written = parse(`
      ratio: { formula: k * drag / lift }
      drag: { force: ymin, direction: [2, 0] }
      lift: { force: [ymin, ymax], direction: [0, 1], part: pressure }
      friction: { force: ymin, direction: [0, 1], part: viscous }
      cd: { force: ymin, direction: [1, 0], referenceArea: 2 }
      pitch: { moment: ymin, about: [0, 1] }
      mass: { massFlow: xmax }
      volume: { volumeFlow: xmax }
      heat: { heatRate: xmax }`);
    const values = outputsOf(domain, written, { k: 8 }).evaluate(solutionOf(domain, { density: () => 2 }, fluxes));
    const expected = { ratio: -3, drag: 3, lift: -8, friction: 0, cd: 0.03, pitch: 1, mass: 6, volume: 3, heat: -7 };
    for (const [name, value] of Object.entries(expected)) expect(values[name], name).toBeCloseTo(value, 12);
  });

  it('warns of backflow and of thick wall cells', () => {
    const duct = domainOf([10, 10], straight, { flow: 'spalart-allmaras', xmax: { type: 'pressure-outlet' } });
    const solution = solutionOf(
      duct,
      { viscosity: () => 0.01 },
      { massFlow: (_, y) => y - 0.2, viscousForce: () => [4, 0, 0] },
    );
    const outputs = outputsOf(duct, {});
    expect(outputs.yPlus(solution).ymin.max).toBeCloseTo(10, 10);
    expect(outputs.warnings(solution)).toEqual([
      expect.stringContaining('20 % of the outlet "xmax"'),
      expect.stringContaining('"ymin" reaches 10'),
      expect.stringContaining('"ymax" reaches 10'),
    ]);
  });
});

describe('statistics in time', () => {
  it('measures a wave sampled at uneven steps, after its start-up', () => {
    const time = Array.from({ length: 2000 }, (_, k) => 0.05 * k + 0.01 * sin(k));
    const lift = time.map((t) => 1.3 + 0.4 * sin(2 * PI * 0.165 * t) + 5 * exp(-t));
    const statistics = ['mean', 'rms', 'amplitude', 'frequency'].map((reduce) => [reduce, { history: 'lift', reduce }]);
    const outputs = outputsOf(square, { lift: { formula: 1 }, ...Object.fromEntries(statistics) });
    const values = outputs.evaluate(solutionOf(square, {}), { time, outputs: { lift } });
    expect(values.mean).toBeCloseTo(1.3, 4);
    expect(values.rms).toBeCloseTo(0.4 / Math.SQRT2, 4);
    expect(values.amplitude).toBeCloseTo(0.4, 3);
    expect(values.frequency).toBeCloseTo(0.165, 4);
    expect(outputs.evaluate(solutionOf(square, {}), { time, outputs: { lift: time } })).not.toHaveProperty('frequency');
  });
});

describe('bad outputs', () => {
  it.each([
    ['{ field: presure, point: [0, 0] }', 'Did you mean "pressure"?'],
    ['{ field: pressure, point: [5, 0] }', 'outside the mesh'],
    ['{ field: pressure, line: [[5, 0], [5, 1]], reduce: min }', 'does not pass through'],
    ['{ field: pressure, line: [[0, 0], [1, 1]], reduce: minimum }', 'not one of the choices'],
    ['{ field: pressure, line: [[0, 0], [1, 1]] }', '"reduce" is missing'],
    ['{ field: yPlus, reduce: max }', 'on boundaries only'],
    ['{ field: eddyViscosity, reduce: max }', 'spalart-allmaras'],
    ['{ field: cp, reduce: max }', 'needs a free stream'],
    ['{ field: velocity, reduce: flux }', 'needs a surface'],
    ['{ massFlow: xmn }', 'Did you mean "xmin"?'],
    ['{ force: xmin, direction: [0, 0] }', 'cannot be zero'],
    ['{ force: xmin, direktion: [1, 0] }', 'Did you mean "direction"?'],
    ['{ formula: b }, b: { formula: a }', 'depends on itself'],
    ['{ history: b, reduce: mean }', 'no other output'],
  ])('refuses %s', (written, words) => {
    const prepare = () => outputsOf(square, parse(`{ a: ${written} }`));
    expect(prepare).toThrow(words);
    expect(prepare).toThrow(/^outputs\.a/);
  });
});

describe('interpolation to another mesh', () => {
  const pressure = (x: number, y: number) => sin(x + 0.7 * y);

  it('is second-order accurate', () => {
    const target = domainOf([37, 41]);
    const exact = solutionOf(target, { pressure }).cells.pressure;
    const [coarse, fine] = [16, 32].map((n) => {
      const source = domainOf([n, n], wavy);
      const found = interpolateFields(source, solutionOf(source, { pressure }), target).pressure;
      return Math.sqrt(found.reduce((sum, value, cell) => sum + (value - exact[cell]) ** 2, 0));
    });
    expect(Math.log2(coarse / fine)).toBeGreaterThan(1.8);
  });

  it('makes no new extremes, also outside the source', () => {
    const target = domainOf([9, 9, 2], (u, v, w) => [3 * u - 1, 3 * v - 1, w]);
    const found = interpolateFields(
      square,
      solutionOf(square, { pressure: (x) => (x > 0.5 ? 2 : 1) }),
      target,
    ).pressure;
    expect([Math.min(...found), Math.max(...found), found[0], found[8]]).toEqual([1, 2, 1, 2]);
  });
});
