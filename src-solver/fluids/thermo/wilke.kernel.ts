import type { Real } from '../../kernel/real.ts';

/**
 * The weight of each species in Wilke's (1950) rule for the viscosity and conductivity of a mixture:
 * w_i = x_i / Σ_j x_j φ_ij, with φ_ij = (1 + √(μ_i/μ_j) (M_j/M_i)^¼)² / √(8 (1 + M_i/M_j)).
 * `moles` need not sum to one.
 */
export function wilkeWeights(
  moles: readonly Real[],
  rootViscosities: readonly Real[],
  masses: readonly number[],
): Real[] {
  const roots = rootViscosities.map((root, i) => root / masses[i] ** 0.25);
  const phi = (i: number, j: number): Real =>
    i === j ? 1 : (1 + roots[i] / roots[j]) ** 2 / Math.sqrt(8 * (1 + masses[i] / masses[j]));
  return moles.map((own, i) => own / moles.reduce((sum, other, j) => sum + other * phi(i, j), 0));
}
