/**
 * Van Leer's flux-vector splitting (1982), with Hänel's energy flux, which needs no ideal gas and keeps total enthalpy:
 *
 *   F = Σ± (m± φ + p± n),   m± = ±ρc (M ± 1)²/4,   p± = p (M ± 1)² (2 ∓ M)/4   for |M| < 1
 *
 * It smears shear layers, but it keeps pressure positive and has no carbuncle, so it carries strong shocks.
 */
import { dot, plus, scaled, type Vector } from '../kernel/vector.kernel.ts';
import { carriedBy, datumPressure, densityOf } from '../physics/cell.kernel.ts';
import type { Context } from '../physics/model.kernel.ts';
import { mapEquations, type Cell, type Equations, type Fields } from '../physics/variables.ts';

/** The share of one side: `sign` is 1 on the left and −1 on the right. `cell` gives the isentropic exponent. */
function split({ model, levels, hold }: Context, state: Fields, cell: Cell, normal: Vector, sign: number): Equations {
  const { reference } = model;
  // A liquid's pressure is split about ρc², as a stiffened gas's would be.
  const datum = reference.isGas
    ? datumPressure(model) + levels.pressure
    : reference.state.density / reference.state.inverseSoundSpeedSquared;
  const density = densityOf(model, state);
  const exponent = hold(densityOf(model, cell) / (cell.inverseSoundSpeedSquared * (datum + cell.pressure)));
  const soundSpeed = Math.sqrt((exponent * (datum + state.pressure)) / density);
  const towardsFace = sign * dot(state.velocity, normal);
  const mach = Math.max(-1, Math.min(1, towardsFace / soundSpeed));
  const quarter = 0.25 * (mach + 1) ** 2;
  const flux = carriedBy(sign * density * (mach < 1 ? soundSpeed * quarter : towardsFace), state);
  const share = quarter * (2 - mach);
  return { ...flux, momentum: plus(flux.momentum, scaled(share * state.pressure + (share - 0.5) * datum, normal)) };
}

export function fluxVanLeer(
  context: Context,
  states: readonly Fields[],
  cells: readonly Cell[],
  normal: Vector,
): Equations {
  const [forward, backward] = [1, -1].map((sign, side) => split(context, states[side], cells[side], normal, sign));
  return mapEquations(forward, (of) => of(forward) + of(backward));
}
