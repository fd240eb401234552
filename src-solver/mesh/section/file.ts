import * as z from 'zod';
import { labelled, projectFile, text } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import { parseFormula } from '../../formula/parse.ts';
import { InputError } from '../../support/errors.ts';
import { flattenMesh } from '../flatten.ts';
import type { Mesh } from '../mesh.ts';

export const fileFields = {
  file: projectFile({
    title: 'Mesh file',
    description: 'Gmsh, SU2, Plot3D, CGNS, Fluent, Gambit, or an OpenFOAM folder.',
    folder: 'mesh',
  }),
  unit: text({
    title: 'Unit',
    description: "The file's unit of length, such as mm or 0.3 m; m if left out.",
  }).optional(),
  dimension: labelled(z.literal([2, 3]), {
    title: 'Dimension',
    description: '2 runs a mesh that is one cell thick as 2-D.',
  }).optional(),
};

/** The imported mesh, in metres. */
export async function resolveFile(section: z.output<z.ZodObject<typeof fileFields>>, r: Resolver): Promise<Mesh> {
  const at = (key: string): readonly (string | number)[] => r.pathOf(section, key);
  const metres = r.within(at('unit'), () => metresPer(section.unit ?? 'm'));
  const { readMesh } = await import('../../formats/read-mesh.ts');
  const isFolder = (await r.listFolder(section.file, at('file'))) !== undefined;
  const read = (name: string): Promise<Uint8Array | undefined> =>
    r.readFile(name, at('file')).catch((error: unknown) => {
      // Readers look for files that may not be there, such as a name map beside a grid.
      if (error instanceof InputError && (isFolder || name !== section.file)) return undefined;
      throw error;
    });
  const { mesh, notes } = await readMesh(section.file, read);
  for (const note of notes) r.warn(at('file'), note);
  if (section.dimension === 3 && mesh.dimension === 2) r.fail(at('dimension'), 'The file holds a 2-D mesh.');
  const shaped = section.dimension === 2 ? r.within(at('dimension'), () => flattenMesh(mesh)) : mesh;
  return metres === 1 ? shaped : { ...shaped, nodes: shaped.nodes.map((coordinate) => coordinate * metres) };
}

function metresPer(unit: string): number {
  const metres = parseFormula(/^\s*[\d.]/.test(unit) ? unit : `1 ${unit}`, 'length', {});
  if (typeof metres === 'number' && metres > 0) return metres;
  throw new InputError({ message: 'The unit must be a length above 0.', hint: 'Such as mm, in or 0.3 m.' });
}
