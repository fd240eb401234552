import { frozen, withPartials, type Real } from '../../kernel/real.ts';
import { GAS_CONSTANT } from '../constants.ts';
import type { Fluid } from '../fluid.ts';
import { enthalpyOverR, pieceFinder } from '../thermo/polynomials.kernel.ts';
import { extended } from '../thermo/polynomials.ts';
import type { Polynomials } from '../thermo/species.ts';
import { transportAt, type TransportLaws } from '../transport.kernel.ts';

export interface CriticalConstants {
  /** K, Pa and kg/mol */
  readonly criticalTemperature: number;
  readonly criticalPressure: number;
  readonly molarMass: number;
  readonly acentricFactor: number;
}

export interface PengRobinsonSpec extends CriticalConstants, TransportLaws {
  readonly model: 'peng-robinson';
  /** Of the ideal gas. */
  readonly thermo: Polynomials;
  /** The root to take where there are two: the stable one, or one phase for as long as it can exist. */
  readonly phase: 'stable' | 'liquid' | 'vapour';
}

/** The state in the terms of the cubic: A = a p/(RT)², B = b p/(RT), and A′ = T a_T p/(RT)². */
function reduced(gas: CriticalConstants, p: Real, T: Real): { A: Real; B: Real; slope: Real } {
  const omega = gas.acentricFactor;
  const kappa = 0.37464 + 1.54226 * omega - 0.26992 * omega ** 2;
  const [pr, Tr] = [p / gas.criticalPressure, T / gas.criticalTemperature];
  const rootAlpha = 1 + kappa * (1 - Math.sqrt(Tr));
  const scale = (0.4572355289213822 * pr) / (Tr * Tr);
  return {
    A: scale * rootAlpha ** 2,
    B: (0.07779607390388846 * pr) / Tr,
    slope: -scale * kappa * rootAlpha * Math.sqrt(Tr),
  };
}

/** Z³ + c₂Z² + c₁Z + c₀ = 0 */
const cubic = (A: Real, B: Real): Real[] => [B * (B * (B + 1) - A), A - B * (3 * B + 2), B - 1];

/** The largest root by Cardano and Viète; the least from the quadratic that is left, which keeps a small root exact. */
function roots(A: Real, B: Real): { vapour: Real; liquid: Real } {
  const [c0, c1, c2] = cubic(A, B);
  const q = (c2 * c2 - 3 * c1) / 9;
  const r = (c2 * (2 * c2 * c2 - 9 * c1) + 27 * c0) / 54;
  const gap = r * r - q ** 3;
  const u = (r < 0 ? 1 : -1) * (Math.abs(r) + Math.sqrt(Math.max(gap, 0)) + 1e-300) ** (1 / 3);
  const rootQ = Math.sqrt(Math.max(q, 1e-100));
  const angle = Math.acos(Math.min(Math.max(-r / rootQ ** 3, -1), 1));
  const vapour = (gap < 0 ? 2 * rootQ * Math.cos(angle / 3) : u + q / u) - c2 / 3;
  const product = -c0 / vapour;
  const sum = (c1 - product) / vapour;
  const spread = sum * sum - 4 * product;
  const least = (2 * product) / (sum + Math.sqrt(Math.max(spread, 0)));
  // Round-off may hide a close pair of roots from `gap`, and then the root found above is the least.
  const most = spread > 0 ? Math.max(vapour, (sum + Math.sqrt(Math.max(spread, 0))) / 2) : vapour;
  return { vapour: most, liquid: spread > 0 && sum > 0 && least > B ? Math.min(least, vapour) : vapour };
}

const attraction = (Z: Real, B: Real): Real =>
  Math.log1p((2 * Math.SQRT2 * B) / (Z + (1 - Math.SQRT2) * B)) / (2 * Math.SQRT2 * B);

/** ln φ, which is lower for the stable phase. */
const logFugacity = (Z: Real, A: Real, B: Real): Real => Z - 1 - Math.log(Z - B) - A * attraction(Z, B);

function stableRoot(A: Real, B: Real): Real {
  const { liquid, vapour } = roots(A, B);
  return logFugacity(liquid, A, B) < logFugacity(vapour, A, B) ? liquid : vapour;
}

/** The boiling point at p, by bisection on the side of the critical volume that the stable root takes. */
export function saturationTemperature(gas: CriticalConstants, p: number): number {
  if (p >= gas.criticalPressure) return NaN;
  let [low, high] = [0.1 * gas.criticalTemperature, gas.criticalTemperature];
  for (let step = 0; step < 50; step++) {
    const T = (low + high) / 2;
    const { A, B } = reduced(gas, p, T);
    if (stableRoot(A, B) < 3.9513 * B) low = T;
    else high = T;
  }
  return low;
}

/** Peng and Robinson (1976): p = RT/(v − b) − a(T)/(v² + 2bv − b²), h = h°(T) + RT (Z − 1 + (A′ − A) I). */
export function pengRobinson(spec: PengRobinsonSpec): Fluid {
  const R = GAS_CONSTANT / spec.molarMass;
  const pieceFor = pieceFinder(extended(spec.thermo));
  const state = (p: Real, T: Real): { density: Real; enthalpy: Real } => {
    const { A, B, slope } = reduced(spec, p, T);
    const [c0, c1, c2] = cubic(A, B);
    let Z = frozen(spec.phase === 'stable' ? stableRoot(A, B) : roots(A, B)[spec.phase]);
    // Each Newton step from the exact root makes one more order of its derivatives exact.
    for (let step = 0; step < 2; step++) Z -= (c0 + Z * (c1 + Z * (c2 + Z))) / (c1 + Z * (2 * c2 + 3 * Z));
    const departure = T * (Z - 1 + (slope - A) * attraction(Z, B));
    return { density: p / (Z * R * T), enthalpy: R * (enthalpyOverR(pieceFor(T), T) + departure) };
  };
  return {
    properties(p, T) {
      const cp = (): Real => withPartials(([temperature]) => [state(p, temperature).enthalpy], [T]).partials[0][0];
      return { ...state(p, T), ...transportAt(spec, p, T, cp) };
    },
  };
}
