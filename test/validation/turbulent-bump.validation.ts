import type { Validation } from '../support/validation.ts';
import { spaced } from './references/numerics.ts';
import { alongWall, BUMP, nearCfl3d } from './references/turbulence-resource.ts';

const wall = {
  boundary: 'bump',
  stations: spaced(0.02, 1.48, 74),
  height: (x: number) => (x > 0.3 && x < 1.2 ? 0.05 * Math.sin((Math.PI * (x - 0.3)) / 0.9) ** 4 : 0),
};

export default {
  example: 'turbulent-bump',
  // The tolerances are how close CFL3D comes on grids of these sizes.
  coarse: [
    { set: { refine: 0.5 }, imbalance: 1e-8, outputs: { cl: nearCfl3d(BUMP.cl, 0.06), cd: nearCfl3d(BUMP.cd, 0.32) } },
  ],
  full: [{ imbalance: 1e-8, outputs: { cl: nearCfl3d(BUMP.cl, 0.02), cd: nearCfl3d(BUMP.cd, 0.05) } }],
  inspect: async ([run]) => ({
    charts: [
      await alongWall(run, wall, { field: 'cp', file: 'bump_in_channel_sa/cp_finest.csv', column: 'Cp' }),
      await alongWall(run, wall, { field: 'cf.x', file: 'bump_in_channel_sa/cf_finest.csv', column: 'Cf' }),
    ],
  }),
} satisfies Validation;
