import type { Real } from '../kernel/real.ts';

/** The four properties that define a fluid. Their derivatives are taken exactly, by tracing (see state.kernel.ts). */
export interface Properties {
  /** kg/m³ */
  readonly density: Real;
  /** J/kg, from any datum; includes heats of formation. */
  readonly enthalpy: Real;
  /** Pa s */
  readonly viscosity: Real;
  /** W/(m K) */
  readonly conductivity: Real;
}

/** A quantity per unit mass that the flow carries and the properties depend on: a mass fraction, a vibrational energy. */
export interface Carried {
  readonly name: string;
  readonly kind: 'massFraction' | 'vibrationalEnergy';
}

/** What a mixture adds. `z` holds a value for each of `carried`. */
export interface Mixture {
  /** Leaves out one species, whose mass fraction is one less the sum of the others. */
  readonly carried: readonly Carried[];
  /** Γ [kg/(m s)] in the diffusive flux −Γ ∇z of each carried quantity. */
  diffusivities(p: Real, T: Real, z: readonly Real[]): Real[];
  /** The production of ρz per volume and time. */
  sources(p: Real, T: Real, z: readonly Real[]): Real[];
}

/** A fluid is kernel code: it runs on numbers and is traced into the solver. */
export interface Fluid {
  /** At absolute pressure p [Pa] and temperature T [K]. ρ and h must be C¹, and finite for any positive p and T. */
  properties(p: Real, T: Real, z: readonly Real[]): Properties;
  readonly mixture?: Mixture;
}

/** The properties with their derivatives; the name says by which variable, the other being held fixed. */
export interface FluidState extends Properties {
  readonly densityByPressure: Real;
  readonly densityByTemperature: Real;
  readonly enthalpyByPressure: Real;
  /** cp */
  readonly enthalpyByTemperature: Real;
  /** 1/c² [s²/m²], at frozen composition; zero for a strictly incompressible fluid. */
  readonly inverseSoundSpeedSquared: Real;
}
