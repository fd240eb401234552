import { describe, expect, it } from 'vitest';
import { boundariesOf, expectVolumes } from './meshes.ts';
import { binary, BLOCKS_2D, BLOCKS_3D, concat, NEUTRAL_MAP, plot3d, read } from './samples.ts';

const ENCODINGS = [
  { real: 'text' },
  ...['f4', 'f8'].flatMap((real) =>
    ['', 'i4', 'i8'].flatMap((marker) => [false, true].map((bigEndian) => ({ real, marker, bigEndian }))),
  ),
];

describe('Plot3D', () => {
  it.each(ENCODINGS)('reads %j in 2-D and 3-D, with or without block count and IBLANK', async (encoding) => {
    for (const blocks of [BLOCKS_2D, BLOCKS_3D]) {
      for (const iblank of [false, true]) {
        const { mesh } = await read({ grid: plot3d(blocks, { ...encoding, iblank }) });
        expectVolumes(mesh, [0.5, 0.5, 2]);
        expect([mesh.dimension, mesh.right.length, mesh.blocks.length]).toEqual([blocks[0].size.length, 2, 2]);
        for (const counted of [false, true]) {
          expectVolumes((await read({ grid: plot3d([blocks[0]], { ...encoding, iblank, counted }) })).mesh, [0.5, 0.5]);
        }
      }
    }
  });

  it("reads Fortran's repeats, commas and exponents, and names the sides plainly", async () => {
    const { mesh } = await read({
      grid: ' 1\n 3*2\n0, 2.D0, 0, .2d1, 0, 2, 0, 2\n 2*0. 2*1.0E+000 2*0 2*1\n4*0.0 4*3\n',
    });
    expectVolumes(mesh, [6]);
    expect(Object.keys(boundariesOf(mesh))).toEqual(['imin', 'imax', 'jmin', 'jmax', 'kmin', 'kmax']);
  });

  it('reads records that hold one plane each', async () => {
    const record = (bytes) => [binary('i4', [bytes.length]), bytes, binary('i4', [bytes.length])];
    const [x, y] = BLOCKS_2D[0].axes;
    const planes = [0, 1].map((z) => record(binary('f8', [...x, ...y, ...x.map(() => z)])));
    expectVolumes((await read({ grid: concat(record(binary('i4', [3, 2, 2])), planes) })).mesh, [0.5, 0.5]);
  });

  it('takes a 3-D grid that is one node thick as 2-D', async () => {
    const [x, y] = BLOCKS_2D[0].axes;
    const { mesh } = await read({
      grid: plot3d([{ size: [1, 3, 2], axes: [x, x.map(() => 4), y] }], { counted: false }),
    });
    expectVolumes(mesh, [0.5, 0.5]);
  });

  it('takes a 2-D grid that has three sizes and two coordinates', async () => {
    expectVolumes((await read({ grid: plot3d([{ ...BLOCKS_2D[0], size: [3, 2, 1] }]) })).mesh, [0.5, 0.5]);
  });

  it('cuts out the cells that IBLANK marks', async () => {
    const blocks = [{ ...BLOCKS_2D[0], flags: [0, 1, -2, 1, 2, -2] }, BLOCKS_2D[1]];
    const { mesh, notes } = await read({ grid: plot3d(blocks, { iblank: true }) });
    expectVolumes(mesh, [0.5, 2]);
    expect(boundariesOf(mesh)).toMatchObject({ blanked: 1, block1_jmin: 1 });
    expect(notes).toEqual([expect.stringMatching(/removes 1 cells/)]);
  });

  it.each([[BLOCKS_3D], [BLOCKS_2D]])('names ranges after the map file of the same name', async (blocks) => {
    const map = NEUTRAL_MAP.replace('\n2\n', '\n1\n').replace('2 2 2 2\n', '');
    const { mesh, files } = await read({ 'a.b/grid.x': plot3d(blocks.slice(0, 1)), 'a.b/grid.nmf': map });
    expect(boundariesOf(mesh)).toMatchObject({ 'slip wall': 1, INFLOW: 1, jmin: 1 });
    expect(files).toEqual(['a.b/grid.x', 'a.b/grid.nmf']);
  });

  it('reads a 2-D map that counts edges', async () => {
    const { mesh } = await read({ grid: plot3d([BLOCKS_2D[0]]), 'grid.nmf': '1\n1 3 2 1\nVISCOUS 1 3 1 3 1 1\n' });
    expect(boundariesOf(mesh)).toEqual({ VISCOUS: 2, imin: 1, imax: 1, jmax: 2 });
  });

  it('refuses a map of another grid, and a range off its block', async () => {
    const withMap = (from, to) => read({ grid: plot3d(BLOCKS_3D), 'grid.nmf': NEUTRAL_MAP.replace(from, to) });
    await expect(withMap('1 3 2 2', '1 4 2 2')).rejects.toThrow(/grid.nmf:3: The map gives block1 4 × 2 × 2 nodes/);
    await expect(withMap('3 1 2 1 2', '3 1 2 1 9')).rejects.toThrow(/grid.nmf:6: The range of 'INFLOW'/);
  });

  it('says how much is missing, and refuses absurd sizes', async () => {
    await expect(read({ grid: plot3d(BLOCKS_3D).subarray(0, -4) })).rejects.toThrow(
      /grid:4: .* 60 coordinates, but the file has 58/,
    );
    await expect(read({ grid: plot3d(BLOCKS_3D, { real: 'f8', marker: 'i4' }).subarray(0, -9) })).rejects.toThrow(
      /byte 340: The Fortran record/,
    );
    await expect(read({ grid: '1\n1000 1000 1000\n3000000000*0.0\n' })).rejects.toThrow(/announces 1000000000 nodes/);
  });
});
