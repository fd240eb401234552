/** Fluid properties on a grid of pressures and temperatures, in SI units. */

/** The first four define the fluid. The rest are derivatives, which give the interpolant its slopes where present. */
export const COLUMNS = {
  density: { title: 'Density', unit: 'kg/m3' },
  enthalpy: { title: 'Enthalpy', unit: 'J/kg' },
  viscosity: { title: 'Viscosity', unit: 'Pa s' },
  conductivity: { title: 'Conductivity', unit: 'W/(m K)' },
  cp: { title: 'Cp', unit: 'J/(kg K)' },
  soundSpeed: { title: 'Sound speed', unit: 'm/s' },
  densityByPressure: { title: 'drho/dp', unit: 'kg/(m3 Pa)' },
  densityByTemperature: { title: 'drho/dT', unit: 'kg/(m3 K)' },
  enthalpyByPressure: { title: 'dh/dp', unit: 'J/(kg Pa)' },
} as const;

export type Column = keyof typeof COLUMNS;

export const COLUMN_NAMES = Object.keys(COLUMNS) as Column[];

export const PROPERTIES = ['density', 'enthalpy', 'viscosity', 'conductivity'] as const satisfies Column[];

export type Property = (typeof PROPERTIES)[number];

export const isProperty = (column: string): column is Property => (PROPERTIES as readonly string[]).includes(column);

/** Each holds node `pressureIndex × temperatures.length + temperatureIndex`. A derivative may be NaN: not given. */
export type Columns = { density: Float64Array } & Partial<Record<Column, Float64Array>>;

export interface PropertyTable {
  /** Pa, absolute, rising. A single pressure makes it a table in temperature alone. */
  readonly pressures: Float64Array;
  /** K, rising; at least two. */
  readonly temperatures: Float64Array;
  readonly columns: Columns;
  /** K: the boiling point at each pressure, NaN where there is none. */
  readonly saturation?: Float64Array;
  /** The table holds this phase alone, continued past the saturation line. */
  readonly phase?: 'liquid' | 'vapour';
}

export const columnsOf = (table: PropertyTable): Column[] => COLUMN_NAMES.filter((name) => table.columns[name]);

/** The lowest and highest value. */
export type Range = readonly [number, number];

export const rangeOf = (axis: Float64Array): Range => [axis[0], axis[axis.length - 1]];

export type Spacing = 'linear' | 'logarithmic';

export function spacedAxis([from, to]: Range, count: number, spacing: Spacing): Float64Array {
  return Float64Array.from({ length: count }, (_, index) => {
    const share = count > 1 ? index / (count - 1) : 0;
    const value = spacing === 'linear' ? from + share * (to - from) : from * (to / from) ** share;
    return Number(value.toPrecision(12));
  });
}
