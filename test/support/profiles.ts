/** Curves read from a run's stored fields and history. */
import { measure } from '../../src-solver/project/measure.ts';
import type { Results } from '../../src-solver/project/node/results.ts';
import { readHistory } from '../../src-solver/project/node/runs.ts';
import type { Run } from './validation.ts';

/** [s, the field at `pointAt(s)`] for each s. With `boundary`, its own values are read. */
export function profile(
  results: Results,
  field: string,
  stations: readonly number[],
  pointAt: (station: number) => readonly number[],
  boundary?: string,
): [number, number][] {
  const probes = stations.map((station, k) => [
    `v${k}`,
    { field, point: pointAt(station), ...(boundary && { boundary }) },
  ]);
  const values = measure(results, Object.fromEntries(probes));
  return stations.map((station, k) => [station, values[`v${k}`]]);
}

/** The rows of history.csv, by column. */
export async function historyOf({ directory, summary }: Run): Promise<Record<string, number>[]> {
  const { columns, rows } = await readHistory(directory, summary.run);
  return rows.map((row) => Object.fromEntries(columns.map((name, column) => [name, row[column]])));
}
