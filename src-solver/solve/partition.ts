import { Access } from '../discretisation/access.kernel.ts';
import { Domain, Loops, type Items } from '../discretisation/domain.ts';
import type { Allocator, Part } from '../discretisation/part/part.ts';
import { boundaryReport, cellReport, joinReport, type Report } from '../discretisation/report-loops.kernel.ts';
import type { Floats } from '../kernel/wasm/heap.ts';
import { Heap } from '../kernel/wasm/heap.ts';
import type { Transport } from '../parallel/transport.ts';
import { Model, type ModelSpec } from '../physics/model.kernel.ts';
import type { Controls, Levels } from '../physics/variables.ts';
import { keepingMass, venting } from './implicit/closure.ts';
import { TimeLevels, type ImplicitStep } from './time/time-levels.ts';
import { enterPlane, slowestCrossing } from './implicit/marching.ts';
import { imbalanceLoop } from './implicit/step-loops.kernel.ts';
import { ImplicitStepper, type StepOutcome, type StepSettings } from './implicit/stepper.ts';
import { Stopwatch } from './stopwatch.ts';

/** The unknowns of a partition's own cells, or of the whole mesh. */
export interface FlowState {
  readonly values: Float64Array;
  readonly levels: Levels;
}

/** Records of named values, one for each own cell or for each of `faces`. */
export interface Reported {
  readonly layout: ReturnType<Report['layout']>;
  readonly records: Float64Array;
  readonly faces?: Int32Array;
}

/** What every worker does on its share of the mesh. The team calls each method on all of them at once. */
export class Partition {
  private readonly transport: Transport;
  private readonly clock = new Stopwatch();
  private heap = new Heap();
  private loops!: Loops;
  private domain!: Domain;
  private stepper!: ImplicitStepper;
  private timeLevels!: TimeLevels;
  private reportSpace?: Float64Array;

  constructor(transport: Transport) {
    this.transport = transport;
  }

  configure(spec: ModelSpec): void {
    this.loops = new Loops(new Access(new Model(spec)));
  }

  /** A fresh heap for the next mesh, in which its part may be built to save a copy. */
  allocator(): Allocator {
    return this.heap;
  }

  load(part: Part): void {
    this.clock.time('set-up', () => {
      this.domain = new Domain(this.heap, this.loops, this.transport, part);
      this.stepper = new ImplicitStepper(this.domain, part, this.clock);
      if (this.domain.model.spec.time) this.timeLevels = new TimeLevels(this.domain);
    });
    this.heap = new Heap();
    this.reportSpace = undefined;
  }

  setState({ values, levels }: FlowState): void {
    this.domain.state.set(values);
    this.domain.setLevels(levels);
  }

  getState(): FlowState {
    const { state, ownCount, model, levels } = this.domain;
    return { values: state.subarray(0, ownCount * model.size), levels };
  }

  getArray(name: string): Float64Array {
    const { arrays, ownCount, cellCount } = this.domain;
    const values = arrays[name] as Float64Array;
    return values.subarray(0, (values.length / cellCount) * ownCount || 0);
  }

  setArray(name: string, values: Float64Array): void {
    const { arrays, heap, ownCount, cellCount } = this.domain;
    (arrays[name] ??= heap.doubles((values.length / ownCount) * cellCount)).set(values);
  }

  /** Gives a closed domain its closure. A gas keeps the mass of the present state. */
  close(): void {
    const { model } = this.domain;
    if (model.reference.level === 'mass') this.stepper.closure = keepingMass(this.domain);
    else if (model.isVented) this.stepper.closure = venting(this.domain);
  }

  restoreLevels(): void {
    this.stepper.closure.setLevel();
  }

  /** Evaluates the residual under these controls, and gives each equation's norm. */
  refresh(controls: Partial<Controls>): number[] {
    this.domain.setControls(controls);
    return this.stepper.refresh();
  }

  step(settings: StepSettings): StepOutcome {
    return this.clock.time('update', () => this.stepper.step(settings));
  }

  remember(): void {
    this.timeLevels.remember();
  }

  prepareTimeStep(step: ImplicitStep): void {
    this.timeLevels.prepare(step);
    this.restoreLevels();
  }

  undoTimeStep(explicit: boolean, levels: Levels): void {
    this.timeLevels.undo(explicit);
    this.domain.setLevels(levels);
  }

  departure(): number {
    return this.timeLevels.departure();
  }

  crossingRate(explicit: boolean): number {
    return this.timeLevels.crossingRate(explicit);
  }

  rungeKutta(time: number, step: number): { found: boolean; norms: number[] } {
    const found = this.clock.time('residual', () => this.timeLevels.rungeKutta(time, step));
    return { found, norms: this.stepper.measure() };
  }

  /** Keeps the fields at the start of a step, for `accumulateMeans`. */
  holdFields(): void {
    this.setArray('held', this.reportCells().records);
  }

  /** Moves the time averages of all reported fields by `share` towards their mean over the step just taken. */
  accumulateMeans(share: number): void {
    const { records } = this.reportCells();
    if (!this.domain.arrays.means) this.setArray('means', records);
    const [means, held] = [this.getArray('means'), this.getArray('held')];
    for (let k = 0; k < means.length; k++) means[k] += share * (0.5 * (held[k] + records[k]) - means[k]);
  }

  reportMeans(): Reported | undefined {
    if (!this.domain.arrays.means) return undefined;
    const layout = this.loops.get(cellReport).layout();
    return { layout: layout.map(([name, width]) => [`mean_${name}`, width]), records: this.getArray('means') };
  }

  planeCount(): number {
    return this.domain.tiling.tileStart.length - 1;
  }

  /** Narrows the work to one plane, which starts from the state of the one before. */
  enterPlane(plane: number): void {
    enterPlane(this.domain, plane);
  }

  leavePlane(): void {
    this.domain.focus();
  }

  slowestCrossing(): { cell: number; mach: number } {
    return slowestCrossing(this.domain);
  }

  /** The sums over the whole mesh of the mass and energy residuals. */
  imbalance(): number[] {
    return this.domain.reduce(this.loops.get(imbalanceLoop));
  }

  /** The own cell and equation with the largest weighted residual; one that is not a number comes first. */
  worstCell(): { cell: number; equation: number; size: number } {
    const { residual, ownCount, model, arrays } = this.domain;
    const weights = arrays.weights as Floats;
    let [worst, size] = [0, 0];
    for (let k = 0; k < ownCount * model.size && size < Infinity; k++) {
      const value = Math.abs(residual[k] * weights[k]);
      if (!(value <= size)) [worst, size] = [k, Number.isNaN(value) ? Infinity : value];
    }
    return { cell: Math.floor(worst / model.size), equation: worst % model.size, size };
  }

  private run(
    { kernel, layout }: Report,
    { count, arrays, faces }: Pick<Items, 'count' | 'arrays' | 'faces'>,
  ): Reported {
    const { heap } = this.domain;
    const length = count > 0 ? count * layout().reduce((sum, [, width]) => sum + width, 0) : 0;
    if (!this.reportSpace || this.reportSpace.length < length) this.reportSpace = heap.doubles(length);
    arrays.report = this.reportSpace;
    kernel.run(heap, arrays, 0, count);
    return { layout: count > 0 ? layout() : [], records: this.reportSpace.subarray(0, length), faces };
  }

  /** The records are good until the next report. */
  reportCells(): Reported {
    return this.run(this.loops.get(cellReport), { count: this.domain.ownCount, arrays: this.domain.arrays });
  }

  reportFaces(): Reported[] {
    const { loops, domain } = this;
    const kept = (reported: Reported): Reported => ({ ...reported, records: reported.records.slice() });
    return [
      ...domain.joins
        .filter(({ faces }) => faces)
        .map((faces) => kept(this.run(loops.get(joinReport, faces.kind), faces))),
      ...domain.boundaries
        .filter(({ count }) => count > 0)
        .map((faces) => kept(this.run(loops.get(boundaryReport, faces.kind), faces))),
    ];
  }

  timings(): Record<string, number> {
    return this.clock.seconds;
  }
}
