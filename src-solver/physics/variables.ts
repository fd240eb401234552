/** The named values that kernels pass around. What a case does not solve for is the constant 0, and costs nothing. */
import type { Real } from '../kernel/real.ts';
import type { Vector } from '../kernel/vector.kernel.ts';

/** Pressure and temperature are measured from a datum, so that a low-Mach signal is not lost in their round-off. */
export interface Unknowns<T = Real> {
  readonly pressure: T;
  readonly velocity: readonly T[];
  readonly temperature: T;
  /** Mass fractions and vibrational energies. */
  readonly carried: readonly T[];
  readonly nuTilde: T;
  /** The incident radiation G of the P1 model [W/m²]. */
  readonly radiation: T;
}

/** One equation for each unknown, in the same order. */
export interface Equations<T = Real> {
  readonly mass: T;
  readonly momentum: readonly T[];
  readonly energy: T;
  readonly carried: readonly T[];
  readonly turbulence: T;
  readonly radiation: T;
}

/** Above the reference state's values. Faces get these by reconstruction, so only cells evaluate the fluid. */
export interface Caloric<T = Real> {
  readonly excessDensity: T;
  readonly enthalpy: T;
}

export interface CellProperties extends Caloric {
  readonly inverseSoundSpeedSquared: Real;
  readonly viscosity: Real;
  readonly eddyViscosity: Real;
  /** Molecular and turbulent together, as are the diffusivities. */
  readonly conductivity: Real;
  readonly diffusivities: Vector;
  /** ∂h/∂z: the enthalpy that goes with each carried quantity. */
  readonly carriedEnthalpies: Vector;
  /** cp of a mixture. */
  readonly heatCapacity: Real;
  /** For a pure gas, ρ ∂h/∂p at fixed ρ and ρ ∂h/∂ρ at fixed p. */
  readonly enthalpyByPressure: Real;
  readonly enthalpyByDensity: Real;
  /** Of radiation [1/m]. */
  readonly absorption: Real;
}

export interface Cell extends Unknowns, CellProperties {}

/** Everything that has a gradient. */
export interface Fields<T = Real> extends Unknowns<T>, Caloric<T> {}

export interface Slopes {
  /** That of pressure leaves out the hydrostatic part. */
  readonly gradients: Fields<Vector>;
  /** Barth's factors; 1 under the other limiters. */
  readonly limits: Fields;
  /** Σ (Δp / ρc²)² over the neighbours, which marks shocks. */
  readonly compression: Real;
  /** v/y on an axisymmetric mesh. */
  readonly hoopStrain: Real;
}

/** Gives the same member of any structure of its shape. */
type Picker<Shape> = Shape extends 'fields' ? <T>(from: Fields<T>) => T : <T>(from: Equations<T>) => T;

/** Builds fields like `shape`, member by member: `mapFields(a, (of) => of(a) + of(b))`. */
export function mapFields<R>(shape: Fields<unknown>, compute: (of: Picker<'fields'>) => R): Fields<R> {
  return {
    pressure: compute((from) => from.pressure),
    velocity: shape.velocity.map((_, i) => compute((from) => from.velocity[i])),
    temperature: compute((from) => from.temperature),
    carried: shape.carried.map((_, k) => compute((from) => from.carried[k])),
    nuTilde: compute((from) => from.nuTilde),
    radiation: compute((from) => from.radiation),
    excessDensity: compute((from) => from.excessDensity),
    enthalpy: compute((from) => from.enthalpy),
  };
}

export function mapEquations<R>(shape: Equations<unknown>, compute: (of: Picker<'equations'>) => R): Equations<R> {
  return {
    mass: compute((from) => from.mass),
    momentum: shape.momentum.map((_, i) => compute((from) => from.momentum[i])),
    energy: compute((from) => from.energy),
    carried: shape.carried.map((_, k) => compute((from) => from.carried[k])),
    turbulence: compute((from) => from.turbulence),
    radiation: compute((from) => from.radiation),
  };
}

/** Values that are the same in all cells and that the solver sets as it goes. */
export interface Controls {
  readonly time: Real;
  /** 1 for second order, 0 for first. */
  readonly order: Real;
  /** 1 while Barth's factors keep the values that they have. */
  readonly limitsAreFrozen: Real;
  /** The least preconditioning velocity. */
  readonly floorSpeed: Real;
  readonly inverseCfl: Real;
  /** 1/Δt, and the factor of the newest state in the time derivative. */
  readonly inverseTimeStep: Real;
  readonly timeFactor: Real;
  /** The share of the update to take, and the pressure that moves from the cells into the level as it is taken. */
  readonly damping: Real;
  readonly pressureShift: Real;
  readonly updateShift: Real;
}

/** Unknowns of the whole domain. */
export interface Levels {
  /** Added to every cell's pressure. It holds what they share, so that their own part stays small and precise. */
  readonly pressure: Real;
  /** The pressure drop that drives a periodic flow. */
  readonly drive: Real;
  /** The mass per volume and time that keeps a closed liquid at its mean pressure as its density changes. */
  readonly makeUp: Real;
}
