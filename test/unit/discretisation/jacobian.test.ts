import { describe, expect, it } from 'vitest';
import { Access } from '../../../src-solver/discretisation/access.kernel.ts';
import { pickRecords } from '../../../src-solver/discretisation/control-volumes.ts';
import { Domain, Loops } from '../../../src-solver/discretisation/domain.ts';
import { FirstOrderMatrix } from '../../../src-solver/discretisation/first-order-matrix.ts';
import { rowScales } from '../../../src-solver/discretisation/matrix-loops.kernel.ts';
import { PartBuilder } from '../../../src-solver/discretisation/part/builder.ts';
import { applyJacobian, evaluateResidual } from '../../../src-solver/discretisation/residual.ts';
import { Heap } from '../../../src-solver/kernel/wasm/heap.ts';
import { Algebra } from '../../../src-solver/linear/algebra.ts';
import { ALONE } from '../../../src-solver/parallel/transport.ts';
import { Model } from '../../../src-solver/physics/model.kernel.ts';
import { keepingMass, OPEN, venting } from '../../../src-solver/solve/implicit/closure.ts';
import { initialState } from '../../../src-solver/solve/initial-state.ts';
import { setUp } from '../../../src-solver/solve/setup.ts';
import { lattice, noise, range } from '../solve/lattice.ts';
import { GAS, largest, LIQUID, prepare, ROOM } from '../solve/support.ts';

/** A case in its initial state, with no pseudo-time term. */
async function load(sections, order: number) {
  const { problem, mesh, geometry } = await prepare(sections);
  const { spec, volumes } = setUp(problem, mesh, geometry);
  const [model, heap] = [new Model({ ...spec, precision: 'double' }), new Heap()];
  const parts = new PartBuilder(model.spec, volumes, 1);
  const domain = new Domain(heap, new Loops(new Access(model)), ALONE, parts.build(0, heap));
  domain.state.set(pickRecords(initialState(model, volumes).values, parts.ownCells(0), model.size));
  domain.setControls({ order, floorSpeed: model.reference.floorSpeed, time: 0.3, inverseTimeStep: 20, timeFactor: 30 });
  const scales = model.unknowns.pack(model.scales);
  return {
    domain,
    scaleOf: (k) => scales[k % model.size],
    xOf: (cell) => volumes.cellCentre[3 * parts.ownCells(0)[cell]],
  };
}

function centralDifference(domain: Domain, direction: Float64Array, complete = (_step: number) => {}) {
  const base = domain.state.slice();
  const [ahead, behind] = [1e-6, -1e-6].map((step) => {
    domain.state.set(base.map((value, k) => value + step * direction[k]));
    complete(step);
    evaluateResidual(domain);
    return domain.residual.slice();
  });
  return ahead.map((value, k) => (value - behind[k]) / 2e-6);
}

/** Equation by equation, since their sizes differ by many orders. */
function expectSame({ model }: Domain, found: Float64Array, expected: Float64Array) {
  model.equationNames().forEach((name, row) => {
    const ofRow = (values) => values.filter((_, k) => k % model.size === row);
    const error = largest(ofRow(expected.map((value, k) => value - found[k])));
    expect(error / largest(ofRow(expected)), name).toBeLessThan(1e-6);
  });
}

const WALL = { type: 'wall' };
const OUTLET = { type: 'pressure-outlet' };
const VISCOUS_GAS = { ...GAS, viscosity: '0.01 * T^0.8', conductivity: '4 * T' };
const SOFT_LIQUID = { ...LIQUID, expansion: 1e-3, compressibility: 1e-7, temperature: 400 };
const sector = ([u, v, w]) => [(1 + u) * Math.cos(0.6 * v), (1 + u) * Math.sin(0.6 * v), w];
const channel = (xmin, more = {}) => ({ xmin, xmax: OUTLET, default: { ...WALL, temperature: 450 }, ...more });
const stream = (type, mach) => ({ type, mach, temperature: 400 });

const CASES = {
  'a liquid with a velocity inlet, a heat flux, a film and gravity': {
    fluid: SOFT_LIQUID,
    physics: { gravity: [1, -9] },
    boundaries: channel(
      { type: 'velocity-inlet', speed: '1 + y', temperature: 400 },
      { ymin: { ...WALL, heatFlux: 5 }, ymax: { ...WALL, heatTransfer: { coefficient: 3, ambient: 380 } } },
    ),
    sources: { heater: { heatPerMass: 'T * x' }, drag: { acceleration: ['p / 1e5', 'T / 400'] } },
  },
  'a gas with a total inlet, on triangles': {
    grid: lattice(4, { cells: 'simplex' }),
    boundaries: channel({ type: 'total-inlet', totalPressure: 2e4, totalTemperature: 400, direction: [1, 0.2] }),
  },
  'a gas with a mass-flow inlet and backflow, about an axis, under Green-Gauss': {
    grid: lattice(4, { axisymmetric: true }),
    boundaries: channel({ type: 'mass-flow-inlet', massFlow: 100, temperature: 400 }, { ymin: { type: 'axis' } }),
    initial: { velocity: ['40 - 80 * y', 0] },
    solver: { gradient: 'green-gauss' },
  },
  'a supersonic gas in 3-D': {
    grid: lattice(2, { dimension: 3, cells: 'hybrid' }),
    physics: { flow: 'inviscid' },
    boundaries: {
      xmin: stream('supersonic-inlet', 2),
      xmax: { type: 'supersonic-outlet' },
      ymin: WALL,
      zmin: { type: 'symmetry' },
      default: stream('far-field', 2),
    },
  },
  ...Object.fromEntries(
    [{ limiter: 'barth' }, { limiter: 'wave' }, { flux: 'van-leer' }, { preconditioner: 'van-leer' }].map((solver) => [
      `a transonic gas under ${Object.entries(solver)[0].join(' ')}`,
      { boundaries: { default: stream('far-field', 0.9) }, solver },
    ]),
  ),
  'Spalart-Allmaras, with ν̃ of both signs': {
    fluid: { ...GAS, viscosity: 1e-3 },
    physics: { flow: 'spalart-allmaras' },
    boundaries: channel({ type: 'velocity-inlet', speed: 50, temperature: 400 }, { ymax: stream('far-field', 0.13) }),
  },
  'reacting air with vibration': {
    fluid: { model: 'mixture', mechanism: 'air-kang-dunn', vibration: true },
    physics: { referenceTemperature: 5000 },
    boundaries: {
      ymin: { ...WALL, temperature: 4000 },
      default: { ...stream('far-field', 0.5), temperature: 5000, massFractions: { N2: 3, O2: 2, NO: 2, N: 2, O: 2 } },
    },
    spread: 0.02,
  },
  'a tabulated fluid': {
    fluid: 'co2',
    physics: { referencePressure: 1e7 },
    boundaries: channel({ type: 'velocity-inlet', speed: 60, temperature: 340 }),
  },
  'P1 radiation': {
    physics: { radiation: { model: 'p1', absorption: 'T / 300' } },
    boundaries: channel({ type: 'velocity-inlet', speed: 20, temperature: 900 }),
  },
  'a rotational pair': {
    grid: lattice(3, { dimension: 3, map: sector }),
    fluid: LIQUID,
    boundaries: { ymin: { type: 'periodic', partner: 'ymax' }, default: { ...WALL, velocity: [0, 1, 1] } },
  },
  'a pair with a given flow rate': {
    fluid: LIQUID,
    boundaries: { xmin: { type: 'periodic', partner: 'xmax', massFlow: 1 }, default: WALL },
  },
  'a closed gas under gravity, in time': {
    physics: { gravity: [0, -1e4] },
    boundaries: { xmin: { ...WALL, temperature: '500 + 100 * t' }, default: WALL },
    time: { end: 1 },
  },
  'a closed liquid that swells, in time': {
    fluid: SOFT_LIQUID,
    boundaries: { xmin: { ...WALL, temperature: 420, velocity: [0, 1] }, default: WALL },
    time: { end: 1 },
  },
};

describe('the Jacobian product equals differences of the residual', () => {
  it.each(Object.keys(CASES))('for %s', async (name) => {
    const { spread = 0.15, ...sections } = CASES[name];
    const whole = { grid: lattice(4), fluid: VISCOUS_GAS, ...sections, physics: { ...ROOM, ...sections.physics } };
    const { domain, scaleOf } = await load(whole, 1);
    const { model, state } = domain;
    const closure = model.reference.level === 'mass' ? keepingMass(domain) : model.isVented ? venting(domain) : OPEN;
    const random = noise();
    state.set(state.map((value, k) => value + spread * scaleOf(k) * random()));
    const direction = state.map((_, k) => scaleOf(k) * random());

    closure.setLevel();
    evaluateResidual(domain);
    domain.doubles(model.unknowns.table.tangent).set(direction);
    domain.setLevels({ drive: 1 }, 'tangent');
    closure.linearise()();
    applyJacobian(domain);
    const differences = centralDifference(domain, direction, (step) => {
      domain.setLevels({ drive: step });
      closure.setLevel();
    });
    expectSame(domain, domain.doubles(model.equations.table.tangent), differences);
  });
});

describe('the assembled matrix equals differences of the first-order residual, in a uniform stream', () => {
  async function compare(sections, directionOf) {
    const { domain, scaleOf, xOf } = await load(sections, 0);
    const { model, heap } = domain;
    const firstOrder = new FirstOrderMatrix(domain, new Algebra(heap, model.size, 'double'));
    const { matrix } = firstOrder;
    const [zero, x, product] = range(3).map(() => matrix.vector() as Float64Array);
    x.set(x.map((_, k) => directionOf(xOf(Math.floor(k / model.size)), k % model.size)));
    evaluateResidual(domain);
    firstOrder.assemble();
    matrix.defect(zero, x, product);
    const rows = rowScales(model);
    const differences = centralDifference(
      domain,
      x.map((value, k) => value * scaleOf(k)),
    );
    expectSame(
      domain,
      product.map((value, k) => -value * rows[k % model.size]),
      differences,
    );
  }

  it.each([
    { name: 'subsonic gas', fluid: GAS, speed: 150 },
    { name: 'supersonic gas', fluid: GAS, speed: 900, outlet: { type: 'supersonic-outlet' } },
    { name: 'liquid', fluid: LIQUID, speed: 2 },
  ])('of inviscid $name on skewed cells', ({ fluid, speed, outlet = OUTLET }) => {
    const inflow = { velocity: [speed, 0, 0], temperature: 400 };
    return compare(
      {
        grid: lattice(2, { dimension: 3, cells: 'hybrid' }),
        fluid,
        physics: { ...ROOM, flow: 'inviscid', energy: true },
        boundaries: {
          xmin: { type: 'velocity-inlet', ...inflow },
          xmax: outlet,
          ymin: WALL,
          zmin: { type: 'symmetry' },
          default: { type: 'far-field', ...inflow },
        },
      },
      noise(),
    );
  });

  // The matrix leaves out gradients along a face, so the change varies with x alone.
  it('of viscous gas, in time', () =>
    compare(
      {
        mesh: { box: { size: [1, 1], cells: [7, 3], grading: [3, 1] } },
        fluid: { ...GAS, viscosity: 5, conductivity: 6000 },
        physics: ROOM,
        boundaries: {
          xmin: { type: 'velocity-inlet', velocity: [50, 20], temperature: 400 },
          xmax: OUTLET,
          ymin: { type: 'periodic', partner: 'ymax' },
        },
        initial: { velocity: [50, 20] },
        time: { end: 1 },
      },
      (x, column) => Math.sin(9 * x + 2 * column),
    ));
});
