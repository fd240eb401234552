import type { Settings } from '../case/settings.ts';
import type { Summary } from '../project/records.ts';
import type { Convergence } from './gci.ts';

/** One case of a study. */
export interface StudyPoint {
  /** What sets it apart from the others. */
  readonly settings: Settings;
  /** `refused` means bad input, which `message` explains. */
  readonly status: Summary['status'] | 'pending' | 'refused';
  readonly run?: string;
  readonly cells?: number;
  readonly steps?: number;
  readonly seconds?: number;
  /** Empty unless the run succeeded. */
  readonly outputs: Readonly<Record<string, number>>;
  readonly message?: string;
}

interface Study {
  readonly format: number;
  /** `incomplete` means that some point failed. */
  readonly status: 'complete' | 'incomplete' | 'interrupted';
  /** SHA-256 of the case that was varied. */
  readonly caseHash: string;
  readonly points: readonly StudyPoint[];
}

/** studies/grid.json. Points run from the coarsest mesh to the finest. */
export interface GridStudy extends Study {
  /** Cell sizes over that of the finest mesh, for the points that succeeded. */
  readonly sizes: readonly number[];
  readonly outputs: Readonly<Record<string, Convergence>>;
  readonly warnings: readonly string[];
}

/** studies/sweep.json */
export interface Sweep extends Study {
  readonly keys: readonly string[];
}
