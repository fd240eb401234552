/** What a project keeps of each run. */
import type { Settings } from '../case/settings.ts';
import type { Status, Trouble } from '../solve/solution.ts';

/** summary.json, and what `run --json` prints. */
export interface Summary {
  readonly format: number;
  readonly version: string;
  readonly run: string;
  readonly status: Status;

  readonly cells: number;
  readonly steps: number;
  /** s, in a time-accurate run. */
  readonly time?: number;
  readonly residualDrop: number;
  /** Wall-clock time, with that of earlier parts if the run was resumed. */
  readonly seconds: number;
  readonly peakMemoryMB: number;
  readonly threads: number;
  /** An output without a finite value is left out, with a warning. */
  readonly outputs: Readonly<Record<string, number>>;
  readonly imbalance: { readonly mass: number; readonly energy: number };
  /** By wall, in a turbulent run. */
  readonly yPlus?: Readonly<Record<string, { readonly mean: number; readonly max: number }>>;
  readonly fieldHash: string;
  readonly warnings: readonly string[];
  readonly trouble?: Trouble;
  /** Seconds by phase, of the last part only. */
  readonly timings: Readonly<Record<string, number>>;
}

/** run.json, written as the run begins. */
export interface RunRecord {
  readonly format: number;
  readonly version: string;
  /** ISO 8601. */
  readonly started: string;
  readonly title?: string;
  /** What was changed from the project's case.yaml. */
  readonly settings: Settings;
  readonly parameters: Readonly<Record<string, number | string>>;
  /** SHA-256 of the case as run and of each file that it read. */
  readonly inputs: Readonly<Record<string, string>>;
}

export interface RunInfo extends RunRecord {
  /** The folder's name, such as `0001`. */
  readonly id: string;
  /** `interrupted` means that its process ended without a word. */
  readonly status: Status | 'running' | 'interrupted';
  readonly summary?: Summary;
}

/**
 * history.csv: `stage`, `step`, `time` if time-accurate, `cfl`, `linearIterations`, `damping`, `residuals.EQUATION` and
 * `outputs.NAME`. NaN stands for an empty cell.
 */
export interface History {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly number[])[];
}

export const isSuccess = (status: string): boolean => status === 'converged' || status === 'finished';

export const RUN_FILES = {
  record: 'run.json',
  summary: 'summary.json',
  history: 'history.csv',
  log: 'log.txt',
  setup: 'setup.bin',
  start: 'start.bin',
  fields: 'fields.bin',
  checkpoint: 'checkpoint.bin',
  previousCheckpoint: 'checkpoint.previous.bin',
  frameTimes: 'frames/times.json',
  series: 'series.pvd',
} as const;

/** Without its ending. */
export const frameName = (index: number): string => `frames/${String(index).padStart(6, '0')}`;
