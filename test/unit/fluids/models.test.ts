import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFluid } from '../../../src-solver/fluids/create.ts';
import { BUILT_IN_NAMES } from '../../../src-solver/fluids/library/catalogue.ts';
import { saturationTemperature } from '../../../src-solver/fluids/models/peng-robinson.kernel.ts';
import { defaultTemperature, reportStates } from '../../../src-solver/fluids/range-report.ts';
import { fluidState } from '../../../src-solver/fluids/state.kernel.ts';
import { interpret } from '../../../src-solver/kernel/interpret.ts';
import { changeOf, withPartials } from '../../../src-solver/kernel/real.ts';
import { error, sharedRows, specOf, statesOf, withShared } from './support.ts';

const between = (low, high) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => low * (high / low) ** ((k + 0.37) / 1000001));
const SEEDED = { seed: 4, numRuns: 300 };

const MODELS = {
  liquid: {
    model: 'liquid',
    density: 998,
    viscosity: 1e-3,
    cp: 4180,
    prandtl: 7,
    expansion: 2e-4,
    compressibility: 5e-10,
  },
  'ideal gas': { model: 'ideal-gas', viscosity: { value: 1.7e-5 } },
  'thermally perfect': { model: 'thermally-perfect', moleFractions: { N2: 0.7, CO2: 0.2, H2O: 0.1 } },
  'stiffened gas': {
    model: 'stiffened-gas',
    gamma: 2.35,
    stiffness: '1 GPa',
    cp: 4267,
    viscosity: 1e-3,
    conductivity: 0.6,
  },
  'Peng-Robinson': { model: 'peng-robinson', substance: 'methane', viscosity: 2e-5, prandtl: 0.8 },
  formulas: {
    model: 'formula',
    density: 'p / (300 * T + 1e-3 * p)',
    cp: '900 + 0.2 * T',
    viscosity: '1e-6 * sqrt(T)',
    prandtl: 0.7,
  },
  equilibrium: {
    model: 'equilibrium',
    composition: { O: 1 },
    pressure: [1e3, 1e6],
    temperature: [1000, 6000],
    tolerance: 0.01,
  },
  mixture: { model: 'mixture', mechanism: 'air-park', vibration: true },
  ...Object.fromEntries(BUILT_IN_NAMES.map((name) => [name, name])),
};
const carriedOf = (spec) => (spec.model === 'mixture' ? [0.1, 0.05, 0.1, 0.1, 1e5, 2e4, 1e4] : []);

describe.each(Object.entries(MODELS))('%s', (name, section) => {
  it('has derivatives that agree with differences of its values', async () => {
    const spec = await specOf(section);
    const [fluid, stateAt, z] = [createFluid(spec), statesOf(spec), carriedOf(spec)];
    const compare = (p, T) => {
      const state = stateAt(p, T, z);
      for (const [dp, dT, suffix] of [
        [1e-6 * p, 0, 'ByPressure'],
        [0, 1e-7 * T, 'ByTemperature'],
      ] as const) {
        const [up, down] = [fluid.properties(p + dp, T + dT, z), fluid.properties(p - dp, T - dT, z)];
        for (const property of ['density', 'enthalpy']) {
          const change = 2 * (dp + dT) * state[property + suffix];
          const roundOff = 1e-13 * (Math.abs(state[property]) + (property === 'enthalpy' ? state.cp * T : 0));
          expect(Math.abs(up[property] - down[property] - change)).toBeLessThan(1e-4 * Math.abs(change) + roundOff);
        }
      }
    };
    fc.assert(fc.property(between(1e3, 2e8), between(200, 3000), compare), SEEDED);
  });

  // The user's formulas and the linear liquid are stable only near where they were fitted.
  const range =
    name === 'formulas' || name === 'liquid'
      ? [1e3, 1e7, 100, 1000]
      : name === 'Peng-Robinson'
        ? [1, 1e9, 30, 3000]
        : [1e-3, 1e10, 1, 1e5];
  it('stays physical far outside its range', async () => {
    const spec = await specOf(section);
    const stateAt = statesOf(spec);
    const isPhysical = (p, T) => {
      // No single-phase interpolant is stable inside the cells that straddle the saturation line.
      fc.pre(name !== 'co2' || p > 7.6e6 || p < 8e5 || T > 306);
      const state = stateAt(p, T, carriedOf(spec));
      for (const key of ['density', 'cp', 'soundSpeed', 'viscosity', 'conductivity'])
        expect(state[key], key).toBeGreaterThan(0);
      expect(Object.values(state).every(Number.isFinite)).toBe(true);
    };
    fc.assert(fc.property(between(range[0], range[1]), between(range[2], range[3]), isPhysical), SEEDED);
  });
});

describe('Peng-Robinson', () => {
  const methane = { model: 'peng-robinson', substance: 'methane' };

  // From CoolProp's PR::Methane, and its residual enthalpy in J/mol.
  it.each([
    [5e6, 250, 47.5387, -1294.03],
    [1e7, 200, 268.095, -5323.61],
    [1e5, 100, 494.959, -8531.72],
    [1e5, 150, 1.3066, -48.828],
  ])('agrees with another implementation at %d Pa and %d K', async (p, T, density, residual) => {
    const stateAt = statesOf(await specOf(methane));
    expect(error(stateAt(p, T).density, density)).toBeLessThan(1e-4);
    expect(error((stateAt(p, T).enthalpy - stateAt(1e-3, T).enthalpy) * 0.0160428, residual)).toBeLessThan(1e-4);
  });

  it('boils where that does, and can be held to one phase', async () => {
    expect(saturationTemperature(await specOf(methane), 1e6)).toBeCloseTo(148.995, 2);
    expect(statesOf(await specOf(methane))(1e6, 152).density).toBeLessThan(20);
    expect(statesOf(await specOf({ ...methane, phase: 'liquid' }))(1e6, 152).density).toBeGreaterThan(300);
  });

  it('has exact second derivatives', async () => {
    const spec = await specOf(methane);
    const fluid = createFluid(spec);
    const cp = ([p, T]) => [fluidState(fluid, p, T).enthalpyByTemperature];
    const [slope] = interpret(2, (at) => [withPartials(cp, at).partials[0][1]])([6e6, 210]);
    const stateAt = statesOf(spec);
    expect(error(slope, (stateAt(6e6, 210.001).cp - stateAt(6e6, 209.999).cp) / 0.002)).toBeLessThan(1e-6);
  });
});

describe('thermodynamic consistency', () => {
  it.each(['liquid', 'Peng-Robinson', 'stiffened gas', 'formulas', 'water', 'sodium'])(
    '%s has h_p = (1 − βT)/ρ',
    async (name) => {
      const { density, densityByTemperature, enthalpyByPressure } = statesOf(await specOf(MODELS[name]))(4e5, 400);
      expect(density * enthalpyByPressure).toBeCloseTo(1 + (400 * densityByTemperature) / density, 3);
    },
  );

  it.each(['water', 'nitrogen', 'sodium', 'air-equilibrium'])('%s feels a change far below round-off', async (name) => {
    const spec = await specOf(name);
    const fluid = createFluid(spec);
    const density = ([p, T]) => [fluid.properties(p, T, []).density];
    const [change] = interpret(1, ([dT]) => changeOf(density, [1.1e5, 401], [0, dT]))([1e-16]);
    expect(error(change, 1e-16 * statesOf(spec)(1.1e5, 401).densityByTemperature)).toBeLessThan(1e-6);
  });
});

describe('the library', () => {
  // CoolProp 8, between the table's nodes: density, cp, sound speed, viscosity and conductivity.
  it.each([
    ['co2', 8e6, 307.8, [462.727, 35236.6, 180.698, 3.21783e-5, 0.0909915]],
    ['co2', 8.3e6, 309.4, [476.599, 22934.1, 189.532, 3.33015e-5, 0.0821491]],
    ['co2', 9.1e6, 313.6, [489.883, 12087.5, 207.456, 3.45444e-5, 0.0714885]],
    ['co2', 9.97e6, 318.1, [495.149, 8166.42, 223.784, 3.51856e-5, 0.066031]],
    ['co2', 1e5, 300, [1.77303, 852.534, 269.393, 1.50031e-5, 0.0167737]],
    ['nitrogen', 1.3e7, 222, [217.203, 1524.67, 343.104, 1.95418e-5, 0.032244]],
    ['hydrogen', 3.5e7, 293, [23.6602, 14867.1, 1613.87, 9.63027e-6, 0.211503]],
    ['water', 101325, 293.15, [998.207, 4184.05, 1482.35, 0.0010016, 0.598012]],
  ])('%s at %d Pa and %d K follows its reference equation', async (name, p, T, expected) => {
    const state = statesOf(await specOf(name))(p, T);
    expect(error(state.density, expected[0])).toBeLessThan(2e-4);
    ['cp', 'soundSpeed', 'viscosity', 'conductivity'].forEach((key, k) =>
      expect(error(state[key], expected[k + 1]), key).toBeLessThan(key === 'soundSpeed' ? 0.02 : 0.01),
    );
  });

  withShared('co2 follows the NIST isobar at 10 MPa', async () => {
    const stateAt = statesOf(await specOf('co2'));
    for (const row of sharedRows('tables/nist_co2_isobar_100bar.csv', '\t').filter(
      (row) => row['Temperature (K)'] > 230,
    )) {
      const state = stateAt(1e7, row['Temperature (K)']);
      expect(error(state.density, row['Density (kg/m3)'])).toBeLessThan(5e-4);
      expect(error(state.cp * 0.0440098, row['Cp (J/mol*K)'])).toBeLessThan(2e-3);
    }
  });

  withShared('water meets the liquid check states of IAPWS-IF97', async () => {
    const stateAt = statesOf(await specOf('water'));
    for (const row of sharedRows('liquids/if97_verification.csv').filter(({ region }) => region === 1)) {
      const state = stateAt(1e6 * row.p_MPa, row.T_K);
      expect(error(1 / state.density, row.v_m3_kg)).toBeLessThan(1e-4);
      expect(error(state.enthalpy, 1e3 * row.h_kJ_kg)).toBeLessThan(5e-4);
      expect(error(state.soundSpeed, row.w_m_s)).toBeLessThan(5e-3);
    }
  });

  withShared('sodium follows the Argonne table', async () => {
    const stateAt = statesOf(await specOf('sodium'));
    const rows = sharedRows('liquids/sodium_table.csv').filter(
      ({ temperature }) => temperature >= 400 && temperature <= 1500,
    );
    expect(rows.length).toBeGreaterThan(10);
    for (const row of rows) {
      const state = stateAt(101325, row.temperature);
      const pairs = [
        [state.density, row.density],
        [state.viscosity, row.viscosity],
        [state.conductivity, row.thermal_conductivity],
      ];
      for (const [found, exact] of pairs) expect(error(found, exact)).toBeLessThan(0.005);
    }
  });

  it('starts a liquid metal above its melting point', async () => {
    expect(defaultTemperature(await specOf('pb-17li'))).toBeGreaterThan(508);
    expect(defaultTemperature(await specOf('air'))).toBe(293.15);
  });
});

describe('the report of final states', () => {
  it('is silent within the range', async () => {
    expect(reportStates(await specOf('co2'), [9e6, 9e6], [295, 340])).toEqual([]);
  });

  it('says once where and by how much the range is left', async () => {
    const reports = reportStates(await specOf('lbe'), [1e5, 1e5, 1e5], [500, 1250, 1210], (cell) => `cell ${cell}`);
    expect(reports).toHaveLength(1);
    expect(reports[0].message).toMatch(/2 of 3 cells.*398 K to 1200 K.*50 K above.*cell 1/);
  });

  it('reports boiling water, and CO2 on both sides of its saturation line', async () => {
    expect(reportStates(await specOf('water'), [101325, 101325], [380, 383.1])[0].message).toMatch(
      /2 of 2.* (10|9\.9\d) K above the boiling/,
    );
    expect(reportStates(await specOf('co2'), [5e6, 5e6, 5e6], [280, 300, 310])[0].message).toMatch(
      /1 of 3.*7\.4\d K below/,
    );
  });
});

describe('the fluid section', () => {
  it('asks only for what the physics needs', async () => {
    const water = { model: 'liquid', density: 1000, viscosity: '1 cP' };
    expect(await specOf(water, {}, { viscous: true })).toMatchObject({ density: 1000, viscosity: 1e-3 });
    await expect(specOf(water, {}, { energy: true })).rejects.toThrow(/specific heat/);
    await expect(specOf({ model: 'ideal-gas' }, {}, { viscous: true })).rejects.toThrow(/needs the viscosity/);
  });

  it('reads seven-coefficient polynomials', async () => {
    const nasa = { molarMass: '40 g/mol', temperatures: [200, 6000], coefficients: [[2.5, 1e-4, 0, 0, 0, -745, 4]] };
    const { cp } = statesOf(await specOf({ model: 'thermally-perfect', nasa }))(1e5, 1000);
    expect(cp).toBeCloseTo((2.6 * 8.314462618) / 0.04, 6);
  });

  it.each([
    [{ model: 'ideal-gas', molarMass: 29 }, /at most 1 kg\/mol/],
    [{ model: 'thermally-perfect', moleFractions: { N3: 1 } }, /"N3" is not a species/],
    [{ model: 'peng-robinson', criticalTemperature: 300 }, /"criticalPressure" is missing/],
    [{ model: 'mixture' }, /no species/],
    [
      { model: 'equilibrium', composition: { Zz: 1 }, pressure: [1, 2], temperature: [300, 400] },
      /"Zz" is not an element/,
    ],
  ])('refuses %j', async (section, message) => {
    await expect(specOf(section)).rejects.toThrow(message);
  });
});
