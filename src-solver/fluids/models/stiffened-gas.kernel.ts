import type { Fluid } from '../fluid.ts';
import { transportAt, type TransportLaws } from '../transport.kernel.ts';

export interface StiffenedGasSpec extends TransportLaws {
  readonly model: 'stiffened-gas';
  readonly gamma: number;
  /** p∞ [Pa] */
  readonly stiffness: number;
  /** J/(kg K) */
  readonly cp: number;
}

/** ρ = γ (p + p∞) / ((γ − 1) cp T), h = cp T, so that c² = γ (p + p∞) / ρ. */
export function stiffenedGas(spec: StiffenedGasSpec): Fluid {
  const { gamma, stiffness, cp } = spec;
  return {
    properties: (p, T) => ({
      density: ((p + stiffness) * (gamma / ((gamma - 1) * cp))) / T,
      enthalpy: cp * T,
      ...transportAt(spec, p, T, () => cp),
    }),
  };
}
