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

/** How far values stray outside those of the exact solution within 25 mm, which leaves room for smeared waves. */
function overshoots(x: Float64Array, values: Float64Array, exactAt: (x: number) => number) {
  return Array.from(values, (value, cell) => {
    const [left, right] = [exactAt(x[cell] - 0.025), exactAt(x[cell] + 0.025)];
    const bound = Math.min(Math.max(value, Math.min(left, right)), Math.max(left, right));
    return { excess: Math.abs(value - bound), bound };
  });
}

export default {
  example: 'shock-tube',
  coarse: [{}],
  full: [{ outputs: { plateau_pressure: { value: exact.behindShock.pressure, tolerance: 0.001, source: 'exact' } } }],
  async inspect([{ directory, summary }], size) {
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
      const found = overshoots(x, values, (at) => exact.at((at - 0.5) / time!)[field]);
      const worst = (of: string, scale: (bound: number) => number) =>
        compare(
          `overshoot in ${field} [% of ${of}]`,
          100 * Math.max(...found.map(({ excess, bound }) => excess / scale(bound))),
          { max: 1 },
        );
      const ofJump = worst('the jump at the start', () => LEFT[field] - RIGHT[field]);
      return size === 'full' ? [ofJump, worst('the exact value there', (bound) => bound)] : [ofJump];
    };
    const drift = (total: string, start: number) =>
      compare(`${total}: relative change`, Math.abs(outputs[total] / start - 1), { max: 1e-12 });
    return {
      findings: [
        misplaced('shock'),
        misplaced('contact'),
        ...overshoot('density', density),
        ...overshoot('pressure', pressure),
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
