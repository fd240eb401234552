import type { Trial, Validation } from '../support/validation.ts';
import { FLOWS } from './references/published.ts';
import { approach, BUMP, nearCfl3d, onNasaGrid, stepGrowth } from './references/turbulence-resource.ts';

const folder = 'bump_in_channel_sa';

/** The tolerances are how close CFL3D comes on each grid. */
const on = (grid: string, lift: number, drag: number): Trial => ({
  ...onNasaGrid(folder, grid, [
    { name: 'inlet', from: 'imin' },
    { name: 'outlet', from: 'imax' },
    { name: 'top', from: 'jmax' },
    { name: 'bump', from: 'jmin', where: 'x > 0 and x < 1.5' },
    { name: 'floor', from: 'jmin' },
  ]),
  outputs: { cl: nearCfl3d(BUMP.cl, lift), cd: nearCfl3d(BUMP.cd, drag) },
});

export default {
  example: 'turbulent-bump',
  title: "NASA's bump grids",
  needs: `${FLOWS}/${folder}`,
  coarse: [on('89x41', 0.06, 0.32)],
  full: [on('89x41', 0.06, 0.32), on('177x81', 0.02, 0.05), on('353x161', 0.01, 0.01)],
  inspect(runs, size) {
    if (size === 'coarse') return {};
    const cl = approach(runs, { folder, output: 'cl', column: 'CL' });
    const cd = approach(runs, { folder, output: 'cd', column: 'CD' });
    return { findings: [...cl.findings, ...cd.findings, stepGrowth(runs)], charts: [cl.chart, cd.chart] };
  },
} satisfies Validation;
