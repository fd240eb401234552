/** Outputs as the evaluator takes them: in SI units, with parameters put in. */
import type { Expression } from '../../formula/expression.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Plane } from '../extract/contour.ts';
import type { Axis } from '../fields/catalogue.ts';

export const REDUCTIONS = [
  'min',
  'max',
  'mean',
  'mass-mean',
  'integral',
  'flux',
  'position-of-min',
  'position-of-max',
  'first-zero',
  'last-zero',
] as const;

export const STATISTICS = ['mean', 'rms', 'amplitude', 'frequency', 'min', 'max'] as const;

export type Reduction = (typeof REDUCTIONS)[number];
export type Statistic = (typeof STATISTICS)[number];

export interface ProbeOutput {
  readonly kind: 'probe';
  readonly field: Expression;
  readonly point: Vector3;
  readonly boundaries?: readonly string[];
}

/** Over one of `line`, `boundaries`, `plane` and `region`, or else the whole volume. */
export interface ReductionOutput {
  readonly kind: 'reduction';
  readonly field: Expression;
  readonly reduce: Reduction;
  readonly line?: readonly [Vector3, Vector3];
  readonly boundaries?: readonly string[];
  readonly plane?: Plane;
  readonly region?: string;
  /** Keeps only the samples where this condition holds. */
  readonly where?: Expression;
  /** The coordinate in which a position is given. Left out: the distance along a line, and x elsewhere. */
  readonly along?: Axis;
}

/** A force along `direction`, or with `about` a moment about the axis through that point. */
export interface LoadOutput {
  readonly kind: 'load';
  readonly boundaries: readonly string[];
  readonly direction: Vector3;
  readonly about?: Vector3;
  readonly part: 'total' | 'pressure' | 'viscous';
  /** An area, or for a moment an area times a length. With it, the output is a coefficient. */
  readonly referenceSize?: number;
}

export interface RateOutput {
  readonly kind: 'massFlow' | 'volumeFlow' | 'heatRate';
  readonly boundaries: readonly string[];
}

/** Its variables are other outputs and `t`. */
export interface FormulaOutput {
  readonly kind: 'formula';
  readonly formula: Expression;
}

export interface HistoryOutput {
  readonly kind: 'history';
  readonly of: string;
  readonly reduce: Statistic;
  /** s. Left out, the second half of the history counts. */
  readonly from?: number;
}

export type OutputSpec = ProbeOutput | ReductionOutput | LoadOutput | RateOutput | FormulaOutput | HistoryOutput;

export type OutputSpecs = Readonly<Record<string, OutputSpec>>;

/** Outputs over the time steps so far. A gap in a column is NaN. */
export interface OutputHistory {
  readonly time: ArrayLike<number>;
  readonly outputs: Readonly<Record<string, ArrayLike<number>>>;
}
