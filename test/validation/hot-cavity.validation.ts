import type { Validation } from '../support/validation.ts';

const source = 'Le Quéré et al. 2005';
const within = (tolerance: number) => ({
  nusselt: { value: 8.85978, tolerance, source },
  pressure_ratio: { value: 0.856338, tolerance, source },
});

export default {
  example: 'hot-cavity',
  coarse: [{ set: { n: 48 }, outputs: within(0.03) }],
  full: [{ outputs: within(0.005), imbalance: 1e-8 }],
} satisfies Validation;
