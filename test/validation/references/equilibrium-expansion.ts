/** One-dimensional isentropic flow through a choked nozzle, which asks a fluid only for its density and enthalpy. */
import type { Fluid } from '../../../src-solver/fluids/fluid.ts';
import { bisect, interpolate } from './numerics.ts';

const PRESSURE_STEP = 0.995;

/** Mass flow and vacuum thrust for each square metre of throat, from a chamber at p₀ [Pa] and T₀ [K]. */
export function expansion(fluid: Fluid, p0: number, T0: number, areaRatio: number) {
  const at = (p: number, T: number) => ({ p, T, ...fluid.properties(p, T, []) });
  const chamber = at(p0, T0);
  const stations: { flux: number; impulse: number }[] = [];
  let [state, choked] = [chamber, 0];
  do {
    const [before, p] = [state, state.p * PRESSURE_STEP];
    // dh = dp/ρ, by the trapezoidal rule.
    const entropyRise = ({ enthalpy, density }: typeof state) =>
      enthalpy - before.enthalpy - ((p - before.p) * (1 / density + 1 / before.density)) / 2;
    state = at(
      p,
      bisect((T) => entropyRise(at(p, T)), 0.99 * before.T, before.T),
    );
    const speed = Math.sqrt(2 * (chamber.enthalpy - state.enthalpy));
    const flux = state.density * speed;
    choked = Math.max(choked, flux);
    stations.push({ flux, impulse: speed + p / flux });
  } while (stations.at(-1)!.flux * areaRatio > choked || stations.at(-1)!.flux === choked);
  const exit = stations.slice(-2).map(({ flux, impulse }) => [choked / flux, impulse] as const);
  return { massFlow: choked, thrust: choked * interpolate(exit, areaRatio) };
}
