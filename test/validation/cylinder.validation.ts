import { historyOf } from '../support/profiles.ts';
import type { Validation } from '../support/validation.ts';

const source = 'published studies, as compiled by Qu et al. 2013';

const within = (frequency: number, drag: number) => ({
  strouhal: { value: 0.165, tolerance: frequency, source },
  cd_mean: { value: 1.33, tolerance: drag, source },
  cl_rms: { source: 'about 0.23 in those studies' },
});

export default {
  example: 'cylinder',
  coarse: [{ set: { refine: 0.375, duration: 60 }, outputs: within(0.15, 0.1) }],
  full: [{ outputs: within(0.02, 0.03) }],
  async inspect([run]) {
    const steps = (await historyOf(run)).filter(({ time }) => time > 1);
    const series = ['cd', 'cl'].map((label) => ({
      label,
      points: steps.map((step) => [step.time, step[`outputs.${label}`]] as const),
    }));
    return { charts: [{ title: 'Drag and lift', x: { label: 't U/D' }, y: { label: 'Coefficient' }, series }] };
  },
} satisfies Validation;
