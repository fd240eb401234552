import type { Trial, Validation } from '../support/validation.ts';

const [INNER, OUTER, VISCOSITY] = [1, 2, 0.02];
/** u = A (r₂²/r − r) for an inner cylinder that turns at 1 rad/s. */
const A = INNER ** 2 / (OUTER ** 2 - INNER ** 2);
const exact = (value: number) => ({ value, tolerance: 0.005, source: 'exact' });

const sector = (degrees: number): Trial => ({
  set: { sector: degrees },
  outputs: { torque: exact(4 * Math.PI * VISCOSITY * A * OUTER ** 2), u_middle: exact(A * (OUTER ** 2 / 1.5 - 1.5)) },
});

export default { example: 'taylor-couette', coarse: [sector(45)], full: [sector(45), sector(20)] } satisfies Validation;
