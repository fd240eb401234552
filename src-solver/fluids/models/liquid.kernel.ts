import type { Fluid } from '../fluid.ts';
import { conductivityAt, viscosityAt, type ConductivityLaw, type ViscosityLaw } from '../transport.kernel.ts';

export interface LiquidSpec {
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
  readonly viscosity: ViscosityLaw;
  readonly conductivity: ConductivityLaw;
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
      const viscosity = viscosityAt(spec.viscosity, T);
      return {
        density: spec.density / (1 + beta * dT - xi * dp),
        enthalpy: spec.cp * dT + ((1 - beta * spec.temperature - 0.5 * xi * dp) * dp) / spec.density,
        viscosity,
        conductivity: conductivityAt(spec.conductivity, viscosity, spec.cp),
      };
    },
  };
}
