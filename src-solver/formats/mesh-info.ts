import { tangledCells } from '../mesh/check.ts';
import { thinAxis } from '../mesh/flatten.ts';
import { computeGeometry } from '../mesh/geometry.ts';
import { describeCell } from '../mesh/lookup.ts';
import { measureQuality, type QualityMeasure } from '../mesh/quality.ts';
import { boundsOf } from '../post/domain.ts';
import type { ImportedMesh } from './read/source.ts';

/** What `allmach mesh info --json` prints. Lengths are in the file's own units. */
export interface MeshInfo {
  readonly format: string;
  readonly dimension: 2 | 3;
  readonly cells: number;
  readonly faces: number;
  /** Those in use: corners, counted once. */
  readonly nodes: number;
  /** Area in 2-D. */
  readonly volume: number;
  readonly bounds: { readonly min: readonly number[]; readonly max: readonly number[] };
  /** Face counts by name. */
  readonly boundaries: Readonly<Record<string, number>>;
  /** Cell counts by name. */
  readonly regions: Readonly<Record<string, number>>;
  /** Cell counts along each index. */
  readonly blocks: Readonly<Record<string, readonly number[]>>;
  /** The worst value of each measure. */
  readonly quality: Readonly<Record<QualityMeasure, number>>;
  readonly tangledCells: number;
  readonly notes: readonly string[];
}

export function meshInfo({ mesh, format, notes }: ImportedMesh): MeshInfo {
  const { dimension } = mesh;
  const geometry = computeGeometry(mesh);
  const { min, max } = boundsOf(mesh.nodes);
  const tangled = tangledCells(mesh, geometry);
  const remarks = [...notes];
  if (tangled.length > 0) remarks.push(`The mesh is tangled, first in ${describeCell(mesh, geometry, tangled[0])}.`);
  if (thinAxis(mesh) !== undefined) remarks.push("The mesh is one cell thick: 'dimension: 2' runs it as 2-D.");
  const worst = Object.entries(measureQuality(mesh, geometry)).map(([measure, figure]) => [measure, figure.worst]);
  return {
    format,
    dimension,
    cells: mesh.cellCount,
    faces: mesh.left.length,
    nodes: mesh.nodes.length / 3,
    volume: geometry.cellVolume.reduce((sum, volume) => sum + Math.abs(volume), 0),
    bounds: { min: min.slice(0, dimension), max: max.slice(0, dimension) },
    boundaries: Object.fromEntries(mesh.patches.map(({ name, faceCount }) => [name, faceCount])),
    regions: Object.fromEntries(mesh.regions.map(({ name, cells }) => [name, cells.length])),
    blocks: Object.fromEntries(mesh.blocks.map(({ name, cells }) => [name, cells.slice(0, dimension)])),
    quality: Object.fromEntries(worst),
    tangledCells: tangled.length,
    notes: remarks,
  };
}
