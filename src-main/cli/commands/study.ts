import type { Command } from 'commander';
import type { GridStudy, Sweep } from '../../../src-solver/study/records.ts';
import type { CsvCell } from '../../../src-solver/support/csv.ts';
import { showCell } from '../../../src-solver/support/format.ts';
import { EXIT, printable } from '../exit.ts';
import { collect, decimal, wholeNumber, withSolvingFlags, type SolvingFlags } from '../options.ts';
import { printJson, printTable } from '../print.ts';

interface StudyFlags extends SolvingFlags {
  readonly vary?: string[];
  readonly levels?: number;
  readonly ratio?: number;
  readonly fresh?: boolean;
}

const printRows = (rows: CsvCell[][]): void => printTable(rows.map((row) => row.map(showCell)));

async function study(kind: 'grid' | 'sweep', path: string, flags: StudyFlags): Promise<void> {
  const [{ solving }, { parseVary }, { convergenceRows, pointRows }, { studyGrid }, { sweep }] = await Promise.all([
    import('../solving.ts'),
    import('../../../src-solver/study/vary.ts'),
    import('../../../src-solver/study/views.ts'),
    import('../../../src-solver/study/node/grid-study.ts'),
    import('../../../src-solver/study/node/sweep.ts'),
  ]);
  const { levels, ratio, fresh } = flags;
  const vary = parseVary(flags.vary ?? []);
  const result = await solving<GridStudy | Sweep>(path, flags, (directory, options) =>
    kind === 'grid'
      ? studyGrid(directory, { ...options, vary, fresh, levels, ratio })
      : sweep(directory, { ...options, vary, fresh }),
  );
  if (flags.json) printJson(result);
  else printRows(pointRows(result));
  if ('outputs' in result) {
    if (!flags.json && Object.keys(result.outputs).length > 0) {
      console.log();
      printRows(convergenceRows(result));
    }
    for (const warning of result.warnings) console.error(printable(`Warning: ${warning}`));
  }
  console.error(`The table is in studies/${kind}.csv, and the plots are in studies/${kind}/.`);
  process.exitCode = { complete: EXIT.done, incomplete: EXIT.notConverged, interrupted: EXIT.interrupted }[
    result.status
  ];
}

const withStudyFlags = (command: Command): Command =>
  withSolvingFlags(command)
    .option('--resume', 'take up earlier runs of the same points (the default)')
    .option('--fresh', 'solve every point again');

export function addStudyCommands(program: Command): void {
  const studies = program.command('study').description('solve a case on several meshes, or for several values');
  withStudyFlags(studies.command('grid').description('estimate the error of each output from three or more meshes'))
    .option(
      '--levels <n>',
      "the number of meshes, of which the case's own is the finest but one (default 3)",
      wholeNumber(3, 12),
    )
    .option('--ratio <r>', 'between the cell sizes of successive meshes (default 2)', decimal)
    .option('--vary <key=a,b,c>', 'take the meshes from a parameter or from mesh.file instead', collect)
    .action((path: string, flags: StudyFlags) => study('grid', path, flags));
  withStudyFlags(studies.command('sweep').description('solve for each value, starting from its neighbour'))
    .requiredOption('--vary <key=a,b,c>', 'values, or first:step:last; repeat it for every combination', collect)
    .action((path: string, flags: StudyFlags) => study('sweep', path, flags));
}
