import type { Trial, Validation } from '../support/validation.ts';
import { obliqueShock } from './references/oblique-shock.ts';

const exact = (set: { mach?: number; angle?: number; n?: number }): Trial => ({
  set,
  outputs: {
    pressure_ratio: { value: obliqueShock(set.mach ?? 2.5, set.angle ?? 15), tolerance: 0.005, source: 'exact' },
  },
});

export default {
  example: 'wedge',
  coarse: [exact({ n: 32 })],
  full: [exact({}), exact({ mach: 1.8, angle: 10 }), exact({ mach: 5, angle: 20 })],
} satisfies Validation;
