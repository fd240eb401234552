export type CsvCell = string | number | null | undefined;

/** A spreadsheet would run text that starts like a formula, so an apostrophe goes before it. */
function csvCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return typeof cell === 'number' && !Number.isNaN(cell) ? String(cell) : '';
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of CSV with its line end. Numbers keep every digit; what is missing or NaN is left empty. */
export const csvRow = (cells: readonly CsvCell[]): string => `${cells.map(csvCell).join(',')}\n`;

export const toCsv = (rows: readonly (readonly CsvCell[])[]): string => rows.map(csvRow).join('');
