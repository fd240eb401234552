/** The flat plate and the bump of NASA's Turbulence Modeling Resource. */
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { changeCase } from '../../../src-solver/project/node/project.ts';
import { readResults } from '../../../src-solver/project/node/results.ts';
import type { Chart } from '../../../src-solver/study/chart.ts';
import { profile } from '../../support/profiles.ts';
import { compare, type Finding, type Run, type Trial } from '../../support/validation.ts';
import { FLOWS, ifPresent, pointsOf, publishedRows } from './published.ts';

/** CFL3D on the finest grids. */
export const PLATE = { cf: 0.0027056, cd: 0.0028599 };
export const BUMP = { cl: 0.0249, cd: 0.003572 };

export const nearCfl3d = (value: number, tolerance: number) => ({ value, tolerance, source: 'CFL3D, finest grid' });

/** A field along a wall, over CFL3D's on its finest grid. */
export async function alongWall(
  { directory }: Run,
  wall: { boundary: string; stations: number[]; height?(x: number): number },
  quantity: { field: string; file: string; column: string },
): Promise<Chart> {
  const { boundary, stations, height = () => 0 } = wall;
  const rows = publishedRows(quantity.file).filter(({ code }) => code === 'CFL3D');
  const published = pointsOf(rows, 'x_over_L', quantity.column).filter(
    ([x]) => x >= stations[0] && x <= stations.at(-1)!,
  );
  const points = profile(await readResults(directory), quantity.field, stations, (x) => [x, height(x)], boundary);
  return {
    title: `${quantity.column} along the ${boundary}`,
    x: { label: 'x [m]' },
    y: { label: quantity.column },
    series: [
      { label: 'Allmach', style: 'points', points },
      ...ifPresent({ label: 'CFL3D, finest grid', points: published }),
    ],
  };
}

/** An example on one of NASA's own grids. `boundaries` renames its sides to the example's. */
export const onNasaGrid = (folder: string, grid: string, boundaries: object[]): Trial => ({
  label: `${grid.replace('x', ' × ')} nodes`,
  maxSteps: 60,
  imbalance: 1e-8,
  async prepare(directory) {
    mkdirSync(join(directory, 'mesh'), { recursive: true });
    copyFileSync(`${FLOWS}/${folder}/grid_${grid}.p2dfmt`, join(directory, 'mesh/grid.p2dfmt'));
    await changeCase(directory, { mesh: { file: 'mesh/grid.p2dfmt', unit: 'm', boundaries } });
  },
});

export interface Sequence {
  folder: string;
  output: string;
  /** In the folder's grid_convergence.csv. */
  column: string;
}

const sizeOf = (cells: number) => 1 / Math.sqrt(cells);

/** Whether an output closes in on the finest-grid values of both codes, and a plot beside their sequences. */
export function approach(runs: Run[], { folder, output, column }: Sequence): { findings: Finding[]; chart: Chart } {
  const rows = publishedRows(`${folder}/grid_convergence.csv`);
  const published = ['CFL3D', 'FUN3D'].map((label) => ({
    label,
    points: pointsOf(
      rows.filter(({ code }) => code === label),
      'quad_cells',
      column,
    ).map(([cells, value]) => [sizeOf(cells), value] as const),
  }));
  const ours = runs.map(({ summary }) => [sizeOf(summary.cells), summary.outputs[output]] as const);
  const findings = published.map(({ label, points: [[, finest]] }) => {
    const gaps = ours.map(([, value]) => 100 * (value / finest - 1));
    return {
      what: `${output} against ${label}'s finest grid`,
      found: gaps.map((gap) => `${gap.toFixed(2)} %`).join(', '),
      wanted: 'nearer on the finest grid than on the others',
      passed: gaps.slice(0, -1).every((gap) => Math.abs(gaps.at(-1)!) < Math.abs(gap)),
    };
  });
  const series = [{ label: 'Allmach', points: ours }, ...published].map((one) => ({ ...one, style: 'both' as const }));
  return {
    findings,
    chart: { title: `${output} on NASA's grids`, x: { label: '1/√cells' }, y: { label: output }, series },
  };
}

export function stepGrowth(runs: Run[]): Finding {
  const growth = runs.at(-1)!.summary.steps / runs[0].summary.steps;
  return compare('steps on the finest grid over those on the coarsest', growth, {
    max: 2,
    source: 'for 16 times the cells',
  });
}
