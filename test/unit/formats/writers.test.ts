import { describe, expect, it } from 'vitest';
import { exportSolution } from '../../../src-solver/formats/export-solution.ts';
import { withHdf5File } from '../../../src-solver/formats/hdf5.ts';
import { meshFromElements } from '../../../src-solver/formats/topology/from-elements.ts';
import { raggedFrom } from '../../../src-solver/formats/topology/lists.ts';
import { nameMaker } from '../../../src-solver/formats/write/cgns/tree.ts';
import { exportedFields } from '../../../src-solver/formats/write/fields.ts';
import { pvdText } from '../../../src-solver/formats/write/vtk.ts';
import { builtInSpecies } from '../../../src-solver/fluids/library/catalogue.ts';
import { mixtureOf } from '../../../src-solver/fluids/mixture/mechanism.ts';
import { boundariesOf, cellVolumes, expectVolumes, HOUSE, meshOf, RAMP } from './meshes.ts';
import { concat, read } from './samples.ts';

const PENTAGON = meshOf({ ...RAMP, cells: [[0, 1, 4, 2, 3]] });

/** The cube and the pyramid of the house, as one cell. */
const POLYHEDRON = meshFromElements({
  dimension: 3,
  nodes: Float64Array.from(HOUSE.nodes.flat()),
  cells: raggedFrom([HOUSE.cells[2]]),
  polyhedra: {
    // prettier-ignore
    faces: raggedFrom([[0, 3, 2, 1], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [0, 4, 7, 3], [4, 5, 8], [5, 6, 8], [6, 7, 8], [7, 4, 8]]),
    cells: raggedFrom([[0, 1, 2, 3, 4, 5, 6, 7, 8]]),
  },
  boundaries: [{ name: 'floor', faces: raggedFrom(HOUSE.floor) }],
});

/** Each cell's pressure is its volume, which shows whether data stay with their cells. */
async function exported(mesh, format) {
  const pressure = Float64Array.from(cellVolumes(mesh));
  const cells = {
    density: pressure.map(() => 1.2),
    velocity: new Float64Array(3 * mesh.cellCount).map((_, at) => at),
    pressure,
  };
  const chunks = [];
  for await (const chunk of exportSolution({ mesh, solution: { cells, referencePressure: 1e5, time: 2.5 } }, format))
    chunks.push(chunk);
  return concat(chunks);
}

function vtuArrays(bytes: Buffer) {
  const start = bytes.indexOf('\n_') + 2;
  const declared = bytes.toString('utf8', 0, start).matchAll(/type="(\w+)" Name="(\w+)"[^>]* offset="(\d+)"/g);
  const types = { Float64: Float64Array, Int32: Int32Array, UInt8: Uint8Array };
  return Object.fromEntries(
    [...declared].map(([, type, name, offset]) => {
      const at = start + Number(offset) + 8;
      const data = new Uint8Array(bytes.subarray(at, at + Number(bytes.readBigUInt64LE(at - 8))));
      return [name, [...new types[type](data.buffer)]];
    }),
  );
}

describe('exported fields', () => {
  it('include the Mach number only where sound has a finite speed', () => {
    const velocity = Float64Array.of(3, 0, 4);
    expect(exportedFields({ velocity, soundSpeed: Float64Array.of(10) }).mach).toEqual(Float64Array.of(0.5));
    expect(exportedFields({ velocity, soundSpeed: Float64Array.of(Infinity) })).toEqual({ velocity });
  });

  it('include the species that the solver does not carry', async () => {
    const species = (await builtInSpecies()).species.filter(({ name }) => ['N2', 'O2'].includes(name));
    const cells = { temperature: Float64Array.of(300), O2: Float64Array.of(0.25) };
    expect(exportedFields(cells, mixtureOf({ species, reactions: [] })).N2).toEqual(Float64Array.of(0.75));
  });
});

describe('VTK', () => {
  it('has standard cells and double-precision cell data', async () => {
    const mesh = meshOf(HOUSE);
    const arrays = vtuArrays(await exported(mesh, 'vtu'));
    expect(arrays).toMatchObject({ types: [12, 14, 13, 10], offsets: [8, 13, 19, 23], Points: HOUSE.nodes.flat() });
    expect(arrays.pressure).toEqual(cellVolumes(mesh));
    expect(arrays.velocity).toHaveLength(12);
    expect(vtuArrays(await exported(meshOf(RAMP), 'vtu')).types).toEqual([9, 5]);
  });

  it('falls back on polygons and polyhedra', async () => {
    expect(vtuArrays(await exported(PENTAGON, 'vtu'))).toMatchObject({ types: [7], connectivity: [0, 1, 4, 2, 3] });
    const faceoffsets = [-1, 1 + 5 * 5 + 4 * 4];
    expect(vtuArrays(await exported(POLYHEDRON, 'vtu'))).toMatchObject({ types: [13, 42], faceoffsets });
  });

  it('escapes the names in a series', () => {
    expect(pvdText([{ time: 0.5, file: 'a&"b.vtu' }])).toContain('timestep="0.5" part="0" file="a&#38;&#34;b.vtu"');
  });
});

describe('CSV', () => {
  it('has a row for each cell', async () => {
    const [header, ...rows] = `${await exported(meshOf(RAMP), 'csv')}`.trim().split('\n');
    expect(header).toBe('x,y,pressure,velocity.x,velocity.y,density,volume');
    expect(rows[1].split(',').map(Number)).toEqual(
      [4 / 3, 1 / 3, 0.5, 3, 4, 1.2, 0.5].map((value) => expect.closeTo(value, 14)),
    );
    expect(rows).toHaveLength(2);
  });
});

describe('Tecplot', () => {
  const numbersOf = (text) =>
    text
      .split(/DT=\(.*\)/)[1]
      .trim()
      .split(/\s+/)
      .map(Number);

  it.each([
    [HOUSE, 'FEBRICK', 3, 8],
    [RAMP, 'FEQUADRILATERAL', 2, 4],
  ])('pads smaller cells with repeated corners', async (sample, type, dimension, corners) => {
    const text = `${await exported(meshOf(sample), 'tecplot')}`;
    expect(text).toContain(
      `ZONETYPE=${type}\nDATAPACKING=BLOCK\nVARLOCATION=([${dimension + 1}-${2 * dimension + 2}]=CELLCENTERED)`,
    );
    const nodes = numbersOf(text).slice(dimension * sample.nodes.length + (dimension + 2) * sample.cells.length);
    const cells = sample.cells.map((_, cell) =>
      nodes.slice(corners * cell, corners * (cell + 1)).map((node) => node - 1),
    );
    expectVolumes(meshOf({ ...sample, cells }), sample.volumes);
  });

  it('gives general cells by their faces', async () => {
    expect(numbersOf(`${await exported(PENTAGON, 'tecplot')}`).slice(-10)).toEqual([1, 1, 1, 1, 1, 0, 0, 0, 0, 0]);
    const text = `${await exported(POLYHEDRON, 'tecplot')}`;
    expect(text).toContain('ZONETYPE=FEPOLYHEDRON\nFACES=13, TOTALNUMFACENODES=46');
    expect(numbersOf(text)).toHaveLength(3 * 11 + 5 * 2 + 13 + 46 + 2 * 13);
  });
});

describe('CGNS', () => {
  it.each([meshOf(HOUSE), meshOf(RAMP), PENTAGON, POLYHEDRON])(
    'reads back with its data on the same cells (%#)',
    async (original) => {
      const bytes = await exported(original, 'cgns');
      const { result } = await withHdf5File(bytes, (file) =>
        ['PressureGauge', 'Pressure'].map((name) => [...file.get(`Base/Zone/FlowSolution/${name}/ data`).value]),
      );
      const { mesh } = await read({ mesh: bytes });
      expectVolumes(mesh, result[0]);
      expect(result[1]).toEqual(result[0].map((gauge) => gauge + 1e5));
      expect(boundariesOf(mesh)).toEqual(boundariesOf(original));
    },
  );

  it('makes names short, plain and distinct', () => {
    const long = 'x'.repeat(40);
    expect(['Zone', 'in/out', long, long].map(nameMaker('Zone'))).toEqual([
      'Zone_2',
      'in_out',
      'x'.repeat(32),
      `${'x'.repeat(30)}_2`,
    ]);
  });
});
