import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cgnsBytes } from '../../../src-solver/formats/write/cgns/cgns.ts';
import type { Mesh } from '../../../src-solver/mesh/mesh.ts';
import { InputError } from '../../../src-solver/support/errors.ts';
import { HOUSE, meshOf } from './meshes.ts';
import {
  BLOCKS_2D,
  BLOCKS_3D,
  concat,
  type Files,
  fluent,
  gambit,
  gmsh,
  NEUTRAL_MAP,
  openFoam,
  plot3d,
  read,
  su2,
} from './samples.ts';

const SAMPLES: Record<string, Files> = {
  SU2: { mesh: su2() },
  'Gmsh 2 text': { mesh: gmsh('2.2') },
  'Gmsh 2 binary': { mesh: gmsh('2.2', 'little') },
  'Gmsh 4 text': { mesh: gmsh('4.1') },
  'Gmsh 4 binary': { mesh: gmsh('4.1', 'little') },
  Gambit: { mesh: gambit() },
  'Fluent text': { mesh: fluent() },
  'Fluent binary': { mesh: fluent({ index: 3000 }) },
  'OpenFOAM text': openFoam(),
  'OpenFOAM binary': openFoam({ format: 'binary', compact: true }),
  'Plot3D text': { grid: plot3d(BLOCKS_3D, { iblank: true }), 'grid.nmf': NEUTRAL_MAP },
  'Plot3D records': { grid: plot3d(BLOCKS_3D, { real: 'f4', marker: 'i4' }) },
  'Plot3D stream': { grid: plot3d(BLOCKS_2D, { real: 'f8' }) },
  CGNS: { mesh: await cgnsBytes(meshOf(HOUSE), { pressure: new Float64Array(4) }) },
};

/** Cuts the file short, or puts other bytes in the place of a few. */
const damage = fc.record({
  file: fc.nat(),
  at: fc.nat(),
  removed: fc.constantFrom(0, 1, 1, 4, 20, Infinity),
  inserted: fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom('', '0', '7', '-', '-1', '999999999', '1e999', ' ', '\n', '(', ')', '"', '*', '{'),
    fc.constant(Uint8Array.of(255, 255, 255, 127)),
  ),
});

function expectSound(mesh: Mesh) {
  const within = (values, count) => values.every((value) => value >= 0 && value < count);
  expect(mesh.nodes.every(Number.isFinite) && within(mesh.faceNodes, mesh.nodes.length / 3)).toBe(true);
  expect(within(mesh.left, mesh.cellCount) && within(mesh.right, mesh.cellCount)).toBe(true);
  expect(mesh.patches.reduce((sum, { faceCount }) => sum + faceCount, mesh.right.length)).toBe(mesh.left.length);
}

describe.each(Object.entries(SAMPLES))('a damaged %s file', (format, files) => {
  const names = Object.keys(files);

  it('gives a sound mesh or an error that names the file', async () => {
    const property = fc.asyncProperty(damage, async ({ file, at, removed, inserted }) => {
      const name = names[file % names.length];
      const bytes = Buffer.from(files[name]);
      const start = at % bytes.length;
      // Any shift would make an HDF5 file fail at its first checksum.
      const length = format === 'CGNS' && removed < Infinity ? inserted.length : removed;
      const damaged = concat(bytes.subarray(0, start), inserted, bytes.subarray(start + length));
      const outcome = await read({ ...files, [name]: damaged }).catch((error) => error);
      if (!(outcome instanceof Error)) return expectSound(outcome.mesh);
      if (!(outcome instanceof InputError)) throw outcome;
      expect(names).toContain(outcome.diagnostics[0].file);
    });
    await fc.assert(property, { seed: 6, numRuns: format === 'CGNS' ? 100 : 500 });
  });

  it('is refused with its line or byte when a part is cut off', async () => {
    const bytes = Buffer.from(files[names[0]]);
    for (const share of [0.5, 0.6, 0.7, 0.8]) {
      const cut = read({ ...files, [names[0]]: bytes.subarray(0, Math.floor(share * bytes.length)) });
      await expect(cut).rejects.toThrow(/^[\w/]+(:\d+|: byte \d+): /);
    }
  });
});

it.each([
  ['Gmsh 2 text', '$Nodes\n12', '$Nodes\n2000000000'],
  ['Gmsh 4 text', '$Elements\n6 6', '$Elements\n6 2000000000'],
  ['Gambit', '12 4 1', '12 2000000000 1'],
  ['Fluent text', '(2 3)', '(2 3)(10 (0 1 77359400 0))'],
  ['OpenFOAM text', '17\n(', '2000000000\n('],
])('refuses an absurd count in a %s file', async (format, from, to) => {
  const [[name, content]] = Object.entries(SAMPLES[format]);
  const files = { ...SAMPLES[format], [name]: `${content}`.replace(from, to) };
  await expect(read(files)).rejects.toThrow(/:\d+: The file announces 2000000000 /);
});
