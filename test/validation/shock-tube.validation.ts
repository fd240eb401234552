import { cellValues } from '../../src-solver/project/measure.ts';
import { readResults } from '../../src-solver/project/node/results.ts';
import { compare, type Validation } from '../support/validation.ts';
import { spaced } from './references/numerics.ts';
import { shockTube } from './references/riemann.ts';

const LEFT = { density: 1, velocity: 0, pressure: 1e5 };
const RIGHT = { density: 0.125, velocity: 0, pressure: 1e4 };
/** Of each half, for a metre of depth. */
const VOLUME = 0.5 * 0.05;
const exact = shockTube(LEFT, RIGHT);

/** The greatest share by which values stray outside the exact ones within 25 mm, which leaves room for smeared waves. */
function worstExcess(x: Float64Array, values: Float64Array, exactAt: (x: number) => number): number {
  const excesses = values.map((value, cell) => {
    const [left, right] = [exactAt(x[cell] - 0.025), exactAt(x[cell] + 0.025)];
    return Math.max(value / Math.max(left, right) - 1, 1 - value / Math.min(left, right));
  });
  return Math.max(...excesses);
}

export default {
  example: 'shock-tube',
  coarse: [{}],
  full: [{ outputs: { plateau_pressure: { value: exact.behindShock.pressure, tolerance: 0.001, source: 'exact' } } }],
  async inspect([{ directory, summary }]) {
    const { outputs, cells, time } = summary;
    const results = await readResults(directory);
    const [x, density, pressure, speed] = ['x', 'density', 'absolutePressure', 'velocity.x'].map((field) =>
      cellValues(results, field),
    );
    const misplaced = (wave: 'shock' | 'contact') =>
      compare(
        `${wave}: cells from its exact place`,
        cells * Math.abs(outputs[wave] - 0.5 - exact.speeds[wave] * time!),
        { max: 2 },
      );
    const overshoot = (field: 'density' | 'pressure', values: Float64Array) => {
      const excess = worstExcess(x, values, (at) => exact.at((at - 0.5) / time!)[field]);
      return compare(`overshoot in ${field} [% of the exact value there]`, 100 * excess, { max: 1 });
    };
    const drift = (total: string, start: number) =>
      compare(`${total}: relative change`, Math.abs(outputs[total] / start - 1), { max: 1e-12 });
    return {
      findings: [
        misplaced('shock'),
        misplaced('contact'),
        overshoot('density', density),
        overshoot('pressure', pressure),
        compare('overshoot in speed [%]', 100 * (Math.max(...speed) / exact.behindShock.velocity - 1), { max: 1 }),
        drift('mass', VOLUME * (LEFT.density + RIGHT.density)),
        drift('energy', (VOLUME * (LEFT.pressure + RIGHT.pressure)) / 0.4),
      ],
      charts: [
        {
          title: 'Density at the end',
          x: { label: 'x [m]' },
          y: { label: 'Density [kg/m³]' },
          series: [
            { label: `Allmach, ${cells} cells`, points: Array.from(x, (at, cell) => [at, density[cell]]) },
            { label: 'Exact', points: spaced(0, 1, 1001).map((at) => [at, exact.at((at - 0.5) / time!).density]) },
          ],
        },
      ],
    };
  },
} satisfies Validation;
