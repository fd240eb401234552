/** Changes to a table. Each gives a new one and leaves the old as it is. */
import { directionsOf, slopesAlong, type Direction } from './slopes.ts';
import { intervalOf } from '../../support/search.ts';
import { columnsOf, type Column, type Columns, type PropertyTable } from './table.ts';
import { tableSampler, tabulateOn } from './tabulate.ts';

function mapColumns(table: PropertyTable, change: (values: Float64Array, name: Column) => Float64Array): Columns {
  return Object.fromEntries(columnsOf(table).map((name) => [name, change(table.columns[name]!, name)])) as Columns;
}

/** Keeps the pressures and temperatures at the given indices. */
export function selectLines(table: PropertyTable, rows: readonly number[], columns: readonly number[]): PropertyTable {
  const pick = (values: Float64Array, indices: readonly number[]): Float64Array =>
    Float64Array.from(indices, (k) => values[k]);
  const nodes = rows.flatMap((i) => columns.map((j) => i * table.temperatures.length + j));
  return {
    ...table,
    pressures: pick(table.pressures, rows),
    temperatures: pick(table.temperatures, columns),
    columns: mapColumns(table, (values) => pick(values, nodes)),
    saturation: table.saturation && pick(table.saturation, rows),
  };
}

/** A monotone cubic through the values, which goes on straight beyond its ends. */
function curveThrough(x: Float64Array, values: Float64Array): (at: number) => number {
  const slopes = slopesAlong(x, values);
  return (at) => {
    const k = intervalOf(x, at);
    const [width, rise] = [x[k + 1] - x[k], values[k + 1] - values[k]];
    const t = (at - x[k]) / width;
    if (t < 0 || t > 1) return values[k] + t * rise;
    return values[k] + t * t * (3 - 2 * t) * rise + width * t * (1 - t) * (slopes[k] * (1 - t) - slopes[k + 1] * t);
  };
}

/** In place. Positive properties are near power laws, so their logarithms are interpolated. */
function fillLines(
  values: Float64Array,
  { axis, stride, lineStride, lines }: Direction,
  byLog: boolean,
  mayExtrapolate: boolean,
): void {
  const [forth, back] = byLog ? [Math.log, Math.exp] : [Number, Number];
  for (let line = 0; line < lines; line++) {
    const nodeAt = (k: number): number => line * lineStride + k * stride;
    const known = [...axis.keys()].filter((k) => Number.isFinite(forth(values[nodeAt(k)])));
    if (known.length < 2 || known.length === axis.length) continue;
    const curve = curveThrough(
      Float64Array.from(known, (k) => forth(axis[k])),
      Float64Array.from(known, (k) => forth(values[nodeAt(k)])),
    );
    axis.forEach((at, k) => {
      const isBetween = k > known[0] && k < known.at(-1)!;
      if (Number.isNaN(values[nodeAt(k)]) && (isBetween || mayExtrapolate)) values[nodeAt(k)] = back(curve(forth(at)));
    });
  }
}

/** Fills the NaNs of the named columns from their neighbours, along the finer axis where it can. */
export function fillHoles(table: PropertyTable, names: readonly Column[]): PropertyTable {
  const directions = Object.values(directionsOf(table.pressures, table.temperatures)).sort(
    (a, b) => b.axis.length - a.axis.length,
  );
  const fill = (given: Float64Array, name: Column): Float64Array => {
    if (!names.includes(name)) return given;
    const values = given.slice();
    const byLog = !/^enthalpy|^densityBy/.test(name);
    for (const mayExtrapolate of [false, true])
      for (const direction of directions) fillLines(values, direction, byLog, mayExtrapolate);
    return values;
  };
  return { ...table, columns: mapColumns(table, fill) };
}

/** The table on another grid, by its own interpolant. A state on both grids keeps its values exactly. */
export function resample(table: PropertyTable, pressures: Float64Array, temperatures: Float64Array): PropertyTable {
  const [rows, columns] = [
    pressures.map((p) => table.pressures.indexOf(p)),
    temperatures.map((T) => table.temperatures.indexOf(T)),
  ];
  const sample = tableSampler(table);
  const placeholder = sample(pressures[0], temperatures[0]);
  const [oldP, oldT] = [new Set(table.pressures), new Set(table.temperatures)];
  const fresh = tabulateOn(
    (p, T) => (oldP.has(p) && oldT.has(T) ? placeholder : sample(p, T)),
    pressures,
    temperatures,
  ).columns;
  const merge = (old: Float64Array, name: Column): Float64Array =>
    fresh.density.map((_, node) => {
      const [i, j] = [rows[Math.floor(node / columns.length)], columns[node % columns.length]];
      if (i >= 0 && j >= 0) return old[i * table.temperatures.length + j];
      return fresh[name]?.[node] ?? NaN;
    });
  const saturation = table.saturation && pressures.map((p) => saturationAt(table.pressures, table.saturation!, p));
  return { ...table, pressures, temperatures, columns: mapColumns(table, merge), saturation };
}

/** The boiling point between those at two pressures: 1/T is nearly linear in ln p. NaN where there is none. */
export function saturationAt(pressures: Float64Array, saturation: Float64Array, p: number): number {
  const i = intervalOf(pressures, p);
  if (pressures.length === 1 || p === pressures[i]) return saturation[i];
  const share = Math.log(p / pressures[i]) / Math.log(pressures[i + 1] / pressures[i]);
  return 1 / ((1 - share) / saturation[i] + share / saturation[i + 1]);
}

/** h = ∫ cp dT along each isobar, starting from ∫ (1 − βT)/ρ dp along the first isotherm. */
export function enthalpyFromCp({ pressures, temperatures: T, columns }: PropertyTable, cp: Float64Array): Float64Array {
  const enthalpy = new Float64Array(cp.length);
  let previous = 0;
  pressures.forEach((p, i) => {
    const first = i * T.length;
    const [density, heat] = [columns.density, cp].map((values) => values.subarray(first, first + T.length));
    const byPressure =
      slopesAlong(
        T,
        density.map((rho, j) => rho * T[j]),
      )[0] /
      density[0] ** 2;
    if (i > 0) enthalpy[first] = enthalpy[first - T.length] + ((previous + byPressure) / 2) * (p - pressures[i - 1]);
    previous = byPressure;
    const slopes = slopesAlong(T, heat);
    for (let j = 1; j < T.length; j++) {
      const width = T[j] - T[j - 1];
      const mean = (heat[j - 1] + heat[j]) / 2 + (width * (slopes[j - 1] - slopes[j])) / 12;
      enthalpy[first + j] = enthalpy[first + j - 1] + width * mean;
    }
  });
  return enthalpy;
}
