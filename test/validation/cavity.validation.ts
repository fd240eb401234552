import { measure } from '../../src-solver/project/measure.ts';
import { readResults } from '../../src-solver/project/node/results.ts';
import type { Chart } from '../../src-solver/study/chart.ts';
import { studyCharts } from '../../src-solver/study/views.ts';
import { allmach } from '../support/cli.ts';
import { compare, type Validation } from '../support/validation.ts';

const source = 'Botella and Peyret 1998';
const U_MIN = -0.38857;

// prettier-ignore
const SPECTRAL_PROFILE: [y: number, u: number][] = [
  [0.0547, -0.18129], [0.0625, -0.20233], [0.0703, -0.2229], [0.1016, -0.30046], [0.1719, -0.38857], [0.2813, -0.28037],
  [0.4531, -0.1082], [0.5, -0.06206], [0.6172, 0.05702], [0.7344, 0.18867], [0.8516, 0.33722], [0.9531, 0.47233],
  [0.9609, 0.51693], [0.9688, 0.58084], [0.9766, 0.66442],
];

async function centreline(directory: string): Promise<Chart> {
  const heights = Array.from({ length: 128 }, (_, index) => (index + 0.5) / 128);
  const probes = Object.fromEntries(heights.map((y, index) => [`u${index}`, { field: 'velocity.x', point: [0.5, y] }]));
  const u = measure(await readResults(directory), probes);
  return {
    title: 'Velocity on the vertical centreline at Re 1000',
    x: { label: 'y' },
    y: { label: 'u' },
    series: [
      { label: 'Allmach, n = 128', points: heights.map((y, index) => [y, u[`u${index}`]]) },
      { label: source, style: 'points', points: SPECTRAL_PROFILE },
    ],
  };
}

export default {
  example: 'cavity',
  coarse: [
    { set: { n: 32, Re: 100 }, maxSteps: 25, outputs: { u_min: { value: -0.21404, tolerance: 0.02, source } } },
    { set: { n: 64 }, maxSteps: 25, outputs: { u_min: { value: U_MIN, tolerance: 0.04, source } } },
  ],
  full: [
    { maxSteps: 25, outputs: { u_min: { value: U_MIN, tolerance: 0.01, source } } },
    { set: { n: 64 }, maxSteps: 25 },
    { set: { n: 256 }, maxSteps: 25 },
    { set: { Re: 5000 } },
  ],
  async inspect([{ directory }], size) {
    if (size === 'coarse') return {};
    const profile = await centreline(directory);
    const study = (await allmach('study', 'grid', directory, '--json')).json;
    const { values = [], extrapolated, errorBar, order } = study.outputs.u_min ?? {};
    return {
      findings: [
        compare('study grid: observed order', order, {}),
        compare('study grid: extrapolated u_min', extrapolated, { value: U_MIN, tolerance: 0.001, source }),
        compare('study grid: error bar', errorBar, { min: Math.abs(values.at(-1) - U_MIN), source: 'the true error' }),
      ],
      charts: [profile, ...studyCharts(study)],
    };
  },
} satisfies Validation;
