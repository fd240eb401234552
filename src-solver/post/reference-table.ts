/** Measured or published data to lay over a plot: columns of text, as spreadsheets and other programs write them. */
import Papa from 'papaparse';
import { InputError } from '../support/errors.ts';
import { decodeText } from '../support/text.ts';

export interface ReferenceTable {
  readonly columns: string[];
  readonly rows: (number | string)[][];
}

const MOST_ROWS = 20_000;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const COMMENT = /^\s*[#%!]\s*/;
/** In this order, since a file that parts its columns with one of the first may have commas in its numbers. */
const DELIMITERS = [';', '\t', '|', ' ', ','];

function cut(text: string, delimiter: string): string[][] {
  if (delimiter === ' ')
    return text.split('\n').map((line) => line.match(/"[^"]*"|\S+/g)?.map((cell) => cell.replaceAll('"', '')) ?? []);
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data.map((row) => row.map((cell) => cell.trim()));
}

/** Also reads a decimal comma, and Fortran's `1.5D-3`. */
function cellOf(text: string): number | string {
  const plain = text
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replace(/d(?=[-+]?\d+$)/i, 'e');
  const written = plain.replace(/,(?=\d)/, '.');
  return NUMBER.test(written) && Number.isFinite(Number(written)) ? Number(written) : text;
}

type Row = (number | string)[];

const numbersIn = (row: Row): number => row.filter((cell) => typeof cell === 'number').length;
const isData = (row: Row): boolean => numbersIn(row) >= 2;

/** A row for each line; comments are empty. */
const rowsOf = (cells: readonly string[][]): Row[] =>
  cells.map((row) => (COMMENT.test(row[0] ?? '') ? [] : row.map(cellOf)));

/** The last line of words that is as wide as the table, or the one before it if the last gives the units. */
function headerOf(above: readonly string[][], width: number): string[] {
  const lines = above.map((row) => {
    const cells = row.map((cell, k) => (k === 0 ? cell.replace(COMMENT, '') : cell));
    return [cells, cells.filter(Boolean)].find((names) => names.length === width && numbersIn(names.map(cellOf)) === 0);
  });
  const last = lines.findLastIndex(Boolean);
  const isUnits = lines[last]?.every((cell) => /^$|^[-[(]|\/|^\S{1,2}$/.test(cell));
  return (isUnits && !COMMENT.test(above[last - 1]?.[0] ?? '') && lines[last - 1]) || lines[last] || [];
}

/** Text such as NaN is a gap, but text with digits in a column of numbers would be a point lost without a word. */
function refuseNearNumbers(rows: readonly Row[], width: number, file: string): void {
  const data = rows.filter(isData);
  const isNumeric = Array.from({ length: width }, (_, k) => numbersIn(data.map((row) => row[k])) > data.length / 2);
  rows.forEach((row, index) => {
    const cell = row.find((value, k) => isNumeric[k] && typeof value === 'string' && /^[^#]*\d/.test(value));
    if (cell === undefined || row.length !== width || numbersIn(row) === 0) return;
    const hint = 'Write numbers plainly, without thousands separators or units.';
    throw new InputError({ file, line: index + 1, message: `"${cell}" is not a number.`, hint });
  });
}

export function readReferenceTable(bytes: Uint8Array, file: string): ReferenceTable {
  const text = decodeText(bytes).replace(/\r\n?/g, '\n');
  const countOf = (cells: string[][]): number => rowsOf(cells).filter(isData).length;
  const cells = DELIMITERS.map((delimiter) => cut(text, delimiter)).reduce((best, other) =>
    countOf(other) > 1.5 * countOf(best) ? other : best,
  );
  const all = rowsOf(cells);
  // Titles may hold numbers too, so the table is as wide as its last row, and starts with the first such row.
  const width = all.findLast(isData)?.length;
  if (!width) {
    const hint = 'Save the table as CSV, with a column for each quantity.';
    throw new InputError({ file, message: 'No row holds two numbers.', hint });
  }
  refuseNearNumbers(all, width, file);
  const first = all.findIndex((row) => isData(row) && row.length === width);
  const rows = all.slice(first).filter(isData);
  if (rows.length > MOST_ROWS) {
    const hint = 'Keep only those that are to be plotted.';
    throw new InputError({ file, message: `The table has more than ${MOST_ROWS} rows.`, hint });
  }
  const header = headerOf(cells.slice(0, first), width);
  return { columns: Array.from({ length: width }, (_, k) => header[k] || `Column ${k + 1}`), rows };
}
