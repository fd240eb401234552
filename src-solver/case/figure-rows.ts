/** The figures of a case as labelled lines, for the terminal and the report. */
import { QUALITY_MEASURES, type MeshQuality, type QualityMeasure } from '../mesh/quality.ts';
import { formatPoint } from '../mesh/vectors.ts';
import type { Problem } from '../solve/problem.ts';
import { showNumber } from '../support/format.ts';
import type { CaseFigures } from './describe.ts';

type Row = [label: string, text: string];

export function figureRows(figures: CaseFigures, { physics, fluid, time }: Problem): Row[] {
  const show = (value: number): string => showNumber(value, 4);
  const row = (label: string, value: number | undefined, note = ''): Row[] =>
    value === undefined ? [] : [[label, show(value) + note]];
  const kind = figures.axisymmetric ? 'axisymmetric' : `${figures.dimension}-D`;
  return [
    ['Mesh', `${figures.cells} cells, ${kind}`],
    ['Size', `${figures.size.map(show).join(' × ')} m`],
    [
      'Physics',
      `${physics.flow}, ${physics.energy ? 'with' : 'without'} energy, ${time ? `to t = ${show(time.end)} s` : 'steady'}`,
    ],
    ['Fluid', `${fluid.model} at ${show(figures.temperature)} K`],
    ...row('Re', figures.reynolds, ` (on ${show(figures.length)} m and ${show(figures.speed)} m/s)`),
    ...row('Mach', figures.mach),
    ...row('Pr', figures.prandtl),
    ...row('Gr', figures.grashof, ' (g β ΔT H³/ν², on the height)'),
    ['Memory', `about ${figures.memoryMB} MB`],
  ];
}

export function qualityRows(quality: MeshQuality, dimension: number): Row[] {
  return (Object.keys(QUALITY_MEASURES) as QualityMeasure[]).map((measure) => {
    const { title, unit, limit } = QUALITY_MEASURES[measure];
    const { worst, worstAt } = quality[measure];
    const remark = worst > limit ? ` at ${formatPoint(worstAt, dimension)}, which is high` : '';
    return [title, `at most ${showNumber(Number(worst.toFixed(3)), 3)}${unit}${remark}`];
  });
}
