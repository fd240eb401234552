import { createFluid, type FluidSpec } from '../../fluids/create.ts';
import { stateEvaluator } from '../../fluids/state.kernel.ts';

/** What pressure and temperature gain. Gains, unlike totals, keep their digits at any Mach number. */
export type Gain = readonly [pressure: number, temperature: number];

/** Brings a fluid with kinetic energy `energy` [J/kg] to rest at constant entropy and composition; p is absolute. */
export type Stagnation = (p: number, T: number, z: readonly number[], energy: number) => Gain;

/** The largest relative change of density in one integration step, and a cap on the number of steps. */
const STEP = 0.1;
const MOST_STEPS = 400;

export function stagnationOf(spec: FluidSpec): Stagnation {
  if (spec.model === 'ideal-gas') {
    const exponent = spec.gamma / (spec.gamma - 1);
    return (p, T, _z, energy) => {
      const heating = energy / (exponent * spec.gasConstant);
      return [p * Math.expm1(exponent * Math.log1p(heating / T)), heating];
    };
  }
  const stateAt = stateEvaluator(createFluid(spec));
  // Along an isentrope dp = ρ dh and dT = (1 − ρ h_p) dh / h_T; classical Runge-Kutta in h.
  return (p, T, z, energy) => {
    let [dp, dT] = [0, 0];
    const slope = (step: number, [byP, byT]: Gain): Gain => {
      const state = stateAt(p + dp + step * byP, T + dT + step * byT, z);
      return [state.density, (1 - state.density * state.enthalpyByPressure) / state.enthalpyByTemperature];
    };
    const compression = energy * stateAt(p, T, z).inverseSoundSpeedSquared;
    const steps = Math.min(MOST_STEPS, 1 + Math.floor(Math.abs(compression) / STEP));
    const dh = energy / steps;
    for (let step = 0; step < steps; step++) {
      const a = slope(0, [0, 0]);
      const b = slope(dh / 2, a);
      const c = slope(dh / 2, b);
      const d = slope(dh, c);
      dp += (dh / 6) * (a[0] + 2 * b[0] + 2 * c[0] + d[0]);
      dT += (dh / 6) * (a[1] + 2 * b[1] + 2 * c[1] + d[1]);
    }
    return [dp, dT];
  };
}
