/** A place where a field is read, prepared once for a mesh: a line, a surface or a volume, as a list of samples. */
import type { Vector3 } from '../../support/vector.ts';
import type { Scalar } from '../domain.ts';

export interface Reading {
  readonly value: number;
  readonly position: Vector3;
}

export interface Samples {
  readonly count: number;
  position(sample: number): Vector3;
  /** The length, area or volume that the sample stands for. */
  size(sample: number): number;
  read(value: Scalar): (sample: number) => number;
  /** Where `sign · value` is highest in the stretch, face or cell that a sample stands for. */
  peak(value: Scalar, sign: number, sample: number): Reading;
  /** The vector area that the sample stands for. Volumes, and lines in 3-D, have none. */
  area?(sample: number): Vector3;
  /** The samples next to one, on lines and boundaries. */
  neighbours?(sample: number): readonly number[];
}

/** The place in [−1, 1] where the parabola through values at −1, 0 and 1 is highest. */
export function parabolaPeak(before: number, middle: number, after: number): number {
  const curvature = before - 2 * middle + after;
  if (curvature < 0) return Math.max(-1, Math.min(1, (before - after) / (2 * curvature)));
  return after > before ? 1 : after < before ? -1 : 0;
}
