import Papa from 'papaparse';
import { isMissing, isNumeric, type Cell } from './numbers.ts';

export interface Row {
  readonly cells: readonly Cell[];
  readonly line: number;
}

/** A text file, or one sheet of a workbook. */
export interface Sheet {
  readonly file: string;
  /** The sheet's name or the file's, which may tell what a matrix holds. */
  readonly title: string;
  readonly rows: readonly Row[];
}

/** How many of the cells that hold anything are numbers, from 0 to 1; 0 if fewer than two are. */
export function numericShare(cells: readonly Cell[]): number {
  let [numbers, filled] = [0, 0];
  for (const cell of cells) {
    if (isNumeric(cell)) numbers++;
    else if (isMissing(cell)) continue;
    filled++;
  }
  return numbers < 2 ? 0 : numbers / filled;
}

function splitBy(text: string, delimiter: string, preview = 0): string[][] {
  const { data } = Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });
  return data.map((cells) => cells.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')));
}

/** Columns that spaces line up. A unit in brackets stays with its name. */
function splitBySpaces(line: string): string[] {
  const text = line.trim().replace(/^#\s*/, '');
  const words = text.match(/"[^"]*"|[^\s([]+(\s*(\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]))?/g) ?? [];
  const wide = text.split(/\s{2,}/);
  const isHeader = wide.length > 1 && !words.some(isNumeric) && words.some((word) => !/[([]/.test(word));
  return (isHeader ? wide : words).map((word) => word.replace(/^"(.*)"$/, '$1'));
}

/** Splits text by the delimiter that makes the most of it numbers. */
export function splitText(text: string): string[][] {
  const fit = (delimiter: string): number => {
    const shares = splitBy(text.slice(0, 200_000), delimiter, 200).map(numericShare);
    return shares.reduce((sum, share) => sum + (share >= 0.5 ? share : 0), 0);
  };
  const [best] = ['\t', ';', ',', '|']
    .map((delimiter) => ({ delimiter, fit: fit(delimiter) }))
    .sort((a, b) => b.fit - a.fit);
  return best.fit > 0 ? splitBy(text, best.delimiter) : text.split('\n').map(splitBySpaces);
}

/** Without blank rows, and without the blank columns at the left. */
export function sheetOf(file: string, title: string, all: readonly Row[]): Sheet {
  const rows = all.filter(({ cells }) => cells.some((cell) => cell !== ''));
  const indents = rows
    .filter(({ cells }) => cells.length > 1)
    .map(({ cells }) => cells.findIndex((cell) => cell !== ''));
  const indent = indents.reduce((a, b) => Math.min(a, b), indents[0] ?? 0);
  const shifted = ({ cells, line }: Row): Row => ({ cells: cells.length > 1 ? cells.slice(indent) : cells, line });
  return { file, title, rows: indent > 0 ? rows.map(shifted) : rows };
}

export function textSheet(file: string, text: string): Sheet {
  const title = file.replace(/^.*[\\/]/, '').replace(/\.\w+$/, '');
  return sheetOf(
    file,
    title,
    splitText(text).map((cells, index) => ({ cells, line: index + 1 })),
  );
}
