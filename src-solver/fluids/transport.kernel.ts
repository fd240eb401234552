import type { Real } from '../kernel/real.ts';

/** Pa s: a constant, or Sutherland's law through `value` at `temperature`, with S as `constant`. */
export type ViscosityLaw = number | { readonly value: number; readonly temperature: number; readonly constant: number };

/** W/(m K): a constant, or whatever keeps a Prandtl number. */
export type ConductivityLaw = number | { readonly prandtl: number };

/** Sutherland: μ = μ₀ (T/T₀)^(3/2) (T₀ + S) / (T + S). */
export function viscosityAt(law: ViscosityLaw, T: Real): Real {
  if (typeof law === 'number') return law;
  return (law.value * (law.temperature + law.constant) * (T / law.temperature) ** 1.5) / (T + law.constant);
}

export function conductivityAt(law: ConductivityLaw, viscosity: Real, cp: Real): Real {
  return typeof law === 'number' ? law : (viscosity * cp) / law.prandtl;
}
