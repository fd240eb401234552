import { compare, type Trial, type Validation } from '../support/validation.ts';

const at = (mach: number): Trial => ({
  set: { mach },
  maxSteps: mach > 0.8 ? 60 : 25,
  outputs: { cp_min: { max: 0 } },
});

export default {
  example: 'channel-bump',
  coarse: [1e-8, 1e-3, 0.85].map(at),
  full: [1e-8, 1e-6, 1e-3, 0.1, 0.5, 0.85].map(at),
  inspect(runs) {
    const points = runs.map(({ trial, summary }) => [Number(trial.set!.mach), summary.outputs.cp_min] as const);
    const slow = points.filter(([mach]) => mach <= 1e-3).map(([, cp]) => cp);
    const spread = Math.max(...slow) - Math.min(...slow);
    return {
      findings: [compare('spread of cp_min from Mach 1e-8 to 1e-3', spread, { max: 5e-5, source: 'four digits' })],
      charts: [
        {
          title: 'Suction peak against Mach number',
          x: { label: 'Mach number', log: true },
          y: { label: 'cp_min' },
          series: [{ style: 'both', points }],
        },
      ],
    };
  },
} satisfies Validation;
