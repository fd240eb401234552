import { BIN, launch } from './cli.ts';

const MARK = 'cpu-seconds ';

const PRINT_AT_EXIT = `
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    writeSync(2, '${MARK}' + (user + system) / 1e6);
  });`;

/** Runs the command line and has it say what CPU time it took, which other work on the machine disturbs little. */
export async function allmachWithCpuTime(...args: string[]) {
  const preload = `data:text/javascript,${encodeURIComponent(PRINT_AT_EXIT)}`;
  const outcome = await launch(process.execPath, ['--import', preload, BIN, ...args]);
  const [stderr, seconds] = outcome.stderr.split(MARK);
  return { outcome: Object.assign(outcome, { stderr }), cpuSeconds: parseFloat(seconds) };
}
