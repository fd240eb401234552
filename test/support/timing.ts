import { cpSync } from 'node:fs';
import type { Summary } from '../../src-solver/project/records.ts';
import { allmach, remove, setFlags, temporaryFolder } from './cli.ts';

/** BENCH_REPEATS=1 shows quickly that a benchmark works. */
export const REPEATS = Number(process.env.BENCH_REPEATS ?? 5);

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The median of each measurement. They take turns, so that a slow spell of the machine touches all alike. */
export async function inTurn(...measurements: (() => Promise<number>)[]): Promise<number[]> {
  const values = measurements.map((): number[] => []);
  for (let round = 0; round < REPEATS; round++) {
    for (const [index, measure] of measurements.entries()) values[index].push(await measure());
  }
  return values.map(median);
}

/** A run of a new project, with the seconds of its whole process. `source` is an example or a project's folder. */
export async function timedRun(source: string, set: Record<string, unknown>, threads = 1) {
  const folder = temporaryFolder();
  try {
    cpSync(source.includes('/') ? source : `resources/examples/${source}`, folder, { recursive: true });
    const start = performance.now();
    const outcome = await allmach('run', folder, ...setFlags(set), '--threads', String(threads), '--json');
    if (outcome.code !== 0) throw new Error(`${source} ${JSON.stringify(set)} failed:\n${outcome.stderr}`);
    return { summary: outcome.json as Summary, seconds: (performance.now() - start) / 1000 };
  } finally {
    remove(folder);
  }
}

export const runSeconds =
  (source: string, set: Record<string, unknown>, threads = 1) =>
  async () =>
    (await timedRun(source, set, threads)).seconds;
