/** Numbers and states for messages. */
import { columnsOf, rangeOf, type PropertyTable, type Range } from './table.ts';

export function showNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e7)
    ? rounded.toExponential()
    : String(rounded);
}

export function showPressure(p: number, digits = 6): string {
  const [scale, unit] = Math.abs(p) >= 1e6 ? [1e6, 'MPa'] : Math.abs(p) >= 1e3 ? [1e3, 'kPa'] : [1, 'Pa'];
  return `${showNumber(p / scale, digits)} ${unit}`;
}

export const showTemperature = (T: number, digits = 6): string => `${showNumber(T, digits)} K`;

export const showState = (p: number, T: number): string => `${showPressure(p)}, ${showTemperature(T)}`;

export const showRange = ([low, high]: Range, show: (value: number) => string): string =>
  low === high ? show(low) : `${show(low)} to ${show(high)}`;

export function describeTable(table: PropertyTable): string[] {
  const { pressures, temperatures } = table;
  return [
    `${pressures.length} ${pressures.length === 1 ? 'pressure' : 'pressures'}, ${showRange(rangeOf(pressures), showPressure)}`,
    `${temperatures.length} temperatures, ${showRange(rangeOf(temperatures), showTemperature)}`,
    `Columns: ${columnsOf(table).join(', ')}`,
  ];
}
