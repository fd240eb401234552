import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EquilibriumSolver } from '../../../src-solver/fluids/equilibrium/gibbs.ts';
import { equilibriumSampler } from '../../../src-solver/fluids/equilibrium/sampler.ts';
import { equilibriumTransport } from '../../../src-solver/fluids/equilibrium/transport.ts';
import { builtInSpecies } from '../../../src-solver/fluids/library/catalogue.ts';
import { readCantera } from '../../../src-solver/fluids/mixture/read-cantera.ts';
import { errorBetween, tableSampler, tabulate } from '../../../src-solver/fluids/table/tabulate.ts';
import { readThermo } from '../../../src-solver/fluids/thermo/read-cea.ts';
import { error, sharedRows, sharedText, specOf, statesOf, withShared } from './support.ts';

const data = await builtInSpecies();
const worst = (rows, measure) => Math.max(...rows.map(measure));

/** The lines of a CEA output that start with `label`, as numbers; `5.6297-3` is 5.6297e-3. */
const ceaLines = (text, label) =>
  text
    .split('\n')
    .filter((line) => line.startsWith(` ${label}`))
    .map((line) =>
      [...line.slice(16).matchAll(/(-?\d+\.\d+)(?:e?(-\d|\d)\b| 0\b)?/g)].map(
        ([, digits, power]) => digits * 10 ** (power ?? 0),
      ),
    );

describe('equilibrium hydrogen', () => {
  withShared('is within 0.1 % of CEA in density and enthalpy, from the built-in table', async () => {
    const stateAt = statesOf(await specOf('hydrogen-equilibrium'));
    const rows = sharedRows('checks/cea_hydrogen_equilibrium.csv');
    const off = (key, column) =>
      worst(rows, (row) => (Number.isNaN(row[column]) ? 0 : error(stateAt(row.p_Pa, row.T_K)[key], row[column])));
    expect(off('density', 'rho_kg_m3')).toBeLessThan(1e-3);
    expect(off('enthalpy', 'h_J_kg')).toBeLessThan(1e-3);
    expect(off('soundSpeed', 'a_m_s')).toBeLessThan(1e-3);
  });

  withShared('has the transport properties of CEA until it ionises', () => {
    const solver = new EquilibriumSolver(data.species, { H: 1 });
    const transportOf = equilibriumTransport({ ...data, species: solver.species });
    // The file's rows at 500 K vary with pressure, which pure H₂ cannot.
    for (const row of sharedRows('checks/cea_hydrogen_equilibrium.csv').filter(({ T_K }) => T_K > 500 && T_K < 4500)) {
      const found = transportOf(solver.solve(row.p_Pa, row.T_K), row.p_Pa, row.T_K);
      expect(error(found.viscosity, row.mu_Pa_s)).toBeLessThan(2e-3);
      expect(error(found.frozenConductivity, row.k_frozen_W_mK)).toBeLessThan(2e-3);
    }
  });
});

describe('equilibrium air', () => {
  withShared('meets the states behind the normal shocks of CEA, from the built-in table', async () => {
    const stateAt = statesOf(await specOf('air-equilibrium'));
    for (const file of [3, 4, 5]) {
      const text = sharedText(`checks/cea_air_shock_${file}.out`);
      const [p, T, density, enthalpy] = ['P, BAR', 'T, K', 'RHO, KG', 'H, KJ'].map((label) =>
        ceaLines(text, label).at(-1),
      );
      expect(p.length).toBeGreaterThan(5);
      p.forEach((bar, k) => {
        expect(error(stateAt(1e5 * bar, T[k]).density, density[k])).toBeLessThan(1e-3);
        expect(error(stateAt(1e5 * bar, T[k]).enthalpy, 1e3 * enthalpy[k])).toBeLessThan(1e-3);
      });
    }
  });

  withShared('has the mole fractions of Cantera, down to the faintest trace', () => {
    const { species } = readCantera(sharedText('checks/cantera_air_equilibrium_species.yaml'), 'air.yaml');
    const solver = new EquilibriumSolver(species, { N: 0.78847, O: 0.21153 });
    for (const row of sharedRows('checks/cantera_air_equilibrium.csv')) {
      const { moleFractions } = solver.solve(row.Pressure, row.Temperature);
      species.forEach(({ name }, s) => {
        // The file gives T to four digits, and a trace is steep in T.
        if (row[name] > 1e-18)
          expect(error(moleFractions[s], row[name]), name).toBeLessThan(1e-3 * (1 - Math.log(row[name])));
      });
    }
  });

  withShared('is near the density and viscosity of Mutation++, whose species data differ', () => {
    const sample = equilibriumSampler(data, { N: 0.79, O: 0.21 });
    const rows = sharedRows('checks/mutationpp_air11_equilibrium.csv');
    const density = (row) => Object.keys(row).reduce((sum, key) => sum + (key.startsWith('rho') ? row[key] : 0), 0);
    const viscosity = (row) => error(sample(row.p_Pa_derived, row.T_K).viscosity, row.mu_Pa_s);
    expect(worst(rows, (row) => error(sample(row.p_Pa_derived, row.T_K).density, density(row)))).toBeLessThan(0.01);
    expect(
      worst(
        rows.filter(({ T_K }) => T_K <= 8000),
        viscosity,
      ),
    ).toBeLessThan(0.1);
    expect(worst(rows, viscosity)).toBeLessThan(0.4);
  });
});

describe('the equilibrium solver', () => {
  withShared('reads thermo.inp and meets the burnt states of CEA', () => {
    const species = readThermo(sharedText('thermo/thermo_full.inp'), 'thermo.inp');
    const text = sharedText('checks/cea_h2_o2_flame.out');
    const [T, density] = ['T, K', 'RHO, KG'].map((label) => ceaLines(text, label).flat());
    const ratios = [...text.matchAll(/PHI,EQ\.RATIO= *([\d.]+)/g)].map((match) => Number(match[1]));
    expect(ratios.length).toBeGreaterThan(5);
    ratios.forEach((phi, k) => {
      expect(
        error(new EquilibriumSolver(species, { H: 2 * phi, O: 1 }).solve(1e5, T[k]).density, density[k]),
      ).toBeLessThan(1e-4);
    });
  });

  withShared('has the reacting conductivity of CEA for burning hydrogen and air', () => {
    const text = sharedText('checks/cea_rp1311_example2.out');
    const [[p], [T], [conductivity]] = ['P, ATM', 'T, K', 'CONDUCTIVITY'].map((label) => ceaLines(text, label));
    const sample = equilibriumSampler(data, { N2: 0.78084, O2: 0.209476, Ar: 0.009365, CO2: 0.000319, H2: 0.418952 });
    p.forEach((atm, k) =>
      expect(error(sample(101325 * atm, T[k]).conductivity, 0.4184 * conductivity[k])).toBeLessThan(0.02),
    );
  });

  it('conserves elements and charge for any mixture, from a cold start', () => {
    const amount = fc.constantFrom(0, 1e-6, 0.5, 1, 2, 4);
    const state = [fc.constantFrom(1, 1e3, 1e5, 1e8), fc.constantFrom(200, 300, 900, 2500, 7000, 20000)] as const;
    const conserves = (H, O, N, C, p, T) => {
      fc.pre(H + O + N + C > 0);
      const amounts = { H, O, N, C };
      const solver = new EquilibriumSolver(data.species, amounts);
      const { moleFractions, cp } = solver.solve(p, T);
      const atoms = (element) =>
        solver.species.reduce((sum, one, s) => sum + moleFractions[s] * (one.elements[element] ?? 0), 0);
      const scale = (H + O + N + C) / ['H', 'O', 'N', 'C'].reduce((sum, element) => sum + atoms(element), 0);
      for (const [element, moles] of Object.entries(amounts))
        expect(Math.abs(scale * atoms(element) - moles)).toBeLessThanOrEqual(1e-7 * moles);
      expect(Math.abs(atoms('E'))).toBeLessThan(1e-10);
      expect(cp).toBeGreaterThan(0);
    };
    fc.assert(fc.property(amount, amount, amount, amount, ...state, conserves), { seed: 2, numRuns: 120 });
  });

  it('has derivatives that agree with differences', () => {
    const sample = equilibriumSampler(data, { H2O: 1 });
    for (const T of [400, 3000, 12000]) {
      const state = sample(1e4, T);
      expect(error(state.cp, (sample(1e4, T + 0.01).enthalpy - sample(1e4, T - 0.01).enthalpy) / 0.02)).toBeLessThan(
        1e-5,
      );
      expect(
        error(state.densityByPressure, (sample(1e4 + 1, T).density - sample(1e4 - 1, T).density) / 2),
      ).toBeLessThan(1e-5);
    }
  });

  it('refines a table until any state meets the tolerance', () => {
    const exact = equilibriumSampler(data, { N: 1 });
    const found = tableSampler(
      tabulate(exact, { pressure: [100, 1e6], temperature: [3000, 16000], tolerance: 3e-4 }).table,
    );
    const meets = (p, T) => errorBetween(found(10 ** p, T), exact(10 ** p, T), T) < 3e-4;
    fc.assert(
      fc.property(
        fc.integer({ min: 200, max: 600 }).map((k) => k / 100),
        fc.integer({ min: 3000, max: 16000 }),
        meets,
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});
