import { columnsOf, type Column, type Columns, type PropertyTable } from '../table/table.ts';

/** A built-in table as JSON that loads in milliseconds: each column is little-endian single precision, in base64. */
export interface PackedTable {
  readonly source: string;
  readonly pressures: readonly number[];
  readonly temperatures: readonly number[];
  readonly saturation?: readonly (number | null)[];
  readonly phase?: string;
  readonly columns: Partial<Record<Column, string>>;
}

function encode(values: Float64Array): string {
  const bytes = new Uint8Array(Float32Array.from(values).buffer);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function decode(text: string): Float64Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = binary.charCodeAt(k);
  return new Float64Array(new Float32Array(bytes.buffer));
}

export const pack = (table: PropertyTable, source: string): PackedTable => ({
  source,
  pressures: [...table.pressures],
  temperatures: [...table.temperatures],
  saturation: table.saturation && [...table.saturation],
  phase: table.phase,
  columns: Object.fromEntries(columnsOf(table).map((name) => [name, encode(table.columns[name]!)])),
});

export const unpack = (packed: PackedTable): PropertyTable => ({
  pressures: Float64Array.from(packed.pressures),
  temperatures: Float64Array.from(packed.temperatures),
  saturation: packed.saturation && Float64Array.from(packed.saturation, (T) => T ?? NaN),
  phase: packed.phase as PropertyTable['phase'],
  columns: Object.fromEntries(Object.entries(packed.columns).map(([name, text]) => [name, decode(text)])) as Columns,
});
