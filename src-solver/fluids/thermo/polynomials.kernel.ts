/** The formulas of NASA polynomials, for the nine coefficients `a` of one piece. See `Polynomials`. */
import { lookup, type Real } from '../../kernel/real.ts';
import type { Polynomials } from './species.ts';

type Piece = readonly Real[];

export const cpOverR = (a: Piece, T: Real): Real =>
  (a[0] / T + a[1]) / T + a[2] + T * (a[3] + T * (a[4] + T * (a[5] + T * a[6])));

/** K */
export const enthalpyOverR = (a: Piece, T: Real): Real =>
  a[7] - a[0] / T + a[1] * Math.log(T) + T * (a[2] + T * (a[3] / 2 + T * (a[4] / 3 + T * (a[5] / 4 + (T * a[6]) / 5))));

export const entropyOverR = (a: Piece, T: Real): Real =>
  a[8] -
  (a[0] / (2 * T) + a[1]) / T +
  a[2] * Math.log(T) +
  T * (a[3] + T * (a[4] / 2 + T * (a[5] / 3 + (T * a[6]) / 4)));

export const gibbsOverRT = (a: Piece, T: Real): Real => enthalpyOverR(a, T) / T - entropyOverR(a, T);

const KNOTS_PER_KELVIN = 2 ** 16;

/**
 * The same, along its tangent d(g/RT)/dT = −h/RT² from a knot just below T. The terms of a hot piece cancel from thousands,
 * so their round-off would jump with every bit of T, and a fast reaction could never settle.
 */
export function smoothGibbsOverRT(a: Piece, T: Real): Real {
  const knot = Math.floor(T * KNOTS_PER_KELVIN) / KNOTS_PER_KELVIN;
  return gibbsOverRT(a, knot) - (enthalpyOverR(a, knot) / (knot * knot)) * (T - knot);
}

/** Gives the coefficients that hold at T. One that is the same in every piece stays a constant. */
export function pieceFinder({ temperatures, pieces }: Polynomials): (T: Real) => Piece {
  const table = Float64Array.from(pieces.flat());
  const breaks = temperatures.slice(1, -1);
  const isShared = pieces[0].map((first, k) => pieces.every((piece) => piece[k] === first));
  return (T) => {
    const start = breaks.reduce((sum, bound) => sum + (T < bound ? 0 : 9), 0);
    return pieces[0].map((first, k) => (isShared[k] ? first : lookup(table, start + k)));
  };
}
