import type { Command } from 'commander';

async function report(path: string, { out, run }: { out: string; run?: string }): Promise<void> {
  const [{ projectDirectory }, { reportHtml }, { writeAtomically }] = await Promise.all([
    import('../../../src-solver/project/node/project.ts'),
    import('../../../src-solver/study/node/report.ts'),
    import('../../../src-solver/support/node/files.ts'),
  ]);
  await writeAtomically(out, await reportHtml(projectDirectory(path), { run }));
  console.log(`Wrote ${out}.`);
}

export function addReportCommand(program: Command): void {
  program
    .command('report')
    .description('write a run as one self-contained HTML file')
    .argument('<dir>', 'the project')
    .requiredOption('--out <file>', 'the file to write')
    .option('--run <number>', 'by default the latest that has results')
    .action(report);
}
