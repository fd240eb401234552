import { interpret } from '../kernel/interpret.ts';
import { withPartials, type Real } from '../kernel/real.ts';
import type { Fluid, FluidState } from './fluid.ts';

/** For traced code. 1/c² = ρ_p + ρ_T (1 − ρ h_p) / (ρ h_T), from Mulas et al. (2002), appendix. */
export function fluidState(fluid: Fluid, p: Real, T: Real, z: readonly Real[] = []): FluidState {
  const { values, partials } = withPartials(
    ([pressure, temperature]) => {
      const { density, enthalpy, viscosity, conductivity } = fluid.properties(pressure, temperature, z);
      return [density, enthalpy, viscosity, conductivity];
    },
    [p, T],
  );
  const [density, enthalpy, viscosity, conductivity] = values;
  const [[rhoP, rhoT], [hP, hT]] = partials;
  return {
    density,
    enthalpy,
    viscosity,
    conductivity,
    densityByPressure: rhoP,
    densityByTemperature: rhoT,
    enthalpyByPressure: hP,
    enthalpyByTemperature: hT,
    inverseSoundSpeedSquared: rhoP + (rhoT * (1 - density * hP)) / (density * hT),
  };
}

export type StateEvaluator = (p: number, T: number, z?: readonly number[]) => FluidState;

/** `fluidState` for plain numbers: traced once, then quick to call. */
export function stateEvaluator(fluid: Fluid): StateEvaluator {
  let names: string[] = [];
  const run = interpret(2 + (fluid.mixture?.carried.length ?? 0), ([p, T, ...z]) => {
    const state = fluidState(fluid, p, T, z);
    names = Object.keys(state);
    return Object.values(state) as Real[];
  });
  return (p, T, z = []) => {
    const state: Record<string, number> = {};
    run([p, T, ...z]).forEach((value, index) => (state[names[index]] = value));
    return state as unknown as FluidState;
  };
}
