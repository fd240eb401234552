import { describeField } from '../../src-solver/post/fields/catalogue.ts';
import { middleLine, middlePlane } from '../../src-solver/post/scene/defaults.ts';
import type { Overview } from '../../src-solver/post/scene/overview.ts';
import type { CurveSpec, PlotView, Reference } from '../../src-solver/post/scene/view.ts';
import { toCsv } from '../../src-solver/support/csv.ts';
import type { Series } from '../plot/series.ts';
import { withUnit } from './kinds.ts';

export function newPlot(kind: CurveSpec['kind'], overview: Overview, field: string, output: string): PlotView {
  const plot = {
    against: 'distance',
    swapped: false,
    logX: false,
    logY: false,
    references: [],
  } satisfies Partial<PlotView>;
  const { subject, boundaries, fields } = overview;
  if (kind === 'line') {
    const curve = { kind, field: describeField(field).onBoundary ? 'velocity' : field, line: middleLine(subject) };
    return { ...plot, curve, against: 'y' };
  }
  if (kind !== 'wall')
    return { ...plot, curve: { kind, output }, logX: kind === 'spectrum', logY: kind === 'spectrum' };
  const walls = boundaries.filter(({ type }) => type === 'wall').map(({ name }) => name);
  const isDriven = boundaries.some(({ type }) => type.endsWith('inlet') || type === 'far-field');
  const load = fields.some((other) => other.name === 'cp') ? 'cp' : 'pressure';
  const curve = {
    kind,
    field: describeField(field).onBoundary ? field : load,
    boundaries: walls,
    plane: middlePlane(subject),
  };
  return { ...plot, curve, against: isDriven ? 'x' : 'distance' };
}

/** Of the abscissa and of the value. */
export function axisLabels({ curve, against }: PlotView): [string, string] {
  if (curve.kind === 'history') return ['Time [s]', curve.output];
  if (curve.kind === 'spectrum') return ['Frequency [Hz]', `Amplitude of ${curve.output}`];
  const { label, unit } = describeField(curve.field);
  return [withUnit(against === 'distance' ? 'Distance' : against, 'm'), withUnit(label, unit)];
}

export function referenceSeries({ name, rows, x, y, factors, only }: Reference): Series {
  const kept = rows.filter((row) => only.every((value, column) => value === null || row[column] === value));
  const [xs, ys] = [x, y].map((column, k) =>
    kept.map((row) => (typeof row[column] === 'number' ? factors[k] * row[column] : NaN)),
  );
  return { label: name, x: xs, y: ys, style: 'points' };
}

/** More different values than this make a column data, rather than a way to group rows. */
const MOST_GROUPS = 24;

/** The columns by which a table's rows may be picked, such as a Reynolds number or a station. */
export function groupsOf({ columns, rows, x, y }: Reference): { column: number; values: (number | string)[] }[] {
  return columns
    .map((_, column) => ({ column, values: [...new Set(rows.map((row) => row[column] ?? ''))] }))
    .filter(
      ({ column, values: { length } }) =>
        column !== x && column !== y && length > 1 && length <= Math.min(MOST_GROUPS, rows.length / 2),
    );
}

export function seriesCsv(series: readonly Series[], labels: readonly string[]): string {
  const rows = series.flatMap(({ label, x, y }) => Array.from(x, (_, k) => [label, x[k], y[k]] as const));
  return toCsv([['Curve', ...labels], ...rows.filter(([, x]) => !Number.isNaN(x))]);
}
