import type { Trial, Validation } from '../support/validation.ts';

/** Munk's moment over ½ρU²V, from Lamb's added masses (Hydrodynamics, §115 and §373). */
function munkMoment(slenderness: number, degrees: number): number {
  const e = Math.sqrt(1 - slenderness ** -2);
  const along = ((2 * (1 - e * e)) / e ** 3) * (Math.atanh(e) - e);
  const across = 1 / (e * e) - ((1 - e * e) / e ** 3) * Math.atanh(e);
  return (across / (2 - across) - along / (2 - along)) * Math.sin((degrees * Math.PI) / 90);
}

const within = (tolerance: number): Trial => ({
  maxSteps: 40,
  imbalance: 1e-8,
  outputs: {
    moment: { value: munkMoment(6, 5), tolerance, source: 'potential flow' },
    side_force: { source: 'exactly 0' },
  },
});

export default {
  example: 'prolate-spheroid',
  coarse: [{ set: { refine: 0.4 }, ...within(0.1) }],
  full: [within(0.05)],
} satisfies Validation;
