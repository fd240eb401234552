import { tabulatedFluid } from '../models/table.kernel.ts';
import { stateEvaluator } from '../state.kernel.ts';
import type { PropertyTable } from '../table/table.ts';

/**
 * Whether the numbers fit together as they could only in SI: the sound speed follows from density and enthalpy, h_p
 * from the absolute temperature, and the Prandtl number is an ordinary one. Most of a few states must agree.
 */
export function provesSi({ pressures, temperatures, columns }: PropertyTable): boolean {
  const { density, enthalpy, viscosity, conductivity, soundSpeed } = columns;
  if (pressures.length < 3 || !enthalpy || !soundSpeed || !viscosity !== !conductivity) return false;
  const table = { pressures, temperatures, columns: { density, enthalpy, viscosity, conductivity } };
  const stateAt = stateEvaluator(tabulatedFluid({ model: 'table', table }));
  const agreeing = [0.2, 0.35, 0.5, 0.65, 0.8].filter((share) => {
    const [i, j] = [pressures, temperatures].map((axis) => Math.floor(share * axis.length));
    const state = stateAt(pressures[i], temperatures[j]);
    const mach = soundSpeed[i * temperatures.length + j] * Math.sqrt(state.inverseSoundSpeedSquared);
    const maxwell =
      state.density * state.enthalpyByPressure - 1 - (temperatures[j] * state.densityByTemperature) / state.density;
    const prandtl = viscosity ? (state.viscosity * state.enthalpyByTemperature) / state.conductivity : 1;
    return (
      Math.abs(mach - 1) < 0.03 && Math.abs(maxwell) < 0.05 && prandtl > 0.1 && prandtl < 50 && state.conductivity < 5
    );
  });
  return agreeing.length >= 3;
}
