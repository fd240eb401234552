/** Studies as tables and charts, for the terminal, CSV files, reports and the workbench alike. */
import type { CsvCell } from '../support/csv.ts';
import type { Chart, Series } from './chart.ts';
import type { GridStudy, StudyPoint, Sweep } from './records.ts';
import { describeSettings, showSetting } from './vary.ts';

const outputNames = (points: readonly StudyPoint[]): string[] => [
  ...new Set(points.flatMap(({ outputs }) => Object.keys(outputs))),
];

/** A header, and a row for each point. */
export function pointRows({ points }: GridStudy | Sweep): CsvCell[][] {
  const [keys, names] = [Object.keys(points[0]?.settings ?? {}), outputNames(points)];
  const cell = (value: unknown): CsvCell => (typeof value === 'number' ? value : showSetting(value));
  return [
    [...keys, 'run', 'status', 'cells', 'steps', ...names],
    ...points.map(({ settings, run, status, cells, steps, outputs }) => [
      ...keys.map((key) => cell(settings[key])),
      run,
      status,
      cells,
      steps,
      ...names.map((name) => outputs[name]),
    ]),
  ];
}

/** A header, and a row for each output. */
export function convergenceRows({ outputs }: GridStudy): CsvCell[][] {
  const brief = (value: number | null, digits: number): CsvCell => value && Number(value.toPrecision(digits));
  return [
    ['output', 'finest', 'error bar', 'GCI %', 'order', 'extrapolated', 'behaviour'],
    ...Object.entries(outputs).map(([name, { values, errorBar, gci, order, extrapolated, behaviour }]) => [
      name,
      values.at(-1),
      brief(errorBar, 2),
      brief(gci && 100 * gci, 2),
      brief(order, 3),
      extrapolated,
      behaviour,
    ]),
  ];
}

function gridChart(name: string, { sizes, outputs }: GridStudy): Chart {
  const { values, extrapolated } = outputs[name];
  const series: Series[] = [
    { label: 'computed', style: 'both', points: values.map((value, index) => [sizes[index], value]) },
  ];
  if (extrapolated !== null) series.push({ label: 'extrapolated', style: 'points', points: [[0, extrapolated]] });
  return { title: name, x: { label: "cell size over the finest mesh's" }, y: { label: name }, series };
}

/** Against the last key, with a line for each combination of the others. */
function sweepChart(name: string, { keys, points }: Sweep): Chart {
  const key = keys.at(-1)!;
  const values = [...new Set(points.map(({ settings }) => settings[key]))];
  const numbers = values.every((value) => typeof value === 'number') ? values : undefined;
  const categories = numbers ? undefined : [...new Set(values.map(showSetting))];
  const lines = new Map<string, [number, number][]>();
  for (const { settings, outputs } of points) {
    const { [key]: value, ...others } = settings;
    const label = describeSettings(others);
    lines.set(label, [
      ...(lines.get(label) ?? []),
      [categories?.indexOf(showSetting(value)) ?? Number(value), outputs[name] ?? NaN],
    ]);
  }
  const log = numbers && Math.min(...numbers) > 0 && Math.max(...numbers) >= 100 * Math.min(...numbers);
  const series = [...lines].map(([label, line]): Series => ({
    label,
    style: 'both',
    points: line.sort(([a], [b]) => a - b),
  }));
  return { title: name, x: { label: key, log, categories }, y: { label: name }, series };
}

/** A chart for each output. */
export function studyCharts(study: GridStudy | Sweep): Chart[] {
  if ('keys' in study) return outputNames(study.points).map((name) => sweepChart(name, study));
  return Object.keys(study.outputs).map((name) => gridChart(name, study));
}
