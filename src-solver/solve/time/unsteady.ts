import type { Model } from '../../physics/model.kernel.ts';
import { fromCheckpoint, toCheckpoint } from '../checkpoint.ts';
import { byEquation, sizeOf, type Residuals } from '../convergence.ts';
import { gatherSolution } from '../gather-solution.ts';
import { LEAST_CFL, strategyFor, type Pacing, type Strategy } from '../implicit/strategy.ts';
import { initialState } from '../initial-state.ts';
import type { TimeStepping } from '../problem.ts';
import type { Run } from '../run.ts';
import type { Setup } from '../setup.ts';
import type { Checkpoint, Solution, SolveOptions, StepReport } from '../solution.ts';
import { Stage } from '../stage.ts';
import type { Team } from '../team.ts';
import { ERROR_SHARE, implicitStep, stepFactor, stepFrom } from './schedule.ts';
import { PAST_CONSERVED, PAST_STATES } from './time-levels.ts';

interface Progress {
  readonly step: number;
  readonly time: number;
  /** The last two steps, 0 where there was none, and the one to try next. */
  readonly last: number;
  readonly beforeLast: number;
  readonly wanted: number;
  /** The time that the averages cover. */
  readonly averaged: number;
  /** The least drop of the residual within any step. */
  readonly worstDrop: number;
}

/** How a step went. `factor` scales the next try. */
interface Attempt extends Pick<StepReport, 'residuals' | 'linearIterations'> {
  readonly accepted: boolean;
  readonly factor: number;
  readonly drop: number;
}

/** Within a step the residual of the prediction falls this far, which leaves an error well below the step's own. */
const INNER_DROP = 1e-3;
/** A drop from a larger residual than this would still leave a large one. */
const WILD_PREDICTION = 0.1;
const ROUND_OFF = 1e-13;
const EXPLICIT_CFL = 0.9;
/** A step that fails is cut and tried again this many times. */
const RETRIES = 8;
/** Steps this small a share of the time reached mean that the solution is blowing up. */
const LEAST_STEP = 1e-9;

/** Steps a case through time: by dual time stepping on the conserved variables (Li 2020, §3.4), or explicitly. */
export class UnsteadyRun implements Run {
  readonly opening?: StepReport;
  private readonly setup: Setup;
  private readonly team: Team;
  private readonly model: Model;
  private readonly stepping: TimeStepping;
  private readonly explicit: boolean;
  private readonly stage: Stage;
  private readonly strategy: Strategy;
  private progress: Progress;
  private failed = false;

  constructor(setup: Setup, team: Team, model: Model, { resume, startFrom }: SolveOptions) {
    this.setup = setup;
    this.team = team;
    this.model = model;
    this.stepping = setup.spec.time!;
    this.explicit = this.stepping.scheme === 'runge-kutta';
    this.stage = new Stage(team, model, setup.volumes);
    this.strategy = strategyFor(setup.spec.solver, setup.volumes);
    if (resume) {
      const { progress, state } = fromCheckpoint<Progress>(resume);
      this.progress = progress;
      this.stage.setState(state);
      for (const name of this.storedArrays) this.stage.setArray(name, resume.arrays[name]);
      this.refresh(progress.time);
      return;
    }
    if (startFrom) {
      this.stage.setState(initialState(model, setup.volumes, startFrom));
      team.all('restoreLevels');
    }
    team.all('remember');
    const residuals = Object.fromEntries(Object.keys(this.refresh(0)).map((name) => [name, 1]));
    const wanted = Math.min(0.5 / team.all('crossingRate', false), this.stepping.end / 20);
    this.progress = {
      step: 0,
      time: 0,
      last: 0,
      beforeLast: 0,
      wanted,
      averaged: 0,
      worstDrop: this.explicit ? 0 : Infinity,
    };
    this.opening = { stage: 0, step: 0, time: 0, isSaveTime: true, residuals, cfl: 0, linearIterations: 0, damping: 1 };
  }

  private get storedArrays(): string[] {
    return [
      ...(this.explicit ? [PAST_CONSERVED[0]] : [...PAST_STATES, ...PAST_CONSERVED]),
      ...(this.progress.averaged > 0 ? ['means'] : []),
    ];
  }

  private refresh(time: number, step?: number): Residuals {
    const { spec, reference } = this.model;
    const controls = {
      time,
      limitsAreFrozen: 0,
      order: spec.solver.order - 1,
      floorSpeed: reference.floorSpeed,
      ...(step && { inverseTimeStep: 1 / step }),
    };
    return byEquation(this.model.equationNames(), this.team.all('refresh', controls));
  }

  private tryExplicit(step: number): Attempt {
    const { found, norms } = this.team.all('rungeKutta', this.progress.time, step);
    const residuals = byEquation(this.model.equationNames(), norms);
    const accepted = found && Number.isFinite(sizeOf(residuals));
    return { accepted, factor: accepted ? 1 : 0.5, residuals, linearIterations: 0, drop: 0 };
  }

  /** Iterates on one time level. Newton's method starts undamped, since the time step itself is the damping. */
  private converge(first: Residuals): Omit<Attempt, 'factor'> {
    const { strategy, team } = this;
    const target = Math.max(INNER_DROP * Math.min(sizeOf(first), WILD_PREDICTION), ROUND_OFF);
    let pacing: Pacing = { cfl: Infinity, linearTolerance: 0.5 * INNER_DROP };
    let [residuals, linearIterations] = [first, 0];
    for (
      let inner = 0;
      sizeOf(residuals) > target && inner < strategy.patience / 3 && pacing.cfl >= LEAST_CFL;
      inner++
    ) {
      const outcome = team.all('step', strategy.settings(pacing, target / sizeOf(residuals)));
      pacing = strategy.after(outcome.damping < 1 ? { ...pacing, cfl: Math.min(pacing.cfl, 100) } : pacing, outcome);
      residuals = byEquation(this.model.equationNames(), outcome.norms);
      linearIterations += outcome.linear.iterations;
    }
    const scale = target / INNER_DROP;
    return {
      accepted: sizeOf(residuals) <= target,
      residuals: Object.fromEntries(Object.entries(residuals).map(([name, value]) => [name, value / scale])),
      linearIterations,
      drop: -Math.log10(Math.max(sizeOf(residuals) / scale, Number.EPSILON)),
    };
  }

  private tryImplicit(step: number, to: number): Attempt {
    const { team, stepping, progress } = this;
    const order = stepping.scheme === 'bdf2' ? 2 : 1;
    const earlier = [progress.last, progress.beforeLast].filter((length) => length > 0);
    const formulas = implicitStep(step, earlier, order);
    team.all('prepareTimeStep', formulas);
    let first = this.refresh(to, step);
    const predicted = Number.isFinite(sizeOf(first));
    if (!predicted) {
      // Extrapolation across a shock can leave the fluid's range.
      team.all('prepareTimeStep', { ...formulas, predictor: [1, 0, 0] });
      first = this.refresh(to, step);
    }
    if (this.model.spec.solver.limiter === 'barth') team.all('refresh', { limitsAreFrozen: 1 });
    const attempt = this.converge(first);
    if (!attempt.accepted) return { ...attempt, factor: 0.25 };
    // The first steps also take up the jump from the initial state, which no shorter step would lessen.
    if (stepping.step || progress.step <= order || !predicted) return { ...attempt, factor: 1 };
    const error = (ERROR_SHARE[order] * team.all('departure')) / stepping.tolerance;
    return { ...attempt, accepted: error <= 2, factor: stepFactor(error, order) };
  }

  private wantedStep(): number {
    const { stepping, progress } = this;
    if (this.explicit)
      return stepping.step ?? (this.model.spec.solver.cfl ?? EXPLICIT_CFL) / this.team.all('crossingRate', true);
    // After a fixed step had to be cut it grows back as fast as is stable.
    return stepping.step ? Math.min(stepping.step, 2 * progress.last || Infinity) : progress.wanted;
  }

  advance(): StepReport {
    const { team, stepping, progress, explicit } = this;
    const { levels } = team.own.getState();
    const rate = team.all('crossingRate', explicit);
    for (let wanted = this.wantedStep(), tries = 0; ; tries++) {
      const { step, to, isSaveTime } = stepFrom(progress.time, wanted, stepping);
      // The trapezoidal rule: half of the step's weight goes to the fields before it.
      const isAveraged = to - step / 2 > (stepping.averageFrom ?? Infinity);
      if (isAveraged && tries === 0) team.all('holdFields');
      const { accepted, factor, drop, ...attempt } = explicit ? this.tryExplicit(step) : this.tryImplicit(step, to);
      const report = { ...attempt, stage: 0, step: progress.step + 1, cfl: step * rate };
      wanted = step * factor;
      if (accepted) {
        if (!explicit) team.all('remember');
        if (isAveraged) team.all('accumulateMeans', step / (progress.averaged + step));
        this.failed = step < LEAST_STEP * to;
        const averaged = progress.averaged + (isAveraged ? step : 0);
        const worstDrop = Math.min(progress.worstDrop, drop);
        this.progress = {
          step: report.step,
          time: to,
          last: step,
          beforeLast: progress.last,
          wanted,
          averaged,
          worstDrop,
        };
        return { ...report, time: to, isSaveTime, damping: 1 };
      }
      team.all('undoTimeStep', explicit, levels);
      this.refresh(progress.time);
      this.failed = tries === RETRIES;
      if (this.failed) return { ...report, time: progress.time, residuals: {}, damping: 0 };
    }
  }

  get isAtStepLimit(): boolean {
    return this.progress.step >= (this.model.spec.solver.maxSteps ?? Infinity);
  }

  get status(): Run['status'] {
    if (this.failed) return 'diverged';
    return this.progress.time >= this.stepping.end ? 'finished' : this.isAtStepLimit ? 'stalled' : undefined;
  }

  get steps(): number {
    return this.progress.step;
  }

  get residualDrop(): number {
    return this.progress.step > 0 ? this.progress.worstDrop : 0;
  }

  checkpoint(): Checkpoint {
    const arrays = Object.fromEntries(this.storedArrays.map((name) => [name, this.stage.getArray(name)]));
    return toCheckpoint(this.progress, this.stage.getState(), arrays);
  }

  finalStage(): Stage {
    return this.stage;
  }

  solution(): Solution {
    return gatherSolution(this.setup, this.stage, this.progress.time);
  }
}
