import { createFluid } from '../../src-solver/fluids/create.ts';
import { measure } from '../../src-solver/project/measure.ts';
import { readResults } from '../../src-solver/project/node/results.ts';
import { profile } from '../support/profiles.ts';
import { compare, type Finding, type Run, type Trial, type Validation } from '../support/validation.ts';
import { spaced } from './references/numerics.ts';

const at = (set: Trial['set']): Trial => ({ set, imbalance: 1e-8 });

/** The pipe's heat and flow alone fix the enthalpy that leaves. */
async function heatBalance({ directory, summary }: Run): Promise<Finding[]> {
  const results = await readResults(directory);
  const { p0, T_in, flow, q, R, heated } = results.parameters as Record<string, number>;
  const fluid = createFluid(results.problem.fluid);
  const enthalpy = (T: number) => fluid.properties(p0, T, []).enthalpy;
  const cp = (T: number) => enthalpy(T + 0.01) - enthalpy(T - 0.01);
  const pseudoCritical = spaced(T_in, 350, 551).reduce((best, T) => (cp(T) > cp(best) ? T : best));
  const bulk = (boundary: string) => ({ field: 'enthalpy', boundary, reduce: 'mass-mean' });
  const { entering, leaving } = measure(results, { entering: bulk('inlet'), leaving: bulk('outlet') });
  const label = `${p0 / 1e6} MPa`;
  return [
    compare(`${label}: t_out`, summary.outputs.t_out, { min: pseudoCritical, source: 'the pseudo-critical point' }),
    compare(`${label}: rise in enthalpy`, leaving - entering, {
      value: (2 * Math.PI * R * heated * q) / flow,
      tolerance: 0.001,
      source: 'heat over flow',
    }),
  ];
}

export default {
  example: 'supercritical-co2',
  coarse: [at({ refine: 0.5 })],
  full: [at({}), at({ p0: '8 MPa' }), at({ p0: '10 MPa' })],
  async inspect(runs) {
    const results = await readResults(runs[0].directory);
    const stations = spaced(0.001, 0.299, 100);
    return {
      findings: (await Promise.all(runs.map(heatBalance))).flat(),
      charts: [
        {
          title: 'Temperature along the heater at 9 MPa',
          x: { label: 'x [m]' },
          y: { label: 'T [K]' },
          series: [
            { label: 'Wall', points: profile(results, 'temperature', stations, (x) => [x, 5e-4], 'heater') },
            { label: 'Axis', points: profile(results, 'temperature', stations, (x) => [x, 0], 'axis') },
          ],
        },
      ],
    };
  },
} satisfies Validation;
