import type { Fluid } from '../fluid.ts';
import { transportAt, type TransportLaws } from '../transport.kernel.ts';

export interface IdealGasSpec extends TransportLaws {
  readonly model: 'ideal-gas';
  /** J/(kg K) */
  readonly gasConstant: number;
  readonly gamma: number;
}

/** ρ = p / (R T), h = cp T. */
export function idealGas(spec: IdealGasSpec): Fluid {
  const cp = (spec.gamma * spec.gasConstant) / (spec.gamma - 1);
  return {
    properties: (p, T) => ({
      density: p / (spec.gasConstant * T),
      enthalpy: cp * T,
      ...transportAt(spec, p, T, () => cp),
    }),
  };
}
