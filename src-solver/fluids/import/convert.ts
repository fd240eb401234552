/** Turns a block of numbers as written into states in SI units, asking for what its headers leave out. */
import { parseFormula } from '../../formula/parse.ts';
import type { QuantityKind } from '../../formula/units.ts';
import { InputError } from '../../support/errors.ts';
import { ATMOSPHERE } from '../constants.ts';
import { COLUMN_NAMES, isProperty, type Column } from '../table/table.ts';
import type { Block, RawColumn } from './blocks.ts';
import { MEASURES, unitFor, type ColumnUnit, type Measured } from './headers.ts';
import type { Interview, Question } from './questions.ts';

export interface States extends Pick<Block, 'file' | 'lines' | 'phases'> {
  readonly pressure: Float64Array;
  readonly temperature: Float64Array;
  readonly saturation?: Float64Array;
  readonly columns: Partial<Record<Column, Float64Array>>;
}

type Values = Partial<Record<Measured, Float64Array>>;

/** Whether the table would be the poorer without it. A derivative can be had from differences instead. */
function isEssential({ quantity }: RawColumn, { columns }: Block): boolean {
  const standsInFor = { cp: 'enthalpy', volume: 'density', kinematicViscosity: 'viscosity' }[quantity as string];
  if (standsInFor) return !columns.some((column) => column.quantity === standsInFor);
  return quantity === 'temperature' || quantity === 'pressure' || isProperty(quantity);
}

function unitOfColumn(column: RawColumn, block: Block, interview: Interview): ColumnUnit | undefined {
  const { quantity, header } = column;
  const { title, units } = MEASURES[quantity];
  const key = `unit.${quantity}`;
  const written = column.unit ?? (interview.answers.si ? units[0] : undefined);
  const stated = written === undefined || interview.answers[key] ? undefined : unitFor(quantity, written);
  if (stated) return stated;
  if (!isEssential(column, block) && !interview.answers[key]) {
    interview.note(`"${header}" is not used, as its unit is not known.`);
    return undefined;
  }
  const message = column.unit ? `"${column.unit}" is not a known unit of ${title}.` : `The ${title} has no unit.`;
  const question = {
    key,
    label: `Unit of ${title}`,
    message,
    choices: units,
    isOpen: true,
    file: block.file,
    line: block.headerLine,
  };
  const answer = interview.ask(question);
  return answer
    ? (unitFor(quantity, answer) ?? interview.reject(question, `"${answer}" is not a unit of ${title}.`))
    : undefined;
}

function askQuantity(
  interview: Interview,
  question: Question,
  kind: QuantityKind,
  most = Infinity,
): number | undefined {
  const answer = interview.ask({ ...question, isOpen: true });
  if (!answer) return undefined;
  try {
    const value = parseFormula(answer, kind) as number;
    if (value > 0 && value < most) return value;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const reason = `"${answer}" will not do as the ${question.label.toLowerCase()}: give it with its unit.`;
  return interview.reject({ ...question, isOpen: true }, reason);
}

/** With energies by the mole and density by mass, h − u = M p/ρ gives M. It must come out the same in every state. */
function impliedMolarMass({ enthalpy: h, internalEnergy: u, density, pressure }: Values): number | undefined {
  if (!h || !u || !density || !pressure) return undefined;
  const pairs = Array.from(h, (_, k) => [pressure[k] / density[k], h[k] - u[k]]).filter(([x, y]) =>
    Number.isFinite(x * y),
  );
  const sum = (term: (x: number, y: number) => number): number =>
    pairs.reduce((total, [x, y]) => total + term(x, y), 0);
  const mass = sum((x, y) => x * y) / sum((x) => x * x);
  const scatter = Math.sqrt(sum((x, y) => (y - mass * x) ** 2) / sum((_, y) => y * y));
  return pairs.length > 2 && scatter / Math.sqrt(pairs.length) < 1e-4 ? Number(mass.toPrecision(6)) : undefined;
}

function molarMassOf(
  block: Block,
  values: Values,
  powers: ReadonlyMap<Measured, number>,
  interview: Interview,
): number | undefined {
  const isMixed = powers.get('density') === 0 && powers.get('enthalpy') === -1 && powers.get('internalEnergy') === -1;
  const implied = isMixed && !interview.answers.molarMass ? impliedMolarMass(values) : undefined;
  if (implied) {
    interview.note(`The molar mass, ${(1000 * implied).toPrecision(5)} g/mol, follows from h − u = p/ρ in the table.`);
    return implied;
  }
  const message = 'The table is in molar units, and does not give the molar mass.';
  const place = { file: block.file, line: block.headerLine };
  return askQuantity(
    interview,
    { key: 'molarMass', label: 'Molar mass', message, choices: ['44.01 g/mol'], ...place },
    'molarMass',
    1,
  );
}

/** A liquid's properties hardly depend on its pressure; a gas's density says nothing without it. */
function pressureOf(block: Block, { density }: Values, interview: Interview): number | undefined {
  if (!interview.answers.pressure && (density?.every((rho) => !(rho < 400)) ?? true)) {
    interview.note('The table has no pressure, and is taken to be at 1 atm.');
    return ATMOSPHERE;
  }
  const message = 'The table has no column of pressure, on which the density of a gas depends.';
  const place = { file: block.file, line: block.headerLine };
  return askQuantity(
    interview,
    { key: 'pressure', label: 'Pressure', message, choices: ['1 atm'], ...place },
    'pressure',
  );
}

/** The table's own columns, from whatever stands in for them. */
function derive(values: Values): States['columns'] {
  const { volume, kinematicViscosity, expansion, compressibility, jouleThomson, cp } = values;
  const density = values.density ?? volume?.map((v) => 1 / v);
  const product = (a?: Float64Array, b?: Float64Array, sign = 1): Float64Array | undefined =>
    b && a?.map((value, k) => sign * value * b[k]);
  const derived: States['columns'] = {
    density,
    viscosity: product(kinematicViscosity, density),
    densityByTemperature: product(expansion, density, -1),
    densityByPressure: product(compressibility, density),
    enthalpyByPressure: product(jouleThomson, cp, -1),
  };
  return Object.fromEntries(
    COLUMN_NAMES.map((name) => [name, values[name] ?? derived[name]]).filter(([, column]) => column),
  );
}

export function convert(block: Block, interview: Interview): States | undefined {
  const values: Values = {};
  const powers = new Map<Measured, number>();
  for (const column of block.columns) {
    const unit = unitOfColumn(column, block, interview);
    if (!unit) continue;
    values[column.quantity] = column.values.map((value) => value * unit.scale + (unit.offset ?? 0));
    powers.set(column.quantity, unit.molarPower);
  }
  if (interview.questions.length > 0) return undefined;
  if ([...powers].some(([quantity, power]) => power !== 0 && quantity !== 'internalEnergy')) {
    const mass = molarMassOf(block, values, powers, interview) ?? NaN;
    for (const [quantity, power] of powers) values[quantity] = values[quantity]!.map((value) => value * mass ** power);
  }
  const { file, lines, phases } = block;
  const { temperature, saturation } = values;
  if (!temperature)
    throw new InputError({ file, line: block.headerLine, message: 'The table has no column of temperature.' });
  const columns = derive(values);
  const pressure = values.pressure ?? new Float64Array(lines.length).fill(pressureOf(block, columns, interview) ?? NaN);
  return { file, lines, phases, pressure, temperature, saturation, columns };
}
