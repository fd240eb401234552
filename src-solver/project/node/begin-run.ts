/** Gets a run ready to solve: a new one, or an earlier one again. */
import { CASE_FILE, FORMAT } from '../../case/limits.ts';
import type { Setup } from '../../case/resolve-case.ts';
import type { Settings } from '../../case/settings.ts';
import { prepareOutputs, type Outputs } from '../../post/outputs/evaluator.ts';
import type { Fields } from '../../solve/solution.ts';
import { formatDiagnostic, InputError } from '../../support/errors.ts';
import { VERSION } from '../../support/version.ts';
import { RUN_FILES, type RunInfo, type RunRecord } from '../records.ts';
import { fingerprint } from './archive.ts';
import type { Lock } from './lock.ts';
import { checkMemory } from './machine.ts';
import { loadCase, type LoadedCase } from './project.ts';
import type { StoredCheckpoint } from './recorder.ts';
import { latestWithFields, readResults, restoredSetup, storedSetup, type StoredSetup } from './results.ts';
import { RunFolder, runIds, type StoreFolder } from './run-folder.ts';
import { describeRun } from './runs.ts';

export interface BeginOptions {
  readonly set?: Settings;
  /** For a new run, stands in for case.yaml. */
  readonly text?: string;
  /** Continues the latest run, or the one with this number, from its checkpoint. With no runs yet, starts one. */
  readonly resume?: boolean | string;
  /** A run whose fields to start from, in place of the case's `initial.from`. By default the latest of this project. */
  readonly startFrom?: { readonly directory?: string; readonly run?: string | number };
}

export interface BegunRun {
  readonly folder: RunFolder;
  readonly lock: Lock;
  readonly setup: Setup & { readonly evaluator: Outputs };
  readonly checkpoint?: StoredCheckpoint;
  readonly start?: Fields;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

const QUICK = { flush: false };

async function writeInputs(
  folder: StoreFolder,
  loaded: LoadedCase,
  settings: Settings,
  started: string,
): Promise<void> {
  const { title, parameters, inputs } = loaded;
  const record: RunRecord = { format: FORMAT, version: VERSION, started, title, settings, parameters, inputs };
  await Promise.all([
    folder.write(CASE_FILE, loaded.text, QUICK),
    folder.writeJson(RUN_FILES.record, record, QUICK),
    folder.writeArchive(RUN_FILES.setup, storedSetup(loaded), { flush: loaded.mesh.cellCount > 100_000 }),
  ]);
}

async function earlierFields(
  directory: string,
  loaded: LoadedCase,
  options: BeginOptions,
): Promise<{ fields?: Fields; note?: string }> {
  const { startFrom: named } = loaded;
  if (!options.startFrom && named === undefined) return {};
  if (!options.startFrom && named === 'latest' && !(await latestWithFields(directory))) {
    return { note: 'No earlier run has fields, so this one begins from the initial state.' };
  }
  const source = options.startFrom ?? { run: named === 'latest' ? undefined : named };
  const results = await readResults(source.directory ?? directory, source).catch((error: unknown) => {
    if (options.startFrom || !(error instanceof InputError)) throw error;
    throw new InputError(...error.diagnostics.map((fault) => loaded.locate({ ...fault, path: ['initial', 'from'] })));
  });
  return (await import('./start-fields.ts')).startFields(results, loaded);
}

async function beginNew(directory: string, options: BeginOptions): Promise<BegunRun> {
  const loaded = await loadCase(directory, options);
  const { fields: start, note } = await earlierFields(directory, loaded, options);
  const { folder, lock } = await RunFolder.create(directory, async (draft) => {
    await writeInputs(draft, loaded, options.set ?? {}, new Date().toISOString());
    if (start) await draft.writeArchive(RUN_FILES.start, start, QUICK);
  });
  return {
    folder,
    lock,
    setup: loaded,
    start,
    notes: note ? [note] : [],
    warnings: loaded.warnings.map(formatDiagnostic),
  };
}

/** What a checkpoint depends on: all but the outputs and when to stop. */
function identityOf({ mesh, axisymmetric, problem }: StoredSetup): string {
  const solver = { ...problem.solver, tolerance: undefined, maxSteps: undefined };
  return fingerprint([
    mesh,
    axisymmetric,
    { ...problem, solver, time: problem.time && { ...problem.time, end: undefined } },
  ]);
}

/** A limit of steps that was set for one command, and has been reached, does not bind the next. */
function settingsToKeep({ settings, summary }: RunInfo): Settings {
  const isUsedUp = summary !== undefined && summary.steps >= Number(settings['solver.maxSteps']);
  return Object.fromEntries(Object.entries(settings).filter(([key]) => !(isUsedUp && key === 'solver.maxSteps')));
}

/** The project's case if it still describes the same flow, so that a limit can be raised; otherwise the run's own. */
async function setupToResume(
  folder: RunFolder,
  info: RunInfo,
  set: Settings,
  warnings: string[],
): Promise<BegunRun['setup']> {
  const settings = { ...settingsToKeep(info), ...set };
  const stored = await folder.readArchive<StoredSetup>(RUN_FILES.setup, () => undefined);
  const mustLoad = !stored || Object.keys(set).some((key) => String(set[key]) !== String(info.settings[key]));
  const text = stored ? undefined : await folder.readText(CASE_FILE);
  const loaded = await loadCase(folder.directory, { text, set: settings }).catch((error: unknown) => {
    if (mustLoad || !(error instanceof InputError)) throw error;
  });
  const isSame =
    loaded && (stored ? identityOf(stored) === identityOf(storedSetup(loaded)) : hasSameFiles(loaded, info));
  if (loaded && isSame) {
    await writeInputs(folder, loaded, settings, info.started);
    warnings.push(...loaded.warnings.map(formatDiagnostic));
    return loaded;
  }
  if (mustLoad) {
    const hint = `Only outputs, solver.maxSteps, solver.tolerance and time.end may change. To begin from its fields, use --start-from ${folder.id}.`;
    throw new InputError({ message: `The case is no longer the one that run ${folder.id} was solving.`, hint });
  }
  warnings.push(`The case has changed since run ${folder.id} began. The run goes on as it was set up.`);
  const setup = restoredSetup(stored);
  checkMemory(setup);
  return { ...setup, evaluator: prepareOutputs(setup, setup.outputs) };
}

const hasSameFiles = ({ inputs }: LoadedCase, info: RunInfo): boolean =>
  Object.entries(info.inputs).every(([name, hash]) => name === CASE_FILE || inputs[name] === hash);

async function beginAgain(folder: RunFolder, { set = {} }: BeginOptions): Promise<BegunRun> {
  // Before the lock, so that a run of a newer format is refused untouched.
  const info = await describeRun(folder);
  const lock = await folder.lock();
  try {
    const warnings: string[] = [];
    const damaged: string[] = [];
    const read = <T>(file: string): Promise<T | undefined> => folder.readArchive<T>(file, (name) => damaged.push(name));
    const checkpoint =
      (await read<StoredCheckpoint>(RUN_FILES.checkpoint)) ??
      (await read<StoredCheckpoint>(RUN_FILES.previousCheckpoint));
    const start = checkpoint ? undefined : await read<Fields>(RUN_FILES.start);
    const setup = await setupToResume(folder, info, set, warnings);
    const origin = !checkpoint ? 'the start' : damaged.length > 0 ? 'the previous checkpoint' : 'its checkpoint';
    warnings.push(...damaged.map((name) => `${folder.name}/${name} is damaged, so the run goes on from ${origin}.`));
    // A damaged checkpoint must not push out the good one before it.
    for (const name of [...damaged, RUN_FILES.summary]) await folder.remove(name);
    return { folder, lock, setup, checkpoint, start, notes: [`Resuming run ${folder.id} from ${origin}.`], warnings };
  } catch (error) {
    await lock.release();
    throw error;
  }
}

export async function beginRun(directory: string, options: BeginOptions): Promise<BegunRun> {
  const { resume } = options;
  const run = typeof resume === 'string' ? resume : resume ? (await runIds(directory)).at(-1) : undefined;
  return run === undefined ? beginNew(directory, options) : beginAgain(await RunFolder.open(directory, run), options);
}
