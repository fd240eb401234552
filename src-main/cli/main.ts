import { Command, CommanderError } from 'commander';
import { VERSION } from '../../src-solver/support/version.ts';
import { addCheckCommands } from './commands/check.ts';
import { addExampleCommands } from './commands/examples.ts';
import { addExportCommand } from './commands/export.ts';
import { addMeshCommand } from './commands/mesh.ts';
import { addFluidCommand } from './commands/fluid.ts';
import { addParallelOptions } from './commands/parallel.ts';
import { addReportCommand } from './commands/report.ts';
import { addRunCommand } from './commands/run.ts';
import { addStudyCommands } from './commands/study.ts';
import { addPictureCommand } from './commands/picture.ts';
import { addServeCommand } from './commands/serve.ts';
import { EXIT, reportFailure } from './exit.ts';

/**
 * Each file in commands/ declares its command and loads what it needs only inside the action, so that start-up stays
 * quick. An action throws an `InputError` for bad input, and sets `process.exitCode` for any other outcome but success.
 */
const COMMANDS: readonly ((program: Command) => void)[] = [
  // One line for each command, in the order of the help text.
  addExampleCommands,
  addCheckCommands,
  addRunCommand,
  addParallelOptions,
  addStudyCommands,
  addReportCommand,
  addExportCommand,
  addMeshCommand,
  addFluidCommand,
  addPictureCommand,
  addServeCommand,
];

const program = new Command('allmach')
  .description('Solves flows of any fluid, from Mach 0 to hypersonic.')
  .version(VERSION)
  .exitOverride();
for (const addCommand of COMMANDS) addCommand(program);

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError)
    return error.exitCode === 0 || process.argv.length <= 2 ? EXIT.done : EXIT.badInput;
  return reportFailure(error, process.argv.includes('--json'));
}

process.on('uncaughtException', (error) => process.exit(exitCodeOf(error)));
// A reader that has seen enough, such as `head`, must not end a run.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

program.parseAsync().catch((error: unknown) => {
  process.exitCode = exitCodeOf(error);
});
