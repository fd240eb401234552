import { Session } from 'node:inspector/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Heap } from '../../../src-solver/kernel/wasm/heap.ts';
import { lattice } from '../solve/lattice.ts';
import { LIQUID, run, sum } from '../solve/support.ts';

const WALL = { type: 'wall' };
const cavity = (more) => ({
  fluid: { ...LIQUID, viscosity: 0.02 },
  boundaries: { ymax: { ...WALL, velocity: [1, 0, 0] }, default: WALL },
  ...more,
});
const graded = (n, ends) => ({ box: { size: [1, 1], cells: [n, n], grading: [{ ends }, { ends }] } });
const straight = (point) => point;

describe('multigrid keeps the work of a cavity within bounds', () => {
  it.each([
    ['on even cells', () => ({ mesh: graded(96, 1 / 96) })],
    ['on cells stretched ten thousandfold', () => ({ mesh: graded(64, 1e-5) })],
    ['on triangles', () => ({ grid: lattice(48, { cells: 'simplex', map: straight }) })],
    ['on tetrahedra', () => ({ grid: lattice(8, { dimension: 3, cells: 'simplex', map: straight }) })],
  ])('%s', async (_, mesh) => {
    const { reports, steps } = await run(cavity(mesh()));
    const iterations = sum(reports.map(({ stage, linearIterations }) => (stage === 0 ? linearIterations : 0)));
    expect(steps).toBeLessThanOrEqual(25);
    // Fifteen iterations for each of the ten orders; a smoother alone needs several times as many.
    expect(iterations).toBeLessThanOrEqual(150);
  });
});

it('a time step takes no new memory, and makes less garbage than one number a cell for each iteration', async () => {
  const session = new Session();
  session.connect();
  const reserve = vi.spyOn(Heap.prototype as never, 'reserve');
  onTestFinished(() => (session.disconnect(), reserve.mockRestore()));
  const sizeOf = ({ selfSize, children }) => selfSize + sum(children.map(sizeOf));
  let [garbage, iterations] = [NaN, 0];
  const onStep = async ({ step, linearIterations }) => {
    iterations += linearIterations;
    if (step === 8) {
      iterations = 0;
      reserve.mockClear();
      await session.post('HeapProfiler.startSampling', { includeObjectsCollectedByMinorGC: true });
    }
    if (step === 12) {
      garbage = sizeOf((await session.post('HeapProfiler.stopSampling')).profile.head);
      expect(reserve).not.toHaveBeenCalled();
    }
  };
  await run(cavity({ mesh: graded(128, 1 / 128), time: { end: 0.12, step: 0.01 } }), { onStep });
  expect(garbage / iterations).toBeLessThan(8 * 128 ** 2);
});
