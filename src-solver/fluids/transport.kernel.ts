import { evaluate } from '../formula/evaluate.kernel.ts';
import type { Expression } from '../formula/expression.ts';
import type { Real } from '../kernel/real.ts';

/** A formula of p [Pa, absolute] and T [K]. */
export interface FormulaLaw {
  readonly formula: Expression;
}

/** Sutherland's law through `value` at `temperature`, with S as `constant`. */
export interface SutherlandLaw {
  readonly value: number;
  readonly temperature: number;
  readonly constant: number;
}

/** Pa s */
export type ViscosityLaw = number | SutherlandLaw | FormulaLaw;

/** W/(m K); `prandtl` stands for whatever keeps that Prandtl number. */
export type ConductivityLaw = number | { readonly prandtl: number } | FormulaLaw;

export interface TransportLaws {
  readonly viscosity: ViscosityLaw;
  readonly conductivity: ConductivityLaw;
}

/** Sutherland: μ = μ₀ (T/T₀)^(3/2) (T₀ + S) / (T + S). */
export function viscosityAt(law: ViscosityLaw, p: Real, T: Real): Real {
  if (typeof law === 'number') return law;
  if ('formula' in law) return evaluate(law.formula, { p, T });
  return (law.value * (law.temperature + law.constant) * (T / law.temperature) ** 1.5) / (T + law.constant);
}

/** `cp` is called only for a Prandtl number, as it may cost a derivative. */
export function conductivityAt(law: ConductivityLaw, p: Real, T: Real, viscosity: Real, cp: () => Real): Real {
  if (typeof law === 'number') return law;
  return 'formula' in law ? evaluate(law.formula, { p, T }) : (viscosity * cp()) / law.prandtl;
}

export function transportAt(
  laws: TransportLaws,
  p: Real,
  T: Real,
  cp: () => Real,
): { viscosity: Real; conductivity: Real } {
  const viscosity = viscosityAt(laws.viscosity, p, T);
  return { viscosity, conductivity: conductivityAt(laws.conductivity, p, T, viscosity, cp) };
}
