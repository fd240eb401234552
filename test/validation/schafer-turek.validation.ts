import type { Validation } from '../support/validation.ts';

const source = 'FeatFlow group';

export default {
  example: 'schafer-turek',
  coarse: [{ set: { n: 20 }, imbalance: 1e-8, outputs: { cd: { value: 5.5795, tolerance: 0.02, source } } }],
  full: [
    {
      imbalance: 1e-8,
      outputs: {
        cd: { value: 5.5795, tolerance: 0.005, source },
        cl: { source: `${source}: 0.010619` },
        pressure_difference: { value: 0.11752, tolerance: 0.01, source },
      },
    },
  ],
} satisfies Validation;
