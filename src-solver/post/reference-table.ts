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
  const plain = text.replaceAll('−', '-').replace(/d(?=[-+]?\d+$)/i, 'e');
  const written = plain.replace(/,(?=\d)/, '.');
  return NUMBER.test(written) && Number.isFinite(Number(written)) ? Number(written) : text;
}

const isData = (row: readonly (number | string)[]): boolean =>
  row.filter((cell) => typeof cell === 'number').length >= 2;

function tableOf(text: string, delimiter: string): ReferenceTable {
  const cells = cut(text, delimiter);
  const parsed = cells.map((row) => (COMMENT.test(row[0] ?? '') ? [] : row.map(cellOf)));
  // Titles may hold numbers too, so the table is as wide as its last row, and starts with the first such row.
  const width = parsed.findLast(isData)?.length ?? 0;
  const first = parsed.findIndex((row) => isData(row) && row.length === width);
  const above = cells.slice(0, first).map((row) => row.map((cell, k) => (k === 0 ? cell.replace(COMMENT, '') : cell)));
  const header = above.flatMap((row) => [row, row.filter(Boolean)]).findLast((row) => row.length === width) ?? [];
  return {
    columns: Array.from({ length: width }, (_, k) => header[k] || `Column ${k + 1}`),
    rows: parsed.slice(first).filter(isData),
  };
}

export function readReferenceTable(bytes: Uint8Array, file: string): ReferenceTable {
  const text = decodeText(bytes).replace(/\r\n?/g, '\n');
  const table = DELIMITERS.map((delimiter) => tableOf(text, delimiter)).reduce((best, other) =>
    other.rows.length > 1.5 * best.rows.length ? other : best,
  );
  if (table.rows.length > 0 && table.rows.length <= MOST_ROWS) return table;
  throw new InputError(
    table.rows.length === 0
      ? { file, message: 'No row holds two numbers.', hint: 'Save the table as CSV, with a column for each quantity.' }
      : {
          file,
          message: `The table has more than ${MOST_ROWS} rows.`,
          hint: 'Keep only those that are to be plotted.',
        },
  );
}
