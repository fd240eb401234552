import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFluid } from '../../../src-solver/fluids/create.ts';
import { EquilibriumSolver } from '../../../src-solver/fluids/equilibrium/gibbs.ts';
import { carriedFor, mixtureFields } from '../../../src-solver/fluids/mixture/composition.ts';
import { massFractionsOf } from '../../../src-solver/fluids/mixture/mixture.kernel.ts';
import { readCantera } from '../../../src-solver/fluids/mixture/read-cantera.ts';
import { reactor } from './reactor.ts';
import { error, sharedRows, sharedText, specOf, statesOf, withShared } from './support.ts';

const mixture = (mechanism, more = {}) => specOf({ model: 'mixture', mechanism, ...more });
const byMole = (spec, amounts, T = 300) => carriedFor(spec, { by: 'mole', amounts }, T);

/** Moles of each element in the given masses of the species. */
function elementsIn({ species }, masses) {
  const totals = {};
  species.forEach(({ elements, molarMass }, s) => {
    for (const [name, count] of Object.entries(elements))
      totals[name] = (totals[name] ?? 0) + (count * masses[s]) / molarMass;
  });
  return totals;
}

function timeAt(history, T) {
  const k = history.findIndex((state) => state.T > T);
  const [a, b] = [history[k - 1], history[k]];
  return a.t + ((b.t - a.t) * (T - a.T)) / (b.T - a.T);
}

describe('a closed reactor', () => {
  withShared('ignites as Cantera’s does, and conserves its elements', async () => {
    const spec = await mixture('hydrogen-oxygen');
    const z = byMole(spec, { H2: 2, O2: 1, N2: 4 });
    const times = Array.from({ length: 2000 }, (_, step) => 5e-7 * (step + 1));
    const history = reactor(spec, 101325, 1001, z, times);
    const rows = sharedRows('checks/cantera_h2_ignition.csv').map((row) => ({
      t: row['time (s)'],
      T: row['Temperature (K)'],
    }));
    for (const { t, T } of rows.filter((row) => row.T > 1010 && row.T < 2400)) {
      expect(error(timeAt(history, T), t)).toBeLessThan(0.01);
    }
    expect(history.at(-1).T).toBeCloseTo(2665.62, 0);
    const [before, after] = [z, history.at(-1).z].map((carried) => elementsIn(spec, massFractionsOf(spec, carried)));
    for (const element of ['H', 'O', 'N']) expect(error(after[element], before[element])).toBeLessThan(1e-12);
  });

  it.each([
    ['air-park', { vibration: true }],
    ['air-park', {}],
    ['air-kang-dunn', { reverseRates: 'equilibrium', vibration: true }],
  ])('relaxes %s %j to the equilibrium solver’s state', async (name, options) => {
    const spec = await mixture(name, options);
    const times = Array.from({ length: 260 }, (_, step) => 1e-11 * 1.1 ** step);
    const { T, z } = reactor(spec, 1e5, 12000, byMole(spec, { N2: 0.79, O2: 0.21 }), times).at(-1);
    const { moleFractions, molarMass, enthalpy } = new EquilibriumSolver(spec.species, { N: 0.79, O: 0.21 }).solve(
      1e5,
      T,
    );
    const fields = mixtureFields(
      spec,
      Float64Array.of(T),
      z.map((value) => Float64Array.of(value)),
    );
    spec.species.forEach((one, s) =>
      expect(error(fields[one.name][0], (moleFractions[s] * one.molarMass) / molarMass)).toBeLessThan(1e-6),
    );
    expect(error(statesOf(spec)(1e5, T, z).enthalpy, enthalpy)).toBeLessThan(1e-6);
    if (options.vibration) expect(error(fields.Tv_NO[0], T)).toBeLessThan(1e-6);
  });
});

describe('sources', () => {
  it('conserve every element, also for slightly negative mass fractions', async () => {
    const spec = await mixture('hydrogen-oxygen');
    const { sources } = createFluid(spec).mixture;
    const fractions = fc.array(fc.double({ min: -1e-3, max: 0.1, noNaN: true }), { minLength: 9, maxLength: 9 });
    const conserves = (z, T) => {
      const rates = [...sources(2e5, T, z), 0];
      const gross = elementsIn(spec, rates.map(Math.abs));
      for (const [name, net] of Object.entries(elementsIn(spec, rates)))
        expect(Math.abs(net)).toBeLessThanOrEqual(1e-12 * gross[name] + 1e-300);
    };
    fc.assert(fc.property(fractions, fc.integer({ min: 20, max: 30000 }), conserves), { seed: 3, numRuns: 200 });
  });

  it('restore species that are overdrawn', async () => {
    const spec = await mixture('air-kang-dunn');
    const [, , nitrogen, oxygen] = createFluid(spec).mixture.sources(1e5, 400, [0, 0, -1e-4, -1e-4]);
    expect(Math.min(nitrogen, oxygen)).toBeGreaterThan(0);
  });

  it('relax nitrogen’s vibration in the time of Millikan and White', async () => {
    const spec = await specOf({ model: 'mixture', species: ['N2'], vibration: true });
    const [[cold], [hot]] = [300, 4000].map((T) => byMole(spec, { N2: 1 }, T));
    const [source] = createFluid(spec).mixture.sources(101325, 4000, [cold]);
    const time = (statesOf(spec)(101325, 4000, [cold]).density * (hot - cold)) / source;
    // Their fit for N₂, with a = 220 given to two digits.
    expect(error(time, Math.exp(220 * (4000 ** (-1 / 3) - 0.029) - 18.42))).toBeLessThan(0.04);
  });

  withShared('have the rates of Kang and Dunn for every partner', async () => {
    const spec = await mixture('air-kang-dunn');
    const z = byMole(spec, { N2: 5, O2: 1, NO: 1, N: 2, O: 3 });
    const total = (1e-6 * 1e5) / (8.314462618 * 6000);
    const c = { N2: (5 / 12) * total, O2: total / 12, NO: total / 12, N: total / 6, O: total / 4 };
    const rates = { N2: 0, O2: 0, NO: 0, N: 0, O: 0 };
    for (const line of sharedText('kinetics/dunn_kang_air11.csv')
      .split('\n')
      .filter((row) => /^([1-6]|2[2-6])[a-c]?,/.test(row))) {
      const [, equation, Af, nf, thetaF, , Ab, nb, thetaB] = line.split(',');
      const [left, right] = equation.split(' <=> ').map((side) => side.split(' + '));
      const rate = (A, n, theta, side) =>
        side.reduce((product, name) => product * c[name], A * 6000 ** n * Math.exp(-theta / 6000));
      const progress = 1e6 * (rate(Af, nf, thetaF, left) - rate(Ab, nb, thetaB, right));
      for (const name of left) rates[name] -= progress;
      for (const name of right) rates[name] += progress;
    }
    createFluid(spec)
      .mixture.sources(1e5, 6000, z)
      .forEach((found, k) => {
        const { name, molarMass } = spec.species[k + 1];
        expect(error(found, rates[name] * molarMass)).toBeLessThan(1e-8);
      });
  });
});

describe('mixture properties', () => {
  // From Cantera 3.2, whose mixing rule for conductivity is not Wilke's.
  it.each([
    [300, { N2: 1 }, 1.80857e-5, 0.026463, 1037.891, 0.02],
    [1500, { H2: 2, O2: 1, N2: 4 }, 5.46536e-5, 0.18213, 1623.077, 0.15],
    [2000, { H2O: 2, N2: 4, OH: 0.1, H: 0.1 }, 6.65171e-5, 0.16788, 1688.007, 0.08],
  ])('at %d K for %j are near Cantera’s', async (T, moles, viscosity, conductivity, cp, tolerance) => {
    const spec = await mixture('hydrogen-oxygen', { lewis: { H2: 0.3 } });
    const z = byMole(spec, moles);
    const state = statesOf(spec)(101325, T, z);
    expect(error(state.cp, cp)).toBeLessThan(1e-5);
    expect(error(state.viscosity, viscosity)).toBeLessThan(0.015);
    expect(error(state.conductivity, conductivity)).toBeLessThan(tolerance);
    const [hydrogen, atom] = createFluid(spec).mixture.diffusivities(101325, T, z);
    expect([0.3 * hydrogen, atom].map((value) => (value * state.cp) / state.conductivity)).toEqual([
      expect.closeTo(1, 9),
      expect.closeTo(1, 9),
    ]);
  });
});

describe('the Cantera reader', () => {
  const thermo = (h) => `{model: constant-cp, h0: ${h} kJ/mol, s0: 150 J/mol/K, cp0: 25 J/mol/K}`;
  const fileWith = (...reactions) => `units: {length: cm, quantity: mol, activation-energy: kcal/mol}
phases:
- {name: gas, thermo: ideal-gas, species: [O2, O], kinetics: gas}
species:
- {name: O2, composition: {O: 2}, thermo: ${thermo(0)}}
- {name: O, composition: {O: 1}, thermo: ${thermo(249)}}
reactions:
${reactions.map((reaction) => `- ${reaction}`).join('\n')}`;

  it('converts units, and reads Lindemann fall-off with a named collider', async () => {
    const reaction =
      '{equation: 2 O (+O2) => O2 (+O2), type: falloff, low-P-rate-constant: [3e17, 0, 0], high-P-rate-constant: [1e12, 0, 1000 K]}';
    const spec = await specOf({ model: 'mixture', file: 'm.yaml' }, { 'm.yaml': fileWith(reaction) });
    const c = (0.5 * 1e5) / (8.314462618 * 1000);
    const [high, low] = [1e6 * Math.exp(-1), 3e5 * c];
    const [found] = createFluid(spec).mixture.sources(1e5, 1000, byMole(spec, { O2: 1, O: 1 }));
    expect(error(found, (0.031998 * c * c) / (1 / high + 1 / low))).toBeLessThan(1e-8);
  });

  it('names what it does not support, and leaves it out only if told to', async () => {
    const files = { 'm.yaml': fileWith('{equation: O2 <=> 2 O, type: Chebyshev}') };
    await expect(specOf({ model: 'mixture', file: 'm.yaml' }, files)).rejects.toThrow(
      /m.yaml:8: "O2 <=> 2 O" is of the type Chebyshev/,
    );
    expect((await specOf({ model: 'mixture', file: 'm.yaml', skipUnsupported: true }, files)).reactions).toEqual([]);
  });

  it.each([
    ['{equation: O2 <=> O, rate-constant: [1, 0, 0]}', /:8: .* does not balance in O/],
    ['{equation: O2 <=> 2 X, rate-constant: [1, 0, 0]}', /species "X"/],
    ['{equation: O2 <=> 2 O}', /needs a rate-constant/],
    ['{equation: O2 <=> 2 O', /not YAML/],
  ])('refuses %s', (reaction, message) => {
    expect(() => readCantera(fileWith(reaction), 'm.yaml')).toThrow(message);
  });

  withShared('gives the production rates of Cantera 3.2 for all of GRI-Mech 3.0', async () => {
    const spec = await specOf({ model: 'mixture', file: 'gri' }, { gri: sharedText('kinetics/gri30.yaml') });
    expect([spec.species.length, spec.reactions.length]).toEqual([53, 325]);
    const { carried, sources } = createFluid(spec).mixture;
    const rates = sources(5e5, 1500, byMole(spec, Object.fromEntries(spec.species.map(({ name }) => [name, 1]))));
    const expected = {
      H2: 957015.29,
      OH: -127003.15,
      CH4: -127862.65,
      CO: 19447789,
      C2H6: -1170717.4,
      NO: 4927358.4,
      'CH2(S)': -1926868.3,
    };
    for (const [name, rate] of Object.entries(expected))
      expect(error(rates[carried.findIndex((one) => one.name === name)], rate), name).toBeLessThan(1e-4);
  });

  withShared('reads the other mechanisms, and refuses a real-gas phase', () => {
    expect(readCantera(sharedText('kinetics/air.yaml'), 'air').reactions).toHaveLength(8);
    expect(readCantera(sharedText('kinetics/airNASA9.yaml'), 'air').species).toHaveLength(11);
    expect(() => readCantera(sharedText('kinetics/h2o2.yaml'), 'h2o2', 'ohmech-RK')).toThrow(/Redlich-Kwong/);
  });
});
