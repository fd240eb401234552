import type { Domain } from '../../discretisation/domain.ts';
import type { Part } from '../../discretisation/part/part.ts';
import { applyInertia, applyJacobian, evaluateResidual } from '../../discretisation/residual.ts';
import type { Floats } from '../../kernel/wasm/heap.ts';
import { Algebra } from '../../linear/algebra.ts';
import type { LinearResult } from '../../linear/gmres.ts';
import type { Stopwatch } from '../stopwatch.ts';
import { ExplicitSolver, FactoredSolver } from './factored.ts';
import { KrylovSolver } from './krylov.ts';
import { convert, type LinearSettings, type LinearSolver } from './linear-solver.ts';
import { PlaneSolver } from './marching.ts';
import { RedBlackSolver } from './red-black.ts';
import { OPEN, type Closure } from './closure.ts';
import {
  advanceLoop,
  inspectLoop,
  meritLoop,
  normsLoop,
  paceLoop,
  previousState,
  seedLoop,
  throughflowLoop,
} from './step-loops.kernel.ts';

export interface StepSettings extends LinearSettings {
  readonly cfl: number;
  /** A step is halved until the residual of the implicit equation is at most this many times the residual before. */
  readonly allowedGrowth: number;
  /** For a multi-stage scheme, the shares of the update at which the residual is taken anew. */
  readonly stages?: readonly number[];
}

export interface StepOutcome {
  /** The share of the update that was taken; 0 if none would do. */
  readonly damping: number;
  /** How many times the whole update exceeded the change that one step may make. */
  readonly excess: number;
  readonly linear: LinearResult;
  /** The implicit equation's residual after the step, over that before. */
  readonly merit: number;
  /** Each equation's weighted root-mean-square residual after it. */
  readonly norms: readonly number[];
}

const SOLVERS = {
  newton: KrylovSolver,
  'red-black': RedBlackSolver,
  explicit: ExplicitSolver,
  'approximate-factorization': FactoredSolver,
  'space-marching': PlaneSolver,
};

const SHORTFALL_WEIGHT = 0.1;
const SMALLEST_DAMPING = 0.1;

/** Takes backward-Euler steps in pseudo-time, on one partition. All partitions take each step together. */
export class ImplicitStepper {
  private readonly domain: Domain;
  private readonly algebra: Algebra;
  private readonly solver: LinearSolver;
  private readonly clock: Stopwatch;
  private readonly update: Floats;
  private readonly response: Floats;
  private readonly previous: Float64Array;
  private squares: number[] = [];
  private cells = 0;
  closure: Closure = OPEN;

  constructor(domain: Domain, part: Part, clock: Stopwatch) {
    const { heap, model, cellCount } = domain;
    const algebra = new Algebra(heap, model.size, model.spec.precision);
    this.domain = domain;
    this.algebra = algebra;
    this.clock = clock;
    this.solver = new SOLVERS[model.spec.solver.method](domain, algebra, part, clock);
    domain.arrays.weights = algebra.vector(cellCount);
    this.update = domain.arrays.update = algebra.vector(cellCount);
    this.response = algebra.vector(cellCount);
    this.previous = domain.allocate(previousState(model));
  }

  private get flowRate(): number | undefined {
    return this.domain.model.spec.periodic.flatMap(({ drive }) =>
      drive && 'massFlow' in drive ? drive.massFlow : [],
    )[0];
  }

  /** How far a periodic flow is from its given rate, weighted to count with the mass equation. */
  private shortfall(): number {
    const { domain, flowRate } = this;
    return flowRate ? SHORTFALL_WEIGHT * (1 - domain.reduce(domain.loops.get(throughflowLoop))[0] / flowRate) : 0;
  }

  private evaluate(): void {
    this.clock.time('residual', () => evaluateResidual(this.domain));
  }

  /** Each equation's weighted root-mean-square residual. */
  measure(): number[] {
    const { domain } = this;
    domain.overCells(domain.loops.get(paceLoop));
    const [cells, ...squares] = domain.reduce(domain.loops.get(normsLoop));
    squares[0] += cells * this.shortfall() ** 2;
    this.cells = cells;
    this.squares = squares;
    return squares.map((square) => Math.sqrt(square / cells));
  }

  /** To be called whenever the state or the controls were changed from outside. Gives the residual's norms. */
  refresh(): number[] {
    this.evaluate();
    return this.measure();
  }

  /**
   * Where a periodic flow rate is given, the pressure drop is one more unknown. Solves for the flow's response to it,
   * adds as much of that to the update as meets the rate, and gives the change in the drop.
   */
  private meetFlowRate(target: number, settings: LinearSettings): number {
    const { domain, update, response } = this;
    const flow = domain.loops.get(throughflowLoop);
    const flowChange = (x: Floats, drive: number): number => {
      convert(domain, seedLoop, x);
      domain.setLevels({ drive }, 'tangent');
      applyJacobian(domain);
      return domain.reduce(flow.linearised())[0];
    };
    const shortfall = target - domain.reduce(flow)[0] - flowChange(update, 0);
    flowChange(response.fill(0), 1);
    domain.setLevels({ drive: 0 }, 'tangent');
    this.solver.solve('tangent', response, { ...settings, tolerance: 0.1 * settings.tolerance });
    const change = shortfall / flowChange(response, 0);
    this.algebra.addScaled(update, change, response, domain.ownCount);
    return change;
  }

  step(settings: StepSettings): StepOutcome {
    const { domain, update, closure, previous } = this;
    const { loops, model } = domain;
    domain.setControls({ inverseCfl: 1 / settings.cfl });
    const completeTangent = closure.linearise();
    this.solver.prepare(completeTangent);
    const { levels, window } = domain;
    const [from, to] = [window.start * model.size, window.end * model.size];
    previous.set(domain.state.subarray(from, to), from);
    for (const damping of settings.stages ?? []) {
      this.solver.solve('residual', update, settings);
      domain.setControls({ damping, pressureShift: 0, updateShift: 0 });
      domain.overCells(loops.get(advanceLoop));
      this.evaluate();
    }
    const linear = this.solver.solve('residual', update, settings);
    const driveChange = this.flowRate === undefined ? 0 : this.meetFlowRate(this.flowRate, settings);

    const [weight, pressureSum, updateSum, excess] = domain.reduce(loops.get(inspectLoop));
    const [pressureShift, updateShift] = [pressureSum / weight, updateSum / weight];
    convert(domain, seedLoop, update);
    completeTangent();
    applyInertia(domain);

    const before = this.squares.reduce((sum, square) => sum + square);
    // Past time levels and finished planes hold pressures too, which a shift would leave behind.
    const shifts =
      !(model.spec.time || model.spec.solver.method === 'space-marching') || model.reference.level !== 'boundary';
    const levelMoves = shifts && model.reference.level !== 'pressure';

    const allowed = Math.min(1, 1 / excess);
    for (let damping = allowed; damping > SMALLEST_DAMPING * Math.max(allowed, SMALLEST_DAMPING); damping /= 2) {
      domain.setControls({ damping, pressureShift: shifts ? pressureShift : 0, updateShift: shifts ? updateShift : 0 });
      domain.overCells(loops.get(advanceLoop));
      const pressure = levels.pressure + (levelMoves ? pressureShift + damping * updateShift : 0);
      domain.setLevels({ pressure, drive: levels.drive + damping * driveChange });
      closure.setLevel();
      this.evaluate();
      const merit = Math.sqrt((domain.reduce(loops.get(meritLoop))[0] + this.cells * this.shortfall() ** 2) / before);
      if (merit <= settings.allowedGrowth) return { excess, damping, linear, merit, norms: this.measure() };
    }
    domain.state.set(previous.subarray(from, to), from);
    domain.setLevels(levels);
    return { excess, damping: 0, linear, merit: 1, norms: this.refresh() };
  }
}
