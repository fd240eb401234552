import type { Real } from '../../kernel/real.ts';
import type { Fluid } from '../fluid.ts';
import { transportAt, type TransportLaws } from '../transport.kernel.ts';

export interface LiquidSpec extends TransportLaws {
  readonly model: 'liquid';
  /** kg/m³ at `pressure` [Pa, absolute] and `temperature` [K]. */
  readonly density: number;
  readonly pressure: number;
  readonly temperature: number;
  /** β [1/K] */
  readonly expansion: number;
  /** ξ [1/Pa] */
  readonly compressibility: number;
  /** J/(kg K) */
  readonly cp: number;
}

/**
 * ρ = ρ₀ (1 − β ΔT + ξ Δp), and h = cp ΔT + ∫ h_p dp with h_p = (1 + T ρ_T/ρ)/ρ (Mulas et al. 2002, equation 8).
 * Below a fifth of ρ₀, where only a wild iterate goes, the density levels off.
 */
export function liquid(spec: LiquidSpec): Fluid {
  const { expansion: beta, compressibility: xi } = spec;
  const levelled = (ratio: Real): Real => {
    const shortfall = Math.max(0.2 - ratio, 0);
    return ratio + (shortfall * shortfall) / (0.1 + shortfall);
  };
  return {
    properties(p, T) {
      const dp = p - spec.pressure;
      const dT = T - spec.temperature;
      const halfway = levelled(1 - beta * dT + 0.5 * xi * dp);
      return {
        density: spec.density * levelled(1 - beta * dT + xi * dp),
        enthalpy: spec.cp * dT + (dp * (1 - (beta * T) / halfway)) / (spec.density * halfway),
        ...transportAt(spec, p, T, () => spec.cp),
      };
    },
  };
}
