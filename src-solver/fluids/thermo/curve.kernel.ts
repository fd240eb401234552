import { lookup, type Real } from '../../kernel/real.ts';

const LOWEST = Math.log(20);
const STEP = 0.05;
const KNOTS = 160;

/** A positive function of temperature, sampled for `curveReader` from 20 K to about 57,000 K. */
export const sampleCurve = (f: (T: number) => number): Float64Array =>
  Float64Array.from({ length: KNOTS }, (_, k) => f(Math.exp(LOWEST + STEP * k)));

/**
 * Reads curves at T as a uniform cubic B-spline in ln T, within about 0.02 % of a power law. It is C², positive and,
 * because `lookup` clamps its index, constant far outside the samples. It stands in for fits that would each cost an `exp`.
 */
export function curveReader(T: Real): (curve: Float64Array) => Real {
  const position = (Math.log(T) - LOWEST) / STEP;
  const knot = Math.floor(position);
  const t = position - knot;
  const rest = 1 - t;
  const inner = (u: Real): Real => 2 / 3 - u * u * (1 - u / 2);
  const weights = [rest ** 3 / 6, inner(t), inner(rest), t ** 3 / 6];
  return (curve) => weights.reduce((sum, weight, k) => sum + weight * lookup(curve, knot + (k - 1)), 0);
}
