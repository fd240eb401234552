import { humanise } from '../forms/labels.ts';
import type { Series } from '../plot/series.ts';
import type { RunProgress } from '../project/runs.svelte.ts';

export interface Curves {
  readonly xLabel: string;
  readonly isInTime: boolean;
  readonly residuals: readonly Series[];
  readonly outputs: readonly Series[];
  readonly cfl: Series;
}

/** The history of the mesh that the solver has reached: coarser ones that it started from are left out. */
export function curvesOf({ columns }: RunProgress): Curves {
  const none = new Float64Array();
  const stages = columns.stage ?? none;
  const first = stages.findLastIndex((stage) => stage !== stages.at(-1)) + 1;
  const isInTime = columns.time !== undefined;
  const x = (columns.time ?? columns.step ?? none).subarray(first);
  // Outputs are not worked out at every step of a quick run.
  const curve = (label: string, column: string): Series => {
    const values = (columns[column] ?? none).subarray(first);
    const y = values.filter((value) => !Number.isNaN(value));
    return { label, x: x.filter((_, k) => !Number.isNaN(values[k])), y, style: y.length === 1 ? 'points' : 'line' };
  };
  const namesAfter = (prefix: string): string[] =>
    Object.keys(columns).flatMap((column) => (column.startsWith(prefix) ? [column.slice(prefix.length)] : []));
  return {
    xLabel: isInTime ? 'Time (s)' : stages.at(-1) ? 'Step on a coarse mesh' : 'Step',
    isInTime,
    residuals: namesAfter('residuals.').map((name) => curve(humanise(name), `residuals.${name}`)),
    outputs: namesAfter('outputs.').map((name) => curve(name, `outputs.${name}`)),
    cfl: curve('CFL', 'cfl'),
  };
}
