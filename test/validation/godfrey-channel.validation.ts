import { readResults } from '../../src-solver/project/node/results.ts';
import type { Chart } from '../../src-solver/study/chart.ts';
import { PRECONDITIONERS, showCounts, stepsAgainst, stepsOf, withAndWithout } from '../support/preconditioning.ts';
import { profile } from '../support/profiles.ts';
import { compare, report, type Run, type Trial, type Validation } from '../support/validation.ts';
import { spaced } from './references/numerics.ts';

const COURANT_NUMBERS = [5, 10, 20, 40];
const SLOWER = [0.01, 0.1, 0.3, 0.5, 0.7];
const WALLS = { 'boundaries.default.curvatureCorrected': 'true' };

const labelOf = (mach: number, cfl = 10) => `Mach ${mach}, CFL ${cfl}`;

/** On the paper's 31 × 16 nodes. */
const factored = (mach: number, cfl = 10) =>
  withAndWithout({
    label: labelOf(mach, cfl),
    set: {
      mach,
      n: 30,
      ...WALLS,
      'solver.method': 'approximate-factorization',
      'solver.cfl': cfl,
      'solver.maxSteps': 4000,
    },
  });

/** The answer depends on the flux alone, so Newton's method finds it. */
const verySlow = (label: string, flux: string): Trial => ({
  label: `Mach 0.001, ${label}`,
  set: { mach: 0.001, ...WALLS, 'solver.preconditioner': 'van-leer', 'solver.flux': flux, 'solver.maxSteps': 100 },
  mayFail: flux !== 'roe',
});
const FLUXES = [verySlow('modified flux', 'roe'), verySlow('unmodified flux', 'unmodified-roe')];

/** Thin-aerofoil theory for a parabolic arc 0.042 high, without the upper wall. */
const smallDisturbance = (x: number) => ((-16 * 0.042) / Math.PI) * (1 - (x - 0.5) * Math.log(x / (1 - x)));

async function wallPressure(runs: Run[]): Promise<Chart> {
  const stations = spaced(1 / 60, 59 / 60, 30);
  const computed = runs.map(async ({ directory, trial }) => ({
    label: trial.label,
    points: profile(await readResults(directory), 'cp', stations, (x) => [x, 0.168 * x * (1 - x)], 'bump'),
  }));
  const theory = {
    label: 'Small disturbances',
    style: 'points' as const,
    points: stations.map((x) => [x, smallDisturbance(x)] as const),
  };
  return {
    title: 'Pressure on the bump',
    x: { label: 'x/c' },
    y: { label: 'Cp' },
    series: [...(await Promise.all(computed)), theory],
  };
}

export default {
  example: 'channel-bump',
  title: 'Godfrey et al.: the channel',
  coarse: FLUXES,
  full: [
    ...FLUXES,
    ...COURANT_NUMBERS.flatMap((cfl) => factored(0.85, cfl)),
    ...SLOWER.flatMap((mach) => factored(mach)),
  ],
  async inspect(runs, size) {
    const [modified, spoiled] = runs.slice(0, 2).map(({ summary }) => summary.outputs.cp_min);
    const findings = [
      compare('Mach 0.001: cp_min with the modified flux', modified, {
        value: smallDisturbance(0.5),
        tolerance: 0.15,
        source: 'small disturbances, in free air',
      }),
      compare('Mach 0.001: change in cp_min with the unmodified flux [%]', 100 * Math.abs(spoiled / modified - 1), {
        min: 10,
        source: 'spoiled, as in the paper',
      }),
    ];
    if (size === 'coarse') return { findings };
    const fewest = PRECONDITIONERS.map((name) =>
      Math.min(...COURANT_NUMBERS.map((cfl) => stepsOf(runs, labelOf(0.85, cfl), name) || Infinity)),
    );
    const y = { label: 'Steps to ten orders', log: true };
    return {
      findings: [
        ...findings,
        report(
          'Mach 0.85: fewest steps, with and without preconditioning',
          showCounts(fewest),
          'the paper: 263 against 496, to machine zero',
        ),
      ],
      charts: [
        {
          title: 'Approximate factorization at Mach 0.85',
          x: { label: 'Courant number' },
          y,
          series: stepsAgainst(runs, COURANT_NUMBERS, (cfl) => labelOf(0.85, cfl)),
        },
        {
          title: 'Approximate factorization at CFL 10',
          x: { label: 'Mach number' },
          y,
          series: stepsAgainst(runs, [...SLOWER, 0.85], labelOf),
        },
        await wallPressure(runs.slice(0, 2)),
      ],
    };
  },
} satisfies Validation;
