import { describe, expect, it } from 'vitest';
import { lattice } from './lattice.ts';
import { box, GAS, GAS_CP, largest, LIQUID, relativeError, ROOM, run } from './support.ts';

const { density, viscosity, conductivity } = LIQUID;
const WALL = { type: 'wall' };
const SIGMA = 5.670374419e-8;

/** A layer between two walls at y = 0 and 1. */
const slab = (wall, more) =>
  run({
    mesh: box([1, 1], [2, 32]),
    fluid: LIQUID,
    boundaries: { xmin: { type: 'periodic', partner: 'xmax' }, default: { ...WALL, ...wall } },
    ...more,
  });

it.each([{ heat: 8 }, { heatPerMass: 8 / density }, { power: 8 }])('%o warms a slab to a parabola', async (source) => {
  const { worstError, through } = await slab({ temperature: 300 }, { sources: { source } });
  const peak = 1 / conductivity;
  expect(worstError('temperature', (_, y) => 300 + 4 * peak * y * (1 - y))).toBeLessThan(0.0011 * peak);
  expect(through('ymin', 'heatRate')).toBeCloseTo(4, 8);
});

it('a heater in part of a slab sends its heat to the walls by the lever rule', async () => {
  const heater = { power: 8, region: { where: 'y < 0.25' } };
  const { through } = await slab({ temperature: 300 }, { sources: { heater } });
  expect(through('ymax', 'heatRate')).toBeCloseTo(8 * 0.125, 8);
});

it.each([{ force: [3, 0] }, { acceleration: [3 / density, 0] }])(
  '%o drives a parabolic flow, and its work leaves as heat',
  async (source) => {
    const { worstError, through, mean } = await slab(
      { temperature: 300 },
      { sources: { source }, physics: { energy: true } },
    );
    const peak = 3 / (8 * viscosity);
    expect(worstError('u', (_, y) => 4 * peak * y * (1 - y))).toBeLessThan(0.0011 * peak);
    expect(relativeError(2 * through('ymin', 'heatRate'), 3 * mean('u'))).toBeLessThan(1e-7);
  },
);

it('buoyancy drives the cubic profile of a tall slot', async () => {
  const { worstError } = await run({
    mesh: box([1, 1], [32, 2]),
    fluid: { ...LIQUID, expansion: 1e-4, temperature: 300, cp: 4000, conductivity: 400 },
    physics: { gravity: [0, -10] },
    boundaries: {
      xmin: { ...WALL, temperature: 301 },
      xmax: { ...WALL, temperature: 299 },
      ymin: { type: 'periodic', partner: 'ymax' },
    },
  });
  const scale = (density * 10 * 1e-4 * 2) / (12 * viscosity);
  expect(worstError('v', (x) => scale * x * (1 - x) * (1 - 2 * x))).toBeLessThan(0.01 * 0.0962 * scale);
});

describe('radiation', () => {
  it('takes a source’s heat out of an optically thin gas', async () => {
    const radiation = { model: 'optically-thin', absorption: 0.5, ambient: 300 };
    const { worstError } = await slab({}, { fluid: GAS, physics: { radiation }, sources: { flame: { heat: 1e5 } } });
    expect(worstError('temperature', () => (300 ** 4 + 1e5 / (4 * 0.5 * SIGMA)) ** 0.25)).toBeLessThan(1e-5);
  });

  it.each([1, 0.4])('crosses a slab in radiative equilibrium as P1 says, at emissivity %s', async (emissivity) => {
    const { through } = await run({
      mesh: box([1, 1], [2, 16]),
      fluid: { ...GAS, conductivity: 1e-3 },
      physics: { radiation: { model: 'p1', absorption: 2 } },
      boundaries: {
        ymin: { ...WALL, temperature: 1000, emissivity },
        ymax: { ...WALL, temperature: 500, emissivity },
        default: { type: 'symmetry' },
      },
    });
    // Modest, Radiative Heat Transfer, on the P1 approximation between grey plates.
    const exact = (SIGMA * (1000 ** 4 - 500 ** 4)) / (0.75 * 2 + 2 / emissivity - 1);
    expect(relativeError(through('ymax', 'heatRate'), exact)).toBeLessThan(0.002);
  });
});

describe.each(['structured', 'simplex'] as const)('a stratified fluid on skewed %s cells', (cells) => {
  const atRest = (fluid, gravity, temperature, map?) =>
    run({
      grid: lattice(10, { cells, map }),
      fluid,
      physics: { ...ROOM, gravity: [0, -gravity] },
      boundaries: { default: { ...WALL, temperature } },
    });
  const topSpeed = ({ field }) => largest(field('velocity'));

  it.each(cells === 'simplex' ? [0.1, 1e-3] : [0.1])(
    'stays at rest if it is a liquid of viscosity %s',
    async (viscosity) => {
      const liquid = { ...LIQUID, viscosity, cp: 4000, conductivity: 1e3 * viscosity, expansion: 1e-3 };
      const result = await atRest(liquid, 10, '290 + 20 * y');
      expect(topSpeed(result) / Math.sqrt(10 * 1e-3 * 20)).toBeLessThan(1e-8);
    },
  );

  const gasSpeed = async (map?) =>
    topSpeed(await atRest({ ...GAS, viscosity: 1e-3, conductivity: 1 }, 10, '390 + 20 * y', map)) / Math.sqrt(0.5);

  // The balance is exact for a density that is linear in height, or for cells in level rows. A gas's goes as 1/T.
  it('all but stays at rest if it is a gas', async () => {
    expect(await gasSpeed()).toBeLessThan(1e-4);
  });

  if (cells === 'structured') {
    it('stays at rest if it is a gas and the rows are level', async () => {
      expect(await gasSpeed(([u, v]) => [u + 0.4 * v, (v * (1 + v)) / 2, 0])).toBeLessThan(1e-8);
    });
  }

  it('has the barometric density if it is a deep isothermal gas', async () => {
    const result = await atRest({ ...GAS, viscosity: 1, conductivity: GAS_CP }, 5e4, 400);
    const ground = result.field('density').map((value, cell) => value * Math.exp(0.5 * result.centres[cell][1]));
    expect(Math.max(...ground) / Math.min(...ground) - 1).toBeLessThan(1e-3);
    expect(topSpeed(result) / Math.sqrt(5e4)).toBeLessThan(1e-4);
  });
});
