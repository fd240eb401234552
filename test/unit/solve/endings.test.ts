import { describe, expect, it } from 'vitest';
import { attempt, box, GAS, largest, LIQUID, prepare, ROOM, run } from './support.ts';

const WALL = { type: 'wall' };
const cavity = (lid = {}, more = {}) => ({
  mesh: box([1, 1], [12, 12]),
  fluid: { ...LIQUID, viscosity: 0.02 },
  boundaries: { ymax: { ...WALL, velocity: [1, 0], ...lid }, default: WALL },
  ...more,
});
const distance = (a, b, name) => largest(a.field(name).map((value, cell) => value - b.field(name)[cell]));

describe('a start from another run', () => {
  it('needs next to no steps if that run had the same case', async () => {
    const first = await run(cavity());
    const second = await run(cavity(), { startFrom: first.solution.cells });
    // The two runs measure their drop from different peaks.
    expect(second.steps).toBeLessThan(first.steps / 3);
    expect(distance(first, second, 'velocity')).toBeLessThan(1e-9);
  });

  it('takes what that run lacks from the initial state, and ends where a cold start does', async () => {
    const boundaries = {
      ymax: { ...WALL, velocity: [1, 0], temperature: 310 },
      default: { ...WALL, temperature: 300 },
    };
    const heated = cavity({}, { boundaries });
    const [cold, warm] = [await run(heated), await run(heated, { startFrom: (await run(cavity())).solution.cells })];
    expect(distance(cold, warm, 'temperature')).toBeLessThan(1e-7);
    expect(warm.steps).toBeLessThan(cold.steps);
  });

  it('leaves a steady flow steady in time', async () => {
    const steady = await run(cavity());
    const later = await run(cavity({}, { time: { end: 2, step: 0.5 } }), { startFrom: steady.solution.cells });
    expect(distance(steady, later, 'velocity')).toBeLessThan(1e-3);
  });
});

describe('a run that cannot succeed', () => {
  async function expectNamedFailure(sections) {
    const { status, trouble, solution, centres, imbalance, residualDrop } = await attempt(await prepare(sections));
    expect(['stalled', 'diverged']).toContain(status);
    expect(trouble.position).toEqual(centres[trouble.cell]);
    expect(trouble.message).toContain(trouble.equation);
    for (const [name, values] of Object.entries({ ...solution.cells, ...solution.boundary, ...solution.fluxes }))
      expect(values.every(Number.isFinite), name).toBe(true);
    expect([imbalance.mass, imbalance.energy, residualDrop].every(Number.isFinite)).toBe(true);
    return { trouble, solution };
  }

  it('says so at its limit of steps', async () => {
    const { trouble } = await expectNamedFailure(cavity({}, { solver: { maxSteps: 2 } }));
    expect(trouble.message).toContain('solver.maxSteps');
  });

  // Frank-Kamenetskii: a slab has no steady state once δ is above 0.88.
  const runaway = (more) => ({
    mesh: box([1, 2], [2, 12]),
    fluid: LIQUID,
    boundaries: { ymin: { ...WALL, temperature: 300 }, ymax: { ...WALL, temperature: 300 }, default: WALL },
    sources: { reaction: { heat: '4 * exp(T - 300)' } },
    ...more,
  });

  it.each([{}, { time: { end: 100, step: 0.5 } }, { time: { end: 100 } }])(
    'names the energy equation in a thermal runaway, with %o',
    async (more) => {
      const { trouble } = await expectNamedFailure(runaway(more));
      expect(trouble.equation).toBe('energy');
    },
  );

  it('keeps a positive temperature where a sink would take it below zero', async () => {
    const { solution } = await expectNamedFailure(
      runaway({ fluid: GAS, physics: ROOM, sources: { sink: { heat: -1e6 } } }),
    );
    expect(Math.min(...solution.cells.temperature)).toBeGreaterThan(0);
  });

  it('ends in a finite state if an explicit step is far too long', async () => {
    const initial = { pressure: 'if(y < 1, 1e5, 0)' };
    await expectNamedFailure(
      runaway({ fluid: GAS, sources: {}, initial, time: { end: 1e3, step: 10, scheme: 'runge-kutta' } }),
    );
  });
});
