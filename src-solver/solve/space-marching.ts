import { describeCell } from '../mesh/lookup.ts';
import type { Model } from '../physics/model.kernel.ts';
import { InputError } from '../support/errors.ts';
import { fromCheckpoint, toCheckpoint } from './checkpoint.ts';
import { byEquation, ordersDropped, raisedPeaks, relativeTo, worstOf, type Residuals } from './convergence.ts';
import { gatherSolution } from './gather-solution.ts';
import { LEAST_CFL, strategyFor, type Strategy } from './implicit/strategy.ts';
import type { Run } from './run.ts';
import type { Setup } from './setup.ts';
import type { Checkpoint, Solution, SolveOptions, StepReport } from './solution.ts';
import { Stage } from './stage.ts';
import type { Team } from './team.ts';

interface Progress {
  /** The planes that are done, and the Newton steps that they took together. */
  readonly plane: number;
  readonly steps: number;
  /** Of the uniform start, over the whole mesh. */
  readonly peaks: Residuals;
}

/** Solves a supersonic flow one cross-section after another, each to convergence, since nothing travels upstream. */
export class MarchingRun implements Run {
  private readonly setup: Setup;
  private readonly team: Team;
  private readonly model: Model;
  private readonly stage: Stage;
  private readonly strategy: Strategy;
  private progress: Progress;
  private failed = false;

  constructor(setup: Setup, team: Team, model: Model, { resume }: SolveOptions) {
    this.setup = setup;
    this.team = team;
    this.model = model;
    this.stage = new Stage(team, model, setup.volumes);
    this.strategy = strategyFor(setup.spec.solver, setup.volumes);
    const saved = resume && fromCheckpoint<Progress>(resume);
    if (saved) this.stage.setState(saved.state);
    const residuals = this.refresh();
    this.progress = saved?.progress ?? { plane: 0, steps: 0, peaks: raisedPeaks({}, residuals) };
  }

  private refresh(): Residuals {
    const { spec, reference } = this.model;
    const norms = this.team.all('refresh', { order: spec.solver.order - 1, floorSpeed: reference.floorSpeed });
    return byEquation(this.model.equationNames(), norms);
  }

  private refuseIfSubsonic(): void {
    const { cell, mach } = this.team.own.slowestCrossing();
    if (mach > 1) return;
    const { mesh, volumes } = this.setup;
    const place = describeCell(mesh, volumes, this.stage.ownCells[0][cell]);
    throw new InputError({
      path: ['solver', 'method'],
      message: `Space marching needs supersonic flow through every plane, but plane ${this.progress.plane + 1} is crossed at Mach ${mach.toPrecision(3)} in ${place}.`,
      hint: 'Use the default method, newton.',
    });
  }

  advance(): StepReport {
    const { team, strategy, progress, model } = this;
    const { tolerance } = model.spec.solver;
    team.all('enterPlane', progress.plane);
    let residuals = relativeTo(progress.peaks, this.refresh());
    this.refuseIfSubsonic();
    let [pacing, steps, linearIterations] = [strategy.warm, 0, 0];
    for (; worstOf(residuals) > tolerance && steps < strategy.patience && pacing.cfl >= LEAST_CFL; steps++) {
      const outcome = team.all('step', strategy.settings(pacing, tolerance / worstOf(residuals)));
      pacing = strategy.after(pacing, outcome);
      residuals = relativeTo(progress.peaks, byEquation(model.equationNames(), outcome.norms));
      linearIterations += outcome.linear.iterations;
    }
    this.refuseIfSubsonic();
    team.all('leavePlane');
    this.failed = !(worstOf(residuals) <= tolerance);
    this.progress = { ...progress, plane: progress.plane + +!this.failed, steps: progress.steps + steps };
    return { stage: 0, step: progress.plane + 1, residuals, cfl: pacing.cfl, linearIterations, damping: 1 };
  }

  get isAtStepLimit(): boolean {
    return this.steps >= (this.model.spec.solver.maxSteps ?? Infinity);
  }

  get status(): Run['status'] {
    if (this.progress.plane === this.team.own.planeCount()) return 'converged';
    return this.failed || this.isAtStepLimit ? 'stalled' : undefined;
  }

  get steps(): number {
    return this.progress.steps;
  }

  get residualDrop(): number {
    return ordersDropped(relativeTo(this.progress.peaks, this.refresh()));
  }

  checkpoint(): Checkpoint {
    return toCheckpoint(this.progress, this.stage.getState());
  }

  finalStage(): Stage {
    this.refresh();
    return this.stage;
  }

  solution(): Solution {
    return gatherSolution(this.setup, this.finalStage());
  }
}
