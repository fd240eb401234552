/** The one way in which a project is solved, from the command line, the workbench or a script. */
import { setImmediate } from 'node:timers/promises';
import { FORMAT } from '../../case/limits.ts';
import type { Setup } from '../../case/resolve-case.ts';
import { createFluid } from '../../fluids/create.ts';
import { reportStates } from '../../fluids/range-report.ts';
import { describeCell } from '../../mesh/lookup.ts';
import { solve } from '../../solve/node/solve.ts';
import type { Solution, SolveResult } from '../../solve/solution.ts';
import { VERSION } from '../../support/version.ts';
import { describeOutcome } from '../outcome.ts';
import { RUN_FILES, type Summary } from '../records.ts';
import { beginRun, type BeginOptions, type BegunRun } from './begin-run.ts';
import { fieldHash } from './field-hash.ts';
import { defaultThreads } from './machine.ts';
import { Recorder, type RecordingOptions } from './recorder.ts';

export interface RunOptions extends BeginOptions, RecordingOptions {
  /** Left out, as many as the machine and the mesh can use. */
  readonly threads?: number;
  /** Stops after the step in hand, with a checkpoint. */
  readonly signal?: AbortSignal;
  onStart?(run: string, setup: Setup): void;
  onLog?(line: string): void;
}

/** JSON has no NaN or infinity, and neither is a result. */
const finiteOr = (value: number, fallback: number): number => (Number.isFinite(value) ? value : fallback);

/** The digits of a double, which is all that a residual can drop by. */
const MOST_ORDERS = 16;

function fluidWarnings({ mesh, geometry, problem }: Setup, { cells, referencePressure }: Solution): string[] {
  const pressures = cells.pressure.map((gauge) => referencePressure + gauge);
  const temperatures = cells.temperature ?? new Float64Array(mesh.cellCount).fill(problem.referenceTemperature);
  const reports = reportStates(problem.fluid, pressures, temperatures, (cell) => describeCell(mesh, geometry, cell));
  return reports.map(({ message, hint }) => [message, hint].filter(Boolean).join(' '));
}

function summarise(run: BegunRun, recorder: Recorder, result: SolveResult): Summary {
  const { mesh, problem, evaluator } = run.setup;
  const { status, solution, imbalance, residualDrop } = result;
  const history = recorder.history.outputsInTime();
  return {
    format: FORMAT,
    version: VERSION,
    run: run.folder.id,
    status,

    cells: mesh.cellCount,
    steps: result.steps,
    time: solution.time,
    residualDrop: finiteOr(residualDrop, residualDrop > 0 ? MOST_ORDERS : 0),
    seconds: recorder.seconds,
    peakMemoryMB: Math.round(process.resourceUsage().maxRSS / 1024),
    threads: result.threads,
    outputs: evaluator.evaluate(solution, history),
    imbalance: { mass: finiteOr(imbalance.mass, 1), energy: finiteOr(imbalance.energy, 1) },
    yPlus: problem.physics.flow === 'spalart-allmaras' ? evaluator.yPlus(solution) : undefined,
    fieldHash: fieldHash(solution.cells, createFluid(problem.fluid).mixture),
    warnings: [...run.warnings, ...evaluator.warnings(solution, history), ...fluidWarnings(run.setup, solution)],
    trouble: result.trouble,
    timings: result.timings,
  };
}

async function solveRun(run: BegunRun, options: RunOptions, startedMs: number): Promise<Summary> {
  const { folder, setup, checkpoint } = run;
  const { mesh, geometry, problem } = setup;
  const append = await folder.appender(RUN_FILES.log);
  const log = (line: string): void => {
    append(`${line}\n`);
    options.onLog?.(line);
  };
  options.onStart?.(folder.id, setup);
  log(
    `Run ${folder.id}: ${mesh.cellCount} cells, ${problem.physics.flow} flow, ${problem.time?.scheme ?? problem.solver.method}.`,
  );
  run.notes.forEach(log);
  for (const warning of run.warnings) log(`Warning: ${warning}`);

  const recorder = new Recorder(folder, setup, options, startedMs, checkpoint);
  const result = await solve(problem, mesh, geometry, {
    threads: options.threads ?? defaultThreads(mesh.cellCount),
    resume: checkpoint?.solver,
    startFrom: run.start,
    signal: options.signal,
    async onStep(report, solver) {
      await recorder.afterStep(report, solver);
      // Lets signals and messages in.
      await setImmediate();
    },
  });

  await recorder.finish(result);
  const summary = summarise(run, recorder, result);
  for (const warning of summary.warnings.slice(run.warnings.length)) log(`Warning: ${warning}`);
  log(describeOutcome(summary));
  await folder.writeJson(RUN_FILES.summary, summary, recorder.writeOptions);
  return summary;
}

/** Solves a project's case into its next `runs/NNNN`. Bad input throws an `InputError` before anything is written. */
export async function runProject(directory: string, options: RunOptions = {}): Promise<Summary> {
  const startedMs = performance.now();
  const run = await beginRun(directory, options);
  try {
    return await solveRun(run, options, startedMs);
  } finally {
    await run.lock.release();
  }
}
