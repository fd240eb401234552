import { cellValues } from '../../src-solver/project/measure.ts';
import { readResults } from '../../src-solver/project/node/results.ts';
import { compare, type Validation } from '../support/validation.ts';
import { bisect, interpolate, spaced } from './references/numerics.ts';

const [MACH, GAMMA] = [2, 1.4];
/** Speeds are over that ahead of the shock, and lengths over the mean free path there. */
const BEHIND = (2 + (GAMMA - 1) * MACH ** 2) / ((GAMMA + 1) * MACH ** 2);
const MIDWAY = (1 + BEHIND) / 2;
const LENGTH = (8 * GAMMA) / (3 * (GAMMA + 1) * MACH * Math.sqrt((Math.PI * GAMMA) / 2));

/** Becker's (1922) solution for constant viscosity and Pr = 3/4. */
const placeOf = (u: number) => (LENGTH * (Math.log(1 - u) - BEHIND * Math.log(u - BEHIND))) / (1 - BEHIND);
const speedAt = (x: number) => bisect((u) => placeOf(u) - placeOf(MIDWAY) - x, BEHIND, 1);
const temperatureAt = (x: number) => 1 + ((GAMMA - 1) / 2) * MACH ** 2 * (1 - speedAt(x) ** 2);

const thickness = placeOf(0.1 + 0.9 * BEHIND) - placeOf(0.9 + 0.1 * BEHIND);
const trials = [{ outputs: { thickness: { value: thickness, tolerance: 0.01, source: 'exact' } } }];

export default {
  example: 'shock-structure',
  coarse: trials,
  full: trials,
  async inspect([{ directory }]) {
    const results = await readResults(directory);
    const { path, u1, T1 } = results.parameters as Record<string, number>;
    const x = cellValues(results, 'x');
    const curve = (field: string, scale: number) =>
      Array.from(cellValues(results, field), (value, cell) => [x[cell] / path, value / scale] as const);
    const [speed, temperature] = [curve('velocity.x', u1), curve('temperature', T1)];
    // The shock may stand anywhere, so the two are laid together at their middles.
    const middle = bisect((at) => interpolate(speed, at) - MIDWAY, -40, 40);
    const worst = (points: typeof speed, exact: typeof speedAt) =>
      100 * Math.max(...points.map(([at, value]) => Math.abs(value / exact(at - middle) - 1)));
    const near = speed.map(([at, u]) => [at - middle, u] as const).filter(([at]) => Math.abs(at) <= 4);
    return {
      findings: [
        compare('greatest error in speed [%]', worst(speed, speedAt), { max: 1 }),
        compare('greatest error in temperature [%]', worst(temperature, temperatureAt), { max: 1 }),
      ],
      charts: [
        {
          title: 'Speed through the shock',
          x: { label: 'x in mean free paths' },
          y: { label: 'u/u₁' },
          series: [
            { label: 'Allmach', style: 'points', points: near },
            { label: 'Exact', points: spaced(-4, 4, 161).map((at) => [at, speedAt(at)]) },
          ],
        },
      ],
    };
  },
} satisfies Validation;
