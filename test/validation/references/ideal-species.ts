/** NASA polynomials written out afresh, so that the references share only their coefficients with the solver. */
import type { Species } from '../../../src-solver/fluids/thermo/species.ts';
import { sum } from './numerics.ts';

/** J/(mol K) */
export const R = 8.314462618;

function coefficients({ thermo: { temperatures, pieces } }: Species, T: number) {
  return pieces[temperatures.slice(1, -1).filter((bound) => T >= bound).length];
}

const POWERS = [1, 2, 3, 4];

/** J/mol */
export function molarEnthalpy(species: Species, T: number): number {
  const a = coefficients(species, T);
  const series = sum(POWERS.map((n) => (a[2 + n] * T ** (n + 1)) / (n + 1)));
  return R * (-a[0] / T + a[1] * Math.log(T) + a[2] * T + series + a[7]);
}

/** J/mol, at 1 bar. */
export function molarGibbs(species: Species, T: number): number {
  const a = coefficients(species, T);
  const series = sum(POWERS.map((n) => (a[2 + n] * T ** n) / n));
  return molarEnthalpy(species, T) - R * T * (-a[0] / (2 * T * T) - a[1] / T + a[2] * Math.log(T) + series + a[8]);
}
