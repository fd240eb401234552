import type { Command } from 'commander';
import { isSuccess } from '../../../src-solver/project/records.ts';
import { showNumber } from '../../../src-solver/support/format.ts';
import { EXIT } from '../exit.ts';
import { decimal, withSolvingFlags, type SolvingFlags } from '../options.ts';
import { printJson, printTable } from '../print.ts';

interface RunFlags extends SolvingFlags {
  readonly resume?: boolean;
  readonly startFrom?: string;
  readonly checkpointEvery?: number;
}

const sourceOf = (text: string): { directory?: string; run?: string } =>
  /^\d+$/.test(text) ? { run: text } : text === 'latest' ? {} : { directory: text };

async function run(path: string, flags: RunFlags): Promise<void> {
  const [{ solving }, { runProject }] = await Promise.all([
    import('../solving.ts'),
    import('../../../src-solver/project/node/run.ts'),
  ]);
  const { resume, checkpointEvery } = flags;
  const startFrom = flags.startFrom === undefined ? undefined : sourceOf(flags.startFrom);
  const summary = await solving(path, flags, (directory, options) =>
    runProject(directory, { ...options, resume, startFrom, checkpointEvery }),
  );
  if (flags.json) printJson(summary);
  else printTable(Object.entries(summary.outputs).map(([name, value]) => [name, showNumber(value, 8)]));
  process.exitCode = isSuccess(summary.status)
    ? EXIT.done
    : summary.status === 'stopped'
      ? EXIT.interrupted
      : EXIT.notConverged;
}

export function addRunCommand(program: Command): void {
  withSolvingFlags(program.command('run').description('solve a case'))
    .option('--resume', 'continue the latest run from its checkpoint')
    .option('--start-from <run>', 'begin from the fields of a run: its number, "latest", or another project')
    .option('--checkpoint-every <seconds>', 'by default 10, or longer for a large mesh', decimal)
    .action(run);
}
