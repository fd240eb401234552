import type { Stage } from './stage.ts';
import type { Checkpoint, Solution, Status, StepReport } from './solution.ts';

/** A steady or time-accurate run, one step at a time. */
export interface Run {
  /** Set once there is no more to do. */
  readonly status: Exclude<Status, 'stopped'> | undefined;
  /** On the case's own mesh. */
  readonly steps: number;
  readonly residualDrop: number;
  readonly isAtStepLimit: boolean;
  /** What to report before the first step, if anything. */
  readonly opening?: StepReport;
  advance(): StepReport;
  checkpoint(): Checkpoint;
  /** Brings the state to the case's own mesh if it is not there yet. */
  finalStage(): Stage;
  solution(): Solution;
}
