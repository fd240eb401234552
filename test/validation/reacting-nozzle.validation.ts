import type { MixtureSpec } from '../../src-solver/fluids/mixture/mechanism.ts';
import { findByName } from '../../src-solver/fluids/thermo/species.ts';
import { readResults, type Results } from '../../src-solver/project/node/results.ts';
import type { Chart, Series } from '../../src-solver/study/chart.ts';
import { profile } from '../support/profiles.ts';
import { compare, type Finding, type Run, type Trial, type Validation } from '../support/validation.ts';
import { R } from './references/ideal-species.ts';
import { bisect, interpolate, spaced } from './references/numerics.ts';
import { AIR, marchDuct } from './references/reacting-duct.ts';

const INLET = {
  velocity: 3000,
  temperature: 9000,
  pressure: 2e5,
  massFractions: [0.045559, 0.000016, 0.00106, 0.721037, 0.232328],
};
const area = (x: number) => (1 + Math.sin((Math.PI / 2) * x) ** 2) ** 2;

type Station = { x: number; velocity: number; temperature: number };

/** The area-Mach relation for γ = 1.4. */
function perfectGas(): Station[] {
  const soundSpeed = (T: number) => Math.sqrt((1.4 * R * T) / 0.01478);
  const stagnation = (mach: number) => 1 + 0.2 * mach ** 2;
  const areaAt = (mach: number) => stagnation(mach) ** 3 / mach;
  const inlet = INLET.velocity / soundSpeed(INLET.temperature);
  return spaced(0, 1, 201).map((x) => {
    const mach = bisect((guess) => areaAt(guess) - area(x) * areaAt(inlet), 1, 10);
    const temperature = (INLET.temperature * stagnation(inlet)) / stagnation(mach);
    return { x, temperature, velocity: mach * soundSpeed(temperature) };
  });
}

function quasiOneDimensional({ set = {} }: Trial, { species }: MixtureSpec): Station[] {
  if (set.model === 'perfect') return perfectGas();
  const rates = set.model === 'equilibrium' ? 1e6 : Number(set.rates ?? 1);
  const air = AIR.map((name) => findByName(species, name)!);
  return marchDuct({ species: air, length: 1, area, inlet: INLET, rates, vibration: set.model === 'vibrational' });
}

const STATIONS = spaced(0.02, 0.98, 49);
const onAxis = (results: Results, field: string) => profile(results, field, STATIONS, (x) => [x, 0], 'axis');

async function centreline(
  run: Run,
  air: MixtureSpec,
  tolerance: number,
): Promise<{ findings: Finding[]; series: Series[] }> {
  const { label } = run.trial;
  const [results, stations] = [await readResults(run.directory), quasiOneDimensional(run.trial, air)];
  const reference = (field: keyof Station) => stations.map((station) => [station.x, station[field]] as const);
  const findings = (['temperature', 'velocity'] as const).map((field) => {
    const errors = onAxis(results, field).map(([x, value]) => Math.abs(value / interpolate(reference(field), x) - 1));
    return compare(`${label}: greatest gap in ${field} on the axis [%]`, 100 * Math.max(...errors), {
      max: 100 * tolerance,
      source: 'quasi-one-dimensional',
    });
  });
  return {
    findings,
    series: [{ label, style: 'points', points: onAxis(results, 'temperature') }, { points: reference('temperature') }],
  };
}

function sameExit(run: Run, other: Run): Finding {
  const gaps = ['t_exit', 'u_exit', 'p_exit'].map((name) =>
    Math.abs(run.summary.outputs[name] / other.summary.outputs[name] - 1),
  );
  return compare(`${run.trial.label}: greatest gap in T, u and p at the exit [%]`, 100 * Math.max(...gaps), {
    max: 1,
    source: other.trial.label,
  });
}

const trial = (label: string, set: Trial['set']): Trial => ({ label, set, imbalance: 1e-8 });
const MODELS = ['finite-rate', 'equilibrium', 'perfect', 'vibrational'];
const byNewton = (set = {}) => [
  ...MODELS.map((model) => trial(model, { model, ...set })),
  // Judged below, so that the other comparisons are made whatever becomes of it.
  { ...trial('very fast rates', { rates: 1e6, ...set }), mayFail: true },
  trial('very slow rates', { rates: 1e-6, ...set }),
  trial('frozen', { rates: 0, ...set }),
];
const marched = (model: string) => trial(`${model}, space-marching`, { model, 'solver.method': 'space-marching' });

export default {
  example: 'reacting-nozzle',
  coarse: byNewton({ n: 40 }).slice(0, 4),
  full: [...byNewton(), ...MODELS.map(marched)],
  async inspect(runs, size) {
    const air = (await readResults(runs[0].directory)).problem.fluid as MixtureSpec;
    const named = (label: string) => runs.find(({ trial }) => trial.label === label)!;
    const labels = size === 'full' ? [...MODELS, 'frozen'] : MODELS;
    const lines = await Promise.all(
      labels.map((label) => centreline(named(label), air, size === 'full' ? 0.02 : 0.04)),
    );
    const findings = lines.flatMap((line) => line.findings);
    if (size === 'coarse') return { findings };
    const chart: Chart = {
      title: 'Temperature on the axis; lines are quasi-one-dimensional',
      x: { label: 'x [m]' },
      y: { label: 'T [K]' },
      series: [...lines.map(({ series }) => series[0]), ...lines.map(({ series }) => series[1])],
    };
    return {
      findings: [
        ...findings,
        ...MODELS.map((model) => sameExit(named(`${model}, space-marching`), named(model))),
        compare('very fast rates: orders dropped', named('very fast rates').summary.residualDrop, { min: 10 }),
        sameExit(named('very fast rates'), named('equilibrium')),
        sameExit(named('very slow rates'), named('frozen')),
      ],
      charts: [chart],
    };
  },
} satisfies Validation;
