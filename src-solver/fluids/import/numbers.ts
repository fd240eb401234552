/** Numbers as spreadsheets of any locale write them. */

export type Cell = string | number;

export type DecimalMark = 'point' | 'comma';

const MISSING = /^(|-+|—|–|\?|nan|n\/?a|#n\/a|null|none|undefined|[+-]?inf(inite|inity)?|#(value|num|div\/0)!)$/i;

export const isMissing = (cell: Cell | undefined): boolean =>
  cell === undefined || (typeof cell === 'string' && MISSING.test(cell));

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = { point: /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, comma: /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };

/** Without a typeset minus, spaces or apostrophes between thousands, Fortran's D, or Excel's guards on text. */
const tidy = (text: string): string =>
  text
    .replace(/^'|^="|"$/g, '')
    .replace(/[−–]/g, '-')
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, '')
    .replace(/(?<=[\d.])d(?=[+-]?\d)/i, 'e');

/** NaN if the cell is no number under that decimal mark. */
export function numberIn(cell: Cell | undefined, mark: DecimalMark): number {
  if (typeof cell !== 'string') return cell ?? NaN;
  if (mark === 'point' && PLAIN.test(cell)) return Number(cell);
  let text = tidy(cell);
  if (GROUPED[mark].test(text)) text = text.replaceAll(mark === 'point' ? ',' : '.', '');
  if (mark === 'comma') text = text.replace(',', '.');
  return PLAIN.test(text) ? Number(text) : NaN;
}

export const isNumeric = (cell: Cell): boolean =>
  !Number.isNaN(numberIn(cell, 'point')) || !Number.isNaN(numberIn(cell, 'comma'));

/** The mark that the cells prove. If they prove none, yet one such as `1,234` could be read both ways, that cell. */
export function decimalMarkOf(rows: readonly (readonly Cell[])[]): DecimalMark | { readonly doubtful: string } {
  let [points, commas] = [0, 0];
  let doubtful: string | undefined;
  for (const cell of rows.slice(0, 5000).flat()) {
    if (typeof cell !== 'string' || !/[.,]/.test(cell) || !isNumeric(cell)) continue;
    if (!cell.includes(',')) points += GROUPED.comma.test(cell) ? 0 : 1;
    else if (Number.isNaN(numberIn(cell, 'point'))) commas++;
    else if (Number.isNaN(numberIn(cell, 'comma'))) points++;
    else doubtful ??= cell;
  }
  if (points + commas === 0 && doubtful) return { doubtful };
  return commas > points ? 'comma' : 'point';
}
