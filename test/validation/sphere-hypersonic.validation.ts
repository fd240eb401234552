import type { Trial, Validation } from '../support/validation.ts';

/** Rayleigh's pitot formula for γ = 1.4. */
const pitot = (mach: number) => (1.2 * mach ** 2) ** 3.5 * (6 / (7 * mach ** 2 - 1)) ** 2.5;

const exact = (set: { mach?: number; n?: number }, tolerance = 0.01): Trial => ({
  set,
  outputs: {
    stagnation_pressure_ratio: { value: pitot(set.mach ?? 8), tolerance, source: "Rayleigh's pitot formula" },
  },
});

export default {
  example: 'sphere-hypersonic',
  coarse: [exact({ n: 24 }, 0.02)],
  full: [exact({}), exact({ mach: 3 }), exact({ mach: 15 })],
} satisfies Validation;
