/** Threads run the built worker, so `dist/` must be up to date, as it is under `npm test`. */
import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { lattice } from '../solve/lattice.ts';
import { attempt, box, GAS, largest, LIQUID, prepare, ROOM, run } from '../solve/support.ts';

const WALL = { type: 'wall' };
const LID = { ...WALL, velocity: [1, 0] };
const sector = ([u, v]) => [(1 + u) * Math.cos(0.6 * v), (1 + u) * Math.sin(0.6 * v), 0];

function bitsOf({ solution: { cells, boundary, fluxes }, status, steps }) {
  const hash = (values) => createHash('sha1').update(values).digest('hex');
  const hashes = (fields) => Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, hash(values)]));
  return { status, steps, cells: hashes(cells), boundary: hashes(boundary), fluxes: hashes(fluxes) };
}

/** Each has some 6,000 cells, which make six tiles, and takes only a few steps. */
const CASES = {
  'a closed gas on a hybrid mesh': () => ({
    grid: lattice(64, { cells: 'hybrid' }),
    fluid: GAS,
    physics: { ...ROOM, gravity: [0, -50] },
    boundaries: { xmin: { ...WALL, temperature: 500 }, xmax: { ...WALL, temperature: 300 }, default: WALL },
    solver: { maxSteps: 2 },
  }),
  'a rotational pair under red-black': () => ({
    grid: lattice(55, { cells: 'simplex', map: sector }),
    fluid: LIQUID,
    boundaries: {
      xmin: { ...WALL, rotation: { speed: 1, axis: [0, 0, 1] } },
      xmax: WALL,
      ymin: { type: 'periodic', partner: 'ymax' },
    },
    solver: { method: 'red-black', maxSteps: 3 },
  }),
  'a turbulent channel with a given flow rate': () => ({
    mesh: { box: { size: [4, 1], cells: [78, 78], grading: [1, 100] } },
    fluid: { ...LIQUID, viscosity: 1e-4 },
    physics: { flow: 'spalart-allmaras' },
    boundaries: { xmin: { type: 'periodic', partner: 'xmax', massFlow: 2 }, ymin: WALL, ymax: { type: 'symmetry' } },
    solver: { maxSteps: 2 },
  }),
  'adaptive BDF2 with averages': () => ({
    grid: lattice(78),
    fluid: LIQUID,
    boundaries: { xmin: { type: 'periodic', partner: 'xmax', pressureDrop: 1 }, ymin: LID, ymax: WALL },
    time: { end: 1, averageFrom: 0 },
    solver: { maxSteps: 5 },
  }),
  'Runge-Kutta in 3-D with averages': () => ({
    grid: lattice(10, { dimension: 3, cells: 'simplex' }),
    fluid: GAS,
    physics: { ...ROOM, flow: 'inviscid' },
    boundaries: { xmax: { type: 'pressure-outlet' }, ymin: { type: 'symmetry' }, default: WALL },
    initial: { pressure: 'if(x < 0.6, 3e5, 0)' },
    time: { end: 1, scheme: 'runge-kutta', averageFrom: 0 },
    solver: { maxSteps: 4 },
  }),
};

/** Stops after so many reports, and gives a checkpoint that shares no memory with the run. */
async function interrupt(setup, reports: number, options) {
  const controller = new AbortController();
  const onStep = () => --reports === 0 && controller.abort();
  const stopped = await attempt(setup, { ...options, onStep, signal: controller.signal });
  expect(stopped.status).toBe('stopped');
  return { ...stopped, checkpoint: structuredClone(stopped.checkpoint) };
}

describe('the bits of a result', () => {
  it.each(Object.keys(CASES))('ignore threads and an interruption, for %s', async (name) => {
    const setup = await prepare(CASES[name]());
    const whole = await attempt(setup);
    const stopped = await interrupt(setup, whole.reports.length - 1, { threads: 3 });
    const resumed = await attempt(setup, { threads: 2, resume: stopped.checkpoint });
    expect([stopped.threads, resumed.threads]).toEqual([3, 2]);
    expect([...stopped.reports, ...resumed.reports]).toEqual(whole.reports);
    expect(bitsOf(resumed)).toEqual(bitsOf(whole));
  });

  const cavity = (n, solver = {}) =>
    prepare({ mesh: box([1, 1], [n, n]), fluid: LIQUID, boundaries: { ymax: LID, default: WALL }, solver });

  it('are the same on eight threads', async () => {
    const setup = await cavity(156, { maxSteps: 2 });
    const shared = await attempt(setup, { threads: 8 });
    expect(shared.threads).toBe(8);
    expect(bitsOf(shared)).toEqual(bitsOf(await attempt(setup)));
  });

  it('survive a stop after every step, those on coarser meshes too', async () => {
    const setup = await cavity(96, { tolerance: 1e-2 });
    const whole = await attempt(setup);
    expect(whole.reports[0].stage).toBeGreaterThan(1);
    let resume;
    for (let step = 1; step < whole.reports.length; step++) resume = (await interrupt(setup, 1, { resume })).checkpoint;
    expect(bitsOf(await attempt(setup, { resume }))).toEqual(bitsOf(whole));
  });
});

it('red-black has the same history on one block as on six in any orientation', async () => {
  const history = async (blocks) => {
    const { reports } = await run({
      mesh: { blocks, boundaries: [{ name: 'walls' }, { name: 'lid', where: 'ny > 0.9' }] },
      fluid: LIQUID,
      boundaries: { lid: LID, walls: WALL },
      solver: { method: 'red-black', tolerance: 1e-6 },
    });
    return reports.flatMap(({ residuals }) => Object.values(residuals));
  };
  /** Between these grid lines, starting from corner `turn`; from 4 on it is left-handed. */
  const block = ([i0, i1], [j0, j1], turn) => {
    // prettier-ignore
    const around = [[i0, j0], [i1, j0], [i1, j1], [i0, j1]];
    const corners = [0, 1, 2, 3].map((k) => around[(turn + (turn < 4 ? k : 4 - k)) % 4]);
    const cells = [1, 3].map((k) => Math.abs(corners[k][0] - corners[0][0] + corners[k][1] - corners[0][1]));
    return { corners: corners.map(([i, j]) => [i / 16, j / 16]), cells };
  };
  // prettier-ignore
  const six = [[0, 5], [5, 8], [8, 16]].flatMap((across, i) => [[0, 7], [7, 16]].map((up, j) => block(across, up, 2 * i + j + 1)));
  const [one, cut] = [
    await history({ all: block([0, 16], [0, 16], 0) }),
    await history(Object.fromEntries(six.map((part, k) => [`part${k}`, part]))),
  ];
  expect(cut).toHaveLength(one.length);
  expect(largest(cut.map((value, k) => value - one[k]))).toBeLessThan(1e-11);
});
