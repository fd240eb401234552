/** Makes tables from any source of properties, and measures how well they interpolate it. */
import { InputError } from '../../support/errors.ts';
import type { Fluid } from '../fluid.ts';
import { tabulatedFluid } from '../models/table.kernel.ts';
import { stateEvaluator } from '../state.kernel.ts';
import { spacedAxis, type Column, type Columns, type PropertyTable, type Range } from './table.ts';

export type Sample = Record<'density' | 'enthalpy' | 'cp', number> & Partial<Record<Column, number>>;

export type Sampler = (p: number, T: number) => Sample;

/** A transport property of zero is one that the fluid lacks. */
export function samplerOf(fluid: Fluid): Sampler {
  const stateAt = stateEvaluator(fluid);
  return (p, T) => {
    const state = stateAt(p, T);
    const { density, enthalpy, viscosity, conductivity, densityByPressure, densityByTemperature } = state;
    const transport = { ...(viscosity !== 0 && { viscosity }), ...(conductivity !== 0 && { conductivity }) };
    const { enthalpyByTemperature: cp, enthalpyByPressure } = state;
    return { density, enthalpy, ...transport, cp, densityByPressure, densityByTemperature, enthalpyByPressure };
  };
}

export const tableSampler = (table: PropertyTable): Sampler => samplerOf(tabulatedFluid({ model: 'table', table }));

export const MOST_NODES = 1_000_000;

export function tabulateOn(sample: Sampler, pressures: Float64Array, temperatures: Float64Array): PropertyTable {
  const count = pressures.length * temperatures.length;
  if (count > MOST_NODES) {
    const message = `A table of ${pressures.length} × ${temperatures.length} states is too large.`;
    throw new InputError({ message, hint: `Keep it within ${MOST_NODES} states.` });
  }
  const columns: Partial<Columns> = {};
  for (let node = 0; node < count; node++) {
    const values = sample(pressures[Math.floor(node / temperatures.length)], temperatures[node % temperatures.length]);
    for (const name of Object.keys(values) as Column[])
      (columns[name] ??= new Float64Array(count))[node] = values[name]!;
  }
  return { pressures, temperatures, columns: columns as Columns };
}

/** cp is a derivative, and transport data are seldom known so well, so they may err this much more. */
const LOOSER = 30;

/** The relative error of density, or of enthalpy against cp T, or a share of that of cp and transport. */
export function errorBetween(found: Sample, exact: Sample, T: number): number {
  const relative = (name: Column): number => Math.abs(found[name]! / exact[name]! - 1) || 0;
  const heat = Math.min(exact.cp * T, Math.max(Math.abs(exact.enthalpy), (exact.cp * T) / 4));
  return Math.max(
    relative('density'),
    Math.abs(found.enthalpy - exact.enthalpy) / heat,
    ...(['cp', 'viscosity', 'conductivity'] as const).map((name) => relative(name) / LOOSER),
  );
}

export interface Refinement {
  readonly pressure: Range;
  readonly temperature: Range;
  /** For `errorBetween`. */
  readonly tolerance: number;
}

export interface RefinedTable {
  readonly table: PropertyTable;
  /** The largest found halfway between nodes. It is above the tolerance if the source jumps, as between phases. */
  readonly error: number;
}

/** A jump can never be resolved, so intervals are halved only so often. */
const MOST_HALVINGS = 7;
const MOST_LINES = 600;

const middleOf = (axis: Float64Array, k: number): number => Number(Math.sqrt(axis[k] * axis[k + 1]).toPrecision(7));

function memoised(sample: Sampler): Sampler {
  const known = new Map<number, Map<number, Sample>>();
  return (p, T) => {
    const isobar = known.get(p) ?? known.set(p, new Map()).get(p)!;
    return isobar.get(T) ?? isobar.set(T, sample(p, T)).get(T)!;
  };
}

/** The largest error halfway along each pressure interval and each temperature interval. */
function intervalErrors(table: PropertyTable, exact: Sampler): [number[], number[]] {
  const { pressures: p, temperatures: T } = table;
  const found = tableSampler(table);
  const errorAt = (pressure: number, temperature: number): number =>
    errorBetween(found(pressure, temperature), exact(pressure, temperature), temperature);
  const byPressure = Array.from(p.subarray(1), (_, i) => Math.max(...T.map((at) => errorAt(middleOf(p, i), at))));
  const byTemperature = new Array<number>(T.length - 1).fill(0);
  for (const at of p)
    byTemperature.forEach((most, j) => (byTemperature[j] = Math.max(most, errorAt(at, middleOf(T, j)))));
  return [byPressure, byTemperature];
}

/** Halves every interval whose middle errs by more than half the tolerance, as the errors of both directions add. */
export function tabulate(source: Sampler, goal: Refinement, onRound?: (table: PropertyTable) => void): RefinedTable {
  const sample = memoised(source);
  const start = (range: Range, perDecade: number): Float64Array => {
    const count = range[0] === range[1] ? 1 : Math.max(5, Math.ceil(perDecade * Math.log10(range[1] / range[0])) + 1);
    return spacedAxis(range, count, 'logarithmic').map((value, k) =>
      k % (count - 1) ? Number(value.toPrecision(7)) : value,
    );
  };
  let axes = [start(goal.pressure, 2), start(goal.temperature, 16)];
  for (let round = 0; ; round++) {
    const table = tabulateOn(sample, axes[0], axes[1]);
    onRound?.(table);
    const errors = intervalErrors(table, sample);
    const finer = axes.map((axis, which) => {
      const middles = errors[which].flatMap((error, k) => (error > goal.tolerance / 2 ? [middleOf(axis, k)] : []));
      return axis.length + middles.length > MOST_LINES
        ? axis
        : Float64Array.from(new Set([...axis, ...middles])).sort();
    });
    const isDone = round === MOST_HALVINGS || finer.every((axis, which) => axis.length === axes[which].length);
    if (isDone) return { table, error: Math.max(...errors.flat()) };
    axes = finer;
  }
}
