/** The `mesh:` section of a case. */
import * as z from 'zod';
import { flag, labelled, quantity, section } from '../case/fields.ts';
import type { Resolver } from '../case/resolver.ts';
import { buildBlockMesh, type BlockMeshSpec, type Layout } from './blocks/build.ts';
import { checkMesh } from './check.ts';
import { editBoundaries } from './edit-boundaries.ts';
import { computeGeometry } from './geometry.ts';
import type { Geometry, Mesh } from './mesh.ts';
import { blocksSchema, pointsSchema, resolveBlocks } from './section/blocks.ts';
import { aerofoilSchema, hullSchema, resolveAerofoil, resolveHull } from './section/bodies.ts';
import { editsSchema, resolveEdit } from './section/boundaries.ts';
import { boxSchema, resolveBox } from './section/box.ts';
import { fileFields, resolveFile } from './section/file.ts';
import { resolveSweep, sweepFields } from './section/sweep.ts';

const shared = {
  axisymmetric: flag({
    title: 'Axisymmetric',
    description: 'A 2-D mesh is a half plane about the x axis, and y is the radius.',
    default: false,
  }),
  boundaries: editsSchema.optional(),
};

const built = {
  refine: quantity('number', {
    title: 'Refine',
    description: 'Multiplies every count of cells, keeping the distribution; below 1 it coarsens.',
    positive: true,
    default: 1,
  }),
  ...shared,
};

export const meshSchema = labelled(
  z.union([
    section({ box: boxSchema, ...sweepFields, ...built }, { title: 'Box' }),
    section({ points: pointsSchema.optional(), blocks: blocksSchema, ...sweepFields, ...built }, { title: 'Blocks' }),
    section({ aerofoil: aerofoilSchema, extrude: sweepFields.extrude, ...built }, { title: 'Aerofoil' }),
    section({ hull: hullSchema, ...built }, { title: 'Hull' }),
    section({ ...fileFields, ...shared }, { title: 'File' }),
  ]),
  { title: 'Mesh' },
);

export type MeshSection = z.output<typeof meshSchema>;
type BuiltSection = Exclude<MeshSection, { file: string }>;

export interface MeshOptions {
  /** A block mesh with more cells is refused before it is built. */
  readonly maxCells?: number;
  /** Lets tangled cells pass, so that a preview can show them. */
  readonly unchecked?: boolean;
}

/** Builds or reads the mesh, in metres, and refuses one that cannot be solved on. */
export async function resolveMesh(
  section: MeshSection,
  r: Resolver,
  { maxCells, unchecked }: MeshOptions = {},
): Promise<{ mesh: Mesh; geometry: Geometry }> {
  const key = ['box', 'blocks', 'aerofoil', 'hull', 'file'].find((kind) => kind in section)!;
  const where = r.pathOf(section, key);
  let mesh: Mesh;
  let refine = 1;
  if ('file' in section) mesh = await resolveFile(section, r);
  else {
    const spec = await resolveBlockMesh(section, r);
    mesh = r.within(where, () => buildBlockMesh(spec, maxCells));
    refine = r.number(section.refine);
  }
  for (const edit of section.boundaries ?? []) {
    mesh = r.within(edit, () => editBoundaries(mesh, resolveEdit(edit, refine, r)));
  }
  const geometry = computeGeometry(mesh, section.axisymmetric);
  if (!unchecked) r.within(where, () => checkMesh(mesh, geometry));
  return { mesh, geometry };
}

/** The plain data of a mesh that is built here, from which `countCells` gives the size at no cost. */
export async function resolveBlockMesh(section: BuiltSection, r: Resolver): Promise<BlockMeshSpec> {
  const sweep = 'hull' in section ? undefined : resolveSweep(section, r);
  return { ...(await resolveLayout(section, r)), sweep, refine: r.number(section.refine) };
}

async function resolveLayout(section: BuiltSection, r: Resolver): Promise<Layout> {
  if ('box' in section) return { box: resolveBox(section.box, r) };
  if ('blocks' in section) return { blocks: resolveBlocks(section.blocks, section.points ?? {}, r) };
  if ('aerofoil' in section) return { aerofoil: await resolveAerofoil(section.aerofoil, r) };
  return { hull: await resolveHull(section.hull, r) };
}
