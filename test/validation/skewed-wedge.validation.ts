import type { Trial, Validation } from '../support/validation.ts';
import { obliqueShock } from './references/oblique-shock.ts';

/** Only the speed across the swept edge feels the ramp. */
const value = obliqueShock(2.8 * Math.cos(Math.PI / 6), 10);

const exact = (set: Trial['set']): Trial => ({
  set,
  imbalance: 1e-8,
  outputs: { pressure_ratio: { value, tolerance: 0.01, source: 'exact swept shock' } },
});

export default { example: 'skewed-wedge', coarse: [exact({ refine: 0.4 })], full: [exact({})] } satisfies Validation;
