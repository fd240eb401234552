import { describe, expect, it } from 'vitest';
import { flattenMesh } from '../../../src-solver/mesh/flatten.ts';
import { computeGeometry } from '../../../src-solver/mesh/geometry.ts';
import { meshFromGrids } from '../../../src-solver/mesh/grid/mesh-from-grids.ts';
import { matchPeriodic } from '../../../src-solver/mesh/periodic.ts';
import { measureQuality } from '../../../src-solver/mesh/quality.ts';
import { add, distance, rotationAbout, transform, vectorAt } from '../../../src-solver/mesh/vectors.ts';
import { wallDistance } from '../../../src-solver/mesh/wall-distance.ts';
import { close, facesOf, greatest, mappedGrid, meshOf, openness, patchSizes, sum } from './support.ts';

const { PI, sin, cos, hypot, max } = Math;

describe('wall distance', () => {
  it.each([2, 3])('is exact beside, ahead of and diagonally off a plate in %i-D', async (dimension) => {
    const { mesh, geometry } = await meshOf(`
      box: { size: [4, 1], origin: [-2, 0], cells: [16, 20], grading: [1, { first: 1e-6 }] }
      ${dimension === 3 ? 'extrude: { from: -1, length: 3, cells: 9 }' : ''}
      boundaries: [{ name: plate, from: ymin, where: x > 0 and z < 1 }]`);
    const errors = wallDistance(mesh, geometry, facesOf(mesh, 'plate')).map((found, cell) => {
      const [x, y, z] = vectorAt(geometry.cellCentre, cell);
      return Math.abs(found / hypot(max(-x, 0), y, max(z - 1, 0)) - 1);
    });
    expect(greatest(errors)).toBeLessThan(1e-12);
  });

  it('is infinite without walls', async () => {
    const { mesh, geometry } = await meshOf('box: { size: [1, 1], cells: [1, 1] }');
    expect([...wallDistance(mesh, geometry, new Int32Array())]).toEqual([Infinity]);
  });
});

describe('periodic boundaries', () => {
  it('finds a translation', async () => {
    const { mesh, geometry } = await meshOf('box: { size: [2, 1], cells: [3, 9], grading: [1, { ends: 1e-5 }] }');
    const match = matchPeriodic(mesh, geometry, 'xmin', 'xmax');
    expect(match).toEqual({ translation: close([2, 0, 0]), partners: facesOf(mesh, 'xmax') });
  });

  it.each([0.4, PI, 4])('finds a turn of %d about a slanted axis between twisted sides', (angle) => {
    const tilt = rotationAbout([1, 2, 3], 1);
    const mesh = meshFromGrids([
      mappedGrid('passage', [4, 9, 5], (u, v, w) => {
        const theta = angle * v + 0.3 * w * w + 0.2 * u;
        return [...add([5, 0, 1], transform(tilt, [(1 + u) * cos(theta), (1 + u) * sin(theta), w]))];
      }),
    ]);
    const geometry = computeGeometry(mesh);
    const given = { axis: transform(tilt, [0, 0, 1]), angle, centre: [5, 0, 1] } as const;
    for (const motion of [undefined, given]) {
      const { rotation, translation, partners } = matchPeriodic(mesh, geometry, 'jmin', 'jmax', motion);
      const moved = add(transform(rotation!, vectorAt(geometry.faceCentre, facesOf(mesh, 'jmin')[3])), translation);
      expect(partners).toEqual(facesOf(mesh, 'jmax'));
      expect(distance(moved, vectorAt(geometry.faceCentre, partners[3]))).toBeLessThan(1e-12);
    }
  });

  it('names the worst pair of a mismatch', () => {
    const mesh = meshFromGrids([mappedGrid('a', [2, 5, 1], (u, v) => [u, v === 0.25 ? v + 0.05 * u : v])]);
    expect(() => matchPeriodic(mesh, computeGeometry(mesh), 'imin', 'imax')).toThrow(
      /worst pair, at \(0, 0.125\) and \(1, 0.15\), is 0.05 m apart/,
    );
  });
});

describe('quality', () => {
  it('measures a sheared mesh and a graded one', async () => {
    const sheared = meshFromGrids([mappedGrid('a', [4, 4, 1], (u, v) => [u + v * Math.tan(PI / 6), v])]);
    const { nonOrthogonality, skewness } = measureQuality(sheared, computeGeometry(sheared));
    expect([nonOrthogonality.worst, skewness.worst]).toEqual(close([30, 0], 4));
    const { mesh, geometry } = await meshOf(
      '{ box: { size: [50, 7], cells: [1, 3], grading: [1, 0.25] }, axisymmetric: true }',
    );
    const { aspectRatio, volumeRatio } = measureQuality(mesh, geometry);
    expect([aspectRatio.worst, aspectRatio.worstCell, volumeRatio.worst]).toEqual(close([50, 2, 2], 4));
  });

  it('finds the skewness of a zigzag', () => {
    const mesh = meshFromGrids([mappedGrid('a', [2, 3, 1], (u, v) => [u + (v === 0.5 ? 0.5 : 0), v])]);
    expect(measureQuality(mesh, computeGeometry(mesh)).skewness.worst).toBeCloseTo(0.5, 6);
  });
});

describe('editing boundaries', () => {
  it('merges, then splits by angle', async () => {
    const { mesh, geometry } = await meshOf(`
      box: { size: [1, 1], cells: [2, 3] }
      revolve: { cells: 16 }
      boundaries: [{ name: all }, { name: part, from: all, angle: 30 deg }]`);
    expect(patchSizes(mesh)).toEqual({ part_1: 48, part_2: 48, part_3: 32 });
    expect(openness(mesh, geometry)).toBeLessThan(1e-15);
  });

  it('takes faces by nodes, which follow refinement, and by normal', async () => {
    const { mesh } = await meshOf(`
      box: { size: [1, 1], cells: [8, 3] }
      refine: 2
      boundaries: [{ name: slot, from: ymin, i: [3, 6] }, { name: ends, where: abs(nx) > 0.5 }]`);
    expect(patchSizes(mesh)).toEqual({ ymin: 10, ymax: 16, slot: 6, ends: 12 });
  });

  it('refuses a choice of no faces, and a misspelt source', async () => {
    const edit = (keys: string) =>
      meshOf(`{ box: { size: [1, 1], cells: [2, 2] }, boundaries: [{ name: a, ${keys} }] }`);
    await expect(edit('where: x > 5')).rejects.toThrow(/mesh.boundaries.0: No face/);
    await expect(edit('from: y_min')).rejects.toThrow(/Did you mean "ymin"/);
  });
});

describe('flattening', () => {
  it.each([0, 1, 2])('makes a mesh that is one cell thick along axis %i 2-D', (axis) => {
    const slab = mappedGrid('a', [4, 2, 3], (u, v, w) => [3 * u, w * (1 + u)].toSpliced(axis, 0, 0.1 * v));
    const mesh = flattenMesh(meshFromGrids([slab]));
    expect(patchSizes(mesh)).toEqual({ imin: 2, imax: 2, kmin: 3, kmax: 3 });
    expect(mesh.blocks[0].cells).toEqual([3, 2, 1]);
    expect(sum(computeGeometry(mesh).cellVolume)).toBeCloseTo(4.5, 13);
  });

  it('refuses a thicker one', async () => {
    const { mesh } = await meshOf('box: { size: [1, 1, 1], cells: [2, 2, 2] }');
    expect(() => flattenMesh(mesh)).toThrow(/not one cell thick/);
  });
});
