/** What the window shows of a mesh while a case is set up. */
import { checkMesh, tangledCells } from '../../mesh/check.ts';
import { thinAxis } from '../../mesh/flatten.ts';
import { describeCell, facesOf, nodesOf } from '../../mesh/lookup.ts';
import type { Block, Patch } from '../../mesh/mesh.ts';
import { QUALITY_MEASURES, type MeshQuality, type QualityMeasure } from '../../mesh/quality.ts';
import { between, distance, subtract, unit, vectorAt } from '../../mesh/vectors.ts';
import { boundsOf, type Grid } from '../../post/domain.ts';
import { InputError, type Diagnostic } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { shapeOfCells, shapeOfFaces, type CellShape } from './shapes.ts';

export interface PatchSummary {
  readonly name: string;
  readonly faces: number;
  /** A point on it, near its middle. */
  readonly anchor: Vector3;
  readonly shape: CellShape;
}

export interface BlockSummary extends Block {
  /** The centres of its middle cell and of its first. */
  readonly anchor: Vector3;
  readonly origin: Vector3;
  /** Unit vectors along i, j and k at `origin`; none along a side of one cell. */
  readonly axes: readonly (Vector3 | undefined)[];
  /** The straight distance along its shortest side. */
  readonly extent: number;
}

export interface WorstCell {
  readonly mean: number;
  readonly worst: number;
  readonly cell: number;
  readonly position: Vector3;
  /** The cell's longest dimension, roughly. */
  readonly extent: number;
  readonly description: string;
}

export interface MeshSummary {
  readonly dimension: 2 | 3;
  readonly axisymmetric: boolean;
  readonly cells: number;
  /** Of the bounding box [m]. */
  readonly size: readonly number[];
  readonly isOneCellThick: boolean;
  readonly patches: readonly PatchSummary[];
  readonly blocks: readonly BlockSummary[];
  /** The names of blocks and regions. */
  readonly regions: readonly string[];
  readonly quality: Readonly<Record<QualityMeasure, WorstCell>>;
  /** The cells of a 2-D mesh. */
  readonly interior?: CellShape;
  /** Why nothing can be solved on it, with the cells at fault. */
  readonly faults: readonly Diagnostic[];
  readonly tangled?: CellShape;
}

function summarisePatch({ mesh, geometry }: Grid, patch: Patch): PatchSummary {
  const faces = facesOf(patch);
  const { min, max } = boundsOf(geometry.faceCentre.subarray(3 * faces[0], 3 * (faces[0] + faces.length)));
  const middle = between(min, max, 0.5);
  const distances = Float64Array.from(faces, (face) => distance(vectorAt(geometry.faceCentre, face), middle));
  const nearest = distances.reduce((best, value, k) => (value < distances[best] ? k : best), 0);
  const anchor = vectorAt(geometry.faceCentre, faces[nearest]);
  return { name: patch.name, faces: faces.length, anchor, shape: shapeOfFaces(mesh, faces) };
}

function summariseBlock({ geometry }: Grid, block: Block): BlockSummary {
  const [ni, nj] = block.cells;
  const strides = [1, ni, ni * nj];
  const centre = (offset: number): Vector3 => vectorAt(geometry.cellCentre, block.firstCell + offset);
  const origin = centre(0);
  const halfway = strides.map((stride, axis) => stride * (block.cells[axis] >> 1));
  const lengths = halfway.filter((offset) => offset > 0).map((offset) => 2 * distance(centre(offset), origin));
  return {
    ...block,
    anchor: centre(halfway[0] + halfway[1] + halfway[2]),
    origin,
    axes: strides.map((stride, axis) => (block.cells[axis] > 1 ? unit(subtract(centre(stride), origin)) : undefined)),
    extent: lengths.length > 0 ? Math.min(...lengths) : 0,
  };
}

function describeWorst(
  { mesh, geometry }: Grid,
  { mean, worst, worstCell, worstAt }: MeshQuality[QualityMeasure],
): WorstCell {
  const face = mesh.left.includes(worstCell) ? mesh.left.indexOf(worstCell) : mesh.right.indexOf(worstCell);
  const extent =
    2 * Math.max(...Array.from(nodesOf(mesh, face), (node) => distance(vectorAt(mesh.nodes, node), worstAt)));
  return {
    mean,
    worst,
    cell: worstCell,
    position: worstAt,
    extent,
    description: describeCell(mesh, geometry, worstCell),
  };
}

function faultsOf({ mesh, geometry }: Grid): Pick<MeshSummary, 'faults' | 'tangled'> {
  try {
    checkMesh(mesh, geometry);
    return { faults: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const tangled = new Set(tangledCells(mesh, geometry));
    const faults = error.diagnostics.map((fault) => ({ ...fault, path: ['mesh'] }));
    return { faults, tangled: shapeOfCells(mesh, (cell) => tangled.has(cell)) };
  }
}

export function summariseMesh(grid: Grid, quality: MeshQuality): MeshSummary {
  const { mesh, geometry } = grid;
  const { min, max } = boundsOf(mesh.nodes);
  const measures = Object.keys(QUALITY_MEASURES) as QualityMeasure[];
  const worst = measures.map((measure) => [measure, describeWorst(grid, quality[measure])]);
  return {
    dimension: mesh.dimension,
    axisymmetric: geometry.axisymmetric,
    cells: mesh.cellCount,
    size: subtract(max, min).slice(0, mesh.dimension),
    isOneCellThick: mesh.dimension === 3 && thinAxis(mesh) !== undefined,
    patches: mesh.patches.map((patch) => summarisePatch(grid, patch)),
    blocks: mesh.blocks.map((block) => summariseBlock(grid, block)),
    regions: [...new Set([...mesh.blocks, ...mesh.regions].map(({ name }) => name))],
    quality: Object.fromEntries(worst) as MeshSummary['quality'],
    interior: mesh.dimension === 2 ? shapeOfCells(mesh, () => true) : undefined,
    ...faultsOf(grid),
  };
}
