/** Pairs of runs with and without van Leer's preconditioner, for the studies of Godfrey, Walters and van Leer (1993). */
import type { Series } from '../../src-solver/study/chart.ts';
import type { Run, Trial } from './validation.ts';

export const PRECONDITIONERS = ['van-leer', 'none'];

/** `label` takes the preconditioner's name after it. The paper starts on the finest mesh, and takes κ = 1/3. */
export const withAndWithout = ({ label, set, ...trial }: Trial): Trial[] =>
  PRECONDITIONERS.map((name) => ({
    ...trial,
    label: `${label}, ${name}`,
    set: { 'solver.preconditioner': name, 'solver.kappa': '1 / 3', 'solver.sequencing': 'false', ...set },
    mayFail: true,
  }));

/** NaN if the run did not converge. */
export function stepsOf(runs: Run[], label: string, preconditioner: string): number {
  const { summary } = runs.find(({ trial }) => trial.label === `${label}, ${preconditioner}`)!;
  return summary.status === 'converged' ? summary.steps : NaN;
}

export const showCounts = (counts: number[]) =>
  counts.map((steps) => (Number.isFinite(steps) ? steps : 'no convergence')).join(' against ');

/** Steps against a setting, a series for each preconditioner. */
export const stepsAgainst = (runs: Run[], values: number[], labelOf: (value: number) => string): Series[] =>
  PRECONDITIONERS.map((name) => ({
    label: name,
    style: 'both',
    points: values.map((value) => [value, stepsOf(runs, labelOf(value), name)]),
  }));
