import { showNumber } from '../../src-solver/support/format.ts';
import { historyOf } from '../support/profiles.ts';
import { compare, report, type Trial, type Validation } from '../support/validation.ts';
import { interpolate } from './references/numerics.ts';
import { ifPresent, pointsOf, publishedRows } from './references/published.ts';

type Curve = [t: number, value: number][];

const source = '512³ spectral solution';
/** International Workshop on High-Order CFD Methods. */
const PEAK = { dissipation: 0.012858, time: 8.97 };

const decayRate = (energy: Curve): Curve =>
  energy.slice(2).map(([t, after], k) => [energy[k + 1][0], (energy[k][1] - after) / (t - energy[k][0])]);

function peak(what: string, curve: Curve) {
  const [time, value] = curve.reduce((best, point) => (point[1] > best[1] ? point : best));
  const gap = (100 * (value / PEAK.dissipation - 1)).toFixed(1);
  return report(
    what,
    `${showNumber(value, 4)} (${gap} %) at t = ${time.toFixed(2)}`,
    `${source}: ${PEAK.dissipation} at ${PEAK.time}`,
  );
}

/** The flow's own mirror planes bound an octant, which has the whole box's cells and an eighth of its cost. */
const octant = (label: string, set = {}): Trial => ({
  label,
  set: {
    mesh: '{box: {size: [pi, pi, pi], cells: [n / 2, n / 2, n / 2]}}',
    boundaries: '{default: {type: symmetry}}',
    ...set,
  },
});
const SMALL = { n: 16, duration: 4 };

export default {
  example: 'decaying-turbulence',
  // At Re 10 a small mesh resolves the flow, whose energy at first decays as exp(−6t/Re).
  coarse: [
    {
      set: { n: 16, Re: 10, duration: 0.5, 'time.step': 0.05 },
      outputs: { kinetic_energy: { value: Math.exp(-0.3) / 8, tolerance: 0.03, source: 'viscous decay' } },
    },
  ],
  full: [
    octant('one octant of 64³ cells'),
    octant('one octant of 16³ cells', SMALL),
    { label: 'all of 16³ cells', set: SMALL },
  ],
  async inspect([run, part, whole], size) {
    if (size === 'coarse') return {};
    const steps = await historyOf(run);
    const [energy, resolved] = ['kinetic_energy', 'dissipation'].map((name) =>
      pointsOf(steps, 'time', `outputs.${name}`),
    );
    const rows = publishedRows('taylor_green_re1600/spectral_512.csv').filter(
      (row, k) => k % 5 === 0 && Number(row.t_V0_over_L) <= run.summary.time!,
    );
    const [spectralEnergy, spectralRate] = ['kinetic_energy_over_V0sq', 'dissipation_L_over_V0cubed'].map((column) =>
      pointsOf(rows, 't_V0_over_L', column),
    );
    const gaps = spectralEnergy.map(([t, value]) => Math.abs(interpolate(energy, t) - value) / 0.125);
    const x = { label: 't' };
    return {
      findings: [
        compare('energy of the small octant at t = 4', part.summary.outputs.kinetic_energy, {
          value: whole.summary.outputs.kinetic_energy,
          tolerance: 0.005,
          source: 'the whole box',
        }),
        compare('least rate of decay', Math.min(...decayRate(energy).map(([, rate]) => rate)), { min: 0 }),
        peak('peak of −dE/dt', decayRate(energy)),
        peak('peak of the resolved dissipation', resolved),
        ...(gaps.length > 0
          ? [compare('greatest gap in energy [% of that at the start]', 100 * Math.max(...gaps), { source })]
          : []),
      ],
      charts: [
        {
          title: 'Kinetic energy',
          x,
          y: { label: 'E' },
          series: [{ label: 'Allmach, 64³', points: energy }, ...ifPresent({ label: source, points: spectralEnergy })],
        },
        {
          title: 'Dissipation',
          x,
          y: { label: 'ε' },
          series: [
            { label: 'Allmach, −dE/dt', points: decayRate(energy) },
            ...ifPresent({ label: source, points: spectralRate }),
            { label: 'Allmach, resolved', points: resolved },
          ],
        },
      ],
    };
  },
} satisfies Validation;
