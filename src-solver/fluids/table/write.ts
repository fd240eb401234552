import { csvRow } from '../../support/csv.ts';
import { COLUMNS, columnsOf, type PropertyTable } from './table.ts';

/** The form in which projects keep tables: a state a row, in SI units, with every digit. One chunk for each pressure. */
export function* tableCsv(table: PropertyTable): Generator<string> {
  const { pressures, temperatures, columns, saturation, phase } = table;
  const names = columnsOf(table);
  if (phase) yield `# Phase: ${phase}\n`;
  const headers = names.map((name) => `${COLUMNS[name].title} (${COLUMNS[name].unit})`);
  yield csvRow(['Pressure (Pa)', 'Temperature (K)', ...headers, ...(saturation ? ['Saturation temperature (K)'] : [])]);
  for (const [i, p] of pressures.entries()) {
    const row = (T: number, j: number): string =>
      csvRow([
        p,
        T,
        ...names.map((name) => columns[name]![i * temperatures.length + j]),
        ...(saturation ? [saturation[i]] : []),
      ]);
    yield Array.from(temperatures, row).join('');
  }
}

/** Whether a file starts as `tableCsv` writes. */
export const isOwnCsv = (bytes: Uint8Array): boolean =>
  /^(# Phase: \w+\n)?Pressure \(Pa\),Temperature \(K\),Density \(kg\/m3\)/.test(
    new TextDecoder().decode(bytes.subarray(0, 100)),
  );
