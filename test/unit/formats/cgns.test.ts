import { describe, expect, it } from 'vitest';
import { treeNode, treeToBytes } from '../../../src-solver/formats/write/cgns/tree.ts';
import { boundariesOf, expectVolumes, HOUSE, RAMP } from './meshes.ts';
import { BLOCKS_2D, BLOCKS_3D, read } from './samples.ts';

const ints = (name, label, values, children = []) => treeNode(name, label, Int32Array.from(values), children);

function zone(name, type, sizes, axes, children) {
  const coordinates = axes.map((values, axis) =>
    treeNode(`Coordinate${'XYZ'[axis]}`, 'DataArray_t', Float32Array.from(values)),
  );
  const grid = treeNode('GridCoordinates', 'GridCoordinates_t', undefined, coordinates);
  return ints(name, 'Zone_t', sizes, [treeNode('ZoneType', 'ZoneType_t', type), grid, ...children]);
}

const unstructured = (name, nodes, children) =>
  zone(
    name,
    'Unstructured',
    [nodes.length, 1, 0],
    [0, 1, 2].map((axis) => nodes.map((node) => node[axis])),
    children,
  );

const section = (name, type, range, data, more = []) =>
  ints(
    name,
    'Elements_t',
    [type, 0],
    [ints('ElementRange', 'IndexRange_t', range), ints('ElementConnectivity', 'DataArray_t', data), ...more],
  );

const conditions = (...list) =>
  treeNode(
    'ZoneBC',
    'ZoneBC_t',
    undefined,
    list.map(([name, kind, indices, location]) =>
      treeNode(name, 'BC_t', 'BCWall', [
        ints(kind, 'IndexRange_t', indices),
        ...(location ? [treeNode('GridLocation', 'GridLocation_t', location)] : []),
      ]),
    ),
  );

const readZones = async (dimension, ...zones) =>
  (await read({ mesh: await treeToBytes([ints('Base', 'CGNSBase_t', [dimension, 3], zones)]) })).mesh;

const TETRAHEDRON = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const TRIANGLES = [
  [1, 3, 2],
  [1, 2, 4],
  [2, 3, 4],
  [3, 1, 4],
];

describe('structured CGNS', () => {
  it.each([[BLOCKS_2D], [BLOCKS_3D]])('joins zones and names ranges of nodes and of faces', async (blocks) => {
    const dimension = blocks[0].size.length;
    const range = (from, to) => [...from.slice(0, dimension), ...to.slice(0, dimension)];
    const named = conditions(
      ['plate', 'PointRange', range([3, 1, 2], [2, 1, 1])],
      ['lid', 'PointRange', range([1, 2, 1], [2, 2, 1]), 'JFaceCenter'],
    );
    const zones = blocks.map(({ size, axes }, at) => zone('ab'[at], 'Structured', size, axes, at === 0 ? [named] : []));
    const mesh = await readZones(dimension, ...zones);
    expectVolumes(mesh, [0.5, 0.5, 2]);
    expect(mesh.blocks.map(({ name }) => name)).toEqual(['a', 'b']);
    expect(boundariesOf(mesh)).toMatchObject({ plate: 1, lid: 2, a_jmin: 1, b_jmax: 1 });
  });
});

describe('unstructured CGNS', () => {
  const mixed = HOUSE.cells.flatMap((cell) => [
    { 4: 10, 5: 12, 6: 14, 8: 17 }[cell.length],
    ...cell.map((node) => node + 1),
  ]);
  const floor = HOUSE.floor.flat().map((node) => node + 1);

  it.each([
    ['a section alone', [section('floor', 7, [5, 6], floor)]],
    ['a list of faces', [section('shell', 7, [5, 6], floor), conditions(['floor', 'PointList', [6, 5], 'FaceCenter'])]],
    ['a list of nodes', [conditions(['floor', 'PointList', floor])]],
  ])('names a boundary by %s', async (_, more) => {
    const mesh = await readZones(3, unstructured('zone', HOUSE.nodes, [section('cells', 20, [1, 4], mixed), ...more]));
    expectVolumes(mesh, HOUSE.volumes);
    expect(boundariesOf(mesh)).toEqual(HOUSE.boundaries);
  });

  it('joins zones at their shared nodes, and keeps the corners of quadratic cells', async () => {
    const square = unstructured('square', RAMP.nodes.slice(0, 4), [section('cells', 7, [1, 1], [1, 2, 3, 4])]);
    const nodes = [
      [1, 0, 0],
      [2, 0, 0],
      [1, 1, 0],
      [1.5, 0, 0],
      [1.6, 0.6, 0],
      [1, 0.5, 0],
    ];
    const mesh = await readZones(
      2,
      square,
      unstructured('wedge', nodes, [section('cells', 6, [1, 1], [1, 2, 3, 4, 5, 6])]),
    );
    expectVolumes(mesh, RAMP.volumes);
    expect([mesh.right.length, ...mesh.regions.map(({ name }) => name)]).toEqual([1, 'square', 'wedge']);
  });

  const counted = TRIANGLES.flatMap((face) => [3, ...face]);
  it.each([
    [
      'lengths in the connectivity',
      [section('faces', 22, [1, 4], counted), section('cells', 23, [5, 5], [4, 1, 2, 3, 4])],
    ],
    [
      'signs that cannot be trusted',
      [section('faces', 22, [1, 4], counted), section('cells', 23, [5, 5], [4, 1, -2, 3, 4])],
    ],
    [
      'parents',
      [section('faces', 22, [1, 4], counted, [ints('ParentElements', 'DataArray_t', [5, 5, 5, 5, 0, 0, 0, 0])])],
    ],
  ])('reads polyhedra with %s', async (_, sections) => {
    const mesh = await readZones(
      3,
      unstructured('zone', TETRAHEDRON, [...sections, conditions(['base', 'PointRange', [1, 1], 'FaceCenter'])]),
    );
    expectVolumes(mesh, [1 / 6]);
    expect(boundariesOf(mesh)).toEqual({ base: 1, faces: 3 });
  });

  it('names the node that is wrong', async () => {
    const withCells = (range, data) =>
      readZones(3, unstructured('zone', TETRAHEDRON, [section('cells', 10, range, data)]));
    await expect(withCells([1, 2e9], [1, 2, 3, 4])).rejects.toThrow(
      /mesh: \/Base\/zone\/cells: .* 2000000000 elements/,
    );
    await expect(withCells([1, 1], [1, 2, 3, 5])).rejects.toThrow(/Node 5 is not in the zone/);
    await expect(readZones(3)).rejects.toThrow(/holds no CGNS mesh/);
  });
});
