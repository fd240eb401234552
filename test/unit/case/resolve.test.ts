import { describe, expect, it } from 'vitest';
import { describeCase } from '../../../src-solver/case/describe.ts';
import { resolveCase } from '../../../src-solver/case/resolve-case.ts';
import { evaluate } from '../../../src-solver/formula/evaluate.kernel.ts';
import { exampleText } from '../../support/scratch.ts';
import { channel } from './support.ts';

const GAS = { fluid: '{ model: ideal-gas, gasConstant: 287, viscosity: 1e-5 }' };
const CLOSED = { boundaries: '{ default: { type: wall } }' };

async function boundary(name, set) {
  const { mesh, problem } = await channel(set);
  return problem.boundaries[mesh.patches.findIndex((patch) => patch.name === name)];
}

describe('boundaries', () => {
  it('turns a Mach number and an angle of attack into a velocity', async () => {
    const entry = '{ type: far-field, mach: 0.5, angleOfAttack: 30 deg, temperature: 300, absolutePressure: 2 atm }';
    const { velocity, pressure } = await boundary('xmin', { ...GAS, 'boundaries.xmin': entry });
    const speed = 0.5 * Math.sqrt(1.4 * 287 * 300);
    expect(pressure).toBe(101325);
    expect(velocity).toEqual([expect.closeTo((speed * Math.sqrt(3)) / 2, 9), expect.closeTo(speed / 2, 9), 0]);
  });

  it('warns of an angle without a unit', async () => {
    const { warnings } = await channel({ 'boundaries.xmin': '{ type: far-field, speed: 1, angleOfAttack: 5 }' });
    expect(warnings).toMatchObject([{ line: 7, hint: 'For degrees, write "5 deg".' }]);
  });

  it('turns a wall by the right-hand rule', async () => {
    const entry = '{ type: wall, rotation: { speed: 60 rpm, centre: [2, -100] } }';
    const { velocity } = await boundary('ymin', { 'boundaries.ymin': entry });
    const turns = velocity.map((part) => evaluate(part, { x: 3, y: 0, z: 0 }) / (2 * Math.PI));
    expect(turns).toEqual([expect.closeTo(-100, 9), expect.closeTo(1, 9), 0]);
  });

  it('finds the axis without being told', async () => {
    expect(await boundary('ymin', { 'mesh.axisymmetric': true })).toEqual({ type: 'axis' });
  });

  it.each([
    '{ xmin: { type: periodic, partner: xmax, pressureDrop: 1 kPa }, default: { type: wall } }',
    '{ xmax: { type: periodic, partner: xmin }, xmin: { type: periodic, partner: xmax, pressureDrop: 1000 }, default: { type: wall } }',
  ])('pairs %s', async (boundaries) => {
    const { problem } = await channel({ boundaries });
    expect(problem.periodic).toMatchObject([{ from: 'xmin', to: 'xmax', drive: { pressureDrop: 1000 } }]);
    expect(problem.boundaries.filter(({ type }) => type === 'periodic')).toHaveLength(2);
  });

  it('solves energy only where it matters', async () => {
    const energy = async (set) => (await channel(set)).problem.physics.energy;
    expect(await energy({ 'boundaries.xmin.temperature': 300 })).toBe(false);
    expect(await energy({ 'boundaries.default.heatFlux': 10 })).toBe(true);
    expect(await energy(GAS)).toBe(true);
  });

  it.each([
    [{ boundaries: '{ xmin: { type: wall } }' }, /case\.yaml:6:1: .*xmax, ymin and ymax/],
    [{ 'boundaries.ymaxx': '{ type: wall }' }, /Did you mean "ymax"/],
    [{ 'boundaries.xmax': '{ type: wall }' }, /case\.yaml:7:.*no way out/],
    [
      { ...GAS, 'boundaries.xmax': '{ type: wall }', 'boundaries.xmin': '{ type: mass-flow-inlet, massFlow: 1 }' },
      /no way out/,
    ],
    [{ 'boundaries.xmin.temperature': '300 - 1000 * y' }, /gives -75, which is out of range, at \(0, 0\.375\)/],
    [{ 'boundaries.xmin.speed': 'sqrt(y - 0.5)' }, /has no value/],
    [{ 'initial.temperature': '100 * (x - 1)' }, /initial\.temperature/],
    [{ 'boundaries.xmax.pressure': '-2 bar' }, /absolute pressure/],
    [{ 'boundaries.xmin': '{ type: far-field, mach: 0.1 }' }, /compressible/],
    [{ ...GAS, 'boundaries.xmin': '{ type: supersonic-inlet, mach: 0.5 }' }, /not supersonic/],
    [{ 'boundaries.ymax': '{ type: wall, velocity: [0, 1] }' }, /through the wall/],
    [{ 'boundaries.ymax': '{ type: wall, velocity: [1, 0, 5] }' }, /2-D/],
    [{ 'boundaries.ymin': '{ type: axis }' }, /axisymmetric/],
    [{ 'boundaries.ymin': '{ type: periodic, partner: xmax }' }, /another condition/],
    [{ ...CLOSED, sources: '{ heater: { power: 1 kW } }' }, /no steady state/],
    [{ 'outputs.drag': '{ force: wal, direction: [1, 0] }' }, /case\.yaml:11:.*outputs\.drag/],
  ])('refuses %j', (set, message) => expect(channel(set)).rejects.toThrow(message));

  it('accepts flow drawn off at a given speed, and a gas filling a vessel', async () => {
    await expect(channel({ 'boundaries.xmax': '{ type: velocity-inlet, speed: -U }' })).resolves.toBeDefined();
    await expect(channel({ ...GAS, 'boundaries.xmax': '{ type: wall }', 'time.end': 1 })).resolves.toBeDefined();
  });
});

describe('sources', () => {
  async function total(source, set = {}, files = {}) {
    const { problem, geometry } = await channel({ ...set, 'sources.one': source }, files);
    const [{ value, factor }] = problem.sources;
    return geometry.cellVolume.reduce((sum, volume, cell) => sum + volume * value[0] * (factor?.[cell] ?? 1), 0);
  }
  const FINE = { 'mesh.box.cells': '[40, 10]' };
  const SOLID = { 'mesh.box': '{ size: [1, 1, 1], cells: [10, 10, 10] }' };

  it.each([
    ['{ box: { min: [1, 0], max: [2, 0.5] } }', {}, 0.5, 1e-12],
    ['{ name: box, where: x < 1 }', {}, 1, 1e-12],
    ['{ sphere: { centre: [2, 0.5], radius: 0.33 } }', FINE, Math.PI * 0.33 ** 2, 0.005],
    [
      '{ sphere: { centre: [2, 0], radius: 0.73 } }',
      { ...FINE, 'mesh.axisymmetric': true },
      (4 / 3) * Math.PI * 0.73 ** 3,
      0.005,
    ],
    [
      '{ cylinder: { from: [0.5, 0.5, 0.2], to: [0.5, 0.5, 0.7], radius: 0.33 } }',
      SOLID,
      0.5 * Math.PI * 0.33 ** 2,
      0.005,
    ],
  ])('gives %s its volume', async (region, set, volume, tolerance) => {
    expect(Math.abs((await total(`{ heat: 1, region: ${region} }`, set)) / volume - 1)).toBeLessThan(tolerance);
  });

  it('spreads a total power', async () => {
    expect(await total('{ power: 2 kW, region: { where: x + y < 1.3 } }')).toBeCloseTo(2000, 8);
  });

  const cloud = (header, format) =>
    [header, ...[0.25, 0.75, 1.25, 1.75].flatMap((x) => [0.25, 0.75].map((y) => format(x, y, x)))].join('\n');

  it.each([
    ['plain', cloud('x,y,q', (...row) => row.join(',')), {}],
    ['finer mesh', cloud('x,y,q', (...row) => row.join(',')), FINE],
    ['coarser mesh', cloud('x,y,q', (...row) => row.join(',')), { 'mesh.box.cells': '[4, 1]' }],
    ['units', cloud('q [kW/m3]\tX (mm)\tY (mm)', (x, y, q) => [q / 1000, 1000 * x, 1000 * y].join('\t')), {}],
    ['German', `Titel\r\n\r\n${cloud('x;y;q', (...row) => row.join(';').replaceAll('.', ','))}\r\n;;`, {}],
    ['remarks', cloud('X [M],Y [M],Q [W/M3],note', (...row) => `${row.join(',')},ok`), {}],
    ['spaces', cloud('# x  y  q', (...row) => ` ${row.join('  ')}`), {}],
  ])('keeps the total of a point cloud: %s', async (_name, text, set) => {
    expect(await total('{ points: { file: q.csv } }', set, { 'q.csv': text })).toBeCloseTo(2, 9);
  });

  it.each([
    ['x,y,q\n0,5,0,5,1\n', /q\.csv:2: .*more values/],
    ['x,y,q\n1,0.5,\n2,0.5,1\n', /q\.csv:2: .*not a number/],
    ['x,y,q\n1,0.5,1\n#DIV/0!,0.5,1\n', /q\.csv:3: .*not a number/],
    ['1,2,3\n', /columns x and y/],
    ['x,y,a,b\n1,0.5,1,2\n', /"column" to a or b/],
    ['x,y,q [K]\n1,0.5,1\n', /not heat/],
  ])('refuses the cloud %j', (text, message) =>
    expect(total('{ points: { file: q.csv } }', {}, { 'q.csv': text })).rejects.toThrow(message),
  );
});

describe('the figures of a case', () => {
  const figures = async (name) => describeCase(await resolveCase(exampleText(name)));

  it('match what the examples were built for', async () => {
    expect(await figures('cavity')).toMatchObject({ size: [1, 1], reynolds: expect.closeTo(1000, 6), mach: 0 });
    expect((await figures('wedge')).mach).toBeCloseTo(2.5, 9);
    for (const name of ['heated-cavity', 'hot-cavity']) {
      const { grashof, prandtl } = await figures(name);
      expect((grashof * prandtl) / 1e6).toBeCloseTo(1, 6);
    }
  });

  it("base a duct's Reynolds number on its inlet", async () => {
    expect(describeCase(await channel({ 'mesh.axisymmetric': true })).reynolds).toBeCloseTo(4e6, 3);
  });
});
