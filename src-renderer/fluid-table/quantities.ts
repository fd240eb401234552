/** What the editor shows, and in which units. */
import { MEASURES, unitFor } from '../../src-solver/fluids/import/headers.ts';
import { COLUMNS, type Column } from '../../src-solver/fluids/table/table.ts';

/** Anything that can be plotted: a column, or a derivative of the interpolant. */
export type Plotted = Column | 'prandtl';

export type Shown = Plotted | 'pressure' | 'temperature';

export const TITLES: Readonly<Record<Shown, string>> = {
  pressure: 'Pressure',
  temperature: 'Temperature',
  density: 'Density',
  enthalpy: 'Enthalpy',
  viscosity: 'Viscosity',
  conductivity: 'Conductivity',
  cp: 'cp',
  soundSpeed: 'Sound speed',
  densityByPressure: '∂ρ/∂p',
  densityByTemperature: '∂ρ/∂T',
  enthalpyByPressure: '∂h/∂p',
  prandtl: 'Prandtl number',
};

export const PLOTTED: readonly Plotted[] = [...(Object.keys(COLUMNS) as Column[]), 'prandtl'];

export interface DisplayUnit {
  readonly name: string;
  readonly label: string;
  fromSi(value: number): number;
  toSi(value: number): number;
}

export const unitLabel = (name: string): string =>
  name
    .replace(/deg([CF])/, '°$1')
    .replace('3', '³')
    .replace(/^u/, 'µ');

/** The first is SI. */
export const unitsOf = (quantity: Shown): readonly string[] =>
  quantity === 'prandtl' ? [''] : MEASURES[quantity].units.filter((unit) => !unit.includes('mol'));

export function displayUnit(quantity: Shown, name = unitsOf(quantity)[0]): DisplayUnit {
  const { scale, offset = 0 } = quantity === 'prandtl' ? { scale: 1 } : unitFor(quantity, name)!;
  return {
    name,
    label: unitLabel(name),
    fromSi: (value) => (value - offset) / scale,
    toSi: (value) => value * scale + offset,
  };
}

export const axisLabel = (quantity: Shown, unit: DisplayUnit): string =>
  unit.label ? `${TITLES[quantity]} [${unit.label}]` : TITLES[quantity];

/** Whether values that are all positive span so much that a logarithmic scale suits them. */
export const spansDecades = (low: number, high: number): boolean => low > 0 && high > 300 * low;
