/** From a cell's unknowns to its properties and conserved variables. */
import { fluidState } from '../fluids/state.kernel.ts';
import { evaluate } from '../formula/evaluate.kernel.ts';
import { changeOf, withPartials, type Real } from '../kernel/real.ts';
import { dot, minus, scaled, type Vector } from '../kernel/vector.kernel.ts';
import type { Model } from './model.kernel.ts';
import { eddyViscosity } from './spalart-allmaras.kernel.ts';
import type { Caloric, Cell, CellProperties, Equations, Unknowns } from './variables.ts';

export const datumPressure = ({ spec, reference }: Model): number => spec.referencePressure + reference.pressure;
export const densityOf = ({ reference }: Model, { excessDensity }: Caloric): Real =>
  reference.state.density + excessDensity;
export const temperatureOf = ({ reference }: Model, { temperature }: Unknowns): Real =>
  reference.temperature + temperature;

/** The cells' pressure leaves out the level and the reference density's hydrostatic pressure. The fluid feels both. */
export function pressureAboveDatum(model: Model, pressure: Real, position: Vector, level: Real): Real {
  const { reference, gravity } = model;
  return pressure + (level + reference.state.density * dot(gravity, minus(position, reference.origin)));
}

export function propertiesOf(model: Model, unknowns: Unknowns, position: Vector, level: Real): CellProperties {
  const { fluid, reference, viscous } = model;
  const { energy, turbulentPrandtl, radiation } = model.spec.physics;
  const z = unknowns.carried;
  const pressure = pressureAboveDatum(model, unknowns.pressure, position, level);
  const [p, T] = [datumPressure(model) + pressure, temperatureOf(model, unknowns)];
  const state = fluidState(fluid, p, T, z);
  const [excessDensity, enthalpy] = changeOf(
    ([atPressure, atTemperature, ...composition]) => {
      const properties = fluid.properties(atPressure, atTemperature, composition);
      return [properties.density, properties.enthalpy];
    },
    [datumPressure(model), reference.temperature, ...reference.carried],
    [pressure, unknowns.temperature, ...minus(z, reference.carried)],
  );
  const eddy = model.turbulent ? eddyViscosity(state.density, state.viscosity, unknowns.nuTilde) : 0;
  const { mixture } = fluid;
  const [carriedEnthalpies] = mixture ? withPartials((at) => [fluid.properties(p, T, at).enthalpy], z).partials : [[]];
  const isPureGas = model.derivesEnthalpy && !mixture;
  const byDensity = (state.density * state.enthalpyByTemperature) / state.densityByTemperature;
  // Held at one temperature, sound travels at the isothermal speed. In a liquid with ξ = 0 it has no real speed.
  const inverseSoundSpeedSquared =
    energy && state.densityByPressure !== 0 ? state.inverseSoundSpeedSquared : state.densityByPressure;
  return {
    excessDensity,
    enthalpy: energy ? enthalpy : 0,
    inverseSoundSpeedSquared,
    viscosity: viscous ? state.viscosity : 0,
    eddyViscosity: eddy,
    conductivity: viscous && energy ? state.conductivity + (state.enthalpyByTemperature * eddy) / turbulentPrandtl : 0,
    // The turbulent Schmidt number is taken equal to the turbulent Prandtl number.
    diffusivities:
      (viscous ? mixture : undefined)?.diffusivities(p, T, z).map((molecular) => molecular + eddy / turbulentPrandtl) ??
      [],
    carriedEnthalpies,
    heatCapacity: mixture ? state.enthalpyByTemperature : 0,
    enthalpyByPressure: isPureGas ? state.density * state.enthalpyByPressure - byDensity * state.densityByPressure : 0,
    enthalpyByDensity: isPureGas ? byDensity : 0,
    absorption: radiation ? evaluate(radiation.absorption, { p, T }) : 0,
  };
}

export function cellOf(model: Model, unknowns: Unknowns, position: Vector, level: Real): Cell {
  return { ...unknowns, ...propertiesOf(model, unknowns, position, level) };
}

export const totalEnthalpy = ({ enthalpy, velocity }: Pick<Cell, 'enthalpy' | 'velocity'>): Real =>
  enthalpy + 0.5 * dot(velocity, velocity);

/** φ = (1, V, H, z, ν̃): what a unit of mass takes along, times `mass`. */
export function carriedBy(mass: Real, cell: Pick<Cell, 'enthalpy' | 'velocity' | 'carried' | 'nuTilde'>): Equations {
  return {
    mass,
    momentum: scaled(mass, cell.velocity),
    energy: mass * totalEnthalpy(cell),
    carried: scaled(mass, cell.carried),
    turbulence: mass * cell.nuTilde,
    radiation: 0,
  };
}

/** Q = (ρ, ρV, ρH − p, ρz, ρν̃), up to constants. */
export function conserved(model: Model, cell: Cell, level: Real): Equations {
  const q = carriedBy(densityOf(model, cell), cell);
  return { ...q, mass: cell.excessDensity, energy: q.energy - (cell.pressure + level) };
}

/** m²/s: a bound on how fast momentum, heat and species diffuse. The factor covers 4/3 for momentum and γ for heat. */
export function greatestDiffusivity(model: Model, cell: Cell): Real {
  const heat = cell.conductivity / model.reference.state.enthalpyByTemperature;
  return (1.7 * Math.max(cell.viscosity + cell.eddyViscosity, heat, ...cell.diffusivities)) / densityOf(model, cell);
}
