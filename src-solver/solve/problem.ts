/**
 * A case as the solver takes it: checked, in SI units, with parameters put in and files read.
 * Pressures are gauge, above `referencePressure`; with gravity they leave out the hydrostatic pressure of the starting
 * density. Formulas may use x, y, z and t unless more is said.
 */
import type { FluidSpec } from '../fluids/create.ts';
import type { Expression } from '../formula/expression.ts';
import type { Vector3 } from '../support/vector.ts';

export type VectorExpression = readonly [Expression, Expression, Expression];

export type WallHeat =
  | { readonly kind: 'temperature'; readonly temperature: Expression }
  /** Into the fluid [W/m²]; 0 is adiabatic. */
  | { readonly kind: 'flux'; readonly flux: Expression }
  | { readonly kind: 'transfer'; readonly coefficient: Expression; readonly ambient: Expression };

/** What flows in, or back in. Anything left out takes the value of the starting state. */
export interface Inflow {
  readonly temperature?: Expression;
  /** ν̃/ν of the Spalart-Allmaras model; 3 if left out. */
  readonly turbulence?: Expression;
  /** A value for each of the mixture's carried quantities. */
  readonly carried?: readonly Expression[];
}

export type Boundary =
  | {
      readonly type: 'wall';
      readonly slip: boolean;
      readonly velocity: VectorExpression;
      readonly heat: WallHeat;
      /** For P1 radiation. */
      readonly emissivity?: number;
      /** A slip wall takes its pressure from the curvature (Dadone and Grossman). */
      readonly curvatureCorrected?: boolean;
    }
  | { readonly type: 'symmetry' | 'axis' }
  /** With `speed`, the flow enters along the normal. */
  | ({ readonly type: 'velocity-inlet' } & Inflow &
      ({ readonly velocity: VectorExpression } | { readonly speed: Expression }))
  /** kg/s through the whole patch, spread evenly; a formula of t alone. */
  | ({ readonly type: 'mass-flow-inlet'; readonly massFlow: Expression } & Inflow)
  /** `temperature` is the total temperature. Without `direction`, the flow enters along the normal. */
  | ({ readonly type: 'total-inlet'; readonly pressure: Expression; readonly direction?: VectorExpression } & Inflow)
  | ({
      readonly type: 'supersonic-inlet' | 'far-field';
      readonly pressure: Expression;
      readonly velocity: VectorExpression;
    } & Inflow)
  | ({ readonly type: 'pressure-outlet'; readonly pressure: Expression } & Inflow)
  | { readonly type: 'supersonic-outlet' }
  /** One of a pair in `Problem.periodic`. */
  | { readonly type: 'periodic' };

/** The motion x' = rotation · x + translation, which lays patch `from` on patch `to`. */
export interface PeriodicPair {
  readonly from: string;
  readonly to: string;
  /** Row by row; left out for a translation. */
  readonly rotation?: readonly [Vector3, Vector3, Vector3];
  readonly translation: Vector3;
  /** For each face of `from` in order, the mesh's index of the face of `to` that it meets. */
  readonly partners: Int32Array;
  /** Drives the flow in at `from` and out at `to`: Pa, or kg/s. Translations only. */
  readonly drive?: { readonly pressureDrop: number } | { readonly massFlow: number };
}

export interface Source {
  /** Heat in W/m³ or W/kg, force in N/m³ or N/kg. `mass` [kg/(m³ s)] serves manufactured solutions. */
  readonly kind: 'heat' | 'force' | 'mass';
  readonly per: 'volume' | 'mass';
  /** One formula, or three for a force. They may also use p (absolute) and T. */
  readonly value: readonly Expression[];
  /** A factor for each cell: its share of the region, or the value from a point cloud. 1 if left out. */
  readonly factor?: Float64Array;
}

export interface Radiation {
  readonly model: 'optically-thin' | 'p1';
  /** 1/m, a formula of p (absolute) and T. */
  readonly absorption: Expression;
  /** K: what an optically thin gas sees, and the temperature behind openings under P1. */
  readonly ambient: number;
}

export interface Physics {
  readonly flow: 'inviscid' | 'laminar' | 'spalart-allmaras';
  readonly energy: boolean;
  readonly gravity: Vector3;
  readonly turbulentPrandtl: number;
  /** What fixes the pressure level where no boundary does. `automatic` keeps a gas's mass and a liquid's mean pressure. */
  readonly closedDomain: 'automatic' | 'mass' | 'pressure';
  readonly radiation?: Radiation;
}

export interface TimeStepping {
  readonly scheme: 'bdf1' | 'bdf2' | 'runge-kutta';
  readonly end: number;
  /** s. Left out, it adapts: to `tolerance` under BDF, to the stability limit under Runge-Kutta. */
  readonly step?: number;
  /** The relative error allowed in one adaptive step. */
  readonly tolerance: number;
  /** Steps end exactly on the multiples of this time [s], where fields are saved. */
  readonly saveEvery?: number;
  /** Time averages begin here [s]. */
  readonly averageFrom?: number;
}

export interface SolverSettings {
  readonly method: 'newton' | 'red-black' | 'explicit' | 'approximate-factorization' | 'space-marching';
  readonly preconditioner: 'weiss-smith' | 'van-leer' | 'none';
  /** The relative drop of the residual. */
  readonly tolerance: number;
  /** Left out, it suits the method. */
  readonly maxSteps?: number;
  readonly order: 1 | 2;
  readonly gradient: 'least-squares' | 'green-gauss';
  readonly limiter: 'van-albada' | 'barth' | 'wave' | 'none';
  readonly flux: 'roe' | 'van-leer' | 'unmodified-roe';
  /** MUSCL's κ. Left out, the solver chooses. */
  readonly kappa?: number;
  /** A fixed Courant number. Left out, the method chooses. */
  readonly cfl?: number;
  /** Whether to start from coarser meshes. Left out, the method chooses. */
  readonly sequencing?: boolean;
}

export const DEFAULT_SETTINGS: SolverSettings = {
  method: 'newton',
  preconditioner: 'weiss-smith',
  tolerance: 1e-10,
  order: 2,
  gradient: 'least-squares',
  limiter: 'van-albada',
  flux: 'roe',
};

/** What is left out is taken from the boundaries, and failing that from the reference state. */
export interface InitialState extends Inflow {
  readonly pressure?: Expression;
  readonly velocity?: VectorExpression;
}

export interface Problem {
  readonly fluid: FluidSpec;
  /** Pa, absolute. */
  readonly referencePressure: number;
  /** K: the temperature where nothing else gives one. */
  readonly referenceTemperature: number;
  readonly physics: Physics;
  /** One for each patch of the mesh, in its order. */
  readonly boundaries: readonly Boundary[];
  readonly periodic: readonly PeriodicPair[];
  readonly sources: readonly Source[];
  readonly initial: InitialState;
  /** Left out for a steady case. */
  readonly time?: TimeStepping;
  readonly solver: SolverSettings;
}
