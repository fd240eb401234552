import { cpSync, existsSync, readFileSync } from 'node:fs';
import type { Summary } from '../../src-solver/project/records.ts';
import { allmach, remove, setFlags, temporaryFolder } from './cli.ts';

/** BENCH_REPEATS=1 and BENCH_SCALE=0.25, which shrinks every side of a mesh, show quickly that a benchmark works. */
export const REPEATS = Number(process.env.BENCH_REPEATS ?? 5);
export const SCALE = Number(process.env.BENCH_SCALE ?? 1);
export const SCALED = SCALE === 1 ? {} : { 'mesh.refine': SCALE };

export interface Seconds {
  wall: number;
  cpu: number;
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** User and system time of the child processes that have ended, which only Linux tells, in hundredths (proc(5)). */
function childrenCpuSeconds(): number {
  if (!existsSync('/proc/self/stat')) return NaN;
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1)!.split(' ');
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

/** For work that a child process does. */
export async function timed<T>(work: () => Promise<T>): Promise<Seconds & { result: T }> {
  const [cpu, start] = [childrenCpuSeconds(), performance.now()];
  const result = await work();
  return { result, wall: (performance.now() - start) / 1000, cpu: childrenCpuSeconds() - cpu };
}

/** Each measurement's last result, with its median times. They take turns, so that a slow spell touches all alike. */
export async function inTurn<T extends Seconds[]>(
  ...measurements: { [K in keyof T]: () => Promise<T[K]> }
): Promise<T> {
  const results = measurements.map((): Seconds[] => []);
  for (let round = 0; round < REPEATS; round++) {
    for (const [index, measure] of measurements.entries()) results[index].push(await measure());
  }
  return results.map((all) => ({
    ...all.at(-1),
    wall: median(all.map(({ wall }) => wall)),
    cpu: median(all.map(({ cpu }) => cpu)),
  })) as T;
}

/** A run of a new project, timed as a whole process. `source` is an example or a project's folder. */
export async function timedRun(source: string, set: Record<string, unknown>, threads = 1, command = allmach) {
  const folder = temporaryFolder();
  try {
    cpSync(source.includes('/') ? source : `resources/examples/${source}`, folder, { recursive: true });
    const args = ['run', folder, ...setFlags(set), '--threads', String(threads), '--json'];
    const { result, ...seconds } = await timed(() => command(...args));
    if (result.code !== 0) throw new Error(`${source} ${JSON.stringify(set)} failed:\n${result.stderr}`);
    return { summary: result.json as Summary, ...seconds };
  } finally {
    remove(folder);
  }
}
