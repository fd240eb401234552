import type { CoarseMesh } from '../discretisation/coarsen.ts';
import { prolong } from '../discretisation/prolong.ts';
import type { Model } from '../physics/model.kernel.ts';
import type { Controls, Levels } from '../physics/variables.ts';
import { fromCheckpoint, toCheckpoint } from './checkpoint.ts';
import { byEquation, ordersDropped, raisedPeaks, relativeTo, sizeOf, worstOf, type Residuals } from './convergence.ts';
import { gatherSolution } from './gather-solution.ts';
import { LEAST_CFL, strategyFor, type Pacing, type Strategy } from './implicit/strategy.ts';
import { startsStratified } from './hydrostatic-start.ts';
import { initialState } from './initial-state.ts';
import type { FlowState } from './partition.ts';
import type { Run } from './run.ts';
import { coarserMeshes, type Setup } from './setup.ts';
import type { Checkpoint, Solution, SolveOptions, StepReport } from './solution.ts';
import { Stage } from './stage.ts';
import type { Team } from './team.ts';

/** A cold start eases in with a more dissipative scheme than the case's own. */
type Scheme = Pick<Controls, 'order' | 'floorSpeed' | 'limitsAreFrozen'>;

/** With the state, all that decides the next step. */
interface Progress {
  /** 0 is the case's own mesh. */
  readonly stage: number;
  readonly step: number;
  readonly scheme: Scheme;
  readonly pacing: Pacing;
  readonly peaks: Residuals;
  /** The residual when the stage began or last changed order, and its lowest since. */
  readonly initial: number;
  readonly lowest: number;
  readonly lowestStep: number;
  /** The levels of the fallback state. */
  readonly firstLevels: Levels;
}

/** A coarse mesh is left once its residual has fallen this far, since its own error is then the larger. */
const COARSE_DROP = 1e-2;
const FIRST_ORDER_DROP = 1e-1;
/** Barth's limiter has kinks that stall Newton's method. After this many steps without progress it is frozen. */
const BARTH_PATIENCE = 6;
/** A cold start's least preconditioning velocity, as a share of the fastest that the flow may become. */
const GENTLE_FLOOR = 0.2;
/** While the Courant number is held below this, the flow is still changing, whatever its residual says. */
const SETTLED_CFL = 50;
const COARSE_PATIENCE = 25;

/** Drives a case to its steady state: from the coarsest mesh to its own, and on the first from first order to second. */
export class SteadyRun implements Run {
  private readonly setup: Setup;
  private readonly team: Team;
  private readonly model: Model;
  /** The coarse meshes not yet left behind. The last is the present one. */
  private readonly coarser: CoarseMesh[];
  private stage!: Stage;
  private strategy!: Strategy;
  private progress!: Progress;
  private residuals!: Residuals;
  /** The state in which the present coarse mesh took up the case's own scheme. */
  private fallback?: Float64Array;

  constructor(setup: Setup, team: Team, model: Model, { resume, startFrom }: SolveOptions) {
    this.setup = setup;
    this.team = team;
    this.model = model;
    const saved = resume && fromCheckpoint<Progress>(resume);
    this.coarser = (saved ? saved.progress.stage === 0 : startFrom)
      ? []
      : coarserMeshes(setup).slice(0, saved?.progress.stage);
    if (resume && saved) {
      this.load(saved.progress.stage);
      this.stage.setState(saved.state);
      if (resume.arrays.slopes) this.stage.setArray('slopes', resume.arrays.slopes);
      this.progress = saved.progress;
      this.fallback = resume.arrays.fallback;
      this.refresh(saved.progress.scheme);
      return;
    }
    if (startsStratified(model) && this.coarser.length > 0) {
      // Layers that are already at rest would only be stirred by a coarse mesh.
      this.enter(0);
      if (this.status === 'converged') return;
    }
    this.enter(this.coarser.length, startFrom && initialState(model, setup.volumes, startFrom));
  }

  private load(stage: number): void {
    const volumes = this.coarser[stage - 1]?.volumes ?? this.setup.volumes;
    this.stage = new Stage(this.team, this.model, volumes);
    this.strategy = strategyFor(this.model.spec.solver, volumes);
  }

  private refresh(scheme: Scheme): Residuals {
    return (this.residuals = byEquation(this.model.equationNames(), this.team.all('refresh', scheme)));
  }

  private begin(progress: Omit<Progress, 'initial' | 'lowest' | 'lowestStep' | 'firstLevels'>): void {
    this.fallback = progress.stage > 0 ? this.stage.getArray('state') : undefined;
    const residuals = this.refresh(progress.scheme);
    const size = sizeOf(residuals);
    this.progress = {
      ...progress,
      peaks: raisedPeaks(progress.peaks, residuals),
      initial: Math.min(size, 1),
      lowest: size,
      lowestStep: progress.step,
      firstLevels: this.team.own.getState().levels,
    };
  }

  /** Starts on a mesh: from `start` if that is given and sound, and otherwise from the initial state. */
  private enter(stage: number, start?: FlowState, isRough = false): void {
    const { solver } = this.model.spec;
    const scheme = this.ownScheme;
    this.load(stage);
    const peaks = this.refresh(scheme);
    if (start) {
      this.stage.setState(start);
      this.team.all('restoreLevels');
      this.begin({
        stage,
        step: 0,
        scheme: isRough ? { ...scheme, order: 0 } : scheme,
        peaks,
        pacing: this.strategy.warm,
      });
      if (Number.isFinite(this.progress.lowest)) return;
      this.stage.setState(initialState(this.model, this.stage.volumes));
    }
    const easesIn = solver.method === 'newton' && worstOf(relativeTo(peaks, peaks)) > solver.tolerance;
    const gentle = {
      ...scheme,
      order: 0,
      floorSpeed: Math.max(scheme.floorSpeed, GENTLE_FLOOR * this.model.reference.topSpeed),
    };
    this.begin({ stage, step: 0, scheme: easesIn ? gentle : scheme, peaks, pacing: this.strategy.cold });
  }

  private refine(isRough = false): void {
    const { stage } = this.progress;
    const coarse = this.coarser.pop()!;
    const { values, levels } = isRough
      ? { values: this.fallback!, levels: this.progress.firstLevels }
      : this.stage.getState();
    const fine = this.coarser[stage - 2]?.volumes ?? this.setup.volumes;
    this.enter(stage - 1, { values: prolong(this.model, coarse, fine, values), levels }, isRough);
  }

  private get relative(): Residuals {
    return relativeTo(this.progress.peaks, this.residuals);
  }

  private get ownScheme(): Scheme {
    return { order: this.model.spec.solver.order - 1, floorSpeed: this.model.reference.floorSpeed, limitsAreFrozen: 0 };
  }

  private get isEasingIn(): boolean {
    const [{ scheme }, own] = [this.progress, this.ownScheme];
    return scheme.order < own.order || scheme.floorSpeed > own.floorSpeed;
  }

  private get isPreliminary(): boolean {
    return this.progress.stage > 0 || this.isEasingIn;
  }

  /** First the preconditioning velocity comes down, a decade at a time, and then the order goes up. */
  private get nextScheme(): Scheme {
    const [{ scheme }, own] = [this.progress, this.ownScheme];
    return scheme.floorSpeed > own.floorSpeed
      ? { ...scheme, floorSpeed: Math.max(own.floorSpeed, 0.1 * scheme.floorSpeed) }
      : own;
  }

  /** The factor by which the residual has yet to fall on this mesh and at this order. */
  private get remaining(): number {
    const { initial } = this.progress;
    const { solver } = this.model.spec;
    const toTolerance = solver.tolerance / worstOf(this.relative);
    if (!this.isPreliminary) return toTolerance;
    const drop = this.isEasingIn ? FIRST_ORDER_DROP : COARSE_DROP;
    return Math.max(toTolerance, (drop * initial) / sizeOf(this.residuals));
  }

  get status(): Run['status'] {
    const { stage, step, pacing, lowestStep } = this.progress;
    if (stage > 0) return undefined;
    if (!this.isPreliminary && this.remaining >= 1) return 'converged';
    if (pacing.cfl < LEAST_CFL || !Number.isFinite(sizeOf(this.residuals))) return 'diverged';
    const isStuck = !this.isEasingIn && step - lowestStep >= this.strategy.patience;
    return this.isAtStepLimit || isStuck ? 'stalled' : undefined;
  }

  get isAtStepLimit(): boolean {
    return this.steps >= (this.model.spec.solver.maxSteps ?? this.strategy.maxSteps);
  }

  get steps(): number {
    return this.progress.stage === 0 ? this.progress.step : 0;
  }

  get residualDrop(): number {
    return this.progress.stage === 0 ? ordersDropped(this.relative) : 0;
  }

  private moveOnIfDone(): void {
    const { progress, strategy } = this;
    const { solver } = this.model.spec;
    // While easing in, a shock may be on its way to its place, with a residual that falls only once it has arrived.
    const isBrief = solver.method === 'newton' && !(this.isEasingIn && this.model.reference.isCompressible);
    const isStuck = progress.step - progress.lowestStep >= (isBrief ? COARSE_PATIENCE : 2 * strategy.patience);
    const isSettled = this.remaining >= 1 && progress.pacing.cfl >= Math.min(SETTLED_CFL, solver.cfl ?? Infinity);
    const hasFailed = progress.pacing.cfl < LEAST_CFL;
    const chatters =
      solver.limiter === 'barth' &&
      !progress.scheme.limitsAreFrozen &&
      progress.step - progress.lowestStep >= BARTH_PATIENCE;
    if (chatters && !this.isEasingIn)
      return this.begin({ ...progress, scheme: { ...progress.scheme, limitsAreFrozen: 1 }, pacing: strategy.warm });
    if (!this.isPreliminary || !(isSettled || isStuck || hasFailed || progress.step >= strategy.maxSteps)) return;
    if (hasFailed && this.isEasingIn && progress.stage > 0) this.enter((this.coarser.pop(), progress.stage - 1));
    else if (this.isEasingIn) this.begin({ ...progress, scheme: this.nextScheme });
    // Too coarse a mesh may have no steady state, or a false one such as a stall. Then its first state is the safer start.
    else this.refine(sizeOf(this.residuals) > FIRST_ORDER_DROP * progress.initial && this.remaining < 1);
  }

  advance(): StepReport {
    const { progress, strategy } = this;
    const outcome = this.team.all('step', strategy.settings(progress.pacing, this.remaining));
    const step = progress.step + 1;
    this.residuals = byEquation(this.model.equationNames(), outcome.norms);
    const size = sizeOf(this.residuals);
    this.progress = {
      ...progress,
      ...(size < 0.9 * progress.lowest && { lowest: size, lowestStep: step }),
      step,
      pacing: strategy.after(progress.pacing, outcome),
      peaks: raisedPeaks(progress.peaks, this.residuals),
    };
    const { damping, linear } = outcome;
    const report = {
      stage: progress.stage,
      step,
      residuals: this.relative,
      cfl: progress.pacing.cfl,
      damping,
      linearIterations: linear.iterations,
    };
    this.moveOnIfDone();
    return report;
  }

  checkpoint(): Checkpoint {
    const { progress, stage, fallback } = this;
    const slopes = progress.scheme.limitsAreFrozen ? stage.getArray('slopes') : undefined;
    return toCheckpoint(progress, stage.getState(), { ...(slopes && { slopes }), ...(fallback && { fallback }) });
  }

  finalStage(): Stage {
    while (this.progress.stage > 0) this.refine();
    return this.stage;
  }

  solution(): Solution {
    return gatherSolution(this.setup, this.finalStage());
  }
}
