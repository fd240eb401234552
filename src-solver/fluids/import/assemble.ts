/** Lays lists of states on one grid. */
import { InputError } from '../../support/errors.ts';
import { showState } from '../table/describe.ts';
import { enthalpyFromCp, fillHoles, selectLines } from '../table/edit.ts';
import { COLUMNS, columnsOf, isProperty, type Column, type Columns, type PropertyTable } from '../table/table.ts';
import type { States } from './convert.ts';
import type { Interview } from './questions.ts';

/** Unit conversion must not make two values of one. */
const rounded = (value: number): number => Number(value.toPrecision(12));

/** The states that belong on a grid. NIST adds a liquid and a vapour row wherever it crosses the saturation line. */
function usableRows({ file, lines, pressure, temperature, phases }: States, interview: Interview): number[] {
  const isTwin = (a: number, b: number): boolean =>
    pressure[a] === pressure[b] && temperature[a] === temperature[b] && phases?.[a] !== phases?.[b];
  return lines.flatMap((line, k) => {
    for (const [name, value] of [
      ['pressure', pressure[k]],
      ['temperature', temperature[k]],
    ] as const) {
      if (Number.isNaN(value)) throw new InputError({ file, line, message: `This row has no ${name}.` });
      if (value > 0 || (value === 0 && name === 'pressure')) continue;
      const hint = `Tables take absolute values. Check the unit of the ${name}.`;
      throw new InputError({ file, line, message: `The ${name} in this row is not above absolute zero.`, hint });
    }
    if (pressure[k] === 0) interview.note('States at zero pressure are left out.');
    else if (isTwin(k, k - 1) || isTwin(k, k + 1)) interview.note('Pairs of saturated states are left out.');
    else return [k];
    return [];
  });
}

function axisOf(lists: readonly (readonly number[])[]): { axis: Float64Array; indexOf: (value: number) => number } {
  const written = [...new Set(lists.flat())];
  const axis = Float64Array.from(new Set(written.map(rounded))).sort();
  const places = new Map(Array.from(axis, (value, index) => [value, index]));
  const indices = new Map(written.map((value) => [value, places.get(rounded(value))!]));
  return { axis, indexOf: (value) => indices.get(value)! };
}

function lay(lists: readonly States[], interview: Interview): PropertyTable {
  const { file } = lists[0];
  const rows = lists.map((states) => usableRows(states, interview));
  const [p, T] = (['pressure', 'temperature'] as const).map((name) =>
    axisOf(lists.map((states, n) => rows[n].map((k) => states[name][k]))),
  );
  const [size, given] = [p.axis.length * T.axis.length, rows.reduce((sum, list) => sum + list.length, 0)];
  if (T.axis.length < 2) {
    const message =
      given === 0 ? 'The table holds no states.' : `The table holds only one temperature, ${T.axis[0]} K.`;
    throw new InputError({ file, message, hint: 'Import a folder of isotherms, or an isobar.' });
  }
  if (size > 4 * given) {
    const message = `The ${given} states lie on no grid: they have ${p.axis.length} pressures and ${T.axis.length} temperatures.`;
    throw new InputError({ file, message, hint: 'Export the same temperatures at each pressure.' });
  }
  const columns: Partial<Columns> = {};
  const saturation = lists.some((states) => states.saturation) ? new Float64Array(p.axis.length).fill(NaN) : undefined;
  lists.forEach((states, n) => {
    const nodes = rows[n].map((k) => p.indexOf(states.pressure[k]) * T.axis.length + T.indexOf(states.temperature[k]));
    for (const [name, values] of Object.entries(states.columns) as [Column, Float64Array][]) {
      const column = (columns[name] ??= new Float64Array(size).fill(NaN));
      rows[n].forEach((k, at) => {
        const [old, value] = [column[nodes[at]], values[k]];
        if (Number.isNaN(value)) return;
        const clashes = Math.abs(old - value) > 1e-9 * Math.abs(value);
        if (!clashes || keepsLast(states, k, name, interview)) column[nodes[at]] = value;
      });
    }
    if (states.saturation) for (const k of rows[n]) saturation![p.indexOf(states.pressure[k])] = states.saturation[k];
  });
  if (!columns.density)
    throw new InputError({
      file,
      message: 'The table has no density.',
      hint: 'Import it together with a table that has.',
    });
  return { pressures: p.axis, temperatures: T.axis, columns: columns as Columns, ...(saturation && { saturation }) };
}

function keepsLast(
  { file, lines, pressure, temperature }: States,
  k: number,
  name: Column,
  interview: Interview,
): boolean {
  const message = `The state ${showState(pressure[k], temperature[k])} comes twice, with different values of ${COLUMNS[name].title.toLowerCase()}.`;
  const question = { key: 'duplicates', label: 'Of repeated states, keep', message, choices: ['first', 'last'] };
  return interview.ask({ ...question, file, line: lines[k] }) === 'last';
}

/** Leaves out the pressures or the temperatures that have holes, whichever loses less. */
function withoutHoles(table: PropertyTable, holes: readonly number[], file: string): PropertyTable {
  const { pressures, temperatures } = table;
  const whole = (axis: Float64Array, lineOf: (node: number) => number): number[] => {
    const broken = new Set(holes.map(lineOf));
    return [...axis.keys()].filter((index) => !broken.has(index));
  };
  const rows = whole(pressures, (node) => Math.floor(node / temperatures.length));
  const columns = whole(temperatures, (node) => node % temperatures.length);
  if (columns.length > 1 && columns.length * pressures.length > rows.length * temperatures.length) {
    return selectLines(table, [...pressures.keys()], columns);
  }
  if (rows.length > 0) return selectLines(table, rows, [...temperatures.keys()]);
  throw new InputError({
    file,
    message: 'Every pressure has a hole, so none would be left.',
    hint: 'Use --holes interpolate.',
  });
}

function settleHoles(table: PropertyTable, file: string, interview: Interview): PropertyTable | undefined {
  const { pressures, temperatures, columns } = table;
  const needed = columnsOf(table).filter((name) => isProperty(name) || (name === 'cp' && !columns.enthalpy));
  const lacking = (node: number): Column[] => needed.filter((name) => Number.isNaN(columns[name]![node]));
  const holes = [...columns.density.keys()].filter((node) => needed.some((name) => Number.isNaN(columns[name]![node])));
  if (holes.length === 0) return table;
  const first = showState(
    pressures[Math.floor(holes[0] / temperatures.length)],
    temperatures[holes[0] % temperatures.length],
  );
  const count = holes.length === 1 ? 'a hole' : `${holes.length} holes, the first`;
  const message = `The grid has ${count} at ${first}, where ${lacking(holes[0])[0]} is missing.`;
  const answer = interview.ask({
    key: 'holes',
    label: 'Holes in the grid',
    message,
    choices: ['interpolate', 'drop'],
    file,
  });
  if (answer === 'drop') return withoutHoles(table, holes, file);
  if (!answer) return undefined;
  const filled = fillHoles(table, needed);
  const empty = needed.find((name) => filled.columns[name]!.some(Number.isNaN));
  if (empty) throw new InputError({ file, message: `There are too few values of ${empty} to interpolate between.` });
  interview.note(`${holes.length === 1 ? 'One hole is' : `${holes.length} holes are`} filled by interpolation.`);
  return filled;
}

export function assemble(lists: readonly States[], interview: Interview): PropertyTable | undefined {
  const laid = lay(lists, interview);
  const columns = { ...laid.columns };
  for (const name of columnsOf(laid))
    if (name !== 'density' && columns[name]!.every(Number.isNaN)) delete columns[name];
  const table = settleHoles({ ...laid, columns }, lists[0].file, interview);
  if (!table || table.columns.enthalpy || !table.columns.cp) return table;
  interview.note('The enthalpy is the integral of cp, from zero at the first state.');
  return { ...table, columns: { ...table.columns, enthalpy: enthalpyFromCp(table, table.columns.cp) } };
}
