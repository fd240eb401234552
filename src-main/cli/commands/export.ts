import { type Command, Option } from 'commander';
import { EXPORT_FORMAT_NAMES, type ExportFormat, exportFormatOf } from '../../../src-solver/formats/export-formats.ts';
import { printable } from '../exit.ts';
import { wholeNumber } from '../options.ts';
import { printJson } from '../print.ts';

interface ExportOptions {
  readonly out: string;
  readonly format?: ExportFormat;
  readonly run?: number;
  readonly frame?: number;
  readonly json?: boolean;
}

async function exportRun(directory: string, options: ExportOptions): Promise<void> {
  const { out, format = exportFormatOf(out) ?? 'vtu', run, frame, json } = options;
  const { exportResults } = await import('../../../src-solver/formats/node/export-results.ts');
  const written = await exportResults(directory, out, format, { run, frame });
  if (json) printJson(written);
  else console.log(printable(`Wrote the ${written.cells} cells of run ${written.run} to ${out}.`));
}

export function addExportCommand(program: Command): void {
  const format = new Option('--format <format>', "the file's format (default: as its name suggests, or vtu)");
  program
    .command('export')
    .description("write a run's fields as one file")
    .argument('<dir>', 'the project')
    .requiredOption('--out <file>', 'the file to write')
    .addOption(format.choices(EXPORT_FORMAT_NAMES))
    .option('--run <n>', 'the run (default: the latest that has fields)', wholeNumber(1, 1e9))
    .option('--frame <n>', 'a saved time, counted from 0 (default: the last state)', wholeNumber(0, 1e9))
    .option('--json', 'print what was written as one JSON object')
    .action(exportRun);
}
