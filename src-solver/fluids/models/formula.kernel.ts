import { evaluate } from '../../formula/evaluate.kernel.ts';
import type { Expression } from '../../formula/expression.ts';
import { withPartials, type Real } from '../../kernel/real.ts';
import { ATMOSPHERE } from '../constants.ts';
import type { Fluid } from '../fluid.ts';
import { transportAt, type TransportLaws } from '../transport.kernel.ts';

/** The user's own formulas of p [Pa, absolute] and T [K]. */
export interface FormulaSpec extends TransportLaws {
  readonly model: 'formula';
  readonly density: Expression;
  /** The enthalpy, or cp(T) at one atmosphere with the temperature at which the enthalpy is zero. */
  readonly heat: { readonly enthalpy: Expression } | { readonly cp: Expression; readonly from: number };
}

/** Gauss-Legendre nodes on [−1, 1], each with its mirror image, and weights. Exact up to degree 11. */
const GAUSS = [
  [0.2386191860831969, 0.467913934572691],
  [0.6612093864662645, 0.3607615730481386],
  [0.9324695142031521, 0.1713244923791704],
];

function integral(f: (x: Real) => Real, from: number, to: Real): Real {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  return half * GAUSS.reduce((sum, [x, weight]) => sum + weight * (f(middle - half * x) + f(middle + half * x)), 0);
}

const slopeOf = (f: (x: Real) => Real, at: Real): Real => withPartials(([x]) => [f(x)], [at]).partials[0][0];

export function formulaFluid(spec: FormulaSpec): Fluid {
  const { heat } = spec;
  const density = (p: Real, T: Real): Real => evaluate(spec.density, { p, T });
  const enthalpy = (p: Real, T: Real): Real => {
    if ('enthalpy' in heat) return evaluate(heat.enthalpy, { p, T });
    // h_p = v − T v_T, integrated from one atmosphere by the midpoint rule.
    const volume = (temperature: Real): Real => 1 / density((p + ATMOSPHERE) / 2, temperature);
    const work = (volume(T) - T * slopeOf(volume, T)) * (p - ATMOSPHERE);
    if (typeof heat.cp === 'number') return heat.cp * (T - heat.from) + work;
    return integral((temperature) => evaluate(heat.cp, { T: temperature }), heat.from, T) + work;
  };
  return {
    properties: (p, T) => ({
      density: density(p, T),
      enthalpy: enthalpy(p, T),
      ...transportAt(spec, p, T, () => slopeOf((temperature) => enthalpy(p, temperature), T)),
    }),
  };
}
