import { readResults } from '../../src-solver/project/node/results.ts';
import { compareMethods, redBlack } from '../support/both-methods.ts';
import { profile } from '../support/profiles.ts';
import type { Trial, Validation } from '../support/validation.ts';
import { spaced } from './references/numerics.ts';

const outputs: Trial['outputs'] = {
  mach_max: { min: 2 },
  t_max: { min: 9000, max: 11000, source: 'Mulas et al.: about 10,000 K' },
  specific_impulse: { min: 1500, max: 2500, source: 'Mulas et al.: of the order of 2000 s' },
  feed_speed: { min: 0.01, max: 0.1 },
};

export default {
  example: 'hydrogen-rocket',
  coarse: [{ set: { refine: 0.5 }, maxSteps: 150, imbalance: 1e-8, outputs: { ...outputs, mach_min: { max: 1e-4 } } }],
  full: [{ maxSteps: 150, imbalance: 1e-8, outputs: { ...outputs, mach_min: { max: 1e-5 } } }, redBlack(600)],
  async inspect([newton, paper], size) {
    if (size === 'coarse') return {};
    const stations = [...spaced(-1.14, -0.16, 50), ...spaced(-0.15, 0.075, 90)];
    const points = profile(await readResults(newton.directory), 'mach', stations, (x) => [x, 0], 'axis');
    const { findings, charts } = await compareMethods(newton, paper);
    const mach = {
      title: 'Mach number on the axis',
      x: { label: 'x from the throat [m]' },
      y: { label: 'Mach number', log: true },
      series: [{ points }],
    };
    return { findings, charts: [mach, ...charts] };
  },
} satisfies Validation;
