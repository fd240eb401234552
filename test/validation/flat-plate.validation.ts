import type { Validation } from '../support/validation.ts';
import { spaced } from './references/numerics.ts';
import { alongWall, nearCfl3d, PLATE } from './references/turbulence-resource.ts';

const within = (tolerance: number) => ({
  maxSteps: 60,
  imbalance: 1e-8,
  outputs: { cf: nearCfl3d(PLATE.cf, tolerance), cd: nearCfl3d(PLATE.cd, tolerance) },
});

export default {
  example: 'flat-plate',
  coarse: [{ set: { refine: 0.5 }, ...within(0.02) }],
  full: [within(0.01)],
  async inspect([run]) {
    const wall = { boundary: 'plate', stations: spaced(0.02, 1.98, 50) };
    return {
      charts: [await alongWall(run, wall, { field: 'cf.x', file: 'flat_plate_sa/cf_finest.csv', column: 'Cf' })],
    };
  },
} satisfies Validation;
