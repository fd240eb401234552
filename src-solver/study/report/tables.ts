import { describeField } from '../../post/fields/catalogue.ts';
import { Flow } from '../../post/fields/flow.ts';
import type { Results } from '../../project/node/results.ts';
import type { History, Summary } from '../../project/records.ts';
import type { CsvCell } from '../../support/csv.ts';
import { showNumber } from '../../support/format.ts';
import type { Chart, Series } from '../chart.ts';
import type { GridStudy } from '../records.ts';

/** A run on another mesh than the study's finest adds its distance from that to the error bar. */
export function outputRows({ outputs }: Summary, grid?: GridStudy): CsvCell[][] {
  const errorBar = (name: string): string => {
    const found = grid?.outputs[name];
    return found ? `± ${showNumber(found.errorBar + Math.abs(outputs[name] - found.values.at(-1)!), 2)}` : 'unknown';
  };
  return [
    ['Output', 'Value', 'Error bar'],
    ...Object.entries(outputs).map(([name, value]) => [name, value, errorBar(name)]),
  ];
}

const RANGED = [
  'absolutePressure',
  'temperature',
  'density',
  'viscosity',
  'conductivity',
  'soundSpeed',
  'velocity',
  'mach',
];

export function rangeRows(results: Results): CsvCell[][] {
  const flow = new Flow(results, results.solution);
  const rows = RANGED.filter((name) => flow.has(name)).map((name) => {
    const value = flow.scalar(name);
    let [least, most] = [Infinity, -Infinity];
    for (let cell = 0; cell < results.mesh.cellCount; cell++) {
      least = Math.min(least, value(cell));
      most = Math.max(most, value(cell));
    }
    const { label, unit } = describeField(name);
    return { least, row: [label, least, most, unit] };
  });
  return [
    ['Quantity', 'Least', 'Greatest', 'Unit'],
    ...rows.filter(({ least }) => Number.isFinite(least)).map(({ row }) => row),
  ];
}

export function boundaryRows({ mesh, problem, solution: { fluxes } }: Results): CsvCell[][] {
  const columns = problem.physics.energy ? [fluxes.massFlow, fluxes.energyFlow, fluxes.heatRate] : [fluxes.massFlow];
  const sums = mesh.patches.map(({ firstFace, faceCount }) => {
    const first = firstFace - mesh.right.length;
    return columns.map((column) => column.subarray(first, first + faceCount).reduce((sum, part) => sum + part, 0));
  });
  return [
    [
      'Boundary',
      'Type',
      'Faces',
      ...['Mass flow [kg/s]', 'Energy flow [W]', 'of which heat [W]'].slice(0, columns.length),
    ],
    ...mesh.patches.map(({ name, faceCount }, index) => [
      name,
      problem.boundaries[index].type,
      faceCount,
      ...sums[index],
    ]),
    [
      'All',
      '',
      mesh.left.length - mesh.right.length,
      ...columns.map((_, k) => sums.reduce((sum, row) => sum + row[k], 0)),
    ],
  ];
}

/** The residuals, and each output that was recorded often enough to show its course. */
export function historyCharts({ columns, rows }: History): Chart[] {
  const along = columns.includes('time') ? 'time' : 'step';
  const finest = rows.filter((row) => row[columns.indexOf('stage')] === 0);
  const seriesOf = (prefix: string): Required<Omit<Series, 'style'>>[] =>
    columns.flatMap((name, index) => {
      const points = finest
        .map((row) => [row[columns.indexOf(along)], row[index]] as const)
        .filter(([, value]) => Number.isFinite(value));
      return name.startsWith(prefix) ? [{ label: name.slice(prefix.length), points }] : [];
    });
  const x = { label: along === 'time' ? 'time [s]' : 'step' };
  const outputs = seriesOf('outputs.').filter(({ points }) => points.length > 2);
  return [
    { title: 'Residuals', x, y: { label: 'relative residual', log: true }, series: seriesOf('residuals.') },
    ...outputs.map(({ label, points }) => ({ title: label, x, y: { label }, series: [{ points }] })),
  ];
}
