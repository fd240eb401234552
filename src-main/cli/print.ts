import { printable } from './exit.ts';

export const printJson = (value: unknown): void => console.log(JSON.stringify(value, undefined, 2));

/** Rows with their columns lined up. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  for (const row of rows)
    console.log(
      printable(
        row
          .map((cell, column) => cell.padEnd(widths[column]))
          .join('  ')
          .trimEnd(),
      ),
    );
}
