import type { Trial, Validation } from '../support/validation.ts';
import { FLOWS } from './references/published.ts';
import { approach, nearCfl3d, onNasaGrid, PLATE, stepGrowth } from './references/turbulence-resource.ts';

const folder = 'flat_plate_sa';

const on = (grid: string, tolerance: number): Trial => ({
  ...onNasaGrid(folder, grid, [
    { name: 'inlet', from: 'imin' },
    { name: 'outlet', from: 'imax' },
    { name: 'far', from: 'jmax' },
    { name: 'plate', from: 'jmin', where: 'x > 0' },
    { name: 'ahead', from: 'jmin' },
  ]),
  outputs: { cf: nearCfl3d(PLATE.cf, tolerance) },
});

export default {
  example: 'flat-plate',
  title: "NASA's flat-plate grids",
  needs: `${FLOWS}/${folder}`,
  coarse: [on('35x25', 0.08)],
  full: [on('35x25', 0.08), on('69x49', 0.02), on('137x97', 0.01)],
  inspect(runs, size) {
    if (size === 'coarse') return {};
    const cf = approach(runs, { folder, output: 'cf', column: 'Cf_at_x0.970084' });
    const cd = approach(runs, { folder, output: 'cd', column: 'CD' });
    return { findings: [...cf.findings, ...cd.findings, stepGrowth(runs)], charts: [cf.chart, cd.chart] };
  },
} satisfies Validation;
