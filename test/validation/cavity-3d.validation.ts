import type { Validation } from '../support/validation.ts';

const peer = { value: -0.230639, source: 'OpenFOAM v1912 at n = 48' };

export default {
  example: 'cavity-3d',
  coarse: [{ set: { n: 24 }, maxSteps: 25, outputs: { u_min: { ...peer, tolerance: 0.15 } } }],
  full: [{ maxSteps: 25, outputs: { u_min: { ...peer, tolerance: 0.03 } } }],
} satisfies Validation;
