/** Writes what a run leaves as it goes: history, frames, checkpoints and fields. */
import { FORMAT } from '../../case/limits.ts';
import type { Setup } from '../../case/resolve-case.ts';
import type { Outputs } from '../../post/outputs/evaluator.ts';
import type { Checkpoint, PausedSolver, Solution, SolveResult, StepReport } from '../../solve/solution.ts';
import { HistoryTable, type PackedHistory } from '../history.ts';
import { frameName, RUN_FILES } from '../records.ts';
import type { FrameTimes } from './results.ts';
import type { RunFolder } from './run-folder.ts';

/** checkpoint.bin. It holds its own history, so that nothing else need have survived. */
export interface StoredCheckpoint {
  readonly solver: Checkpoint;
  readonly history: PackedHistory;
  readonly frames: readonly number[];
  readonly seconds: number;
}

export interface RecordingOptions {
  /** Seconds between checkpoints. Left out, they take about 2 % of the time and come at least 10 s apart. */
  readonly checkpointEvery?: number;
  /** Seconds between writes of the running fields, for a live view. Left out, only the last are written. */
  readonly fieldsEvery?: number;
  /** `outputs` is left out of steps where working them out would slow the run. */
  onStep?(report: StepReport, outputs?: Readonly<Record<string, number>>): void;
  onFields?(run: string): void;
}

const now = (): number => performance.now() / 1000;

/** A run shorter than this [s] is sooner repeated than flushed to the disk. */
const WORTH_FLUSHING = 2;

/** Spaces out a chore so that it takes no more than a share of the time, and comes no oftener than `leastGap` [s]. */
class Pace {
  private readonly start = now();
  private last = this.start;
  private spent = 0;
  private isWarm: boolean;

  constructor(
    private readonly share: number,
    private readonly leastGap = 0,
  ) {
    this.isWarm = leastGap > 0;
  }

  get isDue(): boolean {
    return now() - this.last >= this.leastGap && this.spent <= this.share * (now() - this.start);
  }

  async time<T>(chore: () => T | Promise<T>): Promise<T> {
    const before = now();
    const result = await chore();
    this.last = now();
    // Without a gap, the first time only pays for preparing and compiling what the end of the run needs anyway.
    if (this.isWarm) this.spent += this.last - before;
    this.isWarm = true;
    return result;
  }
}

export class Recorder {
  readonly history: HistoryTable;
  private readonly frames: number[];
  private readonly started: number;
  private readonly paces: { outputs: Pace; checkpoint: Pace; fields: Pace; csv: Pace };
  private readonly measuresEveryStep: boolean;
  private unwritten = '';
  private writtenColumns = -1;
  private append?: (text: string) => void;

  constructor(
    private readonly folder: RunFolder,
    private readonly setup: Setup & { readonly evaluator: Outputs },
    private readonly options: RecordingOptions,
    /** When the work began, by `performance.now()`. */
    startedMs: number,
    resumed?: StoredCheckpoint,
  ) {
    const { outputs, problem } = setup;
    this.history = new HistoryTable(
      Object.keys(outputs).filter((name) => outputs[name].kind !== 'history'),
      resumed?.history,
    );
    this.frames = [...(resumed?.frames ?? [])];
    this.started = startedMs / 1000 - (resumed?.seconds ?? 0);
    const { checkpointEvery, fieldsEvery = Infinity } = options;
    this.paces = {
      // Someone who watches would rather see every step.
      outputs: new Pace(fieldsEvery < Infinity ? 0.1 : 0.03),
      checkpoint: checkpointEvery === undefined ? new Pace(0.02, 10) : new Pace(1, checkpointEvery),
      fields: new Pace(0.1, fieldsEvery),
      csv: new Pace(1, 0.5),
    };
    // Statistics in time must not depend on the machine's speed, and an implicit time step dwarfs their cost.
    const hasStatistics = Object.values(outputs).some(({ kind }) => kind === 'history');
    this.measuresEveryStep = problem.time !== undefined && (hasStatistics || problem.time.scheme !== 'runge-kutta');
  }

  get seconds(): number {
    return now() - this.started;
  }

  get writeOptions(): { flush: boolean } {
    return { flush: this.seconds > WORTH_FLUSHING };
  }

  async afterStep(report: StepReport, solver: PausedSolver): Promise<void> {
    const { paces, setup } = this;
    let gathered: Solution | undefined;
    const solution = (): Solution => (gathered ??= solver.solution());
    const isFinest = report.stage === 0;
    const isMeasured =
      isFinest &&
      Object.keys(setup.outputs).length > 0 &&
      (this.measuresEveryStep || report.isSaveTime || paces.outputs.isDue);
    const outputs = isMeasured ? await paces.outputs.time(() => setup.evaluator.evaluate(solution())) : undefined;
    this.unwritten += this.history.add(report, outputs);
    this.options.onStep?.(report, outputs);

    if (isFinest && report.isSaveTime && setup.problem.time?.saveEvery) await this.saveFrame(solution());
    if (paces.csv.isDue) await paces.csv.time(() => this.writeHistory());
    if (paces.checkpoint.isDue) await paces.checkpoint.time(() => this.saveCheckpoint(solver.checkpoint()));
    if (isFinest && paces.fields.isDue) await paces.fields.time(() => this.saveFields(solution()));
  }

  /** The last row gets the final outputs, whether or not there was time for them. */
  async finish({ checkpoint, solution }: SolveResult): Promise<void> {
    this.history.completeLastRow(this.setup.evaluator.evaluate(solution));
    this.append = undefined;
    await this.saveCheckpoint(checkpoint);
    await Promise.all([this.saveFields(solution), this.writeHistory()]);
  }

  private async saveCheckpoint(solver: Checkpoint): Promise<void> {
    const checkpoint: StoredCheckpoint = {
      solver,
      history: this.history.pack(),
      frames: this.frames,
      seconds: this.seconds,
    };
    const keepOldAs = await this.folder.path(RUN_FILES.previousCheckpoint);
    await this.folder.writeArchive(RUN_FILES.checkpoint, checkpoint, { ...this.writeOptions, keepOldAs });
  }

  private async saveFields(solution: Solution): Promise<void> {
    await this.folder.writeArchive(RUN_FILES.fields, solution, this.writeOptions);
    this.options.onFields?.(this.folder.id);
  }

  /** Adds the new rows, or writes the file afresh if it may not match the table. */
  private async writeHistory(): Promise<void> {
    if (this.append && this.writtenColumns === this.history.columns.length) this.append(this.unwritten);
    else await this.folder.write(RUN_FILES.history, this.history.csv(), { flush: false });
    this.append ??= await this.folder.appender(RUN_FILES.history);
    this.writtenColumns = this.history.columns.length;
    this.unwritten = '';
  }

  private async saveFrame(solution: Solution): Promise<void> {
    const [{ pvdText, vtuChunks }, { exportedFields }] = await Promise.all([
      import('../../formats/write/vtk.ts'),
      import('../../formats/write/fields.ts'),
    ]);
    const { folder, frames, writeOptions } = this;
    const name = frameName(frames.length);
    await folder.writeArchive(`${name}.bin`, solution, writeOptions);
    await folder.write(
      `${name}.vtu`,
      vtuChunks(this.setup.mesh, exportedFields(solution.cells, this.setup.problem.fluid), solution.time),
      {
        flush: false,
      },
    );
    frames.push(solution.time ?? 0);
    await folder.writeJson(RUN_FILES.frameTimes, { format: FORMAT, times: frames } satisfies FrameTimes, writeOptions);
    const series = frames.map((time, index) => ({ time, file: `${frameName(index)}.vtu` }));
    await folder.write(RUN_FILES.series, pvdText(series), { flush: false });
  }
}
