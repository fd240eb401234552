import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simpleBox } from '../../../src-solver/mesh/blocks/box.ts';
import { buildBlockMesh } from '../../../src-solver/mesh/blocks/build.ts';
import { computeGeometry } from '../../../src-solver/mesh/geometry.ts';
import { meshFromGrids } from '../../../src-solver/mesh/grid/mesh-from-grids.ts';
import { close, least, mappedGrid, openness, patchSizes, sum } from './support.ts';

const { PI, sin, cos } = Math;

describe('geometry', () => {
  it('finds the volume and centroid of a pyramid made by collapsing a side', () => {
    const mesh = meshFromGrids([mappedGrid('a', [2, 2, 2], (u, v, w) => [u * (1 - w), v * (1 - w), 3 * w])]);
    const geometry = computeGeometry(mesh);
    expect(mesh.left.length).toBe(5);
    expect([...geometry.cellVolume, ...geometry.cellCentre]).toEqual(close([1, 3 / 8, 3 / 8, 3 / 4]));
  });

  it('finds the centroid of a trapezium, as a cell and as a face', () => {
    const place = (u: number, v: number, w: number) => [u, v * (1 + u), w];
    const planar = computeGeometry(meshFromGrids([mappedGrid('a', [2, 2, 1], place)]));
    const solid = computeGeometry(meshFromGrids([mappedGrid('a', [2, 2, 2], place)]));
    expect([...planar.cellCentre]).toEqual(close([5 / 9, 7 / 9, 0]));
    expect([...solid.faceCentre.slice(-3)]).toEqual(close([5 / 9, 7 / 9, 1]));
  });

  it('fills a cube exactly with warped cells', () => {
    const bulge = (u: number, v: number, w: number) => 0.1 * sin(PI * u) * sin(PI * v) * sin(PI * w);
    const mesh = meshFromGrids([
      mappedGrid('a', [5, 4, 6], (u, v, w) => [u + bulge(u, v, w), v - bulge(u, v, w), w + bulge(u, v, w) * u]),
    ]);
    const geometry = computeGeometry(mesh);
    const moment = sum(geometry.cellVolume.map((volume, cell) => volume * geometry.cellCentre[3 * cell]));
    expect([sum(geometry.cellVolume), moment, openness(mesh, geometry)]).toEqual(close([1, 0.5, 0]));
  });

  it('keeps its digits in a slanted cell of aspect ratio 1e6 far from the origin', () => {
    const thin = 2 ** -20;
    const grid = mappedGrid('a', [2, 2, 2], (u, v, w) => [4096 + u - thin * v, 4096 + u + thin * v, w]);
    const { cellVolume, cellCentre } = computeGeometry(meshFromGrids([grid]));
    expect(cellVolume[0] / (2 * thin)).toBeCloseTo(1, 9);
    expect((cellCentre[1] - cellCentre[0]) / thin).toBeCloseTo(1, 5);
  });

  it('turns a rectangle into a cylinder', () => {
    const mesh = buildBlockMesh({ box: simpleBox([3, 2], [1, 4], [undefined, { ratio: 3 }]) });
    const { cellVolume, faceArea } = computeGeometry(mesh, true);
    expect([sum(cellVolume), ...faceArea.slice(-2)]).toEqual(close([12 * PI, 0, 12 * PI], 12));
  });
});

describe('joining grids', () => {
  it('finds an interface in any orientation and handedness', () => {
    const order = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
    const flips = fc.array(fc.boolean(), { minLength: 3, maxLength: 3 });
    const size = [3, 4, 5] as const;
    const property = fc.property(order, flips, (axes, flipped) => {
      const turned = mappedGrid('b', [size[axes[0]], size[axes[1]], size[axes[2]]], (...index) => {
        const point = [1, 0, 0];
        axes.forEach((axis, at) => (point[axis] += flipped[at] ? 1 - index[at] : index[at]));
        return point;
      });
      const mesh = meshFromGrids([mappedGrid('a', size, (u, v, w) => [u, v, w]), turned]);
      const geometry = computeGeometry(mesh);
      expect([mesh.nodes.length / 3, mesh.right.length]).toEqual([100, 36 + 32 + 36]);
      expect([least(geometry.cellVolume), openness(mesh, geometry)]).toEqual(close([1 / 24, 0]));
      expect(mesh.right.every((cell, face) => cell > mesh.left[face])).toBe(true);
      expect(mesh.left.slice(0, 104)).toEqual(mesh.left.slice(0, 104).sort());
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('closes an O cut and drops the faces at its pole', () => {
    const mesh = meshFromGrids([mappedGrid('a', [9, 4, 1], (u, v) => [v * cos(2 * PI * u), v * sin(2 * PI * u)])]);
    expect(patchSizes(mesh)).toEqual({ jmax: 8 });
    expect(sum(computeGeometry(mesh).cellVolume)).toBeCloseTo(2 * Math.SQRT2, 13);
  });

  it('closes a C cut but for a baffle, among very thin cells', () => {
    const grid = mappedGrid('a', [9, 4, 1], (u, v) => {
      const [re, im] = [2 * u - 1, 1e-6 * v];
      return [re * re - im * im, 2 * re * im];
    });
    const plate = {
      name: 'plate',
      side: 'jmin',
      baffle: true,
      range: [
        [2, 0, 0],
        [6, 0, 0],
      ],
    } as const;
    expect(patchSizes(meshFromGrids([{ ...grid, boundaries: [plate] }]))).toEqual({
      plate: 4,
      imin: 3,
      imax: 3,
      jmax: 8,
    });
  });

  it('joins part of a side, and leaves its name to the rest', () => {
    const tall = mappedGrid('tall', [3, 5, 1], (u, v) => [u, 2 * v]);
    const short = mappedGrid('short', [3, 3, 1], (u, v) => [u - 1 + 1e-7, 1 + v]);
    const mesh = meshFromGrids([{ ...tall, boundaries: [{ name: 'step', side: 'imin' }] }, short]);
    expect(patchSizes(mesh)).toMatchObject({ step: 2, short_imin: 2 });
    expect(patchSizes(mesh)).not.toHaveProperty('short_imax');
  });
});
