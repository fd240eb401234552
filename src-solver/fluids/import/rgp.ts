/**
 * Ansys real gas property files. Each `$TABLE_n` holds the counts of T and p, the temperatures, the pressures, the
 * values with T running fastest, and then for each pressure the saturation temperature and the value there.
 */
import { InputError } from '../../support/errors.ts';
import type { Columns, PropertyTable } from '../table/table.ts';
import { numberIn } from './numbers.ts';
import type { Interview } from './questions.ts';

export const isRgp = (text: string): boolean => /^\s*\$\$\$\$HEADER/m.test(text.slice(0, 4000));

const TABLES = { enthalpy: 1, soundSpeed: 2, volume: 3, cp: 5, viscosity: 8, conductivity: 9 } as const;

interface Section {
  readonly temperatures: Float64Array;
  readonly pressures: Float64Array;
  readonly values: Float64Array;
  readonly saturation: Float64Array;
  readonly saturated: Float64Array;
}

function readSection(file: string, lines: readonly string[], from: number, number: number): Section {
  const name = `$TABLE_${number}`;
  const start = lines.findIndex((line, index) => index > from && (line === name || /^\$\$\$/.test(line)));
  if (lines[start] !== name)
    throw new InputError({ file, message: `${name} is missing.`, hint: 'The file may be cut short.' });
  const numbers: number[] = [];
  for (let at = start + 1; at < lines.length && !lines[at].startsWith('$'); at++) {
    for (const word of lines[at].split(/\s+/).filter(Boolean)) {
      numbers.push(numberIn(word, 'point'));
      if (!Number.isFinite(numbers.at(-1)))
        throw new InputError({ file, line: at + 1, message: `"${word}" is not a number.` });
    }
  }
  const [nT, np] = numbers;
  const expected = 2 + nT + 3 * np + nT * np;
  if (!(nT > 1 && np > 0) || (numbers.length !== expected && numbers.length !== expected - 2 * np)) {
    const message = `${name} holds ${numbers.length} numbers, but its ${nT} temperatures and ${np} pressures need ${expected}.`;
    throw new InputError({ file, line: start + 1, message });
  }
  let at = 2;
  const [temperatures, pressures, values, saturation, saturated] = [nT, np, nT * np, np, np].map((count) =>
    Float64Array.from(numbers.slice(at, (at += count))),
  );
  if ([temperatures, pressures].some((axis) => axis.some((value, k) => !(value > (axis[k - 1] ?? 0))))) {
    throw new InputError({
      file,
      line: start + 1,
      message: `The temperatures and pressures of ${name} must be positive and rise.`,
    });
  }
  return { temperatures, pressures, values, saturation, saturated };
}

/** The line on which the chosen material's data start. */
function findMaterial(file: string, lines: readonly string[], interview: Interview): number | undefined {
  const data = lines.indexOf('$$$$DATA');
  const starts = [...lines.keys()].filter((index) => data >= 0 && index > data && /^\$\$\$[^$]/.test(lines[index]));
  if (starts.length === 0) throw new InputError({ file, message: 'The $$$$DATA section is missing or empty.' });
  if (starts.length === 1) return starts[0];
  const choices = starts.map((index) => lines[index].slice(3));
  const answer = interview.ask({
    key: 'material',
    label: 'Material',
    message: 'The file holds several materials.',
    choices,
    file,
  });
  return answer ? starts[choices.indexOf(answer)] : undefined;
}

/**
 * Below the boiling point many generators repeat the saturated vapour's values, which would give cp = 0.
 * Those states are continued as a supercooled vapour instead. Gives their number.
 */
function continueVapour(columns: Columns, h: Section): number {
  const { temperatures, saturation, saturated } = h;
  let count = 0;
  h.values.forEach((value, node) => {
    const [i, T] = [Math.floor(node / temperatures.length), temperatures[node % temperatures.length]];
    const isClipped = T < saturation[i] && Math.abs(value - saturated[i]) <= 1e-7 * Math.abs(value);
    if (!isClipped) return;
    columns.enthalpy![node] += columns.cp![node] * (T - saturation[i]);
    columns.density[node] *= saturation[i] / T;
    columns.soundSpeed![node] = NaN;
    count++;
  });
  return count;
}

export function readRgp(file: string, text: string, interview: Interview): PropertyTable | undefined {
  const lines = text.split('\n').map((line) => line.trim());
  const start = findMaterial(file, lines, interview);
  if (start === undefined) return undefined;
  const parameter = (key: RegExp): number => {
    const at = lines.findIndex((line, index) => index > start && key.test(line));
    return at < 0 ? NaN : numberIn(lines[at + 1], 'point');
  };
  const units = parameter(/^UNITS$/);
  if (units > 1) throw new InputError({ file, message: `The file has UNITS ${units}; only SI, UNITS 1, is read.` });

  const sections = Object.values(TABLES).map((number) => readSection(file, lines, start, number));
  const [h] = sections;
  const { pressures, temperatures } = h;
  if (sections.some((other) => `${other.pressures};${other.temperatures}` !== `${pressures};${temperatures}`)) {
    throw new InputError({ file, message: 'The tables of this file are on different grids.' });
  }
  const [enthalpy, soundSpeed, volume, cp, viscosity, conductivity] = sections.map(({ values }) => values.slice());
  const columns = { density: volume.map((v) => 1 / v), enthalpy, viscosity, conductivity, cp, soundSpeed };
  const continued = continueVapour(columns, h);
  if (continued > 0)
    interview.note(
      `${continued} states below the boiling point repeat the saturated values, and are continued as supercooled vapour.`,
    );
  // Above the critical pressure the file repeats the critical temperature, or follows some other line.
  const [criticalP, criticalT] = [parameter(/^P_CRI?TICAL$/), parameter(/^T_CRI?TICAL$/)];
  const saturation = pressures.map((p, i) =>
    p >= criticalP || h.saturation[i] >= criticalT || !(h.saturation[i] > 0) ? NaN : h.saturation[i],
  );
  return { pressures, temperatures, columns, saturation, ...(continued > 0 && { phase: 'vapour' as const }) };
}
