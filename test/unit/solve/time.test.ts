import { describe, expect, it } from 'vitest';
import { box, GAS, GAS_CP, largest, LIQUID, relativeError, ROOM, run } from './support.ts';

const { density, viscosity, cp } = LIQUID;
const WALL = { type: 'wall' };
const periodic = (partner) => ({ type: 'periodic', partner });
const TORUS = { xmin: periodic('xmax'), ymin: periodic('ymax') };

describe('the order in time', () => {
  /** A uniform fluid has no error in space: du/dt = exp t. */
  async function errorAt(scheme, step, fluid = LIQUID) {
    const { mean } = await run({
      mesh: box([1e3, 1e3], [3, 3]),
      fluid,
      boundaries: TORUS,
      sources: { shaker: { acceleration: ['exp(t)', 0] } },
      time: { end: 1, step, scheme },
    });
    return Math.abs(mean('u') - Math.expm1(1));
  }

  it.each([
    { scheme: 'bdf1', order: 1 },
    { scheme: 'bdf2', order: 2 },
  ])('is $order for $scheme', async ({ scheme, order }) => {
    const observed = Math.log2((await errorAt(scheme, 1 / 20)) / (await errorAt(scheme, 1 / 40)));
    expect(Math.abs(observed - order)).toBeLessThan(0.1);
  });

  it('is at least 3 for runge-kutta', async () => {
    const [coarse, fine] = [await errorAt('runge-kutta', 1 / 5, GAS), await errorAt('runge-kutta', 1 / 10, GAS)];
    expect(Math.log2(coarse / fine)).toBeGreaterThan(2.9);
  });
});

describe('a Taylor-Green vortex', () => {
  const decay = Math.exp((-2 * viscosity) / density);
  async function errorOf(n, time) {
    const { rmsError } = await run({
      mesh: box([2 * Math.PI, 2 * Math.PI], [n, n]),
      fluid: LIQUID,
      boundaries: TORUS,
      initial: { velocity: ['1 + sin(x) * cos(y)', '-cos(x) * sin(y)'], pressure: '(cos(2 * x) + cos(2 * y)) / 2' },
      time: { end: 1, ...time },
    });
    return rmsError('v', (x, y) => -decay * Math.cos(x - 1) * Math.sin(y));
  }

  it('drifts and decays at second order in space and time together', async () => {
    const [coarse, fine] = [await errorOf(16, { step: 0.1 }), await errorOf(32, { step: 0.05 })];
    expect(Math.log2(coarse / fine)).toBeGreaterThan(1.9);
  });

  it('is no worse for a much shorter step', async () => {
    expect(await errorOf(16, { step: 0.005 })).toBeLessThan(1.5 * (await errorOf(16, { step: 0.05 })));
  });
});

it.each([{ step: 0.02 }, { tolerance: 1e-4 }])('an oscillating wall drives Stokes’s layer, with %o', async (time) => {
  const k = Math.sqrt((2 * Math.PI * density) / (2 * viscosity));
  const { worstError } = await run({
    mesh: { box: { size: [1, 1.2], cells: [2, 40], grading: [1, 8] } },
    fluid: LIQUID,
    boundaries: { xmin: periodic('xmax'), ymin: { ...WALL, velocity: ['cos(2 * pi * t)', 0] }, ymax: WALL },
    initial: { velocity: [`exp(-${k} * y) * cos(${k} * y)`, 0] },
    time: { end: 1.25, ...time },
  });
  expect(worstError('u', (_, y) => Math.exp(-k * y) * Math.sin(k * y))).toBeLessThan(0.005);
});

it('an inlet that speeds up needs the pressure ρ L du/dt, and the averages follow', async () => {
  const { on, mean, reports } = await run({
    mesh: box([3, 1], [6, 2]),
    fluid: LIQUID,
    physics: { flow: 'inviscid' },
    boundaries: {
      xmin: { type: 'velocity-inlet', speed: '1 + 2 * t' },
      xmax: { type: 'pressure-outlet' },
      default: WALL,
    },
    time: { end: 1, step: 0.04, averageFrom: 0.5, saveEvery: 0.3 },
  });
  expect(relativeError(on('xmin', 'pressure')[0], density * 3 * 2)).toBeLessThan(1e-3);
  const saved = reports.filter(({ isSaveTime }) => isSaveTime).map(({ time }) => time);
  expect(saved).toEqual([0, 0.3, 0.6, 0.9, 1].map((time) => expect.closeTo(time, 12)));
  expect(relativeError(mean('mean_pressure'), density * 3)).toBeLessThan(1e-3);
});

it('a time average is second-order accurate', async () => {
  const { solution } = await run({
    mesh: box([1, 1], [3, 3]),
    fluid: LIQUID,
    boundaries: TORUS,
    sources: { push: { acceleration: [1, 0] } },
    time: { end: 1, step: 0.1, averageFrom: 0.4 },
  });
  expect(solution.cells.mean_velocity[0]).toBeCloseTo(0.7, 3);
});

describe('a closed box that is heated', () => {
  const heated = (fluid, heat, time = {}) =>
    run({
      mesh: box([1, 1], [6, 6]),
      fluid,
      physics: ROOM,
      boundaries: { default: WALL },
      sources: { heater: { heat: `${2 * heat} * x` } },
      time: { end: 1, step: 0.05, ...time },
    });

  it.each([{}, { scheme: 'runge-kutta', step: undefined, end: 0.01 }])(
    'keeps a gas’s mass, and gains the pressure (γ − 1) Q/V, with %o',
    async (time) => {
      const { mean, solution } = await heated(GAS, 0.1 * GAS_CP * 400, time);
      expect(mean('density')).toBeCloseTo(1, 12);
      expect(relativeError(mean('pressure'), 0.4 * 0.1 * GAS_CP * 400 * solution.time)).toBeLessThan(1e-3);
    },
  );

  it.each([0, 1e-4])(
    'keeps the mean pressure of a liquid of expansion %s, and warms it by Q/ρcp',
    async (expansion) => {
      const { mean, field } = await heated({ ...LIQUID, expansion, temperature: 400 }, 10 * density * cp);
      expect(relativeError(mean('temperature') - 400, 10)).toBeLessThan(2e-3);
      expect(Math.abs(mean('pressure'))).toBeLessThan(1e-9 + 1e-9 * largest(field('pressure')));
    },
  );
});

describe('Sod’s shock tube', () => {
  const tube = (solver, time = { scheme: 'runge-kutta' }) =>
    run({
      mesh: box([1, 0.01], [100, 1]),
      fluid: { model: 'ideal-gas', gasConstant: 1, gamma: 1.4 },
      physics: { flow: 'inviscid', referencePressure: 0.1, referenceTemperature: 1 },
      boundaries: { default: WALL },
      initial: { pressure: 'if(x < 0.5, 0.9, 0)', temperature: 'if(x < 0.5, 1, 0.8)' },
      time: { end: 0.2, ...time },
      solver,
    });

  /** The wave speeds and star states are from Toro, Riemann Solvers and Numerical Methods, table 4.3. */
  function exactDensity(x) {
    const [speed, sound] = [(x - 0.5) / 0.2, Math.sqrt(1.4)];
    if (speed > 0.92745) return speed > 1.75216 ? 0.125 : 0.26557;
    return Math.min(1, Math.max(0.42632, (5 / 6 - speed / (6 * sound)) ** 5));
  }

  async function densityError(solver, time?) {
    const { errors, average, mean, field } = await tube(solver, time);
    expect(mean('density')).toBeCloseTo(0.5625, 12);
    expect(Math.max(...field('density'))).toBeLessThan(1.01);
    expect(Math.min(...field('density'))).toBeGreaterThan(0.99 * 0.125);
    return average(errors('density', exactDensity).map(Math.abs));
  }

  // The bound is the mean error of a profile that has the right jumps, but each wave three cells out of place.
  const FIRST_ORDER_ERROR = 0.03 * (1 - 0.125);

  it('is followed at first order', async () => {
    expect(await densityError({ order: 1 })).toBeLessThan(FIRST_ORDER_ERROR);
  });

  it.each([
    { solver: { limiter: 'van-albada' } },
    { solver: { limiter: 'barth' } },
    { solver: { limiter: 'wave' } },
    { solver: { flux: 'van-leer' } },
    { solver: {}, time: { scheme: 'bdf2', step: 0.002 } },
  ])('is followed more closely under %j', async ({ solver, time }) => {
    expect(await densityError(solver, time)).toBeLessThan((2 / 3) * FIRST_ORDER_ERROR);
  });
});

it.each([{ step: 1 / 80 }, { scheme: 'runge-kutta' }])(
  'a faint standing sound wave keeps its pitch and size, with %o',
  async (time) => {
    const sound = Math.sqrt(1.4e5);
    const { worstError } = await run({
      mesh: box([sound / 2, sound], [32, 1]),
      fluid: GAS,
      physics: { ...ROOM, flow: 'inviscid' },
      boundaries: { default: WALL },
      initial: { velocity: [`0.01 * sin(2 * pi * x / ${sound})`, 0] },
      time: { end: 1.25, ...time },
    });
    const exact = (x) => -0.01 * sound * Math.cos((2 * Math.PI * x) / sound);
    expect(worstError('pressure', exact) / (0.01 * sound)).toBeLessThan(0.02);
  },
);

it('a periodic flow rate holds from the first time step', async () => {
  const { mean } = await run({
    mesh: box([1, 1], [3, 8]),
    fluid: LIQUID,
    boundaries: { xmin: { ...periodic('xmax'), massFlow: density }, default: WALL },
    time: { end: 0.1, step: 0.1 },
  });
  expect(mean('u')).toBeCloseTo(1, 3);
});

it('an outlet pressure that falls in time expands a gas without loss', async () => {
  const { mean, worstError } = await run({
    mesh: box([1, 1], [8, 2]),
    fluid: GAS,
    physics: { ...ROOM, flow: 'inviscid' },
    boundaries: { xmax: { type: 'pressure-outlet', pressure: '-2e4 * t^2' }, default: WALL },
    time: { end: 1, step: 0.05 },
  });
  expect(relativeError(mean('pressure'), -2e4)).toBeLessThan(1e-3);
  expect(worstError('temperature', () => 400 * 0.8 ** (0.4 / 1.4))).toBeLessThan(0.1);
});
