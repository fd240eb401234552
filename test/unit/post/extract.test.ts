import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { meshFromElements } from '../../../src-solver/formats/topology/from-elements.ts';
import { raggedFrom } from '../../../src-solver/formats/topology/lists.ts';
import { computeGeometry } from '../../../src-solver/mesh/geometry.ts';
import { cross, distance, norm, subtract, vectorAt } from '../../../src-solver/mesh/vectors.ts';
import { boundsOf } from '../../../src-solver/post/domain.ts';
import { Flow } from '../../../src-solver/post/fields/flow.ts';
import { picturePng, pictureSvg } from '../../../src-solver/post/picture/picture.ts';
import { fitCamera, orbit, ORIENTATIONS, project, zoom } from '../../../src-solver/post/scene/camera.ts';
import { ticksOf } from '../../../src-solver/post/scene/colour-scale.ts';
import { defaultView } from '../../../src-solver/post/scene/defaults.ts';
import { Extractor } from '../../../src-solver/post/scene/extractor.ts';
import { forEachTriangle, rangeOfValues } from '../../../src-solver/post/scene/layer.ts';
import { pick } from '../../../src-solver/post/scene/pick.ts';
import { domainOf, measure, solutionOf, straight, WALL, wavy } from './support.ts';

const { PI, hypot } = Math;
const extractorOf = (domain, fields = {}) => new Extractor(new Flow(domain, solutionOf(domain, fields)), { k: 2 });
const extract = (extractor, geometry, more = {}) =>
  extractor.extract({ field: 'pressure', mirrors: [], revolve: 0, carriers: [{ kind: 'surface' }], geometry, ...more });

const pointsOf = ({ points }) => Array.from({ length: points.length / 3 }, (_, k) => vectorAt(points, k));

function areaOf({ points, polygons }) {
  let area = 0;
  forEachTriangle(polygons, (...corners) => {
    const [a, b, c] = corners.map((corner) => vectorAt(points, corner));
    area += norm(cross(subtract(b, a), subtract(c, a))) / 2;
  });
  return area;
}

const lengthOf = ({ points, lines }) =>
  [...lines].reduce(
    (sum, a, k) => (k % 2 ? sum : sum + distance(vectorAt(points, a), vectorAt(points, lines[k + 1]))),
    0,
  );

/** The unit cube in n³ small cubes, each cut into Kuhn's six tetrahedra. */
function tetrahedra(n: number) {
  const strides = [1, n + 1, (n + 1) ** 2];
  const indices = Array.from({ length: (n + 1) ** 3 }, (_, node) =>
    strides.map((stride) => Math.floor(node / stride) % (n + 1)),
  );
  const turns = strides.flatMap((a) =>
    strides.filter((b) => b !== a).map((b) => [0, a, a + b, strides[0] + strides[1] + strides[2]]),
  );
  const cells = indices.flatMap((index, node) =>
    index.includes(n) ? [] : turns.map((steps) => steps.map((step) => node + step)),
  );
  const nodes = Float64Array.from(indices.flat(), (index) => index / n);
  const mesh = meshFromElements({ dimension: 3, nodes, cells: raggedFrom(cells), boundaries: [] });
  return { mesh, geometry: computeGeometry(mesh), problem: { ...domainOf([1, 1]).problem, boundaries: [WALL] } };
}

describe.each([
  ['bent hexahedra', domainOf([16, 16, 16], wavy)],
  ['tetrahedra', tetrahedra(12)],
])('a cube of %s', (_, domain) => {
  const pressure = (x, y, z) => hypot(x - 0.5, y - 0.5, z - 0.5);
  const extractor = extractorOf(domain, { pressure, velocity: (x, y) => [0.5 - y, x - 0.5, 0.1] });

  it('has a surface of area 6 and an outline of length 12', () => {
    expect(areaOf(extract(extractor, { kind: 'surface' })[0])).toBeCloseTo(6, 5);
    expect(lengthOf(extract(extractor, { kind: 'outline' })[0])).toBeCloseTo(12, 5);
  });

  it.each([
    [[1, 1, 1], [0.5, 0.5, 0.5], (3 * Math.sqrt(3)) / 4],
    [[1, 0, 0], [0.5, 0, 0], 1],
    [[0, 0, 1], [0, 0, 0], 1],
    [[0, 0, 1], [0, 0, 1], 1],
  ])('is sliced across %j at %j', (normal, point, area) => {
    const [slice] = extract(extractor, { kind: 'slice', plane: { normal, point } }, { field: 'k * x' });
    expect(areaOf(slice)).toBeCloseTo(area, 5);
    pointsOf(slice).forEach(([x], k) => expect(Math.abs(slice.values[k] - 2 * x)).toBeLessThan(0.09));
  });

  it('has a sphere as the iso-surface of the radius', () => {
    const [sphere] = extract(extractor, { kind: 'iso-surface', field: 'pressure', level: 0.4 });
    expect(areaOf(sphere) / (4 * PI * 0.16)).toBeCloseTo(1, 1);
    for (const point of pointsOf(sphere)) expect(Math.abs(pressure(...point) - 0.4)).toBeLessThan(0.015);
  });

  it('has a helix as a streamline, from wall to wall', () => {
    const line = [
      [0.8, 0.5, 0.5],
      [0.8, 0.5, 0.5],
    ];
    const [helix] = extract(extractor, { kind: 'streamlines', vector: 'velocity', count: 1, line });
    for (const [x, y, z] of pointsOf(helix)) {
      expect(hypot(x - 0.5 - 0.3 * Math.cos(10 * z - 5), y - 0.5 - 0.3 * Math.sin(10 * z - 5))).toBeLessThan(1e-4);
    }
    expect(lengthOf(helix)).toBeCloseTo(hypot(3, 1), 1);
  });

  it('gives outputs on a line and through a plane', () => {
    const fields = { pressure: (x) => x * (1 - x), velocity: () => [0, 0, 2] };
    const line = [
      [0, 0.5, 0.5],
      [1, 0.5, 0.5],
    ];
    expect(measure(domain, fields, { field: 'pressure', line, reduce: 'max' })).toBeCloseTo(0.25, 6);
    const plane = { point: [0.5, 0.5, 0.5], normal: [0.1, 0.2, 1] };
    expect(measure(domain, fields, { field: 'velocity', plane, reduce: 'flux' })).toBeCloseTo(2, 8);
  });

  it('plots a wall as one stretch where a plane cuts it', () => {
    const { name } = domain.mesh.patches[0];
    const curve = extractor.curve({
      kind: 'wall',
      field: 'y',
      boundaries: [name],
      plane: { normal: [0, 0, 1], point: [0, 0, 0.43] },
    });
    curve.value.forEach((value, k) => expect(value).toBeCloseTo(curve.y[k], 6));
    expect(curve.distance.at(-1)).toBeCloseTo(domain.mesh.patches.length === 1 ? 4 : 1, 0);
  });
});

describe('a square', () => {
  const domain = domainOf([32, 32], wavy, { ymin: { type: 'axis' }, axisymmetric: true });
  const fields = {
    pressure: (x, y) => hypot(x - 0.5, y - 0.5),
    velocity: (x, y) => [0.5 - y, x - 0.5, 0],
    temperature: () => 300,
  };
  const extractor = extractorOf(domain, fields);

  it('has a circle as an iso-line', () => {
    expect(lengthOf(extract(extractor, { kind: 'iso-lines', count: 1, level: 0.3 })[0])).toBeCloseTo(0.6 * PI, 1);
  });

  it('is covered by streamlines at about the spacing asked for', () => {
    const [shape] = extract(extractor, { kind: 'streamlines', vector: 'velocity', count: 16 });
    expect(lengthOf(shape)).toBeGreaterThan(10);
    expect(lengthOf(shape)).toBeLessThan(24);
  });

  it('has arrows on a lattice, along the field', () => {
    const points = pointsOf(extract(extractor, { kind: 'vectors', vector: 'velocity', count: 10, size: 1 })[0]);
    expect(points).toHaveLength(5 * 100);
    const [[x0, y0], [x1, y1]] = points;
    expect((x1 - x0) * (x0 + x1 - 1) + (y1 - y0) * (y0 + y1 - 1)).toBeCloseTo(0, 2);
  });

  it('is mirrored with the sign of the normal velocity turned', () => {
    const [own, image] = extract(extractor, { kind: 'surface' }, { field: 'velocity.y', mirrors: ['ymin'] });
    expect(boundsOf(image.points).min[1]).toBe(-1);
    expect(image.values[40]).toBe(-own.values[40]);
  });

  it('is revolved into a cylinder', () => {
    expect(areaOf(extract(extractor, { kind: 'surface' }, { revolve: 360 }).at(-1))).toBeCloseTo(4 * PI, 1);
  });

  it('converts units', () => {
    const { min, max } = rangeOfValues(extract(extractor, { kind: 'surface' }, { field: 'temperature', unit: '°C' }));
    for (const value of [min, max]) expect(value).toBeCloseTo(26.85, 9);
  });

  it('plots a line from wall to wall', () => {
    const { distance, value } = extractor.curve({
      kind: 'line',
      field: 'velocity.x',
      line: [
        [0.5, 0, 0],
        [0.5, 1, 0],
      ],
    });
    expect([distance[0], distance.at(-1)]).toEqual([0, 1]);
    value.forEach((u, k) => expect(u).toBeCloseTo(0.5 - distance[k], 7));
  });

  it('is picked where it is drawn', () => {
    const size = { width: 400, height: 300 };
    const [surface] = extract(extractor, { kind: 'surface' }, { field: 'x' });
    const fitted = fitCamera(boundsOf(surface.points), ORIENTATIONS.z, size);
    const camera = zoom(orbit(fitted, size, [0, 0, 0], 20, 30), size, 1.2, 10, 10);
    const [x, y] = project(camera, size, [0.3, 0.6, 0]);
    const hit = pick([{ id: 'a', ...surface }], camera, size, x, y)!;
    expect(distance(hit.position, [0.3, 0.6, 0])).toBeLessThan(1e-9);
    expect(hit.value).toBeCloseTo(0.3, 2);
  });
});

describe('pictures', () => {
  const domain = domainOf([8, 8], straight);
  const run = { ...domain, solution: solutionOf(domain, { pressure: (_, y) => y }) };
  const view = { ...defaultView(extractorOf(domain).overview()), field: 'pressure' };

  it("run through viridis from the field's least to its greatest, on a clear background", () => {
    const { data } = decode(picturePng(run, { view, width: 100, height: 100 }));
    const pixel = (x, y) => [...data.slice(4 * (x + 100 * y), 4 * (x + 100 * y + 1))];
    const expectNear = (found, wanted) => expect(hypot(...wanted.map((byte, k) => byte - found[k]))).toBeLessThan(25);
    expectNear(pixel(50, 91), [68, 1, 84, 255]);
    expectNear(pixel(50, 50), [33, 145, 140, 255]);
    expectNear(pixel(50, 8), [253, 231, 37, 255]);
    expect(pixel(2, 2)[3]).toBe(0);
  });

  it('keep a formula as text in the legend', () => {
    expect(pictureSvg(run, { field: 'x<y', width: 300, height: 200 })).toContain('>x&#60;y</text>');
  });

  it('label scales with enough digits, and by decades', () => {
    const labels = (min, max, log = false) =>
      ticksOf({ title: '', map: 'viridis', min, max, log }).map(({ label }) => label);
    expect(labels(300, 300.001)).toEqual(['300', '300.0002', '300.0004', '300.0006', '300.0008', '300.001']);
    expect(labels(1e-4, 1, true)).toEqual(['1e−4', '0.001', '0.01', '0.1', '1']);
  });
});
