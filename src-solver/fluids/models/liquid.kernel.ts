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
 * 1/ρ = (1 + β ΔT − ξ Δp) / ρ₀, and h from h_p = (1 − βT)/ρ (Mulas et al. 2002, equation 8).
 * The volume is linear, rather than the density, because h_p then does not depend on T, so cp is truly constant.
 */
export function liquid(spec: LiquidSpec): Fluid {
  const { expansion: beta, compressibility: xi } = spec;
  return {
    properties(p, T) {
      const dp = p - spec.pressure;
      const dT = T - spec.temperature;
      return {
        density: spec.density / (1 + beta * dT - xi * dp),
        enthalpy: spec.cp * dT + ((1 - beta * spec.temperature - 0.5 * xi * dp) * dp) / spec.density,
        ...transportAt(spec, p, T, () => spec.cp),
      };
    },
  };
}
