import { readResults, type Results } from '../../src-solver/project/node/results.ts';
import type { Chart } from '../../src-solver/study/chart.ts';
import { compareMethods, redBlack } from '../support/both-methods.ts';
import { profile } from '../support/profiles.ts';
import { compare, type Validation } from '../support/validation.ts';
import { bisect, interpolate, spaced } from './references/numerics.ts';
import { ifPresent, pointsOf, publishedRows } from './references/published.ts';

const source = 'Jovic and Driver 1994';
/** The experiment's speed [m/s] and step [mm]. */
const [U0, H] = [7.72, 9.8];
const STATIONS = [4, 6, 10, 19];

interface Quantity {
  name: string;
  field: string;
  column: string;
  /** What makes the measurements dimensionless. */
  scale: number;
  /** How far apart the stations are drawn. */
  shift: number;
}

const VELOCITY: Quantity = { name: 'U/U₀', field: 'velocity.x', column: 'U_m_per_s', scale: U0, shift: 1.2 };
const STRESS: Quantity = {
  name: '−uv/U₀²',
  field: 'turbulentShearStress',
  column: 'minus_uv_m2_per_s2',
  scale: U0 ** 2,
  shift: 0.02,
};

function profiles(results: Results, { name, field, column, scale, shift }: Quantity): Chart {
  const rows = publishedRows('backward_step_re5100/jovic_driver_profiles.csv');
  const heights = spaced(0.003, 2.8, 120);
  const computed = STATIONS.map((x, k) => ({
    label: `x/h = ${x}`,
    points: profile(results, field, heights, (y) => [x, y - 1]).map(([y, value]) => [value + k * shift, y] as const),
  }));
  const measured = STATIONS.flatMap((x, k) =>
    pointsOf(
      rows.filter((row) => row.x_over_h === x),
      column,
      'y_mm',
    ).map(([value, y]) => [value / scale + k * shift, y / H] as const),
  );
  return {
    title: `Profiles of ${name} behind the step`,
    x: { label: `${name}, shifted by ${shift} for each station` },
    y: { label: 'y/h above the floor' },
    series: [
      ...computed,
      ...ifPresent({ label: source, style: 'points', points: measured.filter(([, y]) => y <= 2.8) }),
    ],
  };
}

function friction(results: Results): Chart {
  const measured = pointsOf(publishedRows('backward_step_re5100/jovic_driver_cf.csv'), 'x_over_h', 'Cf');
  return {
    title: 'Skin friction behind the step',
    x: { label: 'x/h' },
    y: { label: 'Cf' },
    series: [
      {
        label: 'Allmach',
        points: profile(results, '2 * wallShear.x', spaced(0.1, 19.5, 120), (x) => [x, -1], 'floor'),
      },
      ...ifPresent({ label: source, style: 'points', points: measured }),
    ],
  };
}

/** δ₉₉ at x = −3h. */
function thickness(results: Results): number {
  const speeds = profile(results, 'velocity.x', spaced(0.02, 2.5, 125), (y) => [-3, y]);
  return bisect((y) => interpolate(speeds, y) - 0.99 * speeds.at(-1)![1], 0.02, 2.5);
}

const ceilings = { maxSteps: 60, imbalance: 1e-8 };

export default {
  example: 'step',
  coarse: [{ set: { refine: 0.5 }, ...ceilings, outputs: { reattachment: { value: 6, tolerance: 0.15, source } } }],
  full: [
    {
      ...ceilings,
      outputs: {
        reattachment: { min: 5.5, max: 6.6, source: 'Mulas et al. 5.75, measured 6.0, DNS 6.28' },
        cf_approach: { value: 0.0049, tolerance: 0.05, source },
        y_plus_max: { max: 1.5 },
      },
    },
    redBlack(400),
  ],
  async inspect([newton, paper], size) {
    if (size === 'coarse') return {};
    const results = await readResults(newton.directory);
    const { findings, charts } = await compareMethods(newton, paper);
    return {
      findings: [
        compare('thickness of the layer at x = −3h', thickness(results), { value: 1.2, tolerance: 0.05, source }),
        ...findings,
      ],
      charts: [profiles(results, VELOCITY), profiles(results, STRESS), friction(results), ...charts],
    };
  },
} satisfies Validation;
