/** Opens the stored fields of a run. It needs neither the case nor its files, and solves nothing. */
import type { Setup } from '../../case/resolve-case.ts';
import { computeGeometry } from '../../mesh/geometry.ts';
import type { Solution } from '../../solve/solution.ts';
import { InputError } from '../../support/errors.ts';
import { frameName, RUN_FILES, type RunRecord } from '../records.ts';
import { RunFolder, runIds } from './run-folder.ts';

/** setup.bin. The geometry is quicker to compute than to read. */
export interface StoredSetup extends Omit<Setup, 'geometry'> {
  readonly axisymmetric: boolean;
}

export interface FrameTimes {
  readonly format: number;
  readonly times: readonly number[];
}

export interface Results extends Setup {
  readonly run: string;
  readonly solution: Solution;
  readonly parameters: RunRecord['parameters'];
  /** The times [s] at which a time-accurate run saved its fields. */
  readonly frames: readonly number[];
}

export interface ResultsOptions {
  /** Left out, the latest run that has fields. */
  readonly run?: string | number;
  /** An index into `frames`. Left out, the last state. */
  readonly frame?: number;
}

export const storedSetup = ({ mesh, geometry, problem, outputs }: Setup): StoredSetup => ({
  mesh,
  axisymmetric: geometry.axisymmetric,
  problem,
  outputs,
});

export const restoredSetup = ({ axisymmetric, ...setup }: StoredSetup): Setup => ({
  ...setup,
  geometry: computeGeometry(setup.mesh, axisymmetric),
});

export async function latestWithFields(directory: string): Promise<RunFolder | undefined> {
  for (const id of (await runIds(directory)).reverse()) {
    const folder = new RunFolder(directory, id);
    if ((await folder.find(RUN_FILES.fields)) ?? (await folder.find(RUN_FILES.frameTimes))) return folder;
  }
  return undefined;
}

async function solutionIn(folder: RunFolder, frames: readonly number[], frame?: number): Promise<Solution | undefined> {
  const last = frame === undefined ? await folder.readArchive<Solution>(RUN_FILES.fields) : undefined;
  const index = frame ?? frames.length - 1;
  if (last || index < 0) return last;
  if (index in frames) return folder.readArchive<Solution>(`${frameName(index)}.bin`);
  throw new InputError({
    message: `Run ${folder.id} has no frame ${frame}.`,
    hint: `It has ${frames.length}, counted from 0.`,
  });
}

/** One saved state alone, for stepping through time once the mesh is known. */
export async function readFrame(directory: string, run: string | number, frame: number): Promise<Solution | undefined> {
  return (await RunFolder.open(directory, run)).readArchive<Solution>(`${frameName(frame)}.bin`);
}

export async function readResults(directory: string, { run, frame }: ResultsOptions = {}): Promise<Results> {
  const folder = run === undefined ? await latestWithFields(directory) : await RunFolder.open(directory, run);
  if (!folder)
    throw new InputError({ file: directory, message: 'No run here has results yet.', hint: 'Run the case first.' });
  const frames = (await folder.readJson<FrameTimes>(RUN_FILES.frameTimes))?.times ?? [];
  const [setup, solution] = await Promise.all([
    folder.readArchive<StoredSetup>(RUN_FILES.setup),
    solutionIn(folder, frames, frame),
  ]);
  const parameters = (await folder.readJson<RunRecord>(RUN_FILES.record))?.parameters ?? {};
  if (setup && solution) return { ...restoredSetup(setup), run: folder.id, solution, parameters, frames };
  throw new InputError({
    file: await folder.path(),
    message: 'This run has no fields.',
    hint: 'Resume it, or run the case again.',
  });
}
