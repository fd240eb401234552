import type { Geometry, Mesh } from '../mesh/mesh.ts';
import type { Problem } from '../solve/problem.ts';
import type { Solution } from '../solve/solution.ts';
import type { ExportFormat } from './export-formats.ts';
import { cgnsBytes } from './write/cgns/cgns.ts';
import { csvChunks } from './write/csv.ts';
import { exportedFields } from './write/fields.ts';
import { tecplotChunks } from './write/tecplot.ts';
import { vtuChunks } from './write/vtk.ts';

export interface Exportable {
  readonly mesh: Mesh;
  readonly solution: Pick<Solution, 'cells' | 'referencePressure' | 'time'>;
  readonly geometry?: Geometry;
  readonly problem?: Pick<Problem, 'boundaries' | 'fluid'>;
}

/** The content of a file, piece by piece. */
export async function* exportSolution(results: Exportable, format: ExportFormat): AsyncGenerator<string | Uint8Array> {
  const { mesh, geometry, problem } = results;
  const { cells, referencePressure, time } = results.solution;
  const fields = exportedFields(cells, problem?.fluid);
  if (format === 'vtu') yield* vtuChunks(mesh, fields, time);
  else if (format === 'tecplot') yield* tecplotChunks(mesh, fields, time);
  else if (format === 'csv') yield* csvChunks(mesh, fields, geometry);
  else yield await cgnsBytes(mesh, fields, { referencePressure, boundaries: problem?.boundaries, time });
}
