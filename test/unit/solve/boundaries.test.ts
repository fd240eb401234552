import { describe, expect, it } from 'vitest';
import { lattice } from './lattice.ts';
import { box, GAS, GAS_CP, largest, LIQUID, relativeError, ROOM, run, sum } from './support.ts';

const { density, viscosity, conductivity } = LIQUID;
const WALL = { type: 'wall' };
const OUTLET = { type: 'pressure-outlet' };

describe.each([
  { shape: 'channel', axisymmetric: false, peak: 1.5, friction: 3, area: 0.5 },
  { shape: 'pipe', axisymmetric: true, peak: 2, friction: 8, area: Math.PI / 4 },
])('Poiseuille flow in a $shape', ({ axisymmetric, peak, friction, area }) => {
  const [length, radius, columns] = [6, 0.5, 24];
  const slopeFor = (speed) => (friction * viscosity * speed) / radius ** 2;
  const duct = (ends, more = {}) =>
    run({
      mesh: box([length, radius], [columns, 16], { axisymmetric }),
      fluid: LIQUID,
      boundaries: { ...ends, ymin: { type: axisymmetric ? 'axis' : 'symmetry' }, ymax: WALL },
      ...more,
    });

  /** Judges the middle third, which the ends do not reach. */
  function expectDeveloped({ centres, field }, speed) {
    const [u, pressure] = [field('u'), field('pressure')];
    const errors = centres.map(([x, y], cell) =>
      Math.abs(x - 3) < 1 ? u[cell] / (peak * speed) - (1 - (y / radius) ** 2) : 0,
    );
    expect(largest(errors)).toBeLessThan(0.005);
    expect(relativeError((pressure[8] - pressure[16]) / 2, slopeFor(speed))).toBeLessThan(0.005);
  }

  it('follows a velocity inlet', async () => {
    const result = await duct({ xmin: { type: 'velocity-inlet', speed: 0.2 }, xmax: { ...OUTLET, pressure: 7 } });
    expectDeveloped(result, 0.2);
    expect(result.through('xmin', 'massFlow')).toBeCloseTo(-density * 0.2 * area, 12);
    expect(largest(result.on('xmax', 'pressure').map((p) => p - 7))).toBeLessThan(1e-12);
  });

  it('follows a mass-flow inlet', async () => {
    const result = await duct({ xmin: { type: 'mass-flow-inlet', massFlow: 0.3 }, xmax: OUTLET });
    expectDeveloped(result, 0.3 / (density * area));
    expect(result.through('xmax', 'massFlow')).toBeCloseTo(0.3, 9);
  });

  it('follows a total-pressure inlet, slowly enough that its dynamic pressure is nothing', async () => {
    const result = await duct({ xmin: { type: 'total-inlet', totalPressure: length * slopeFor(1e-3) }, xmax: OUTLET });
    expectDeveloped(result, 1e-3);
  });

  it('follows a periodic pressure drop, which the wall’s friction balances', async () => {
    const pressureDrop = length * slopeFor(0.2);
    const { mean, through } = await duct({ xmin: { type: 'periodic', partner: 'xmax', pressureDrop } });
    expect(relativeError(mean('u'), 0.2)).toBeLessThan(0.005);
    expect(relativeError(through('ymax', 'viscousForce', 0), pressureDrop * area)).toBeLessThan(1e-8);
  });

  it('follows a periodic flow rate', async () => {
    const massFlow = density * 0.2 * area;
    const { mean, through } = await duct({ xmin: { type: 'periodic', partner: 'xmax', massFlow } });
    expect(relativeError(through('xmax', 'massFlow'), massFlow)).toBeLessThan(1e-9);
    expect(relativeError(mean('u'), 0.2)).toBeLessThan(1e-9);
    expect(relativeError(through('ymax', 'viscousForce', 0), length * slopeFor(0.2) * area)).toBeLessThan(0.005);
  });
});

describe('Couette flow', () => {
  const couette = (fluid, speed, top) =>
    run({
      mesh: box([1, 1], [3, 24]),
      fluid,
      physics: { ...ROOM, energy: true },
      boundaries: {
        xmin: { type: 'periodic', partner: 'xmax' },
        ymin: { ...WALL, temperature: 400 },
        ymax: { ...WALL, velocity: [speed, 0], ...top },
      },
    });

  it('heats a liquid between two cooled walls', async () => {
    const { worstError, through } = await couette(LIQUID, 4, { temperature: 400 });
    const rise = (viscosity * 16) / (2 * conductivity);
    expect(worstError('u', (_, y) => 4 * y)).toBeLessThan(1e-8);
    expect(worstError('temperature', (_, y) => 400 + rise * y * (1 - y))).toBeLessThan(0.002 * (rise / 4));
    expect(through('ymin', 'heatRate') + through('ymax', 'heatRate')).toBeCloseTo(viscosity * 16, 8);
  });

  it('brings an adiabatic wall in a gas to its recovery temperature', async () => {
    const { on } = await couette(GAS, 500, {});
    const rise = (GAS.viscosity * 500 ** 2) / (2 * GAS.conductivity);
    expect(relativeError(on('ymax', 'temperature')[0] - 400, rise)).toBeLessThan(0.002);
  });

  it('turns between cylinders, of which a sector is enough', async () => {
    const { worstError } = await run({
      grid: lattice(20, { map: ([u, v]) => [(1 + u) * Math.cos(0.6 * v), (1 + u) * Math.sin(0.6 * v), 0] }),
      fluid: LIQUID,
      boundaries: {
        xmin: { ...WALL, rotation: { speed: 1, axis: [0, 0, 1] } },
        xmax: WALL,
        ymin: { type: 'periodic', partner: 'ymax' },
      },
    });
    const spin = (x, y) => (4 / (x * x + y * y) - 1) / 3;
    expect(worstError('u', (x, y) => -y * spin(x, y))).toBeLessThan(0.003);
    expect(worstError('v', (x, y) => x * spin(x, y))).toBeLessThan(0.003);
  });
});

describe('conduction', () => {
  const slanted = ([u, v]) => [u, v + 0.2 * v * (1 - v) * Math.sin(5 * u + 1), 0];

  it.each(['structured', 'simplex'] as const)('is exact from a heat flux to a film, on %s cells', async (cells) => {
    const { worstError, on, through } = await run({
      grid: lattice(6, { cells, map: slanted }),
      fluid: LIQUID,
      boundaries: {
        ymin: { ...WALL, heatFlux: 6 },
        ymax: { ...WALL, heatTransfer: { coefficient: 3, ambient: 280 } },
        default: WALL,
      },
    });
    const exact = (_, y) => 280 + 6 / 3 + (6 / conductivity) * (1 - y);
    expect(worstError('temperature', exact)).toBeLessThan(1e-7);
    expect(largest(on('ymin', 'temperature').map((T) => T - exact(0, 0)))).toBeLessThan(1e-7);
    expect(through('ymax', 'heatRate')).toBeCloseTo(6, 8);
  });
});

describe('a nozzle', () => {
  const areaRatio = (mach) => ((1 + 0.2 * mach ** 2) / 1.2) ** 3 / mach;
  const pressureRatio = (mach) => (1 + 0.2 * mach ** 2) ** -3.5;
  const [throat, exit] = [0.04, 0.04 * areaRatio(2)];
  const chokedFlow = (throat * 1e5 * 1.4 * 1.2 ** -3) / Math.sqrt(1.4 * 250 * 400);
  const nozzle = (xmax, xmin = { type: 'total-inlet', totalPressure: 0, totalTemperature: 400 }) =>
    run({
      mesh: {
        blocks: {
          duct: {
            // prettier-ignore
            corners: [[-1, 0], [1, 0], [1, exit], [-1, exit]],
            cells: [80, 3],
            edges: { jmax: { y: `${throat} + ${exit - throat} * sin(pi * x / 2)^2` } },
          },
        },
      },
      fluid: GAS,
      physics: { ...ROOM, flow: 'inviscid' },
      boundaries: { imin: xmin, imax: xmax, jmin: { type: 'symmetry' }, jmax: WALL },
    });

  it('is isentropic below choking', async () => {
    const { through } = await nozzle({ ...OUTLET, absolutePressure: 1e5 * pressureRatio(0.25) });
    const exact = (chokedFlow * exit) / (throat * areaRatio(0.25));
    expect(relativeError(through('imax', 'massFlow'), exact)).toBeLessThan(0.005);
    const carried = through('imax', 'energyFlow') + through('imin', 'energyFlow');
    expect(Math.abs(carried) / (exact * GAS_CP * 400)).toBeLessThan(1e-9);
  });

  it.each([{ type: 'supersonic-outlet' }, { ...OUTLET, absolutePressure: 2000 }])(
    'chokes and reaches Mach 2 at a $type',
    async (outlet) => {
      const { through, on } = await nozzle(outlet);
      expect(relativeError(through('imax', 'massFlow'), chokedFlow)).toBeLessThan(0.003);
      expect(relativeError(1e5 + on('imax', 'pressure')[1], 1e5 * pressureRatio(2))).toBeLessThan(0.01);
      expect(relativeError(on('imax', 'temperature')[1], 400 / 1.8)).toBeLessThan(0.005);
    },
  );

  it('holds a normal shock where the back pressure puts it', async () => {
    // Across a shock at Mach 1.5 the total pressure falls to 0.92979 (NACA Report 1135).
    let mach = 0.4;
    for (let i = 0; i < 40; i++) mach *= areaRatio(mach) / (0.92979 * areaRatio(2));
    const { field, centres } = await nozzle({ ...OUTLET, absolutePressure: 0.92979e5 * pressureRatio(mach) });
    const row = field('pressure').slice(80, 160);
    const jumps = row.map((p, i) => row[i + 1] - p || 0);
    const found = centres[jumps.indexOf(Math.max(...jumps))][0] + 1 / 80;
    const exact = (2 / Math.PI) * Math.asin(Math.sqrt((areaRatio(1.5) - 1) / (areaRatio(2) - 1)));
    expect(Math.abs(found - exact)).toBeLessThan(2 / 80);
  });

  it('finds the chamber pressure that passes a given mass flow', async () => {
    const inlet = { type: 'mass-flow-inlet', massFlow: chokedFlow, temperature: 400 / (1 + 0.2 * 0.37224 ** 2) };
    const { on } = await nozzle({ type: 'supersonic-outlet' }, inlet);
    expect(relativeError(1e5 + on('imin', 'pressure')[1], 1e5 * pressureRatio(0.37224))).toBeLessThan(0.005);
  });
});

it.each([1e-6, 0.5, 3])('a far field keeps a stream at Mach %s, whatever the start', async (mach) => {
  const speed = mach * Math.sqrt(1.4e5);
  const { worstError } = await run({
    grid: lattice(6),
    fluid: GAS,
    physics: { ...ROOM, flow: 'inviscid' },
    boundaries: { default: { type: 'far-field', mach, angleOfAttack: 0.5, temperature: 400 } },
    initial: { velocity: [0.8 * speed, 0.2 * speed] },
  });
  expect(worstError('u', () => speed * Math.cos(0.5))).toBeLessThan(1e-8 * speed);
  expect(worstError('v', () => speed * Math.sin(0.5))).toBeLessThan(1e-8 * speed);
  expect(worstError('pressure', () => 0)).toBeLessThan(1e-8 * speed ** 2);
});

it('an outlet that cuts through an eddy lets fluid back in, at the temperature given for it', async () => {
  const { on, solution, through, field } = await run({
    mesh: box([1.5, 1], [24, 16]),
    fluid: { ...LIQUID, viscosity: 0.01, conductivity: 0.01 },
    boundaries: {
      xmin: { type: 'velocity-inlet', speed: 'max(0, 24 * (y - 0.5) * (1 - y))', temperature: 300 },
      xmax: { ...OUTLET, temperature: 310 },
      default: WALL,
    },
  });
  const speeds = on('xmax', 'u');
  const entering = speeds.indexOf(Math.min(...speeds));
  expect(speeds[entering]).toBeLessThan(-0.02);
  expect(on('xmax', 'temperature')[entering]).toBeCloseTo(310, 0);
  expect(Math.max(...field('temperature'))).toBeLessThan(310.5);
  expect(Math.abs(sum(solution.fluxes.massFlow) / through('xmax', 'massFlow'))).toBeLessThan(1e-9);
});

it.each([
  { name: 'liquid', fluid: LIQUID, speed: 1, tolerance: 1e-6 },
  // In a gas the plane's pressure and Roe's flux between mirror images differ by the square of the normal velocity.
  { name: 'gas', fluid: { ...GAS, viscosity: 5, conductivity: 6000 }, speed: 150, tolerance: 1e-4 },
])('half of a symmetric flow of $name is the same as the whole', async ({ fluid, speed, tolerance }) => {
  const flow = (from, rows, ymin) =>
    run({
      mesh: { box: { origin: [0, from], size: [3, 1 - from], cells: [12, rows] } },
      fluid,
      physics: ROOM,
      boundaries: {
        xmin: { type: 'velocity-inlet', speed, temperature: 400 },
        xmax: OUTLET,
        ymin,
        ymax: { ...WALL, temperature: 440 },
      },
    });
  const [whole, half] = [await flow(-1, 12, { ...WALL, temperature: 440 }), await flow(0, 6, { type: 'symmetry' })];
  for (const [name, scale] of Object.entries({ u: speed, v: speed, pressure: speed ** 2, temperature: 40 })) {
    const upper = whole.field(name).slice(72);
    expect(largest(half.field(name).map((value, cell) => value - upper[cell])) / scale, name).toBeLessThan(tolerance);
  }
});
