/** Reads aerofoil coordinates and tables of offsets from text files. */
import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Offsets } from './hull-shape.ts';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** NaN where a cell is no number. */
  readonly values: readonly number[];
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?$/i;

/** Not a spreadsheet's error, such as #N/A or #DIV/0!. */
const COMMENT = /#(?!N\/A|[A-Z/0]+[!?]).*/;

/** What stands where a number failed. */
const FAILED_NUMBER = /^([-+#.\p{Nd}]|(nan|inf|infinity|n\/?a)$)/iu;

function toNumber(cell: string): number {
  const plain = cell.replace('−', '-').replace(',', '.');
  return NUMBER.test(plain) ? Number(plain.replace(/d/i, 'e')) : NaN;
}

/** Commas part cells unless something else does, in which case they are decimal marks. */
function splitLine(line: string): string[] {
  const quoted = /^"[^"]*"(\s*,\s*("[^"]*"|[^",]*))+$|^[^",;\t]*(,[^",]*)*,"[^"]*"/.test(line);
  if (quoted) return line.match(/"[^"]*"|[^,]+/g) ?? [];
  const separator = [/[;|\t]/, /,\s|\s,/, /\s/].findIndex((mark) => mark.test(line));
  return line.split([/[;|\t]/, /,/, /\s+/][separator] ?? /,/);
}

function rowsOf(text: string): Row[] {
  const rows = text.split(/\r\n?|\n/).flatMap((content, at) => {
    const cells = splitLine(content.replace(COMMENT, '').trim())
      .map((cell) => cell.trim().replace(/^"\s*(.*?)\s*"$/, '$1'))
      .filter((cell) => cell !== '');
    return cells.length > 0 ? [{ line: at + 1, cells, values: cells.map(toNumber) }] : [];
  });
  // Text after the last column that has numbers holds notes.
  const data = rows.filter(({ values }) => values.filter(Number.isFinite).length >= 2);
  const width = data.reduce((most, { values }) => Math.max(most, values.findLastIndex(Number.isFinite) + 1), 2);
  return rows.map(({ line, cells, values }) => ({
    line,
    cells: cells.slice(0, width),
    values: values.slice(0, width),
  }));
}

const isNumeric = ({ values }: Row): boolean => values.length >= 2 && values.every(Number.isFinite);

/** The rows from the first that is all numbers to the last that starts with one. Titles and footers are passed over. */
function tableOf(rows: readonly Row[], file: string): Row[] {
  const start = rows.findIndex(isNumeric);
  if (start < 0) throw new InputError({ file, message: 'The file has no rows of numbers.' });
  const table = rows.slice(start, rows.findLastIndex(({ values }) => Number.isFinite(values[0])) + 1);
  // A damaged first row must not pass for a title, though a title may start with a number, as in "4412 smoothed".
  const above = rows[start - 1];
  const reach = table.reduce((most, { values }) => Math.max(most, Math.abs(values[0]) || 0), 0);
  if (above && FAILED_NUMBER.test(above.cells[0]) && !(Math.abs(above.values[0]) > 1.1 * reach)) {
    if (above.values.some(Number.isFinite)) table.unshift(above);
  }
  const bad = table.find((row) => !isNumeric(row));
  if (!bad) return table;
  const cell = bad.cells.find((_, at) => !Number.isFinite(bad.values[at]));
  const message = cell === undefined ? 'This row has one number only.' : `"${cell.slice(0, 40)}" is not a number.`;
  throw new InputError({ file, line: bad.line, message, hint: 'Only titles above the table may hold text.' });
}

function checkWidth(table: readonly Row[], width: number, file: string): void {
  const bad = table.find(({ values }) => values.length !== width);
  if (bad)
    throw new InputError({ file, line: bad.line, message: `This row has ${bad.values.length} numbers, not ${width}.` });
}

/** x and y in two columns, or in three of which one is constant, as CAD programs write them. */
export function readPoints(text: string, file: string): Vector3[] {
  const rows = rowsOf(text);
  const table = tableOf(rows, file);
  checkWidth(table, table.at(-1)!.values.length, file);
  const varies = (column: number): boolean => table.some(({ values }) => values[column] !== table[0].values[column]);
  const columns = [...table[0].values.keys()].filter(varies);
  if (columns.length !== 2) {
    throw new InputError({ file, message: `${columns.length} columns vary in this file.`, hint: 'Keep just x and y.' });
  }
  const heading = rows[rows.indexOf(table[0]) - 1]?.cells ?? [];
  if (/^x/i.test(heading[columns[1]] ?? '') && /^[yz]/i.test(heading[columns[0]])) columns.reverse();
  return table.map(({ values }) => [values[columns[0]], values[columns[1]], 0]);
}

/**
 * Either a matrix, with the waterlines' heights above it and the stations' x on its left, or a list with a row for each
 * offset, in which `columns` (from 1) hold x, z and the half-breadth.
 */
export function readOffsets(text: string, file: string, columns?: readonly number[]): Offsets {
  const rows = rowsOf(text);
  const table = tableOf(rows, file);
  const width = table.at(-1)!.values.length;
  const isList = columns !== undefined || new Set(table.map(({ values }) => values[0])).size <= table.length / 2;
  if (isList) return offsetsFromList(table, file, columns);
  const heading = table[0].values.length === width - 1 ? table.shift() : rows[rows.indexOf(table[0]) - 1];
  const waterlines = heading?.values.slice(heading.values.findIndex(Number.isFinite)) ?? [];
  checkWidth(table, width, file);
  if (waterlines.length !== width - 1 || !waterlines.every(Number.isFinite)) {
    throw new InputError({
      file,
      line: (heading ?? table[0]).line,
      message: `The ${width - 1} columns of half-breadths need as many heights of waterlines.`,
      hint: 'Put them above the half-breadths, with a word or nothing in the first cell.',
    });
  }
  const sorted = table.map(({ values }) => values).sort((a, b) => a[0] - b[0]);
  return { waterlines, stations: sorted.map(([x]) => x), halfBreadths: sorted.map((row) => row.slice(1)) };
}

function offsetsFromList(table: readonly Row[], file: string, columns?: readonly number[]): Offsets {
  const width = table[0].values.length;
  checkWidth(table, width, file);
  if (columns ? Math.max(...columns) > width : width !== 3) {
    throw new InputError({
      file,
      message: `The table has ${width} columns.`,
      hint: 'Say which hold x, z and the half-breadth, as in `columns: [1, 2, 3]`.',
    });
  }
  const offsets = table.map(({ values }) => (columns ?? [1, 2, 3]).map((column) => values[column - 1]));
  const [stations, waterlines] = [0, 1].map((at) => [...new Set(offsets.map((row) => row[at]))].sort((a, b) => a - b));
  const breadths = new Map(offsets.map(([x, z, breadth]) => [`x = ${x}, z = ${z}`, breadth]));
  const breadthAt = (place: string): number => {
    if (breadths.has(place)) return breadths.get(place)!;
    throw new InputError({ file, message: `There is no offset at ${place}.`, hint: 'Give 0 where there is no hull.' });
  };
  return {
    stations,
    waterlines,
    halfBreadths: stations.map((x) => waterlines.map((z) => breadthAt(`x = ${x}, z = ${z}`))),
  };
}
