import { InputError } from '../../support/errors.ts';
import { aerofoilGrid, type AerofoilSpec, wakeCellsOf } from '../bodies/aerofoil.ts';
import { endCellsOf, hullGrids, type HullSpec } from '../bodies/hull.ts';
import { type Grid, product } from '../grid/grid.ts';
import { meshFromGrids } from '../grid/mesh-from-grids.ts';
import type { Mesh } from '../mesh.ts';
import type { BlockSpec } from './block.ts';
import { boxGrid, type BoxSpec, cellsAlong } from './box.ts';
import { checkContacts } from './contact.ts';
import { meshEdges } from './edges.ts';
import { refined } from './grading.ts';
import { type Sweep, sweepGrid } from './sweep.ts';
import { fillBlock } from './transfinite.ts';

export type Layout =
  | { readonly box: BoxSpec }
  | { readonly blocks: readonly BlockSpec[] }
  | { readonly aerofoil: AerofoilSpec }
  | { readonly hull: HullSpec };

/** A block mesh as plain data in SI units. */
export type BlockMeshSpec = Layout & {
  readonly sweep?: Sweep;
  /** Multiplies every count of cells, keeping the distribution. */
  readonly refine?: number;
};

/** The mesh and its metrics alone take about 5 GB at this size. */
export const MAX_CELLS = 20_000_000;

export function buildBlockMesh(spec: BlockMeshSpec, maxCells = MAX_CELLS): Mesh {
  const cells = countCells(spec);
  if (cells > maxCells) {
    const [asked, limit] = [cells, maxCells].map((count) => count.toLocaleString('en'));
    throw new InputError({
      message: `The mesh would have ${asked} cells, and the limit is ${limit}.`,
      hint: 'Lower the counts, or `refine`.',
    });
  }
  const { sweep, refine = 1 } = spec;
  const grids = gridsOf(spec, refine);
  if (sweep && grids[0].size[2] > 1) throw new InputError({ message: 'Only a 2-D mesh can be extruded or revolved.' });
  const mesh = meshFromGrids(sweep ? grids.map((grid) => sweepGrid(grid, sweep, refine)) : grids);
  if ('blocks' in spec) checkContacts(mesh, spec.blocks);
  return mesh;
}

/** Without building the mesh; the few cells across an aerofoil's blunt tail are left out. */
export function countCells(spec: BlockMeshSpec): number {
  const { sweep, refine = 1 } = spec;
  const inBlock = (...counts: readonly number[]): number => product(counts.map((count) => refined(count, refine)));
  const layers = sweep ? cellsAlong(sweep.axis, refine) : 1;
  if ('box' in spec) return layers * product(spec.box.axes.map((axis) => cellsAlong(axis, refine)));
  if ('blocks' in spec) return layers * spec.blocks.reduce((sum, { cells }) => sum + inBlock(...cells), 0);
  if ('hull' in spec) {
    const [along, ...across] = spec.hull.cells;
    return 2 * (inBlock(along, ...across) + 2 * inBlock(endCellsOf(spec.hull), ...across));
  }
  const [around, out] = spec.aerofoil.cells;
  const wake = wakeCellsOf(spec.aerofoil);
  return layers * (inBlock(around >> 1, out) + inBlock(around - (around >> 1), out) + (wake && 2 * inBlock(wake, out)));
}

function gridsOf(layout: Layout, refine: number): Grid[] {
  if ('box' in layout) return [boxGrid(layout.box, refine)];
  if ('aerofoil' in layout) return [aerofoilGrid(layout.aerofoil, refine)];
  if ('hull' in layout) return hullGrids(layout.hull, refine);
  return meshEdges(layout.blocks, refine).map((edges, at) => fillBlock(layout.blocks[at], edges));
}
