import type { Fluid } from '../fluid.ts';
import { conductivityAt, viscosityAt, type ConductivityLaw, type ViscosityLaw } from '../transport.kernel.ts';

export interface IdealGasSpec {
  readonly model: 'ideal-gas';
  /** J/(kg K) */
  readonly gasConstant: number;
  readonly gamma: number;
  readonly viscosity: ViscosityLaw;
  readonly conductivity: ConductivityLaw;
}

/** ρ = p / (R T), h = cp T. */
export function idealGas(spec: IdealGasSpec): Fluid {
  const cp = (spec.gamma * spec.gasConstant) / (spec.gamma - 1);
  return {
    properties(p, T) {
      const viscosity = viscosityAt(spec.viscosity, T);
      const conductivity = conductivityAt(spec.conductivity, viscosity, cp);
      return { density: p / (spec.gasConstant * T), enthalpy: cp * T, viscosity, conductivity };
    },
  };
}
