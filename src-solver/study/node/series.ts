/** Runs the points of a study in turn, each from the fields of the last that succeeded. */
import { readDocument } from '../../case/document.ts';
import { CASE_FILE, FORMAT } from '../../case/limits.ts';
import { applySettings, type Settings } from '../../case/settings.ts';
import { readInProject } from '../../project/node/confine.ts';
import { readCaseText, sha256 } from '../../project/node/project.ts';
import { runProject, type RunOptions } from '../../project/node/run.ts';
import { listRuns } from '../../project/node/runs.ts';
import { describeOutcome } from '../../project/outcome.ts';
import { isSuccess, type RunInfo, type Summary } from '../../project/records.ts';
import { InputError } from '../../support/errors.ts';
import { VERSION } from '../../support/version.ts';
import type { StudyPoint, Sweep } from '../records.ts';
import { describeSettings } from '../vary.ts';
import { readStudies } from './store.ts';

export interface StudyOptions extends Omit<RunOptions, 'resume' | 'startFrom' | 'text'> {
  /** Solves every point again, rather than taking up earlier runs of the very same case. */
  readonly fresh?: boolean;
  /** After each point, with all of them. */
  onPoint?(points: readonly StudyPoint[]): void;
}

export type SeriesResult = Omit<Sweep, 'keys'>;

/** The latest run of this very text and these very files that succeeded or was cut short. */
async function earlierRun(directory: string, text: string, runs: readonly RunInfo[]): Promise<RunInfo | undefined> {
  const hash = sha256(text);
  const isUsable = ({ status }: RunInfo): boolean =>
    status === 'interrupted' || status === 'stopped' || isSuccess(status);
  const run = runs.findLast((info) => info.version === VERSION && info.inputs[CASE_FILE] === hash && isUsable(info));
  for (const [name, recorded] of Object.entries(run?.inputs ?? {})) {
    if (name !== CASE_FILE && (await readInProject(directory, name).then(sha256, () => '')) !== recorded)
      return undefined;
  }
  return run;
}

function pointOf(settings: Settings, summary: Summary): StudyPoint {
  const { status, run, cells, steps, seconds, outputs } = summary;
  const point = { settings, status, run, cells, steps, seconds };
  return isSuccess(status) ? { ...point, outputs } : { ...point, outputs: {}, message: describeOutcome(summary) };
}

async function solvePoint(
  directory: string,
  options: RunOptions,
  earlier?: RunInfo,
  neighbour?: string,
): Promise<Summary> {
  if (earlier?.summary && isSuccess(earlier.status)) {
    options.onLog?.(`Run ${earlier.id} has solved this already.`);
    return earlier.summary;
  }
  const startFrom = neighbour === undefined ? undefined : { run: neighbour };
  const summary = await runProject(directory, { ...options, resume: earlier?.id, startFrom });
  if (!startFrom || (summary.status !== 'stalled' && summary.status !== 'diverged')) return summary;
  options.onLog?.('Trying this point again from its own initial state.');
  return runProject(directory, options);
}

/** `save` hears of the study so far after each point. A failed point does not end it. */
export async function runSeries<Study>(
  directory: string,
  variants: readonly Settings[],
  options: StudyOptions,
  save: (result: SeriesResult) => Promise<Study>,
): Promise<Study> {
  // Read once, so that editing the case during a study does not mix two cases.
  const text = await readCaseText(directory);
  const base = applySettings(text, options.set);
  const texts = variants.map((settings) => applySettings(base, settings));
  // This refuses the studies of a newer version before they are replaced.
  await readStudies(directory);
  const runs = options.fresh ? [] : await listRuns(directory);
  // A flow in time depends on where it starts.
  const isSteady = !readDocument(base).data.time;
  const points = variants.map((settings): StudyPoint => ({ settings, status: 'pending', outputs: {} }));
  const succeeded = (point: StudyPoint): boolean => isSuccess(point.status);
  const result = (status: Sweep['status']): SeriesResult => ({
    format: FORMAT,
    status,
    caseHash: sha256(base),
    points: [...points],
  });

  const refusals: InputError[] = [];
  for (const [index, settings] of variants.entries()) {
    if (options.signal?.aborted) break;
    options.onLog?.(`Point ${index + 1} of ${variants.length}: ${describeSettings(settings)}`);
    try {
      const earlier = await earlierRun(directory, texts[index], runs);
      const neighbour = isSteady ? points.findLast(succeeded)?.run : undefined;
      points[index] = pointOf(
        settings,
        await solvePoint(directory, { ...options, text, set: { ...options.set, ...settings } }, earlier, neighbour),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      points[index] = { settings, status: 'refused', outputs: {}, message: error.message };
      if (refusals.push(error) === variants.length) throw refusals[0];
      options.onLog?.(error.message);
    }
    options.onPoint?.([...points]);
    if (refusals.length <= index && index < variants.length - 1) await save(result('interrupted'));
  }
  return save(result(points.every(succeeded) ? 'complete' : options.signal?.aborted ? 'interrupted' : 'incomplete'));
}
