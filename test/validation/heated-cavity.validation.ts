import type { Trial, Validation } from '../support/validation.ts';

const HORTMANN = 'Hortmann et al. 1990';

const at = (set: Trial['set'], value: number, source: string, tolerance = 0.005): Trial => ({
  set,
  outputs: { nusselt: { value, tolerance, source } },
});

export default {
  example: 'heated-cavity',
  coarse: [at({ n: 32, Ra: 1e4 }, 2.24475, HORTMANN, 0.01), at({ n: 48 }, 8.8252, 'Le Quéré 1991', 0.02)],
  full: [
    { ...at({}, 8.8252, 'Le Quéré 1991'), imbalance: 1e-8 },
    at({ Ra: 1e3 }, 1.118, 'de Vahl Davis 1983'),
    at({ Ra: 1e4 }, 2.24475, HORTMANN),
    at({ Ra: 1e5 }, 4.52164, HORTMANN),
    { set: { Ra: 1e7 }, outputs: { nusselt: {} } },
    { set: { grading: 1 }, outputs: { nusselt: {} } },
  ],
} satisfies Validation;
