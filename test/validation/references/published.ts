/** Published data, which is not part of the repository. Plots show it where it is present. */
import { existsSync, readFileSync } from 'node:fs';
import type { Series } from '../../../src-solver/study/chart.ts';

export const FLOWS = '../shared/reference/flows';

type Row = Record<string, number | string>;

/** The rows of a CSV file by header; none if the file is missing. */
export function publishedRows(name: string): Row[] {
  if (!existsSync(`${FLOWS}/${name}`)) return [];
  const [header, ...rows] = readFileSync(`${FLOWS}/${name}`, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const parsed = (cell: string) => (cell === '' || Number.isNaN(Number(cell)) ? cell : Number(cell));
  return rows.map((row) => Object.fromEntries(header.map((key, column) => [key, parsed(row[column])])));
}

export const pointsOf = (rows: Row[], x: string, y: string): [number, number][] =>
  rows.map((row) => [Number(row[x]), Number(row[y])]);

/** A series to spread into a chart's, which is left out if it has no points. */
export const ifPresent = (series: Series): Series[] => (series.points.length > 0 ? [series] : []);
