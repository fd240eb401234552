import { describe, expect, it } from 'vitest';
import { partitionMesh } from '../../../src-solver/parallel/partition-mesh.ts';
import { meshOf } from '../mesh/support.ts';
import { lattice, range } from '../solve/lattice.ts';

const MESHES = {
  'a block': () => lattice(160),
  triangles: () => lattice(112, { cells: 'simplex' }),
  'a hybrid mesh in 3-D': () => lattice(18, { dimension: 3, cells: 'hybrid' }),
  'a stretched C grid': () => meshOf("aerofoil: { naca: '0012', topology: C, cells: [256, 72], first: 1e-6 }"),
  'blocks of very different sizes': () =>
    meshOf(`blocks:
      large: { corners: [[0, 0], [1, 0], [1, 1], [0, 1]], cells: [241, 101] }
      small: { corners: [[1, 0], [2, 0], [2, 1], [1, 1]], cells: [3, 101] }`),
};

describe.each(Object.keys(MESHES))('the partitions of %s', (name) => {
  it.each([3, 8])(
    'are balanced within a twentieth on %i threads, with short cuts and no neighbours of one colour',
    async (threads) => {
      const { mesh, geometry } = await MESHES[name]();
      const { partitionCount, partition, colour } = partitionMesh(mesh, geometry, threads);
      const loads = range(threads).map((rank) => partition.filter((owner) => owner === rank).length);
      const facesWhere = (holds) => mesh.right.filter((right, face) => holds(mesh.left[face], right)).length;
      expect(partitionCount).toBe(threads);
      expect((Math.max(...loads) * threads) / mesh.cellCount).toBeLessThan(1.05);
      // The faces that would be cut by slicing a square or cube of as many cells into slabs.
      const slabs = (threads - 1) * mesh.cellCount ** (1 - 1 / mesh.dimension);
      // Cuts go round a boundary layer's strong links, and so are longer there.
      const detour = name.includes('stretched') ? 4 : 2;
      expect(facesWhere((a, b) => partition[a] !== partition[b])).toBeLessThan(detour * slabs);
      expect(facesWhere((a, b) => colour[a] === colour[b])).toBe(0);
    },
  );
});
