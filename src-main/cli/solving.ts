/** What the commands that solve have in common. */
import { parseSettings } from '../../src-solver/case/settings.ts';
import { createProject } from '../../src-solver/project/node/examples.ts';
import { projectDirectory } from '../../src-solver/project/node/project.ts';
import type { RunOptions } from '../../src-solver/project/node/run.ts';
import { EXIT } from './exit.ts';
import type { SolvingFlags } from './options.ts';
import { Progress } from './progress.ts';

/** Pressing Ctrl+C under npm delivers the signal twice at once, which must not count as a second press. */
const ECHO_MS = 1000;

/** Runs `work` with a progress display. The first Ctrl+C stops it with a checkpoint, and a second ends it at once. */
export async function solving<T>(
  path: string,
  flags: SolvingFlags,
  work: (directory: string, options: RunOptions) => Promise<T>,
): Promise<T> {
  const progress = new Progress();
  const stop = new AbortController();
  let askedAt = Infinity;
  const interrupt = (): void => {
    if (performance.now() - askedAt > ECHO_MS) process.exit(EXIT.interrupted);
    if (stop.signal.aborted) return;
    askedAt = performance.now();
    progress.log('Stopping after this step. Press Ctrl+C again to end at once.');
    stop.abort();
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, interrupt);

  const directory = projectDirectory(path);
  const set = parseSettings(flags.set ?? []);
  if (flags.example) await createProject(directory, { example: flags.example }, { reuse: true });
  return work(directory, {
    set,
    threads: flags.threads,
    signal: stop.signal,
    onStart: (_run, { problem }) => progress.start(problem.solver.tolerance, problem.time?.end),
    onStep: (report, outputs) => progress.step(report, outputs),
    onLog: (line) => progress.log(line),
  }).finally(() => progress.clear());
}
