/** What the solver hands back. Arrays follow the mesh's own order of cells and faces. */
import type { Vector3 } from '../support/vector.ts';

/**
 * Fields by name; a vector takes three entries an item, also in 2-D. Always: `pressure` (gauge), `velocity`, `density`.
 * Where they exist: `temperature`, `enthalpy` (above the starting state's), `soundSpeed`, `viscosity`, `conductivity`,
 * `nuTilde`, `eddyViscosity`, `wallDistance`, `incidentRadiation`, and a mixture's carried quantities. Time averages
 * are `mean_pressure`, `mean_velocity` and so on.
 */
export type Fields = Readonly<Record<string, Float64Array>>;

/** What leaves the fluid through each boundary face, exactly as the solver balances it. */
export interface BoundaryFluxes {
  /** kg/s */
  readonly massFlow: Float64Array;
  /** W, carried and conducted. */
  readonly energyFlow: Float64Array;
  /** W, conducted and radiated only. */
  readonly heatRate: Float64Array;
  /** N, vector: gauge pressure and the momentum carried out. On a wall it is the pressure force on the wall. */
  readonly inviscidForce: Float64Array;
  /** N, vector. */
  readonly viscousForce: Float64Array;
}

export interface Solution {
  /** s; left out for a steady case. */
  readonly time?: number;
  readonly referencePressure: number;
  readonly cells: Fields;
  /** The same fields on boundary faces, the first being face `mesh.right.length`. Averages are left out. */
  readonly boundary: Fields;
  readonly fluxes: BoundaryFluxes;
}

/** All that is needed to go on with the same bits. The project store keeps it without looking inside. */
export interface Checkpoint {
  /** Any value, infinities included, must survive storage exactly. */
  readonly numbers: Readonly<Record<string, number>>;
  readonly arrays: Readonly<Record<string, Float64Array>>;
}

export interface StepReport {
  /** 0 on the case's own mesh; 1, 2, … on the ever coarser ones that it starts from. */
  readonly stage: number;
  /** Counts from 1 in each stage. A time-accurate run reports time steps. */
  readonly step: number;
  readonly time?: number;
  /** The step ended on a multiple of `saveEvery`, or at the end. */
  readonly isSaveTime?: boolean;
  /** By equation (`mass`, `momentum`, `energy`, `turbulence`, …), relative to its start or peak. */
  readonly residuals: Readonly<Record<string, number>>;
  /** May be infinite. */
  readonly cfl: number;
  readonly linearIterations: number;
  /** The share of the step that was taken; 0 if it was rejected. */
  readonly damping: number;
}

/** The solver at rest between two steps. Each call gathers from all partitions, at about the cost of a residual. */
export interface PausedSolver {
  /** Only in stage 0. */
  solution(): Solution;
  checkpoint(): Checkpoint;
}

export interface SolveOptions {
  readonly threads?: number;
  readonly resume?: Checkpoint;
  /** Cell fields to start from, already on this mesh. What is missing comes from the initial state. */
  readonly startFrom?: Fields;
  /** Ends the run after the step in hand, with status `stopped`. */
  readonly signal?: AbortSignal;
  onStep?(report: StepReport, solver: PausedSolver): void | Promise<void>;
}

export type Status = 'converged' | 'finished' | 'stopped' | 'stalled' | 'diverged';

/** Where a run that stalled or diverged is worst. */
export interface Trouble {
  readonly equation: string;
  readonly cell: number;
  readonly position: Vector3;
  /** Sentences for the user, which name the equation and the place. */
  readonly message: string;
}

export interface SolveResult {
  readonly status: Status;
  readonly steps: number;
  readonly residualDrop: number;
  /** Those that really ran; a small mesh has too few tiles for many. */
  readonly threads: number;
  readonly imbalance: { readonly mass: number; readonly energy: number };
  /** The last good state, whatever the status. */
  readonly solution: Solution;
  readonly checkpoint: Checkpoint;
  readonly trouble?: Trouble;
  /** Wall-clock seconds by phase. */
  readonly timings: Readonly<Record<string, number>>;
}
