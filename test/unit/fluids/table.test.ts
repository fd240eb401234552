import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFluid } from '../../../src-solver/fluids/create.ts';
import { checkAgainst, checkTable, refuseFaults } from '../../../src-solver/fluids/table/check.ts';
import { resample } from '../../../src-solver/fluids/table/edit.ts';
import { spacedAxis } from '../../../src-solver/fluids/table/table.ts';
import { samplerOf, tabulateOn } from '../../../src-solver/fluids/table/tabulate.ts';
import { error, specOf, statesOf } from './support.ts';

const statesIn = (table) => statesOf({ model: 'table', table });
const share = fc.integer({ min: 0, max: 1000 }).map((k) => k / 1000);

/** As an engineer might have it: without derivatives, and perhaps rounded. */
async function plainTable(section, pressures, temperatures, digits = 17) {
  const { density, enthalpy, viscosity, conductivity } = tabulateOn(
    samplerOf(createFluid(await specOf(section))),
    pressures,
    temperatures,
  ).columns;
  const round = ([name, values]) => [name, values.map((value) => Number(value.toPrecision(digits)))];
  return {
    pressures,
    temperatures,
    columns: Object.fromEntries(Object.entries({ density, enthalpy, viscosity, conductivity }).map(round)),
  };
}

const nitrogen = (digits) =>
  plainTable('nitrogen', spacedAxis([1e5, 1e7], 12, 'logarithmic'), spacedAxis([250, 800], 23, 'linear'), digits);

describe('the interpolant', () => {
  const axis = fc
    .array(fc.constantFrom(0.01, 1, 2, 30), { minLength: 2, maxLength: 6 })
    .map((steps) => Float64Array.from(steps, (_, k) => steps.slice(0, k + 1).reduce((a, b) => a + b, 100)));
  const rough = fc
    .tuple(axis, axis, fc.array(fc.constantFrom(1, 1, 1.1, 2, 50), { minLength: 36, maxLength: 36 }))
    .map(([pressures, temperatures, values]) => {
      const viscosity = Float64Array.from(values.slice(0, pressures.length * temperatures.length));
      return { pressures, temperatures, columns: { density: viscosity.map(() => 1000), viscosity } };
    });

  it('never leaves the values at the corners of its cell, however rough the data', () => {
    const staysWithin = (table, u, v) => {
      const { pressures: p, temperatures: T, columns } = table;
      const fluid = createFluid({ model: 'table', table });
      for (let i = 0; i + 1 < p.length; i++) {
        for (let j = 0; j + 1 < T.length; j++) {
          const corners = [0, 1, T.length, T.length + 1].map((offset) => columns.viscosity[i * T.length + j + offset]);
          const { viscosity } = fluid.properties(p[i] + u * (p[i + 1] - p[i]), T[j] + v * (T[j + 1] - T[j]), []);
          expect(viscosity).toBeGreaterThan(0.999 * Math.min(...corners));
          expect(viscosity).toBeLessThan(1.001 * Math.max(...corners));
        }
      }
    };
    fc.assert(fc.property(rough, share, share, staysWithin), { seed: 5, numRuns: 300 });
  });

  it('has continuous derivatives across its grid lines and its edges', async () => {
    const liquid = await plainTable(
      'water',
      Float64Array.of(1e5, 3e5, 2e6, 1e7),
      Float64Array.of(280, 283, 300, 340, 350),
    );
    for (const table of [await nitrogen(5), liquid]) {
      const stateAt = statesIn(table);
      const pairs = [
        ...Array.from(table.pressures, (p) => [stateAt(p * (1 - 1e-10), 311), stateAt(p * (1 + 1e-10), 311)]),
        ...Array.from(table.temperatures, (T) => [stateAt(7e5, T - 1e-8), stateAt(7e5, T + 1e-8)]),
      ];
      for (const [a, b] of pairs)
        for (const key of Object.keys(a))
          expect(Math.abs(a[key] - b[key]), key).toBeLessThan(
            1e-5 * Math.abs(key === 'enthalpyByPressure' ? 1 / a.density : a[key]),
          );
    }
  });

  it('is exact for an ideal gas on any grid', async () => {
    const table = await plainTable('air', Float64Array.of(1e3, 1e5, 1e6), Float64Array.of(100, 400, 450, 2000));
    const [found, exact] = [statesIn(table)(3e4, 222), statesOf(await specOf('air'))(3e4, 222)];
    for (const key of ['density', 'enthalpy', 'cp', 'soundSpeed'])
      expect(error(found[key], exact[key])).toBeLessThan(1e-12);
  });

  it('converges at third order or better without derivative columns', async () => {
    const section = { model: 'peng-robinson', substance: 'co2', viscosity: 1, conductivity: 1 };
    const exact = statesOf(await specOf(section));
    const errorOn = async (n) => {
      const stateAt = statesIn(
        await plainTable(section, spacedAxis([2e7, 4e7], n, 'linear'), spacedAxis([300, 450], n, 'linear')),
      );
      return Math.max(
        ...Array.from({ length: 97 }, (_, k) => [2e7 + 2.07e5 * k, 300 + 1.55 * ((31 * k) % 97)]).map(([p, T]) =>
          error(stateAt(p, T).density, exact(p, T).density),
        ),
      );
    };
    expect((await errorOn(11)) / (await errorOn(41))).toBeGreaterThan(4 ** 2.7);
  });

  it('gives a gas tabulated in temperature alone its dependence on pressure', async () => {
    const stateAt = statesIn(await plainTable('air', Float64Array.of(1e5), Float64Array.of(200, 300, 500, 900)));
    expect(error(stateAt(5e6, 400).density, 5e6 / (287.053 * 400))).toBeLessThan(1e-9);
    expect(error(stateAt(3e3, 400).soundSpeed, Math.sqrt(1.4 * 287.053 * 400))).toBeLessThan(1e-9);
  });

  it('is resampled without touching the states that stay', async () => {
    const table = await nitrogen(5);
    const finer = resample(table, table.pressures, spacedAxis([250, 800], 45, 'linear'));
    expect(finer.columns.density[2]).toBe(table.columns.density[1]);
    expect(finer.columns.density[1]).toBe(statesIn(table)(1e5, 262.5).density);
  });
});

describe('the checks', () => {
  it('pass sound tables, rounded to five digits', async () => {
    expect(checkTable(await nitrogen(5))).toEqual([]);
    expect(
      checkTable(
        await plainTable('water', spacedAxis([2e6, 5e7], 9, 'linear'), spacedAxis([280, 440], 17, 'linear'), 5),
      ),
    ).toEqual([]);
  });

  it('mark one wrong digit, anywhere, and nothing else', async () => {
    const table = await nitrogen(5);
    const marks = (column, node, factor) => {
      const right = table.columns[column][node];
      const findings = checkTable({
        ...table,
        columns: { ...table.columns, [column]: table.columns[column].with(node, right * factor) },
      });
      expect(findings.map((finding) => [finding.check, finding.column, finding.node])).toEqual([
        ['outlier', column, node],
      ]);
      expect(error(findings[0].expected, right)).toBeLessThan(5e-3);
    };
    const column = fc.constantFrom('density', 'enthalpy', 'viscosity', 'conductivity');
    fc.assert(
      fc.property(column, fc.integer({ min: 0, max: 12 * 23 - 1 }), fc.constantFrom(0.1, 0.95, 1.05, 1.3, 10), marks),
      { seed: 6, numRuns: 200 },
    );
  });

  it('refuse a table that would ruin a run, and name the state', async () => {
    const table = await nitrogen(5);
    const spoilt = (name, node, value) => ({
      ...table,
      columns: { ...table.columns, [name]: table.columns[name].with(node, value) },
    });
    expect(() => refuseFaults(spoilt('density', 1, -1), 'n2.csv')).toThrow(
      /n2.csv: At 100 kPa, 275 K: Density must be positive/,
    );
    expect(() => refuseFaults(spoilt('enthalpy', 4, 1e5), 'n2.csv')).toThrow(/At 100 kPa, 350 K: Enthalpy is/);
  });

  it('find an enthalpy that ignores pressure in a liquid, and a liquid too stiff for sound', async () => {
    const table = await plainTable('water', spacedAxis([2e6, 5e7], 5, 'linear'), spacedAxis([320, 440], 7, 'linear'));
    const flat = (name) => ({
      ...table,
      columns: { ...table.columns, [name]: table.columns[name].map((_, node) => table.columns[name][node % 7]) },
    });
    expect(checkTable(flat('enthalpy')).map(({ check }) => check)).toContain('maxwell');
    expect(checkTable(flat('density')).map(({ check }) => check)).toContain('soundSpeed');
  });

  it('find the change of phase, and a grid too coarse for its source', async () => {
    const table = await plainTable('co2', Float64Array.of(4e6, 5e6), spacedAxis([260, 320], 13, 'linear'));
    expect(
      checkTable(table)
        .filter(({ check }) => check === 'phase')
        .map(({ node }) => table.temperatures[node % 13]),
    ).toEqual([280, 290]);
    const source = samplerOf(createFluid(await specOf('co2')));
    expect(
      checkAgainst(await plainTable('co2', Float64Array.of(8e6, 1e7), spacedAxis([300, 330], 4, 'linear')), source)
        .largest,
    ).toBeGreaterThan(0.01);
    expect(checkAgainst(await nitrogen(17), samplerOf(createFluid(await specOf('nitrogen')))).findings).toEqual([]);
  });
});
