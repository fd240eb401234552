import { describe, expect, it } from 'vitest';
import { meshOf, patchSizes, sum } from './support.ts';

/** Plot3D: 4 × 2 × 1 cells, filling 40 × 10 × 1 units. */
const nodes = [0, 1].flatMap((z) => [0, 5, 10].flatMap((y) => [0, 10, 20, 30, 40].map((x) => [x, y, z])));
const files = {
  'slab.xyz': `1\n5 3 2\n${[0, 1, 2].map((axis) => nodes.map((node) => node[axis]).join(' ')).join('\n')}\n`,
};

describe('an imported mesh', () => {
  it.each([
    ['mm', 400e-9],
    ['0.5 m', 50],
    ['2', 3200],
  ])('is scaled from the unit %s', async (unit, volume) => {
    const { geometry } = await meshOf(`{ file: slab.xyz, unit: ${unit} }`, {}, files);
    expect(sum(geometry.cellVolume) / volume).toBeCloseTo(1, 12);
  });

  it('runs as 2-D, with boundaries chosen in metres and by index', async () => {
    const { mesh, geometry } = await meshOf(
      `
      file: slab.xyz
      unit: cm
      dimension: 2
      boundaries:
        - { name: rest }
        - { name: outlet, where: x > 399 mm }
        - { name: plate, where: ny < 0, i: [2, 5] }`,
      {},
      files,
    );
    expect(patchSizes(mesh)).toEqual({ rest: 7, outlet: 2, plate: 3 });
    expect(sum(geometry.cellVolume)).toBeCloseTo(0.04, 14);
  });

  it.each([
    ['{ file: gone.msh }', /mesh.file: There is no file gone.msh/],
    ['{ file: slab.xyz, unit: kg }', /mesh.unit: .*length/],
    ['{ file: slab.xyz, axisymmetric: true }', /3-D mesh cannot be axisymmetric/],
  ])('refuses %s', (yaml, message) => expect(meshOf(yaml, {}, files)).rejects.toThrow(message));
});
