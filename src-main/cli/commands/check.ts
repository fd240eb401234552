import type { Command } from 'commander';
import { formatDiagnostic } from '../../../src-solver/support/errors.ts';
import { printable } from '../exit.ts';
import { collect, SET_OPTION } from '../options.ts';
import { printJson, printTable } from '../print.ts';

async function check(path: string, flags: { set?: string[]; json?: boolean }): Promise<void> {
  const [
    { loadCase, projectDirectory },
    { parseSettings },
    { figureRows, qualityRows },
    { describeCase },
    { measureQuality },
  ] = await Promise.all([
    import('../../../src-solver/project/node/project.ts'),
    import('../../../src-solver/case/settings.ts'),
    import('../../../src-solver/case/figure-rows.ts'),
    import('../../../src-solver/case/describe.ts'),
    import('../../../src-solver/mesh/quality.ts'),
  ]);
  const loaded = await loadCase(projectDirectory(path), { set: parseSettings(flags.set ?? []) });
  const { title, parameters, mesh, geometry, problem } = loaded;
  const [figures, quality] = [describeCase(loaded), measureQuality(mesh, geometry)];
  const boundaries = mesh.patches.map(
    ({ name, faceCount }, index) => [name, { type: problem.boundaries[index].type, faces: faceCount }] as const,
  );
  const warnings = loaded.warnings.map(formatDiagnostic);
  for (const warning of warnings) console.error(printable(`Warning: ${warning}`));
  if (flags.json) {
    const brief = Object.entries(quality).map(([name, { mean, worst, worstAt }]) => [name, { mean, worst, worstAt }]);
    return printJson({
      title,
      ...figures,
      parameters,
      boundaries: Object.fromEntries(boundaries),
      quality: Object.fromEntries(brief),
      warnings,
    });
  }
  printTable([
    ['Case', title ?? path],
    ...figureRows(figures, problem),
    ...qualityRows(quality, mesh.dimension),
    ...boundaries.map(([name, { type, faces }]) => [`Boundary ${name}`, `${type}, ${faces} faces`]),
  ]);
  console.log('The case is ready to run.');
}

export function addCheckCommands(program: Command): void {
  program
    .command('check')
    .description('check a case, its mesh and its fluid without solving')
    .argument('<dir>', 'the project')
    .option(...SET_OPTION, collect)
    .option('--json', 'print the figures as one JSON object')
    .action(check);
  program
    .command('schema')
    .description('print the JSON Schema of case.yaml, for editors')
    .action(async () => printJson((await import('../../../src-solver/case/schema.ts')).caseJsonSchema()));
}
