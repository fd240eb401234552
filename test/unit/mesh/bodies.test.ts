import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nacaOutline, orderOutline } from '../../../src-solver/mesh/bodies/outline.ts';
import { readOffsets, readPoints } from '../../../src-solver/mesh/bodies/read-points.ts';
import type { Geometry, Mesh } from '../../../src-solver/mesh/mesh.ts';
import { measureQuality } from '../../../src-solver/mesh/quality.ts';
import { dot, unit, subtract, vectorAt } from '../../../src-solver/mesh/vectors.ts';
import { facesOf, greatest, least, meshOf, nodesOn, patchSizes, sum } from './support.ts';

/** What a boundary encloses, by Gauss's theorem on the field (0, y, 0). */
const enclosed = ({ mesh, geometry }: { mesh: Mesh; geometry: Geometry }, name: string) =>
  -sum(
    [...facesOf(mesh, name)].map(
      (f) => geometry.faceArea[f] * geometry.faceNormal[3 * f + 1] * geometry.faceCentre[3 * f + 1],
    ),
  );

/** 0.2 √x (1 − x) each side, plus a wedge for a blunt tail; the area is 0.32/3 + tail. */
const teardrop = (tail = 0) =>
  Array.from({ length: 41 }, (_, at) => {
    const root = Math.cos((Math.PI * at) / 40);
    return [root * root, 0.2 * root * (1 - root * root) + tail * root * Math.abs(root)].map((v) => +v.toFixed(8));
  });

describe('aerofoil grids', () => {
  it('leaves the wall at right angles, with the first cell and the far field as asked', async () => {
    const built = await meshOf('aerofoil: { naca: 0012, chord: 2, cells: [128, 48], first: 1e-5, farField: 60 }');
    const { mesh, geometry } = built;
    expect(patchSizes(mesh)).toEqual({ aerofoil: 128, far: 128 });
    // The integral of the thickness formula.
    const area = 4 * 1.2 * ((0.2969 * 2) / 3 - 0.126 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1036 / 5);
    expect(enclosed(built, 'aerofoil') / area).toBeCloseTo(1, 2);
    for (const face of facesOf(mesh, 'aerofoil').subarray(1, -1)) {
      const step = subtract(vectorAt(mesh.nodes, mesh.left[face] + 128), vectorAt(mesh.nodes, mesh.left[face]));
      expect(Math.hypot(...step) / 1e-5).toBeCloseTo(1, 3);
      expect(-dot(unit(step), vectorAt(geometry.faceNormal, face))).toBeGreaterThan(0.99);
    }
    expect(least(nodesOn(mesh, 'far').map(([x, y]) => Math.hypot(x - 1, y)))).toBeGreaterThan(59);
  });

  it('meshes any four-digit section without tangles, on O and C grids', async () => {
    const digits = fc.tuple(
      fc.integer({ min: 0, max: 9 }),
      fc.integer({ min: 2, max: 7 }),
      fc.integer({ min: 4, max: 30 }),
    );
    const sizes = fc.constantFrom('', ', first: 1e-6', ', first: 1e-4, tail: 0.005');
    const property = fc.asyncProperty(digits, fc.constantFrom('O', 'C'), sizes, async ([m, p, t], topology, rest) => {
      const naca = `${m}${p}${String(t).padStart(2, '0')}`;
      const { mesh, geometry } = await meshOf(
        `aerofoil: { naca: "${naca}", topology: ${topology}, cells: [80, 48]${rest} }`,
      );
      expect(patchSizes(mesh)).toEqual(
        topology === 'O' ? { aerofoil: 80, far: 80 } : { aerofoil: 80, far: 120, outlet: 96 },
      );
      expect(measureQuality(mesh, geometry).nonOrthogonality.mean).toBeLessThan(20);
    });
    await fc.assert(property, { seed: 3, numRuns: 12 });
  });

  it('keeps a blunt tail on an O grid', async () => {
    const built = await meshOf(`aerofoil: { coordinates: ${JSON.stringify(teardrop(0.01))}, cells: [200, 40] }`);
    expect(enclosed(built, 'aerofoil')).toBeCloseTo(0.32 / 3 + 0.01, 4);
  });
});

describe('coordinate files', () => {
  const points = teardrop();
  const lines = (rows: number[][], separator = '  ') => rows.map((row) => row.join(separator)).join('\n');
  const [upper, lower] = [points.slice(0, 21).reverse(), points.slice(20)];
  it.each([
    ['Selig', `DROP 12%\n${lines(points)}\n`],
    ['Selig, lower side first', lines(points.toReversed())],
    ['Lednicer', `DROP\n 21. 21.\n\n${lines(upper)}\n\n${lines(lower)}`],
    ['a loop from the nose', lines([...upper, ...lower.toReversed().slice(1)])],
    ['CSV', `x,y\r\n${lines(points, ',').replaceAll('\n', '\r\n')}`],
    ['CSV with decimal commas', `x;y\n${lines(points, ';').replaceAll('.', ',')}`],
    ['y before x, with notes', `y,x,note\n${points.map(([x, y]) => `${y},${x},measured`).join('\n')}`],
    ['a title that starts with a number', `4412 smoothed\n${lines(points)}`],
    ['quoted CSV', lines(points, '","').replace(/^|$/gm, '"')],
    [
      'three columns',
      lines(
        points.map(([x, y]) => [x, 0, y]),
        '\t',
      ),
    ],
  ])('reads %s', (_, text) => {
    const flat = (rows: readonly (readonly number[])[]) => rows.map(([x, y]) => [x, y + 0]);
    expect(flat(orderOutline(readPoints(text, 'a.dat')))).toEqual(flat(points));
  });

  it('names the line of a bad number, and refuses half an outline', () => {
    expect(() => readPoints('title\n1 0\n0.5 O.1\n0 0\n', 'a.dat')).toThrow(/a.dat:3: "O.1" is not a number/);
    expect(() => readPoints('x,y\n1,#N/A\n0,0\n1,0', 'a.csv')).toThrow(/a.csv:2: /);
    expect(() => readPoints('x,y\n#N/A,0\n0,0\n1,0', 'a.csv')).toThrow(/a.csv:2: /);
    expect(() => orderOutline(nacaOutline('0012').slice(0, 200))).toThrow(/do not go round/);
  });

  it('reads offsets as a matrix or as a list', () => {
    const expected = {
      stations: [0, 1, 2],
      waterlines: [0, 0.5],
      halfBreadths: [
        [0, 0],
        [1, 2],
        [0, 3],
      ],
    };
    expect(readOffsets('x,0,0.5\n0,0,0\n1,1,2\n2,0,3', 'a')).toEqual(expected);
    expect(readOffsets(',0,0.5\n2,0,3\n0,0,0\n1,1,2', 'a')).toEqual(expected);
    expect(readOffsets('x z y\n0 0 0\n1 0 1\n2 0 0\n0 .5 0\n1 .5 2\n2 .5 3', 'a')).toEqual(expected);
    expect(() => readOffsets('0 0 0\n0 1 0\n1 0 1\n1 2 1', 'a')).toThrow(/no offset at x = 0, z = 2/);
  });
});

describe('hull grids', () => {
  const range = (count: number) => Array.from({ length: count + 1 }, (_, at) => at / count);
  const wigley = range(20).map((x) => `${x},${range(8).map((z) => 4 * x * (1 - x) * z * (2 - z))}`);
  const files = { 'wigley.csv': `x,${range(8)}\n${wigley.join('\n')}` };

  it("wraps Wigley's hull in six blocks that mirror one another exactly", async () => {
    const built = await meshOf(
      'hull: { offsets: { file: wigley.csv, scale: [2, 0.1, 0.125] }, cells: [40, 12, 14] }',
      {},
      files,
    );
    const { mesh, geometry } = built;
    expect(mesh.blocks).toHaveLength(6);
    expect(patchSizes(mesh)).toEqual({ hull: 960, waterplane: 1568, inlet: 336, outlet: 336, far: 1344 });
    expect(enclosed(built, 'hull') / ((4 / 9) * 2 * 0.2 * 0.125)).toBeCloseTo(1, 1.7);
    const nodes = range(mesh.nodes.length / 3 - 1).map((_, node) => vectorAt(mesh.nodes, node));
    const places = new Set(nodes.map(String));
    expect(nodes.every(([x, y, z]) => places.has(String([x, -y, z])))).toBe(true);
    expect(measureQuality(mesh, geometry).nonOrthogonality.worst).toBeLessThan(65);
  });

  it('puts the wall nodes of a spheroid on its surface', async () => {
    const { mesh } = await meshOf('hull: { length: 6, radius: sqrt(x * (6 - x)) / 6, cells: [30, 6, 12] }');
    const misfits = nodesOn(mesh, 'hull').map(([x, y, z]) => Math.abs(((x - 3) / 3) ** 2 + 4 * (y * y + z * z) - 1));
    expect(patchSizes(mesh).hull).toBe(360);
    expect(greatest(misfits)).toBeLessThan(1e-12);
  });

  it('closes a transom', async () => {
    const table = 'stations: [0, 4, 10], waterlines: [0, 1], halfBreadths: [[0, 0], [0.6, 1], [0.2, 0.5]]';
    const { mesh } = await meshOf(`hull: { offsets: { ${table} }, cells: [30, 8, 12] }`);
    expect(greatest(nodesOn(mesh, 'hull').map(([x]) => x))).toBeCloseTo(11.5, 12);
  });

  it('refuses a ragged table', () =>
    expect(
      meshOf(
        'hull: { offsets: { stations: [0, 1, 2], waterlines: [0, 1], halfBreadths: [[0, 0], [1], [0, 0]] }, cells: [9, 4, 4] }',
      ),
    ).rejects.toThrow(/Row 2 has 1 half-breadths for 2 waterlines/));
});
