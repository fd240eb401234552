import type { Command } from 'commander';
import type { MeshInfo } from '../../../src-solver/formats/mesh-info.ts';
import { printJson, printTable } from '../print.ts';

const rounded = (value: number, digits = 7): string => String(Number(value.toPrecision(digits)));

/** A row for each entry, with the title beside the first. */
const titled = (title: string, entries: readonly string[]): string[][] =>
  entries.map((entry, index) => [index === 0 ? title : '', entry]);

async function printInfo(info: MeshInfo): Promise<void> {
  const { QUALITY_MEASURES } = await import('../../../src-solver/mesh/quality.ts');
  const { min, max } = info.bounds;
  const quality = Object.entries(QUALITY_MEASURES).map(
    ([measure, { title, unit }]) =>
      `${title} ${rounded(info.quality[measure as keyof typeof QUALITY_MEASURES], 3)}${unit}`,
  );
  printTable([
    ['Format', `${info.format}, ${info.dimension}-D`],
    ['Size', `${info.cells} cells, ${info.faces} faces, ${info.nodes} nodes`],
    [info.dimension === 2 ? 'Area' : 'Volume', `${rounded(info.volume)}, in the file's own units`],
    ['Extent', min.map((low, axis) => `${'xyz'[axis]} ${rounded(low)} to ${rounded(max[axis])}`).join(', ')],
    ...titled(
      'Boundaries',
      Object.entries(info.boundaries).map(([name, faces]) => `${name}: ${faces} faces`),
    ),
    ...titled(
      'Regions',
      Object.entries(info.regions).map(([name, cells]) => `${name}: ${cells} cells`),
    ),
    ...titled(
      'Blocks',
      Object.entries(info.blocks).map(([name, cells]) => `${name}: ${cells.join(' × ')} cells`),
    ),
    ...titled('Worst cells', quality),
    ...titled('Notes', info.notes),
  ]);
}

export function addMeshCommand(program: Command): void {
  program
    .command('mesh')
    .description('look at mesh files')
    .command('info')
    .description("show a mesh file's size, boundaries and quality")
    .argument('<file>', 'a Gmsh, SU2, Plot3D, CGNS, Fluent or Gambit file, or an OpenFOAM folder')
    .option('--json', 'print one JSON object')
    .action(async (file: string, { json }: { json?: boolean }) => {
      const { readMeshFile } = await import('../../../src-solver/formats/node/read-mesh-file.ts');
      const { meshInfo } = await import('../../../src-solver/formats/mesh-info.ts');
      const info = meshInfo(await readMeshFile(file));
      if (json) printJson(info);
      else await printInfo(info);
    });
}
