/** The checks of a table. An error would ruin a run; a warning deserves a look. */
import { InputError } from '../../support/errors.ts';
import { showNumber, showState } from './describe.ts';
import { interpolantOf, nodeDerivatives } from './interpolant.ts';
import { findOutliers } from './outliers.ts';
import { jumpOnIsobar } from './phases.ts';
import { directionsOf, ROUNDING } from './slopes.ts';
import { intervalOf } from '../../support/search.ts';
import { COLUMNS, columnsOf, isProperty, type Column, type PropertyTable } from './table.ts';
import { errorBetween, tableSampler, type Sampler } from './tabulate.ts';

export const CHECKS = {
  value: 'Missing or not positive',
  outlier: 'Outlier',
  cp: 'cp not positive',
  compression: 'Density falls with pressure',
  soundSpeed: 'Sound speed not real',
  maxwell: 'dh/dp is not (1 − βT)/ρ',
  phase: 'Phase jump',
  interpolation: 'Interpolation error',
} as const;

export interface Finding {
  readonly check: keyof typeof CHECKS;
  readonly severity: 'error' | 'warning';
  readonly column: Column;
  readonly node: number;
  readonly message: string;
  /** What the neighbours suggest instead. */
  readonly expected?: number;
}

const MUST_BE_POSITIVE: readonly Column[] = ['density', 'viscosity', 'conductivity', 'cp', 'soundSpeed'];

const titleOf = (column: Column): string => COLUMNS[column].title;
const withUnit = (value: number, column: Column): string => `${showNumber(value)} ${COLUMNS[column].unit}`;

function* badValues(table: PropertyTable): Generator<Finding> {
  for (const column of columnsOf(table)) {
    const values = table.columns[column]!;
    const [least, isRequired] = [MUST_BE_POSITIVE.includes(column) ? 0 : -Infinity, isProperty(column)];
    for (let node = 0; node < values.length; node++) {
      const value = values[node];
      if ((value > least && value < Infinity) || (Number.isNaN(value) && !isRequired)) continue;
      const fault = Number.isFinite(value) ? `must be positive, not ${withUnit(value, column)}` : 'is missing';
      yield { check: 'value', severity: 'error', column, node, message: `${titleOf(column)} ${fault}.` };
    }
  }
}

/** A miss below this share of the value, or of the enthalpy's rise over T, passes as rounding. */
const NOISE = 1e-3;

function* outliers(table: PropertyTable): Generator<Finding> {
  const { pressures, temperatures: T, columns } = table;
  const isGas = pressures.length > 1 && interpolantOf(table).isGas;
  const isWide = pressures[pressures.length - 1] > 8 * pressures[0] && columns.density[0] < 200;
  const byLog = directionsOf(isGas || isWide ? pressures.map(Math.log) : pressures, T.map(Math.log));
  for (const column of [...MUST_BE_POSITIVE, 'enthalpy'] as const) {
    const values = columns[column];
    if (!values) continue;
    const heatNoise = (node: number): number => {
      const j = node % T.length;
      const [low, high] = [Math.max(j - 2, 0), Math.min(j + 2, T.length - 1)];
      const cp = Math.abs(values[node + high - j] - values[node + low - j]) / (T[high] - T[low]);
      return (
        0.2 * NOISE * Math.min(cp * T[j], Math.abs(values[node]) + 1e3 * T[j]) + 10 * ROUNDING * Math.abs(values[node])
      );
    };
    const isHeat = column === 'enthalpy';
    const found = isHeat
      ? findOutliers(values, directionsOf(pressures, T), heatNoise)
      : findOutliers(values.map(Math.log), byLog, () => NOISE);
    for (const [node, prediction] of found) {
      const expected = isHeat ? prediction : Math.exp(prediction);
      const message = `${titleOf(column)} is ${withUnit(values[node], column)}, but its neighbours suggest ${showNumber(expected, 5)}.`;
      yield { check: 'outlier', severity: 'warning', column, node, message, expected };
    }
  }
}

/** Stability: enthalpy must rise with temperature, and density with pressure. */
function* instabilities({ temperatures, columns: { density, enthalpy } }: PropertyTable): Generator<Finding> {
  const n = temperatures.length;
  for (let node = 0; node < density.length; node++) {
    if (enthalpy && node % n > 0 && enthalpy[node] <= enthalpy[node - 1]) {
      const message = 'Enthalpy does not rise from the temperature before, so cp is not positive.';
      yield { check: 'cp', severity: 'error', column: 'enthalpy', node, message };
    }
    if (node >= n && density[node] < density[node - n] * (1 - NOISE)) {
      const message = 'Density falls from the pressure before, so the sound speed is not real.';
      yield { check: 'compression', severity: 'error', column: 'density', node, message };
    }
  }
}

function* phaseJumps(table: PropertyTable): Generator<Finding> {
  const { temperatures: T, columns } = table;
  for (const i of table.pressures.keys()) {
    const j = jumpOnIsobar(table, i);
    if (j < 0) continue;
    const node = i * T.length + j + 1;
    const factor = showNumber(columns.density[node - 1] / columns.density[node], 3);
    const message = `Density falls by a factor of ${factor} from ${showNumber(T[j])} K: a change of phase, which a run must not cross.`;
    yield { check: 'phase', severity: 'warning', column: 'density', node, message };
  }
}

/** The interpolant's own derivatives must fit together, as far as the table's rounding and spacing let them. */
function* inconsistencies(table: PropertyTable): Generator<Finding> {
  const { pressures: p, temperatures: T, columns } = table;
  if (!columns.enthalpy) return;
  const slopes = nodeDerivatives(table);
  const gap = (axis: Float64Array, k: number): number =>
    Math.min(axis[k] - axis[k - 1] || Infinity, axis[k + 1] - axis[k] || Infinity);
  for (let node = 0; node < columns.density.length; node++) {
    const [i, j] = [Math.floor(node / T.length), node % T.length];
    const [rho, rhoT, hP] = [columns.density[node], slopes.densityByTemperature[node], slopes.enthalpyByPressure[node]];
    if (slopes.densityByPressure[node] + (rhoT * (1 - rho * hP)) / (rho * slopes.cp[node]) < 0) {
      const message = 'The sound speed is not real: density rises too little with pressure for its thermal expansion.';
      yield { check: 'soundSpeed', severity: 'warning', column: 'density', node, message };
    }
    const expected = 1 + (T[j] * rhoT) / rho;
    const rounding = 10 * ROUNDING * ((Math.abs(columns.enthalpy[node]) * rho) / gap(p, i) + T[j] / gap(T, j));
    if (Math.abs(rho * hP - expected) > 0.1 + 0.25 * Math.max(Math.abs(expected), Math.abs(rho * hP)) + rounding) {
      const message = `dh/dp is ${withUnit(hP, 'enthalpyByPressure')}, but (1 − βT)/ρ is ${showNumber(expected / rho, 3)}.`;
      yield { check: 'maxwell', severity: 'warning', column: 'enthalpy', node, message };
    }
  }
}

/** The nodes within `reach` lines of those found. */
function surroundings(table: PropertyTable, findings: readonly Finding[], reach: number): Set<number> {
  const n = table.temperatures.length;
  const near = new Set<number>();
  for (const { node } of findings) {
    const [low, high] = [Math.max((node % n) - reach, 0), Math.min((node % n) + reach, n - 1)];
    for (let di = -reach; di <= reach; di++) for (let j = low; j <= high; j++) near.add(node - (node % n) + di * n + j);
  }
  return near;
}

/** One wrong value upsets its neighbours' slopes too, so only the cause is reported, as an error if it has such effects. */
export function checkTable(table: PropertyTable): Finding[] {
  const bad = [...badValues(table)];
  if (bad.length > 0) return bad;
  const unstable = [...instabilities(table)];
  const odd = [...outliers(table)].map((finding): Finding => {
    const effects = [finding.node, finding.node + 1, finding.node + table.temperatures.length];
    const isRuinous = unstable.some(({ node, column }) => column === finding.column && effects.includes(node));
    return isRuinous ? { ...finding, severity: 'error' } : finding;
  });
  const explained = surroundings(
    table,
    odd.filter(({ severity }) => severity === 'error'),
    1,
  );
  const causes = [...odd, ...[...unstable, ...phaseJumps(table)].filter(({ node }) => !explained.has(node))];
  const upset = surroundings(table, causes, 2);
  const findings = [...causes, ...[...inconsistencies(table)].filter(({ node }) => !upset.has(node))];
  return findings.sort((a, b) => a.severity.localeCompare(b.severity));
}

const MOST_PROBES = 4000;

/** Compares the middles of the table's cells, or a spread of them, with the source that the table stands for. */
export function checkAgainst(
  table: PropertyTable,
  source: Sampler,
  tolerance = 1e-3,
): { largest: number; findings: Finding[] } {
  const { pressures: p, temperatures: T } = table;
  const sample = tableSampler(table);
  const cells = Math.max(p.length - 1, 1) * (T.length - 1);
  const findings: Finding[] = [];
  let largest = 0;
  for (let probe = 0; probe < cells; probe += Math.max(1, cells / MOST_PROBES)) {
    const [i, j] = [Math.floor(probe / (T.length - 1)), Math.floor(probe) % (T.length - 1)];
    const [pressure, temperature] = [(p[i] + (p[i + 1] ?? p[i])) / 2, (T[j] + T[j + 1]) / 2];
    const [found, exact] = [sample(pressure, temperature), source(pressure, temperature)];
    // The two may measure enthalpy from different states.
    const datum = table.columns.enthalpy ? table.columns.enthalpy[i * T.length + j] - source(p[i], T[j]).enthalpy : NaN;
    const error = errorBetween(
      Number.isNaN(datum)
        ? { ...found, enthalpy: exact.enthalpy, cp: exact.cp }
        : { ...found, enthalpy: found.enthalpy - datum },
      exact,
      temperature,
    );
    largest = Math.max(largest, error);
    if (!(error > tolerance)) continue;
    const message = `Halfway to the next states, the table is ${showNumber(100 * error, 2)} % off its source.`;
    findings.push({ check: 'interpolation', severity: 'warning', column: 'density', node: i * T.length + j, message });
  }
  return { largest, findings };
}

export const stateOfNode = ({ pressures, temperatures }: PropertyTable, node: number): [p: number, T: number] => [
  pressures[Math.floor(node / temperatures.length)],
  temperatures[node % temperatures.length],
];

export const describeFinding = (table: PropertyTable, { node, message }: Finding): string =>
  `At ${showState(...stateOfNode(table, node))}: ${message}`;

/** The errors alone. A sound table costs only a quick pass. */
function errorsOf(table: PropertyTable): Finding[] {
  if (badValues(table).next().done && instabilities(table).next().done) return [];
  return checkTable(table).filter(({ severity }) => severity === 'error');
}

/** Parts the errors into those at the corners of the cell that holds (p, T), and the rest. */
export function errorsNear(table: PropertyTable, p: number, T: number): Record<'near' | 'elsewhere', Finding[]> {
  const n = table.temperatures.length;
  const first = intervalOf(table.pressures, p) * n + intervalOf(table.temperatures, T);
  const isNear = ({ check, node }: Finding): boolean => check === 'value' || [0, 1, n, n + 1].includes(node - first);
  const errors = errorsOf(table);
  return { near: errors.filter(isNear), elsewhere: errors.filter((finding) => !isNear(finding)) };
}

const MOST_SHOWN = 5;

/** Refuses a table that would ruin a run. */
export function refuseFaults(table: PropertyTable, file: string): void {
  const errors = errorsOf(table);
  if (errors.length === 0) return;
  const shown = errors.slice(0, MOST_SHOWN).map((finding) => ({ file, message: describeFinding(table, finding) }));
  const more = errors.length > MOST_SHOWN ? ` "allmach fluid check" counts ${errors.length} errors.` : '';
  throw new InputError(...shown.slice(0, -1), {
    ...shown.at(-1)!,
    hint: `Mend the table in its file or in the table editor.${more}`,
  });
}
