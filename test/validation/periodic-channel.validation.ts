import type { Trial, Validation } from '../support/validation.ts';

const exact = (value: number) => ({ value, tolerance: 0.005, source: 'Poiseuille' });

/** Δp H²/(12 μ L), half as much again, and Δp H. */
const outputs = { u_mean: exact(1), u_max: exact(1.5), wall_force: exact(0.24) };

const trials: Trial[] = [
  { label: 'driven by a pressure drop', outputs },
  {
    label: 'driven by a flow rate',
    set: { 'boundaries.inlet': '{type: periodic, partner: outlet, massFlow: 1}' },
    outputs,
  },
];

export default { example: 'periodic-channel', coarse: trials, full: trials } satisfies Validation;
