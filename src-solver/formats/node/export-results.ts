import { readResults, type ResultsOptions } from '../../project/node/results.ts';
import { writeAtomically } from '../../support/node/files.ts';
import type { ExportFormat } from '../export-formats.ts';
import { exportSolution } from '../export-solution.ts';

export interface Exported {
  readonly file: string;
  readonly format: ExportFormat;
  readonly run: string;
  readonly cells: number;
  /** s; left out for a steady case. */
  readonly time?: number;
}

/** Writes the stored fields of one of a project's runs. */
export async function exportResults(
  directory: string,
  file: string,
  format: ExportFormat,
  options?: ResultsOptions,
): Promise<Exported> {
  const results = await readResults(directory, options);
  await writeAtomically(file, exportSolution(results, format));
  return { file, format, run: results.run, cells: results.mesh.cellCount, time: results.solution.time };
}
