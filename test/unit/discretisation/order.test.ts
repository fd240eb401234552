/** Orders are those of the volume-weighted root-mean-square error. `npm run validate` takes them on finer meshes. */
import { describe, expect, it } from 'vitest';
import { observedOrders, solveManufactured, type Study } from '../solve/manufactured.ts';

/** Viscous stress turns the velocity's error into one of pressure, which is first order beside the boundary. */
const PRESSURE_ORDER = 1.5;

async function expectOrder(least: number, sizes: number[], study: Study) {
  const { orders, steps } = await observedOrders(sizes, study);
  expect.soft(orders.velocity).toBeGreaterThan(least);
  expect.soft(orders.temperature).toBeGreaterThan(least);
  expect.soft(orders.pressure).toBeGreaterThan(PRESSURE_ORDER);
  return steps;
}

describe.each(['liquid', 'gas'] as const)('a manufactured flow of %s', (fluid) => {
  it.each([{}, { axisymmetric: true }, { solver: { gradient: 'green-gauss' } }])(
    'is second order on a skewed block, with %o',
    (more) => expectOrder(1.9, [12, 24], { fluid, ...more }),
  );

  it('is second order on a skewed block in 3-D', () => expectOrder(1.9, [6, 12], { fluid, dimension: 3 }));

  it.each([
    { name: 'triangles', sizes: [12, 36], study: { cells: 'simplex' } },
    {
      name: 'triangles and quadrilaterals',
      sizes: [12, 24],
      study: { cells: 'hybrid', solver: { gradient: 'green-gauss' } },
    },
    { name: 'tetrahedra', sizes: [4, 8], study: { cells: 'simplex', dimension: 3 } },
    { name: 'all four solids', sizes: [4, 8], study: { cells: 'hybrid', dimension: 3 } },
  ])('is second order on $name, in at most twice the steps of a block', async ({ sizes, study }) => {
    const steps = await expectOrder(1.8, sizes, { fluid, ...study });
    const block = await solveManufactured(sizes[0], { fluid, ...study, cells: 'structured' });
    expect(steps).toBeLessThanOrEqual(2 * block.steps);
  });
});

it('the wave-by-wave limiter is second order', () =>
  expectOrder(1.9, [12, 24], { fluid: 'gas', solver: { limiter: 'wave' } }));

it('`order: 1` is first order', async () => {
  const { orders } = await observedOrders([12, 24], { fluid: 'gas', solver: { order: 1 } });
  expect(Math.abs(orders.velocity - 1)).toBeLessThan(0.25);
});

it('Barth’s limiter converges, to an error far below that of first order', async () => {
  const errorOf = async (solver) => (await solveManufactured(24, { fluid: 'gas', solver })).errors.velocity;
  expect(await errorOf({ limiter: 'barth' })).toBeLessThan(0.3 * (await errorOf({ order: 1 })));
});
