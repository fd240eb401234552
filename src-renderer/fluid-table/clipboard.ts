/** Blocks of cells as spreadsheets exchange them: tabs between cells and a line for each row, in the units shown. */
import { decimalMarkOf, isMissing, numberIn } from '../../src-solver/fluids/import/numbers.ts';
import { InputError } from '../../src-solver/support/errors.ts';
import type { TableEditor } from './editor.svelte.ts';
import { span } from './selection.ts';

/** The number as typed, without the noise that a change of unit leaves in its last digits. */
export const fullText = (value: number): string => (Number.isNaN(value) ? '' : String(Number(value.toPrecision(14))));

/** A spreadsheet reads what is pasted with the decimal mark of the user's locale. */
const DECIMAL_MARK = (1.5).toLocaleString().includes(',') ? 'comma' : 'point';

export function copyArea(editor: TableEditor): string {
  const { top, bottom, left, right } = editor.area;
  const [values, unit] = [editor.table!.columns[editor.column]!, editor.unit(editor.column)];
  const line = (row: number): string =>
    span(left, right)
      .map((column) => fullText(unit.fromSi(values[editor.nodeAt({ row, column })])))
      .join('\t');
  const text = span(top, bottom).map(line).join('\n');
  return DECIMAL_MARK === 'comma' ? text.replaceAll('.', ',') : text;
}

/** The numbers of a pasted block. Undefined if it has headers, and so is a table to import. */
export function pastedNumbers(text: string): number[][] | undefined {
  const rows = text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  const found = decimalMarkOf(rows);
  const numbers = rows.map((cells) =>
    cells.map((cell) => numberIn(cell, typeof found === 'string' ? found : DECIMAL_MARK)),
  );
  const isText = (row: number, column: number): boolean =>
    Number.isNaN(numbers[row][column]) && !isMissing(rows[row][column]);
  const row = rows.findIndex((cells, at) => cells.some((_, column) => isText(at, column)));
  if (row < 0) return numbers;
  if (row === 0 && rows.length > 2) return undefined;
  throw new InputError({
    message: `"${rows[row].find((_, column) => isText(row, column))!.slice(0, 40)}" is not a number, so nothing was pasted.`,
  });
}

/** One number fills the selection; a block goes in from its top left corner. */
export function pasteNumbers(editor: TableEditor, numbers: readonly (readonly number[])[]): void {
  const { top, bottom, left, right } = editor.area;
  const { pressures, temperatures } = editor.table!;
  const isSingle = numbers.length === 1 && numbers[0].length === 1;
  const block = isSingle ? span(top, bottom).map(() => span(left, right).map(() => numbers[0][0])) : numbers;
  const [height, width] = [block.length, block.reduce((most, cells) => Math.max(most, cells.length), 0)];
  if (top + height > temperatures.length || left + width > pressures.length) {
    throw new InputError({
      message: `A block of ${height} rows and ${width} columns does not fit from here, so nothing was pasted.`,
    });
  }
  const { toSi } = editor.unit(editor.column);
  editor.write(
    { row: top, column: left },
    block.map((cells) => cells.map(toSi)),
  );
  editor.select({ row: top + height - 1, column: left + width - 1 });
  editor.select({ row: top, column: left }, true);
}
