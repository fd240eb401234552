import type { Domain } from '../../discretisation/domain.ts';
import { evaluateProperties, evaluateResidual } from '../../discretisation/residual.ts';
import {
  BLEND,
  blendLoop,
  cellVector,
  conservedLoop,
  crossingRateLoop,
  departureLoop,
  primitivesLoop,
} from './time-loops.kernel.ts';

/** Arrays by name: the unknowns at the last three time levels, and the conserved variables at the last two. */
export const PAST_STATES = ['state0', 'state1', 'state2'];
export const PAST_CONSERVED = ['conserved0', 'conserved1'];

export interface ImplicitStep {
  /** ∂Q/∂t = Σ derivative[k] Q_k, from the new level backwards. */
  readonly derivative: readonly [number, number, number];
  /** The first guess is Σ predictor[k] q_k over the past levels. */
  readonly predictor: readonly [number, number, number];
}

/** Newton's method converges quadratically, so after a change this small the error is round-off. */
const SETTLED = 1e-8;
const MOST_INVERSIONS = 30;

/** Shu and Osher's (1988) three stages: Q ← a Q₀ + b (Q − Δt R/V), with the share of Δt at which the new Q stands. */
const RUNGE_KUTTA = [
  [0, 1, 1],
  [3 / 4, 1 / 4, 1 / 2],
  [1 / 3, 2 / 3, 1],
];

/** A partition's memory of earlier times, and the steps that use it. */
export class TimeLevels {
  private readonly domain: Domain;
  private readonly factors: Float64Array;

  constructor(domain: Domain) {
    this.domain = domain;
    this.factors = domain.allocate(BLEND, 1);
    for (const name of [...PAST_STATES, ...PAST_CONSERVED, 'predicted'])
      domain.allocate(cellVector(domain.model, name));
  }

  private array(name: string): Float64Array {
    return this.domain.arrays[name] as Float64Array;
  }

  private blend(to: string, factors: readonly number[], from: readonly string[], variant = 0): void {
    const { domain } = this;
    const [a, b, c] = from.map((name) => this.array(name));
    this.factors.set(factors);
    domain.overCells(domain.loops.get(blendLoop, variant), { ...domain.arrays, to: this.array(to), a, b, c });
  }

  /** Makes the present state the newest past level. */
  remember(): void {
    const { domain } = this;
    const { arrays } = domain;
    for (const names of [PAST_STATES, PAST_CONSERVED]) {
      const older = names.map((name) => arrays[name]);
      names.forEach((name, age) => (arrays[name] = older.at(age - 1)));
    }
    this.array(PAST_STATES[0]).set(domain.state);
    evaluateProperties(domain);
    domain.overCells(domain.loops.get(conservedLoop), { ...arrays, to: this.array(PAST_CONSERVED[0]) });
  }

  prepare({ derivative, predictor }: ImplicitStep): void {
    this.domain.setControls({ timeFactor: derivative[0] });
    this.blend('history', [derivative[1], derivative[2], 0], [...PAST_CONSERVED, PAST_CONSERVED[0]]);
    this.blend('predicted', predictor, PAST_STATES);
    this.domain.state.set(this.array('predicted'));
  }

  /** The root-mean-square distance of the state from its prediction, in units of the unknowns' sizes. */
  departure(): number {
    const [cells, squares] = this.domain.reduce(this.domain.loops.get(departureLoop));
    return Math.sqrt(squares / cells);
  }

  crossingRate(explicit: boolean): number {
    return this.domain.reduce(this.domain.loops.get(crossingRateLoop, +explicit))[0];
  }

  private findUnknowns(): boolean {
    const { domain } = this;
    domain.arrays.from = this.array(PAST_CONSERVED[0]);
    for (let iteration = 0; iteration < MOST_INVERSIONS; iteration++) {
      if (domain.reduce(domain.loops.get(primitivesLoop))[0] < SETTLED) return true;
    }
    return false;
  }

  /**
   * One explicit step from an evaluated residual, which it leaves evaluated. The conserved variables are what is carried
   * on, so their totals keep to round-off. Gives false if they left the states that the fluid has.
   */
  rungeKutta(time: number, step: number): boolean {
    const { domain } = this;
    const [current, first] = PAST_CONSERVED;
    this.array(first).set(this.array(current));
    this.array(PAST_STATES[0]).set(domain.state);
    return RUNGE_KUTTA.every(([a, b, share]) => {
      this.blend(current, [a, b, -b * step], [first, current, current], 1);
      const found = this.findUnknowns();
      domain.setControls({ time: time + share * step });
      evaluateResidual(domain);
      return found;
    });
  }

  /** Goes back to where the failed step began. */
  undo(explicit: boolean): void {
    this.domain.state.set(this.array(PAST_STATES[0]));
    if (explicit) this.array(PAST_CONSERVED[0]).set(this.array(PAST_CONSERVED[1]));
  }
}
