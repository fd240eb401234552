import fc from 'fast-check';
import * as z from 'zod';
import { describe, expect, it } from 'vitest';
import { count, quantity, section, SPACE, vector } from '../../../src-solver/case/fields.ts';
import { parseSection } from '../../../src-solver/case/validate.ts';
import { evaluate, FUNCTIONS } from '../../../src-solver/formula/evaluate.kernel.ts';
import { parseFormula } from '../../../src-solver/formula/parse.ts';
import { InputError } from '../../../src-solver/support/errors.ts';

const parameters = { Re: 1000, h: '5 mm', angle: 30, g: 9.81, twice: '2 * h' };
const value = (source, kind) => {
  const { value, resolver } = parseSection(quantity(kind), source, { parameters });
  return resolver.number(value);
};

describe('formulas', () => {
  it.each([
    ['2 bar', 'pressure', 2e5],
    ['20 degC', 'temperature', 293.15],
    ['-10 °C', 'temperature', 263.15],
    ['-40 degF', 'temperature', 233.15],
    ['30 degC - 10 degC', 'temperature', 20],
    ['1 / Re', 'viscosity', 1e-3],
    ['36 km/h', 'velocity', 10],
    ['1 m / h', 'number', 200],
    ['twice + 1cm', 'length', 0.02],
    ['4.18 kJ/(kg K)', 'specificHeat', 4180],
    ['10 W/m²/K', 'heatTransferCoefficient', 10],
    ['1 g/cm3', 'density', 1000],
    ['18 µPa s', 'viscosity', 18e-6],
    ['2e-4 1/K', 'inverseTemperature', 2e-4],
    ['2e-4 /K', 'inverseTemperature', 2e-4],
    ['Re/g', 'any', 1000 / 9.81],
    ['sin(angle deg)', 'number', 0.5],
    ['-2^2 + 2^-1 + 2^3^2', 'number', 508.5],
    ['if(Re > 10 and Re < 20, 1, max(1, 2, 3))', 'number', 3],
  ])('reads %s', (source, kind, expected) => {
    expect(value(source, kind) / expected).toBeCloseTo(1, 12);
  });

  it.each([
    ['2 kg', 'length', /a mass \(kg\), but a length/],
    ['2 * h', 'velocity', /a length/],
    ['1 m + 1 s', 'any', /mixes/],
    ['1,5', 'any', /comma/],
    ['sqrt(1,5)', 'any', /comma/],
    ['2 barr', 'any', /Did you mean "bar"/],
    ['1 / re', 'any', /Did you mean "Re"/],
    ['2 Re', 'any', /multiply/],
    ['1 / 0', 'any', /finite/],
    ['x', 'any', /cannot depend on x/],
    ['constructor(1)', 'any', /not a known function/],
    ['20 degC + 5 degC', 'any', /difference in K/],
    ['('.repeat(100) + '1' + ')'.repeat(100), 'any', /nests/],
  ])('refuses %s', (source, kind, message) => {
    expect(() => value(source, kind)).toThrow(message);
  });

  it('keeps variables', () => {
    expect(evaluate(parseFormula('4 * y * (1 - y) * 2 m/s', 'velocity', { variables: SPACE }), { y: 0.5 })).toBe(2);
  });

  it('gives any text a value or an input error', () => {
    const pieces = fc.constantFrom(...'1 2.5 m s degC ( ) , + - * / ^ < x pi sin max % °'.split(' '), ' ');
    const survives = (parts) => {
      try {
        return parseFormula(parts.join(''), 'any', { variables: ['x'] }) !== undefined;
      } catch (error) {
        return error instanceof InputError;
      }
    };
    fc.assert(fc.property(fc.array(pieces), survives), { seed: 1, numRuns: 3000 });
  });

  it.each(['tanh', 'sinh', 'cosh', 'atan2', 'hypot', 'ceil', 'sign'])('%s agrees with Math', (name) => {
    for (const a of [-3, -0.2, 0, 0.7, 2]) {
      for (const b of [-1, 0, 1]) expect(FUNCTIONS[name](a, b)).toBeCloseTo(Math[name](a, b), 13);
    }
  });
});

describe('sections', () => {
  const box = section({ size: vector('length', { title: 'Size' }), layers: count({ default: 4 }) });

  it('name the place of a fault', () => {
    const { value, resolver } = parseSection(box, { size: [1, '2 s'] }, { path: ['mesh'] });
    expect(resolver.number(value.layers)).toBe(4);
    expect(() => resolver.vector(value.size)).toThrow(/^mesh\.size\.1: /);
    expect(() => parseSection(box, { sise: [1, 1] })).toThrow(/^sise: .*\n {2}Did you mean "size"\?$/);
  });

  it('carry their labels into the JSON Schema', () => {
    expect(z.toJSONSchema(box, { io: 'input' })).toMatchObject({
      required: ['size'],
      properties: { size: { title: 'Size', 'x-unit': 'm' }, layers: { default: 4, 'x-integer': true } },
    });
  });
});
