import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Scanner } from '../../../src-solver/formats/read/scanner.ts';
import { boundariesOf, expectVolumes, HOUSE, RAMP } from './meshes.ts';
import { concat, type Files, fluent, gambit, gmsh, openFoam, read, su2 } from './samples.ts';

async function expectSample(files: Files, sample = HOUSE, path?: string) {
  const imported = await read(files, path);
  expectVolumes(imported.mesh, sample.volumes);
  expect(boundariesOf(imported.mesh)).toEqual(sample.boundaries);
  return imported;
}

const AIR = [{ name: 'air', cells: Int32Array.of(0, 1, 2, 3) }];

describe('any text format', () => {
  const texts = { su2: su2(), gmsh: `${gmsh('4.1')}`, gambit: gambit(), fluent: `${fluent()}` };

  it.each(Object.entries(texts))('%s is known by its content, however it was saved', async (_, text) => {
    const wide = Buffer.from(`\ufeff${text}`, 'utf16le');
    const endings = ['\r\n', '\r'].map((ending) => text.replaceAll('\n', ending));
    for (const content of [
      text,
      text.trimEnd(),
      ...endings,
      `\ufeff${text}`,
      wide,
      Buffer.from(wide).swap16(),
      gzipSync(text),
    ]) {
      await expectSample({ 'mesh.txt': content });
    }
  });

  it('reads every double as JavaScript does', () => {
    const parse = (text) => new Scanner({ bytes: Buffer.from(text) } as never).real();
    const numbers = fc.oneof(
      fc.double({ min: -1e300, max: 1e300, noNaN: true }),
      fc.integer().map((n) => n / 7e3),
    );
    const property = fc.property(numbers, fc.integer({ min: 0, max: 20 }), (value, digits) => {
      for (const text of [value.toExponential(digits), value.toFixed(digits)]) expect(parse(text)).toBe(Number(text));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
    expect(['1.5D-3', '-.5d+1', '2.', '0.25-101', '1.5-2.0'].map(parse)).toEqual([1.5e-3, -5, 2, 0.25e-101, 1.5]);
  });

  it.each([
    ['', /empty/],
    ['hello', /no mesh format.*Gmsh, SU2/s],
    ['solid wing\n', /surface or a CAD model/],
    ['version https://git-lfs.github.com/spec/v1', /Git LFS/],
    ['....ADF Database Version', /cgnsconvert/],
    [gzipSync(su2()).subarray(0, 60), /gzip data are damaged/],
  ])('says what else a file is (%#)', async (content, message) => {
    await expect(read({ mesh: content })).rejects.toThrow(message);
  });
});

describe('SU2', () => {
  it('reads 2-D meshes, and passes over deformation boxes', async () => {
    await expectSample({ mesh: `${su2(RAMP)}FFD_NBOX= 1\nFFD_CORNER_POINTS= 1\n0.1 0.2\n` }, RAMP);
  });

  it('reads the first of several zones, and says so', async () => {
    const { notes } = await expectSample({ mesh: `NZONE= 2\nIZONE= 1\n${su2()}IZONE= 2\n${su2(RAMP)}` });
    expect(notes).toEqual([expect.stringMatching(/several zones/)]);
  });

  it.each([
    ['NPOIN=12', 'NPOIN=2000000000', /mesh:8: The file announces 2000000000 points/],
    ['NELEM= 4', 'NELEM= 3', /mesh:7: This line is neither/],
    ['0.5 0.5 2.0', '0,5 0,5 2,0', /mesh:17: Expected a number but found '0,5'.*point, not a comma/s],
    ['0.5 0.5 2.0', '0.5 0.5', /mesh:17: The line ends/],
    ['0.5 0.5 2.0', '0.5 NaN 2.0', /mesh:17: .*'NaN'/],
    ['8\t11', '8\t12', /mesh:7: An element uses a node/],
  ])('names the line when %j becomes %j', async (from, to, message) => {
    await expect(read({ mesh: su2().replace(from, to) })).rejects.toThrow(message);
  });
});

describe('Gmsh', () => {
  const variants = (['2.2', '4', '4.1'] as const).flatMap((version) =>
    (['text', 'little', 'big'] as const).map((encoding) => [version, encoding] as const),
  );

  it.each(variants)('reads version %s as %s', async (version, encoding) => {
    for (const sample of [HOUSE, RAMP]) {
      const { mesh } = await read({ mesh: gmsh(version, encoding, sample) });
      expectVolumes(mesh, sample.volumes);
      expect(boundariesOf(mesh)).toEqual(sample.boundaries);
      expect(mesh.regions.map(({ name, cells }) => [name, cells.length])).toEqual([['air', sample.cells.length]]);
    }
  });

  it('counts a cell once when version 2 repeats it for a second group', async () => {
    const text = `${gmsh('2.2')}`.replace('$Elements\n6', '$Elements\n7').replace(/^6 4 2 7 (.*)$/m, '$&\n7 4 2 9 $1');
    const { mesh } = await expectSample({ mesh: text });
    expect(mesh.regions).toEqual([...AIR, { name: 'physical_9', cells: Int32Array.of(3) }]);
  });

  it('names boundaries after their entities when there are no physical groups', async () => {
    const { mesh } = await read({ mesh: `${gmsh('2.2')}`.replaceAll(' 2 7 1 ', ' 2 0 1 ') });
    expect(boundariesOf(mesh)).toEqual({ surface_1: 2, unnamed: 12 });
  });

  it('lays a 2-D mesh in the x-z plane flat, but refuses a curved surface', async () => {
    const upright = `${gmsh('2.2', 'text', RAMP)}`.replace(/^(\d) (\d) 0$/gm, '$1 0 $2');
    expect((await expectSample({ mesh: upright }, RAMP)).notes).toEqual([expect.stringMatching(/x-z plane/)]);
    await expect(read({ mesh: upright.replace('2 0 0', '2 1 0') })).rejects.toThrow(/Physical Volume/);
  });

  it('names the byte at which a binary file fails', async () => {
    await expect(read({ mesh: gmsh('4.1', 'little').subarray(0, -30) })).rejects.toThrow(
      /mesh: byte \d+: The file ends/,
    );
  });
});

describe('Gambit', () => {
  it('reads groups, and boundaries given by nodes under a name with digits', async () => {
    const nodes = ['1', '2', '3', '4', '10', '11'];
    const { mesh } = await read({
      mesh: gambit(['                       floor 1 a       0       6       0      24', ...nodes]),
    });
    expect(boundariesOf(mesh)).toEqual({ 'floor 1 a': 2, unnamed: 12 });
    expect(mesh.regions).toEqual(AIR);
  });

  it('takes a pyramid and a brick that are numbered as Gmsh does', async () => {
    expect(gambit()).toContain('5 6 8 7 9');
    await expectSample({
      mesh: gambit().replace('5 6 8 7 9', '5 6 7 8 9').replace('1 2 4 3 5 6 8 7', '1 2 3 4 5 6 7 8'),
    });
  });

  it('notices a missing boundary set', async () => {
    await expect(read({ mesh: gambit().split('   BOUNDARY')[0] })).rejects.toThrow(/ends where boundary set 1 of 1/);
  });
});

describe('Fluent', () => {
  it.each([{}, { index: 2000 }, { index: 3000 }, { index: 3000, bigEndian: true }])('reads %j', async (options) => {
    expect((await expectSample({ mesh: fluent(options) })).mesh.regions).toEqual(AIR);
    await expectSample({ mesh: fluent({ ...options, sample: RAMP }) }, RAMP);
  });

  it('takes faces that point either way, or follow no rule', async () => {
    for (const turn of [() => false, (face) => face % 3 === 0, (face) => face > 2])
      await expectSample({ mesh: fluent({ turn }) });
  });

  it('gives a wall between cells a shadow', async () => {
    const { mesh } = await read({ mesh: fluent({ innerType: 3 }) });
    expectVolumes(mesh, HOUSE.volumes);
    expect(boundariesOf(mesh)).toEqual({ ...HOUSE.boundaries, 'wall-10': 3, 'wall-10-shadow': 3 });
  });

  it('leaves out the parents of refined faces and cells', async () => {
    const parents =
      '(12 (5 3 3 20 3))\n(13 (6 20 20 2 2)(1 3 3 1))\n(59 (20 20 6 a)(2 1 2))\n(13 (7 21 21 1f 2)(1 4 3 0))\n';
    await expectSample({ mesh: concat(fluent({ sample: RAMP }), parents) }, RAMP);
  });

  it('refuses a cell that its faces do not close', async () => {
    const text = `${fluent({ sample: RAMP })}`.replace('2 1 4 1 0', '2 1 3 1 0');
    await expect(read({ mesh: text })).rejects.toThrow(/mesh:\d+: The faces of cell 1 do not close/);
  });
});

describe('OpenFOAM', () => {
  it.each([
    {},
    { compact: true },
    { format: 'binary' },
    { format: 'binary', compact: true },
    { format: 'binary', compact: true, label: 64, scalar: 32 },
  ])('reads %j', async (options) => {
    expect((await expectSample(openFoam(options))).mesh.regions).toEqual(AIR);
  });

  it.each(['case', 'case/', 'case/constant', 'case/constant/polyMesh', 'case/view.foam'])(
    'finds zipped files from %s',
    async (path) => {
      const zipped = Object.entries(openFoam()).map(([name, content]) => [`${name}.gz`, gzipSync(content)]);
      const { files } = await expectSample({ ...Object.fromEntries(zipped), 'case/view.foam': '' }, HOUSE, path);
      expect(files).toEqual(expect.arrayContaining(zipped.map(([name]) => name)));
    },
  );

  it('names the file that is missing or does not fit', async () => {
    const [owner, boundary] = ['owner', 'boundary'].map((name) => `case/constant/polyMesh/${name}`);
    const files = openFoam();
    await expect(read({ ...files, [owner]: undefined })).rejects.toThrow(/owner: This file .* is missing/);
    const overlong = `${files[boundary]}`.replace('nFaces 2', 'nFaces 99');
    await expect(read({ ...files, [boundary]: overlong })).rejects.toThrow(/boundary:5: The startFace and nFaces/);
  });
});
