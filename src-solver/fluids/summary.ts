import { createFluid, type FluidSpec } from './create.ts';
import { stateEvaluator } from './state.kernel.ts';

/** In SI units. Null stands for what the fluid does not define, such as an incompressible liquid's sound speed. */
export type StateSummary = Record<
  'density' | 'enthalpy' | 'cp' | 'soundSpeed' | 'viscosity' | 'conductivity',
  number | null
>;

export function summariseState(spec: FluidSpec, p: number, T: number): StateSummary {
  const state = stateEvaluator(createFluid(spec))(p, T);
  const hasHeat = spec.model !== 'table' || spec.table.columns.enthalpy !== undefined;
  return {
    density: state.density,
    enthalpy: hasHeat ? state.enthalpy : null,
    cp: hasHeat ? state.enthalpyByTemperature : null,
    soundSpeed: hasHeat && state.inverseSoundSpeedSquared > 0 ? state.inverseSoundSpeedSquared ** -0.5 : null,
    viscosity: state.viscosity || null,
    conductivity: state.conductivity || null,
  };
}
