import { computeGeometry } from '../../mesh/geometry.ts';
import type { Geometry, Mesh } from '../../mesh/mesh.ts';
import type { Fields } from '../../solve/solution.ts';
import { csvRow } from '../../support/csv.ts';
import { columnName, columnsOf } from './fields.ts';
import { inChunks } from './lines.ts';

/** One row for each cell: its centre, its volume and its fields. */
export function* csvChunks(mesh: Mesh, fields: Fields, geometry: Geometry = computeGeometry(mesh)): Generator<string> {
  const centre = columnsOf({ centre: geometry.cellCentre }, mesh.cellCount, mesh.dimension);
  const rest = columnsOf({ ...fields, volume: geometry.cellVolume }, mesh.cellCount, mesh.dimension);
  const columns = [...centre, ...rest];
  yield csvRow([...centre.map(({ axis }) => axis), ...rest.map(columnName)]);
  yield* inChunks(mesh.cellCount, (cell) => csvRow(columns.map(({ valueAt }) => valueAt(cell))));
}
