import { STANDARD_TEMPERATURE } from '../constants.ts';
import { intervalOf } from '../../support/search.ts';
import { cpOverR, enthalpyOverR, entropyOverR } from './polynomials.kernel.ts';
import type { Polynomials } from './species.ts';

/** A piece in the older form of seven coefficients, as nine. */
export const fromSeven = (a: readonly number[]): number[] => [0, 0, ...a];

export const constantCp = (cpByR: number): Polynomials => ({
  temperatures: [0, Infinity],
  pieces: [[0, 0, cpByR, 0, 0, 0, 0, 0, 0]],
});

export const pieceAt = ({ temperatures, pieces }: Polynomials, T: number): readonly number[] =>
  pieces[intervalOf(temperatures, T)];

/** `piece`, shifted so that its cp, h and s meet those of `neighbour` at T. */
function joined(piece: readonly number[], neighbour: readonly number[], T: number): number[] {
  const a = [...piece];
  a[2] += cpOverR(neighbour, T) - cpOverR(a, T);
  a[7] += enthalpyOverR(neighbour, T) - enthalpyOverR(a, T);
  a[8] += entropyOverR(neighbour, T) - entropyOverR(a, T);
  return a;
}

/**
 * The same fit for every temperature, and C¹. Published pieces meet only to their rounding, which would stall Newton's
 * method, and run wild outside their range, where cp is therefore held constant.
 */
export function extended({ temperatures, pieces }: Polynomials): Polynomials {
  const flat = new Array<number>(9).fill(0);
  const [before, after] = [temperatures[0] > 0, temperatures.at(-1)! < Infinity];
  const bounds = [...(before ? [0] : []), ...temperatures, ...(after ? [Infinity] : [])];
  const all = [...(before ? [flat] : []), ...pieces, ...(after ? [flat] : [])];
  const anchor = intervalOf(temperatures, STANDARD_TEMPERATURE) + (before ? 1 : 0);
  for (let k = anchor + 1; k < all.length; k++) all[k] = joined(all[k], all[k - 1], bounds[k]);
  for (let k = anchor - 1; k >= 0; k--) all[k] = joined(all[k], all[k + 1], bounds[k + 1]);
  return { temperatures: bounds, pieces: all };
}

/** The polynomials of a fixed mixture: the sum of its parts by mole fraction, without the entropy of mixing. */
export function blended(parts: readonly Polynomials[], fractions: readonly number[]): Polynomials {
  const whole = parts.map(extended);
  const temperatures = [...new Set(whole.flatMap((part) => part.temperatures))].sort((a, b) => a - b);
  const pieces = temperatures.slice(0, -1).map((T) => {
    const each = whole.map((part) => pieceAt(part, T));
    return each[0].map((_, k) => each.reduce((sum, piece, index) => sum + fractions[index] * piece[k], 0));
  });
  return { temperatures, pieces };
}
