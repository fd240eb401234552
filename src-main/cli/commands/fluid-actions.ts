import { resolve } from 'node:path';
import { createFluid, type FluidSpec } from '../../../src-solver/fluids/create.ts';
import { equilibriumSampler } from '../../../src-solver/fluids/equilibrium/sampler.ts';
import { BUILT_IN_FLUIDS, builtInSpecies } from '../../../src-solver/fluids/library/catalogue.ts';
import { MECHANISM_NAMES } from '../../../src-solver/fluids/library/mechanisms.ts';
import { fixedGas } from '../../../src-solver/fluids/mixture/composition.ts';
import { loadFluid, readSourceFile } from '../../../src-solver/fluids/node/source.ts';
import { reportStates } from '../../../src-solver/fluids/range-report.ts';
import { summariseState } from '../../../src-solver/fluids/summary.ts';
import {
  checkAgainst,
  CHECKS,
  checkTable,
  describeFinding,
  errorsNear,
  stateOfNode,
  type Finding,
} from '../../../src-solver/fluids/table/check.ts';
import { describeTable, showNumber } from '../../../src-solver/fluids/table/describe.ts';
import { COLUMNS, columnsOf, rangeOf, spacedAxis, type PropertyTable } from '../../../src-solver/fluids/table/table.ts';
import {
  MOST_NODES,
  samplerOf,
  tabulate,
  tabulateOn,
  type Sampler,
} from '../../../src-solver/fluids/table/tabulate.ts';
import { tableCsv } from '../../../src-solver/fluids/table/write.ts';
import { readThermo, withKnownTransport, withTransport } from '../../../src-solver/fluids/thermo/read-cea.ts';
import { formatDiagnostic, InputError, type Diagnostic } from '../../../src-solver/support/errors.ts';
import { writeAtomically } from '../../../src-solver/support/node/files.ts';
import { decodeText } from '../../../src-solver/support/text.ts';
import { EXIT, printable } from '../exit.ts';
import { answersOf, molesOf, positiveValue, rangeValue, refuseFlag, type SourceOptions } from './fluid-options.ts';

const warn = (found: Diagnostic): void =>
  console.error(printable(`Warning: ${formatDiagnostic({ ...found, path: undefined })}`));

function print({ json }: SourceOptions, data: object, lines: readonly string[]): void {
  console.log(json ? JSON.stringify(data) : printable(lines.join('\n')));
}

async function load(sources: readonly string[], options: SourceOptions): Promise<FluidSpec> {
  const { spec, notes, warnings } = await loadFluid(sources, answersOf(options));
  for (const note of notes) console.error(printable(`Note: ${note}`));
  warnings.forEach(warn);
  return spec;
}

/** A mixture has properties only at a given composition. */
async function loadFixed(sources: readonly string[], options: SourceOptions): Promise<FluidSpec> {
  const spec = await load(sources, options);
  if (spec.model === 'mixture') return fixedGas(spec.species, { by: 'mole', amounts: molesOf(options) });
  return options.composition ? refuseFlag('--composition', 'This fluid is not a mixture.') : spec;
}

export async function list(options: SourceOptions): Promise<void> {
  const fluids = Object.entries(BUILT_IN_FLUIDS).map(([name, { title, range, source }]) => ({
    name,
    title,
    range,
    source,
  }));
  const lines = fluids.map(({ name, range, source }) => `${name.padEnd(22)}${range}\n${''.padEnd(22)}${source}`);
  print(options, { fluids, mechanisms: MECHANISM_NAMES }, [...lines, '', `Mechanisms: ${MECHANISM_NAMES.join(', ')}`]);
}

export async function evaluate(sources: string[], options: SourceOptions & { p: string; T: string }): Promise<void> {
  const [p, T] = [positiveValue('--p', options.p, 'pressure'), positiveValue('--T', options.T, 'temperature')];
  const spec = await loadFixed(sources, options);
  if (spec.model === 'table') {
    const { near, elsewhere } = errorsNear(spec.table, p, T);
    const asDiagnostic = (finding: Finding): Diagnostic => ({
      file: sources[0],
      message: describeFinding(spec.table, finding),
    });
    if (near.length > 0) throw new InputError(...near.slice(0, 5).map(asDiagnostic));
    if (elsewhere.length > 0) warn({ ...asDiagnostic(elsewhere[0]), hint: 'See "allmach fluid check".' });
  }
  reportStates(spec, [p], [T]).forEach(warn);
  const state = summariseState(spec, p, T);
  const lines = Object.entries(state).map(([name, value]) => {
    const { title, unit } = COLUMNS[name as keyof typeof state];
    return `${title.padEnd(14)}${value === null ? 'not defined' : `${showNumber(value, 7)} ${unit}`}`;
  });
  print(options, state, lines);
}

const outlineOf = (table: PropertyTable): object => ({
  pressures: table.pressures.length,
  temperatures: table.temperatures.length,
  pressureRange: rangeOf(table.pressures),
  temperatureRange: rangeOf(table.temperatures),
  columns: columnsOf(table),
});

const SHOWN_OF_EACH = 5;

function findingLines(table: PropertyTable, findings: readonly Finding[]): string[] {
  if (findings.length === 0) return ['No faults found.'];
  return [...new Set(findings.map(({ check }) => check))].flatMap((check) => {
    const alike = findings.filter((finding) => finding.check === check);
    const shown = alike
      .slice(0, SHOWN_OF_EACH)
      .map((finding) => `  ${finding.severity}: ${describeFinding(table, finding)}`);
    return [
      `${CHECKS[check]} (${alike.length})`,
      ...shown,
      ...(alike.length > SHOWN_OF_EACH ? [`  and ${alike.length - SHOWN_OF_EACH} more`] : []),
    ];
  });
}

const findingData = (table: PropertyTable, { node, ...finding }: Finding): object => {
  const [p, T] = stateOfNode(table, node);
  return { ...finding, p, T };
};

export async function check(sources: string[], options: SourceOptions & { against?: string }): Promise<void> {
  const spec = await load(sources, options);
  if (spec.model === 'mixture') {
    const species = spec.species.map(({ name }) => name);
    const reactions = spec.reactions.map(({ equation }) => equation);
    return print(options, { species, reactions }, [
      `${species.length} species: ${species.join(' ')}`,
      `${reactions.length} reactions`,
      ...reactions.map((text) => `  ${text}`),
    ]);
  }
  if (spec.model !== 'table') {
    const hint = 'To check its properties over a range, tabulate it and check the table.';
    return print(options, { model: spec.model, findings: [] }, [`The fluid (${spec.model}) is well formed. ${hint}`]);
  }
  const { table } = spec;
  const own = checkTable(table);
  const isBroken = own.some(({ severity }) => severity === 'error');
  const compared =
    options.against && !isBroken
      ? checkAgainst(table, samplerOf(createFluid(await loadFixed([options.against], {}))))
      : undefined;
  const findings = [...own, ...(compared?.findings ?? [])];
  const error = compared ? [`Largest interpolation error: ${showNumber(compared.largest, 2)}`] : [];
  print(
    options,
    {
      ...outlineOf(table),
      interpolationError: compared?.largest,
      findings: findings.map((finding) => findingData(table, finding)),
    },
    [...describeTable(table), ...error, ...findingLines(table, findings)],
  );
  if (isBroken) process.exitCode = EXIT.badInput;
}

async function save(
  table: PropertyTable,
  sources: readonly string[],
  options: SourceOptions & { out: string },
  error?: number,
): Promise<void> {
  if (sources.some((source) => resolve(source) === resolve(options.out)))
    refuseFlag('--out', 'This would overwrite the source.');
  if (/\.(xlsx?|ya?ml|rgp|json)$/i.test(options.out))
    refuseFlag('--out', 'Tables are written as CSV.', 'Give a name that ends in .csv.');
  await writeAtomically(options.out, tableCsv(table));
  const findings = checkTable(table);
  const accuracy = error === undefined ? [] : [`Largest interpolation error: ${showNumber(error, 2)}`];
  print(
    options,
    {
      file: options.out,
      ...outlineOf(table),
      interpolationError: error,
      findings: findings.map((finding) => findingData(table, finding)),
    },
    [`Wrote ${options.out}`, ...describeTable(table), ...accuracy, ...findingLines(table, findings)],
  );
}

export async function importTable(sources: string[], options: SourceOptions & { out: string }): Promise<void> {
  const spec = await load(sources, options);
  if (spec.model !== 'table')
    throw new InputError({ message: `"${sources[0]}" is not a table.`, hint: 'Use "allmach fluid tabulate".' });
  await save(spec.table, sources, options);
}

interface TabulateOptions extends SourceOptions, Record<'p' | 'T' | 'out' | 'tolerance', string> {
  readonly points?: string;
  readonly log?: boolean;
  readonly thermo?: string;
  readonly transport?: string;
  readonly ions: boolean;
}

async function equilibriumFrom(options: TabulateOptions): Promise<Sampler> {
  const { thermo, transport } = options;
  const textOf = async (file: string): Promise<string> => decodeText((await readSourceFile(file)).bytes);
  let data = await builtInSpecies();
  if (thermo) data = withKnownTransport(readThermo(await textOf(thermo), thermo), data);
  if (transport) data = withTransport(data.species, await textOf(transport), transport);
  return equilibriumSampler(data, molesOf(options), options.ions);
}

export async function tabulateFluid(sources: string[], options: TabulateOptions): Promise<void> {
  const [pressure, temperature] = [
    rangeValue('--p', options.p, 'pressure'),
    rangeValue('--T', options.T, 'temperature'),
  ];
  const spec = sources.join() === 'equilibrium' ? undefined : await loadFixed(sources, options);
  const sample = spec ? samplerOf(createFluid(spec)) : await equilibriumFrom(options);
  if (spec && reportStates(spec, pressure.toReversed(), temperature).length > 0)
    warn({ message: 'The range leaves the fluid’s data, or crosses its phase boundary.' });
  if (!options.points) {
    const tolerance = positiveValue('--tolerance', options.tolerance, 'number');
    const { table, error } = tabulate(sample, { pressure, temperature, tolerance });
    if (error > tolerance)
      warn({ message: 'The finest grid allowed misses the tolerance, as it must where the source jumps.' });
    return save(table, sources, options, error);
  }
  const [, rows, columns] = /^(\d+)[,x](\d+)$/.exec(options.points)?.map(Number) ?? [];
  if (!(columns > 1 && rows > 0 && rows * columns <= MOST_NODES) || (rows === 1) !== (pressure[0] === pressure[1])) {
    refuseFlag(
      '--points',
      `Give the numbers of pressures and temperatures in the ranges, such as 20,100; at most ${MOST_NODES} states.`,
    );
  }
  const table = tabulateOn(
    sample,
    spacedAxis(pressure, rows, options.log ? 'logarithmic' : 'linear'),
    spacedAxis(temperature, columns, 'linear'),
  );
  return save(table, sources, options, checkAgainst(table, sample).largest);
}
