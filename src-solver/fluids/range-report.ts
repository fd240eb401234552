/** Says, once after a run, where its states leave what the fluid's data cover. */
import type { Diagnostic } from '../support/errors.ts';
import type { FluidSpec, Validity } from './create.ts';
import { saturationTemperature } from './models/peng-robinson.kernel.ts';
import { showNumber, showPressure, showRange, showState, showTemperature } from './table/describe.ts';
import { saturationAt } from './table/edit.ts';
import { interpolantOf } from './table/interpolant.ts';
import { boilingCurve } from './table/phases.ts';
import { rangeOf, spacedAxis, type Range } from './table/table.ts';
import { commonRange } from './thermo/species.ts';

export function validityOf(spec: FluidSpec): Validity {
  if (spec.valid) return spec.valid;
  if ('species' in spec) {
    // Many fits start at room temperature, below which cp is all but constant for another hundred kelvin.
    const [low, high] = commonRange(spec.species);
    return { temperature: [low <= 300 ? Math.min(low, 200) : low, high] };
  }
  if (spec.model !== 'table') return {};
  const { table, isGas } = interpolantOf(spec.table);
  const scalesWithPressure = isGas && table !== spec.table;
  return {
    temperature: rangeOf(table.temperatures),
    pressure: scalesWithPressure ? undefined : rangeOf(table.pressures),
  };
}

/** K: room temperature or, for a fluid such as a liquid metal that has no data there, a little inside its range. */
export function defaultTemperature(spec: FluidSpec, room = 293.15): number {
  const [low, high] = (spec.model === 'table' || spec.valid ? validityOf(spec).temperature : undefined) ?? [
    0,
    Infinity,
  ];
  return room < low ? low + Math.min(0.1 * (high - low), 0.1 * low) : room > high ? (low + high) / 2 : room;
}

interface Phases {
  readonly boilingAt: (p: number) => number;
  readonly only?: 'liquid' | 'vapour';
}

function phasesOf(spec: FluidSpec): Phases | undefined {
  if (spec.model === 'table') {
    const boilingAt = boilingCurve(spec.table);
    return boilingAt && { boilingAt, only: spec.table.phase };
  }
  if (spec.model !== 'peng-robinson') return undefined;
  const pressures = spacedAxis([1e-6 * spec.criticalPressure, 0.9999 * spec.criticalPressure], 60, 'logarithmic');
  const saturation = pressures.map((p) => saturationTemperature(spec, p));
  return {
    boilingAt: (p) => (p < spec.criticalPressure ? saturationAt(pressures, saturation, p) : NaN),
    only: spec.phase === 'stable' ? undefined : spec.phase,
  };
}

interface Tally {
  readonly count: number;
  readonly cell: number;
  readonly excess: number;
}

/** How many cells have a positive excess, and which has the largest. */
function tally(cells: number, excessOf: (cell: number) => number): Tally {
  let [count, worst, largest] = [0, 0, 0];
  for (let cell = 0; cell < cells; cell++) {
    const excess = excessOf(cell);
    if (excess > 0) count++;
    if (excess > largest) [worst, largest] = [cell, excess];
  }
  return { count, cell: worst, excess: largest };
}

/** A boundary held exactly at the end of the range leaves states beyond it by round-off, or a slight overshoot. */
const SLACK = 1e-5;

/** Pressures are absolute. `where` words a cell's place, such as `(0.1, 0.2) m`. */
export function reportStates(
  spec: FluidSpec,
  pressures: ArrayLike<number>,
  temperatures: ArrayLike<number>,
  where?: (cell: number) => string,
): Diagnostic[] {
  const cells = pressures.length;
  const subject = (count: number): string =>
    cells === 1 ? 'The state is' : `${count} of ${cells} cells ${count === 1 ? 'is' : 'are'}`;
  const worst = ({ cell }: Tally): string =>
    cells === 1
      ? ''
      : ` The furthest is at ${where ? `${where(cell)}, with ` : ''}${showState(pressures[cell], temperatures[cell])}.`;
  const reports: Diagnostic[] = [];

  const checkRange = (
    name: string,
    values: ArrayLike<number>,
    range: Range | undefined,
    show: typeof showPressure,
  ): void => {
    if (!range) return;
    const [low, high] = range;
    const found = tally(cells, (cell) => Math.max(low * (1 - SLACK) - values[cell], values[cell] - high * (1 + SLACK)));
    if (found.count === 0) return;
    const [side, excess] =
      values[found.cell] < low ? ['below', low - values[found.cell]] : ['above', values[found.cell] - high];
    reports.push({
      path: ['fluid'],
      message: `${subject(found.count)} outside the fluid's range of ${name}, ${showRange(range, show)}: ${cells === 1 ? '' : 'up to '}${show(excess, 3)} ${side} it.${worst(found)}`,
      hint: 'Properties there are extrapolated. Use data that cover these states.',
    });
  };
  const valid = validityOf(spec);
  checkRange('temperature', temperatures, valid.temperature, showTemperature);
  checkRange('pressure', pressures, valid.pressure, showPressure);

  const phases = phasesOf(spec);
  if (!phases) return reports;
  const superheat = Float64Array.from(pressures, (p, cell) => temperatures[cell] - phases.boilingAt(p));
  const [liquid, vapour] = [-1, 1].map((sign) => tally(cells, (cell) => sign * superheat[cell]));
  const isLiquid = phases.only ? phases.only === 'liquid' : liquid.count >= vapour.count;
  const strays = isLiquid ? vapour : liquid;
  if (strays.count > 0) {
    reports.push({
      path: ['fluid'],
      message: `${subject(strays.count)} across the phase boundary, ${cells === 1 ? '' : 'up to '}${showNumber(strays.excess, 3)} K ${isLiquid ? 'above' : 'below'} the boiling point.${worst(strays)}`,
      hint: `The solver treats one phase, so it does not model the ${isLiquid ? 'boiling' : 'condensation'} that would occur there.`,
    });
  }
  return reports;
}
