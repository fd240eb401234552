/** Writes the same few cells in each format, following its documentation. */
import { readMesh } from '../../../src-solver/formats/read-mesh.ts';
import { HOUSE, meshOf, RAMP } from './meshes.ts';

export type Files = Record<string, string | Uint8Array>;
type Sample = typeof HOUSE;

/** Reads the first of some files, or `path`. */
export function read(files: Files, path = Object.keys(files)[0]) {
  return readMesh(path, async (name) => (files[name] === undefined ? undefined : Buffer.from(files[name])));
}

export function binary(kind: 'i4' | 'i8' | 'f4' | 'f8', values: number[], bigEndian = false) {
  const typed = {
    i4: () => Int32Array.from(values),
    i8: () => BigInt64Array.from(values.map(BigInt)),
    f4: () => Float32Array.from(values),
    f8: () => Float64Array.from(values),
  }[kind]();
  const bytes = Buffer.from(typed.buffer);
  return !bigEndian ? bytes : kind.endsWith('4') ? bytes.swap32() : bytes.swap64();
}

export const concat = (...parts) => Buffer.concat(parts.flat(9).map((part) => Buffer.from(part)));
const lines = (...parts) => `${parts.flat(9).join('\n')}\n`;
const plusOne = (list: number[]) => list.map((node) => node + 1);
const dimensionOf = (sample: Sample) => (sample === RAMP ? 2 : 3);

export function su2(sample = HOUSE) {
  const dimension = dimensionOf(sample);
  const types = [0, { 2: 3 }, { 3: 5, 4: 9 }, { 4: 10, 5: 14, 6: 13, 8: 12 }];
  const records = (lists, of) => lists.map((nodes, index) => [types[of][nodes.length], ...nodes, index].join('\t'));
  return lines(
    ['% A comment', `NDIME= ${dimension}`, `NELEM= ${sample.cells.length}`, records(sample.cells, dimension)],
    [
      `NPOIN=${sample.nodes.length}`,
      sample.nodes.map((node) =>
        node
          .slice(0, dimension)
          .map((x) => x.toFixed(1))
          .join(' '),
      ),
    ],
    ['NMARK= 1', 'MARKER_TAG= floor', 'MARKER_ELEMS= 2', records(sample.floor, dimension - 1)],
  );
}

/** Node numbers are 10, 20, 30 and so on. */
export function gmsh(version: '2.2' | '4' | '4.1', encoding: 'text' | 'little' | 'big' = 'text', sample = HOUSE) {
  const dimension = dimensionOf(sample);
  const put =
    (kind) =>
    (...values) =>
      encoding === 'text' ? `${values.join(' ')}\n` : binary(kind, values, encoding === 'big');
  const [int, size, real] = [put('i4'), put('i8'), put('f8')];
  const tag = version === '4.1' ? size : int;
  const section = (name, ...body) => [`$${name}\n`, body, `\n$End${name}\n`];
  const types = [0, { 2: 1 }, { 3: 2, 4: 3 }, { 4: 4, 5: 7, 6: 6, 8: 5 }];
  const elements = [
    ...sample.floor.map((nodes) => [dimension - 1, nodes]),
    ...sample.cells.map((nodes) => [dimension, nodes]),
  ].map(([of, nodes]) => ({ of, type: types[of][nodes.length], nodes: nodes.map((node) => 10 * node + 10) }));
  const tags = sample.nodes.map((_, node) => 10 * node + 10);
  const head = [
    section('MeshFormat', `${version} ${Number(encoding !== 'text')} 8\n`, encoding === 'text' ? '' : int(1)),
    section('PhysicalNames', `2\n${dimension - 1} 7 "floor"\n${dimension} 7 "air"`),
  ];
  const nodeRecords = sample.nodes.map((node, at) => [int(tags[at]), real(...node)]);
  if (version === '2.2') {
    const records = elements.map(({ type, nodes }, at) =>
      encoding === 'text' ? int(at + 1, type, 2, 7, 1, ...nodes) : int(type, 1, 2, at + 1, 7, 1, ...nodes),
    );
    return concat(
      head,
      section('Nodes', `${tags.length}\n`, nodeRecords),
      section('Elements', `${records.length}\n`, records),
    );
  }
  const counts = (blocks, total, last) => (version === '4.1' ? size(blocks, total, 1, last) : size(blocks, total));
  const entity = (of) => (version === '4.1' ? int(of, 1) : int(1, of));
  const box = [int(1), real(0, 0, 0, 2, 1, 2), size(1), int(7), size(0)];
  const nodes = version === '4.1' ? [size(...tags), real(...sample.nodes.flat())] : nodeRecords;
  const blocks = elements.map(({ of, type, nodes }, at) => [entity(of), int(type), size(1), tag(at + 1, ...nodes)]);
  return concat(
    head,
    section('Entities', dimension === 2 ? size(0, 1, 1, 0) : size(0, 0, 1, 1), box, box),
    section('Nodes', counts(1, tags.length, tags.at(-1)), entity(dimension), int(0), size(tags.length), nodes),
    section('Elements', counts(blocks.length, blocks.length, blocks.length), blocks),
  );
}

export function gambit(
  boundary = ['                           floor       1       2       0       6', '1 4 5', '3 5 3'],
) {
  const order = {
    8: [4, [0, 1, 3, 2, 4, 5, 7, 6]],
    5: [7, [0, 1, 3, 2, 4]],
    6: [5, [0, 1, 2, 3, 4, 5]],
    4: [6, [0, 1, 2, 3]],
  };
  const section = (title, ...body) => [`   ${title} 2.4.6`, body, 'ENDOFSECTION'];
  const cells = HOUSE.cells.map((nodes, at) => {
    const [type, corners] = order[nodes.length];
    return [at + 1, type, nodes.length, ...corners.map((corner) => nodes[corner] + 1)].join(' ');
  });
  return lines(
    section('CONTROL INFO', '** GAMBIT NEUTRAL FILE', 'NUMNP NELEM NGRPS NBSETS NDFCD NDFVL', '12 4 1 1 3 3'),
    section(
      'NODAL COORDINATES',
      HOUSE.nodes.map((node, at) => [at + 1, ...node].join(' ')),
    ),
    section('ELEMENTS/CELLS', cells),
    section('ELEMENT GROUP', 'GROUP: 1 ELEMENTS: 4 MATERIAL: 2 NFLAGS: 1', 'air', '0', '1 2 3 4'),
    section('BOUNDARY CONDITIONS', boundary),
  );
}

function facesOf(sample: Sample) {
  const mesh = meshOf(sample);
  const faces = [...mesh.left].map((left, face) => ({
    nodes: [...mesh.faceNodes.subarray(mesh.faceStart[face], mesh.faceStart[face + 1])],
    left,
    right: mesh.right[face] ?? -1,
  }));
  return { faces, inner: mesh.right.length };
}

/** `turn` says which faces have their nodes reversed. Zones 10 to 12 show that only their labels are decimal. */
export function fluent({ index = 0, bigEndian = false, sample = HOUSE, turn = (_face) => true, innerType = 2 } = {}) {
  const dimension = dimensionOf(sample);
  const { faces, inner } = facesOf(sample);
  const hex = (...values) => values.map((value) => value.toString(16)).join(' ');
  const section = (kind, header, rows, type) =>
    index
      ? [
          `(${index + kind} (${header})\n(`,
          binary(type, rows.flat(), bigEndian),
          `)\nEnd of Binary Section   ${index + kind})\n`,
        ]
      : `(${kind} (${header})(\n${lines(rows.map((row) => (kind === 10 ? row.join(' ') : hex(...row))))}))\n`;
  const rows = faces.map(({ nodes, left, right }, face) => [
    nodes.length,
    ...plusOne(turn(face) ? nodes.toReversed() : nodes),
    left + 1,
    right + 1,
  ]);
  const zone = (id, first, end, type) => section(13, hex(id, first + 1, end, type, 0), rows.slice(first, end), 'i4');
  return concat(
    `(0 "Saved (in C:\\work\\")\n(4 (${bigEndian ? 23 : 60} 0 0 1 2 4 4 4 8 4 8 4))\n(2 ${dimension})\n`,
    `(37 ((a/b? #t) (c "\\")") (d #\\()))\n(13 (0 1 ${hex(faces.length)} 0))\n`,
    section(12, hex(1, 1, sample.cells.length, 1, 0), [sample.cells.map(() => 7)], 'i4'),
    [zone(10, 0, inner, innerType), zone(11, inner, inner + 2, 3), zone(12, inner + 2, faces.length, 3)],
    section(
      10,
      hex(2, 1, sample.nodes.length, 1, dimension),
      sample.nodes.map((node) => node.slice(0, dimension)),
      index === 2000 ? 'f4' : 'f8',
    ),
    '(39 (1 fluid air 1)())\n(45 (11 wall floor)())\n(45 (12 wall unnamed)())\n',
  );
}

export function openFoam({ format = 'ascii', compact = false, label = 32, scalar = 64 } = {}): Files {
  const { faces, inner } = facesOf(HOUSE);
  const file = (name, type, ...body) => [
    `case/constant/polyMesh/${name}`,
    concat(
      `/* banner */\nFoamFile\n{ format ${format}; class ${type}; arch "LSB;label=${label};scalar=${scalar}"; }\n// * //\n`,
      body,
      '\n',
    ),
  ];
  const labels = (values) => [
    `${values.length}(`,
    format === 'ascii' ? values.join(' ') : binary(label === 32 ? 'i4' : 'i8', values),
    ')\n',
  ];
  const points =
    format === 'ascii'
      ? HOUSE.nodes.map((node) => `(${node.join(' ')})\n`)
      : binary(scalar === 32 ? 'f4' : 'f8', HOUSE.nodes.flat());
  const nodes = faces.map((face) => face.nodes);
  const offsets = [0, ...nodes.map((_, face) => nodes.slice(0, face + 1).flat().length)];
  return Object.fromEntries([
    compact
      ? file('faces', 'faceCompactList', labels(offsets), labels(nodes.flat()))
      : file('faces', 'faceList', `${faces.length}\n(\n`, nodes.map(labels), ')'),
    file('points', 'vectorField', '12\n(', points, ')'),
    file('owner', 'labelList', labels(faces.map(({ left }) => left))),
    file('neighbour', 'labelList', labels(faces.slice(0, inner).map(({ right }) => right))),
    file(
      'boundary',
      'polyBoundaryMesh',
      `1(floor { type wall; inGroups 1(wall); more { a b; } nFaces 2; startFace ${inner}; })`,
    ),
    file('cellZones', 'regIOobject', '1(air { type cellZone; cellLabels List<label> ', labels([0, 1, 2, 3]), '; })'),
  ]);
}

export const BLOCKS_2D = [
  {
    size: [3, 2],
    axes: [
      [0, 0.5, 1, 0, 0.5, 1],
      [0, 0, 0, 1, 1, 1],
    ],
  },
  // Left-handed, with j along x.
  {
    size: [2, 2],
    axes: [
      [1, 1, 3, 3],
      [0, 1, 0, 1],
    ],
  },
];
export const BLOCKS_3D = BLOCKS_2D.map(({ size, axes: [x, y] }) => ({
  size: [...size, 2],
  axes: [
    [...x, ...x],
    [...y, ...y],
    [...x.map(() => 0), ...x.map(() => 1)],
  ],
}));

export function plot3d(blocks, { counted = true, iblank = false, real = 'text', marker = '', bigEndian = false } = {}) {
  const put = (kind, values) => (real === 'text' ? `${values.join(' ')}\n` : binary(kind, values, bigEndian));
  const record = (...parts) => {
    const length = marker ? put(marker, [concat(parts).length]) : '';
    return [length, parts, length];
  };
  return concat(
    counted ? record(put('i4', [blocks.length])) : '',
    record(
      put(
        'i4',
        blocks.flatMap(({ size }) => size),
      ),
    ),
    blocks.map(({ axes, flags }) =>
      record(put(real, axes.flat()), iblank ? put('i4', flags ?? axes[0].map(() => 1)) : ''),
    ),
  );
}

export const NEUTRAL_MAP = lines(
  ['# Block IDIM JDIM KDIM', '2', '1 3 2 2', '2 2 2 2'],
  ["'slip wall' 1 5 1 2 1 2", 'INFLOW 1 3 1 2 1 2', 'ONE_TO_ONE 1 4 1 2 1 2 2 5 1 2 1 2 TRUE'],
);
