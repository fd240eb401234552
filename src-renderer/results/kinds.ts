/** How the items and plots of a view are named and pictured. */
import * as icons from 'lucide';
import { describeField } from '../../src-solver/post/fields/catalogue.ts';
import type { CurveSpec, ItemGeometry } from '../../src-solver/post/scene/view.ts';

interface Kind {
  readonly label: string;
  readonly icon: icons.IconNode;
}

export const ITEM_KINDS: Readonly<Record<ItemGeometry['kind'], Kind & { readonly needsVolume?: boolean }>> = {
  slice: { label: 'Slice', icon: icons.SquareSplitHorizontal, needsVolume: true },
  'iso-surface': { label: 'Iso-surface', icon: icons.Globe, needsVolume: true },
  'iso-lines': { label: 'Iso-lines', icon: icons.Target },
  vectors: { label: 'Vectors', icon: icons.MoveUpRight },
  streamlines: { label: 'Streamlines', icon: icons.Wind },
  surface: { label: 'Surface', icon: icons.Box },
  outline: { label: 'Outline', icon: icons.SquareDashed },
};

export const PLOT_KINDS: Readonly<Record<CurveSpec['kind'], Kind & { readonly needsTime?: boolean }>> = {
  line: { label: 'Along a line', icon: icons.ChartSpline },
  wall: { label: 'Along a boundary', icon: icons.ChartLine },
  history: { label: 'Output in time', icon: icons.Activity, needsTime: true },
  spectrum: { label: 'Spectrum', icon: icons.ChartColumn, needsTime: true },
};

export const withUnit = (label: string, unit?: string): string => (unit ? `${label} [${unit}]` : label);

export function plotTitle(curve: CurveSpec): string {
  if (curve.kind === 'history') return `${curve.output} in time`;
  if (curve.kind === 'spectrum') return `Spectrum of ${curve.output}`;
  return `${describeField(curve.field).label} along ${curve.kind === 'line' ? 'a line' : curve.boundaries.join(', ') || 'a boundary'}`;
}

/** The units in which a field may be shown, by its SI unit. */
export const DISPLAY_UNITS: Readonly<Record<string, readonly string[]>> = {
  Pa: ['kPa', 'MPa', 'bar', 'atm', 'psi'],
  K: ['°C', '°F'],
  'm/s': ['mm/s', 'km/h', 'ft/s', 'knot'],
  m: ['mm', 'µm'],
  'J/kg': ['kJ/kg', 'MJ/kg'],
  'W/m²': ['kW/m²', 'MW/m²'],
};
