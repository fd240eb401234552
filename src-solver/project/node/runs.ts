/** Reads what runs have left, without their fields. */
import { FORMAT } from '../../case/limits.ts';
import { RUN_FILES, type History, type RunInfo, type RunRecord, type Summary } from '../records.ts';
import { RunFolder, runIds } from './run-folder.ts';

const UNKNOWN: RunRecord = { format: FORMAT, version: '', started: '', settings: {}, parameters: {}, inputs: {} };

export async function describeRun(folder: RunFolder): Promise<RunInfo> {
  // The lock goes only after the summary is written, so it is looked at first.
  const isRunning = await folder.isLocked();
  const record = await folder.readJson<RunRecord>(RUN_FILES.record);
  const summary = isRunning ? undefined : await folder.readJson<Summary>(RUN_FILES.summary);
  return {
    ...UNKNOWN,
    ...record,
    id: folder.id,
    status: isRunning ? 'running' : (summary?.status ?? 'interrupted'),
    summary,
  };
}

/** Oldest first. */
export async function listRuns(directory: string): Promise<RunInfo[]> {
  const runs: RunInfo[] = [];
  for (const id of await runIds(directory)) runs.push(await describeRun(new RunFolder(directory, id)));
  return runs;
}

export async function readHistory(directory: string, run: string | number): Promise<History> {
  const text = (await (await RunFolder.open(directory, run)).readText(RUN_FILES.history)) ?? '';
  // What follows the last line end is a row still being written.
  const [header = '', ...lines] = text.split(/\r?\n/).slice(0, -1);
  const names = header.match(/"(?:[^"]|"")*"|[^,]+/g) ?? [];
  return {
    columns: names.map((name) => (name.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name)),
    rows: lines.map((line) => line.split(',').map((cell) => (cell === '' ? NaN : Number(cell)))),
  };
}

export async function readLog(directory: string, run: string | number): Promise<string> {
  return (await (await RunFolder.open(directory, run)).readText(RUN_FILES.log)) ?? '';
}

/** Refuses a run that is going on. */
export async function deleteRun(directory: string, run: string | number): Promise<void> {
  const folder = await RunFolder.open(directory, run);
  const lock = await folder.lock();
  await folder.remove('.').finally(() => lock.release());
}
