import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distribute } from '../../../src-solver/mesh/blocks/grading.ts';
import { close, greatest, meshOf, nodesOn, openness, patchSizes, sum } from './support.ts';

const { PI, sin, hypot } = Math;
const steps = (shares: Float64Array) => [...shares.subarray(1)].map((share, at) => share - shares[at]);
const volumeOf = async (yaml: string) => sum((await meshOf(yaml)).geometry.cellVolume);
const SQUARE = 'corners: [[0, 0], [1, 0], [1, 1], [0, 1]]';

describe('grading', () => {
  it('meets a ratio, one end cell or both exactly', () => {
    const size = fc.double({ min: -8, max: -1, noNaN: true }).map((power) => 10 ** power);
    const property = fc.property(fc.integer({ min: 4, max: 300 }), size, size, (cells, first, last) => {
      const both = steps(distribute({ first, last }, cells, 1));
      const byRatio = steps(distribute({ ratio: first / last }, cells, 1));
      expect(Math.min(...both)).toBeGreaterThan(0);
      expect([
        both[0] / first,
        both.at(-1)! / last,
        (2 * steps(distribute({ first }, cells, 2))[0]) / first,
        (2 * steps(distribute({ last }, cells, 2)).at(-1)!) / last,
        byRatio.at(-1)! / byRatio[0] / (first / last),
      ]).toEqual(close([1, 1, 1, 1, 1], 5));
    });
    fc.assert(property, { seed: 2 });
  });

  it('nears the middle ratio on a fine mesh', () => {
    const sizes = steps(distribute({ middle: 8 }, 1000, 1));
    expect(sizes[500] / sizes[0]).toBeCloseTo(8, 1);
  });

  it('keeps every node when refined, and every second when coarsened', () => {
    const [coarse, base, fine] = [0.5, 1, 2].map((refine) => distribute({ first: 1e-4, last: 0.01 }, 20, 1, refine));
    expect(fine.filter((_, at) => at % 2 === 0)).toEqual(base);
    expect(base.filter((_, at) => at % 2 === 0)).toEqual(coarse);
  });
});

describe('boxes', () => {
  it('takes formulas and units, and names its sides', async () => {
    const yaml = 'box: { size: [20 mm, 2, 1], origin: [1, 0, 0], cells: [n, n / 3, 1], sides: { ymin: w, ymax: w } }';
    const { mesh, geometry } = await meshOf(yaml, { n: 10 });
    expect(patchSizes(mesh)).toEqual({ xmin: 3, xmax: 3, w: 20, zmin: 30, zmax: 30 });
    expect([sum(geometry.cellVolume), geometry.cellCentre[0]]).toEqual(close([0.04, 1.001]));
  });

  it('names the segments of a side, also when refined and extruded', async () => {
    const { mesh } = await meshOf(`
      box:
        x: [{ from: -1, to: 0, cells: 2 }, { to: 2, cells: 5, grading: { first: 0.1 } }]
        y: { to: 1, cells: 3 }
        sides: { ymin: [ahead, plate] }
      extrude: { length: 1, cells: 1 }
      refine: 2`);
    expect(patchSizes(mesh)).toMatchObject({ ahead: 8, plate: 20, zmin: 84 });
    expect(greatest(nodesOn(mesh, 'ahead').map(([x]) => x))).toBe(0);
  });

  it('revolves into a closed polygonal cylinder, or a sector', async () => {
    const box = 'box: { size: [3, 2], cells: [2, 2] }';
    const { mesh, geometry } = await meshOf(`{ ${box}, revolve: { cells: 12 } }`);
    expect(patchSizes(mesh)).toEqual({ xmin: 24, xmax: 24, ymax: 24 });
    expect([sum(geometry.cellVolume), openness(mesh, geometry)]).toEqual(close([36, 0], 12));
    expect(await volumeOf(`{ ${box}, revolve: { axis: y, angle: 30 deg, cells: 1 } }`)).toBeCloseTo(4.5, 12);
  });
});

describe('blocks', () => {
  it('puts nodes evenly on arcs, and closes a ring of two blocks', async () => {
    const { mesh, geometry } = await meshOf(`
      points: { a: [1, 0], b: [2, 0], c: [-2, 0], d: [-1, 0] }
      blocks:
        top: { corners: [a, b, c, d], cells: [3, 8], edges: { imin: { arc: [0, 1] }, imax: { arc: [0, 2] } } }
        bottom:
          corners: [a, d, c, b]
          cells: [8, 3]
          edges: { jmin: { x: cos(pi * s), y: -sin(pi * s) }, jmax: { arc: [0, -2] } }`);
    expect(Object.keys(patchSizes(mesh))).toEqual(['top_imin', 'top_imax', 'bottom_jmin', 'bottom_jmax']);
    expect(sum(geometry.cellVolume)).toBeCloseTo(8 * 3 * sin(PI / 8), 9);
  });

  it('gives the area under formula, spline and polyline edges', async () => {
    const under = (edge: string) => volumeOf(`blocks: { a: { ${SQUARE}, cells: [400, 2], edges: { jmax: ${edge} } } }`);
    expect(await under('{ y: 1 + sin(pi * x) }')).toBeCloseTo(1 + 2 / PI, 4);
    expect(await under('{ spline: [[0.5, 1.25]] }')).toBeCloseTo(1 + 1 / 6, 4);
    expect(await under('{ polyline: [[0.5, 2]] }')).toBeCloseTo(1.5, 12);
  });

  it('lends the shape and grading of an edge to a neighbour that runs the other way', async () => {
    const { mesh } = await meshOf(`
      blocks:
        a: { ${SQUARE}, cells: [4, 6], edges: { imax: { centre: [0, 0.5], grading: { first: 0.05 } } } }
        b: { corners: [[2, 1], [1, 1], [1, 0], [2, 0]], cells: [3, 6] }`);
    expect(mesh.right.length).toBe(6 * 6 + 7 * 5);
  });

  it('fills a curved 3-D block', async () => {
    const { mesh, geometry } = await meshOf(`
      blocks:
        bend:
          corners: [[1,0,0], [2,0,0], [0,2,0], [0,1,0], [1,0,1], [2,0,1], [0,2,1], [0,1,1]]
          cells: [3, 9, 4]
          grading: [2, 1, { middle: 3 }]
          sides: { imin: inner }
          edges:
            { imin-kmin: { centre: [0,0,0] }, imax-kmin: { centre: [0,0,0] },
              kmax-imin: { centre: [0,0,1] }, imax-kmax: { centre: [0,0,1] } }`);
    expect(sum(geometry.cellVolume)).toBeCloseTo(4.5 * 3 * sin(PI / 18), 12);
    expect(greatest(nodesOn(mesh, 'inner').map(([x, y]) => Math.abs(hypot(x, y) - 1)))).toBeLessThan(1e-14);
  });

  it('keeps a baffle between two blocks', async () => {
    const { mesh } = await meshOf(`
      blocks:
        a: { ${SQUARE}, cells: [2, 2], sides: { imax: plate }, baffles: [imax] }
        b: { corners: [[1, 0], [2, 0], [2, 1], [1, 1]], cells: [2, 2], sides: { imin: plate } }`);
    expect(patchSizes(mesh).plate).toBe(4);
  });
});

describe('bad input', () => {
  const beside = (rest: string, top = 1) =>
    `blocks: { a: { ${SQUARE}, cells: [4, 4] }, b: { corners: [[1, 0], [2, 0], [2, ${top}], [1, ${top}]], ${rest} } }`;
  const one = (rest: string) => `blocks: { a: { ${SQUARE}, cells: [4, 4], ${rest} } }`;
  it.each([
    ['box: { size: [1, 1], cells: [1e5, 1e5] }', /mesh.box: .*10,000,000,000 cells/],
    ['box: { size: [1, 1], cells: [2.5, 2] }', /cells.0: .*whole number/],
    ['box: { size: [1, 1], cells: [2, 2, 2] }', /cells: .*takes 2 entries/],
    ['box: { size: [1, 1], cell: [2, 2] }', /Did you mean "cells"/],
    ['box: { size: [1, 1], cells: [4, 4], grading: [1, { first: 3 }] }', /grading.1: .*do not fit/],
    ['{ box: { size: [1, 1], origin: [0, -1], cells: [2, 2] }, axisymmetric: true }', /below its axis/],
    ['{ box: { size: [1, 1], cells: [2, 2] }, revolve: { angle: 90, cells: 9 } }', /90 deg/],
    [beside('cells: [4, 5]'), /blocks.b.cells.1: .*5 and 4 cells/],
    [beside('cells: [4, 4], grading: [1, 2]'), /graded differently/],
    [beside('cells: [4, 5]', 2), /Blocks a and b touch at \(1, 0.125\)/],
    [`blocks: { a: { ${SQUARE}, cells: [2, 2] }, b: { ${SQUARE}, cells: [2, 2] } }`, /they overlap/],
    [one('edges: { jmin: { y: x + 0.5 } }'), /edges.jmin: The formula starts at \(0, 0.5\)/],
    [one('edges: { top: { arc: [0, 0] } }'), /no edge "top"/],
    [one('edges: { jmin: { y: 1.1 * sin(pi * x) ^ 8 } }'), /tangled cell.* cell \(2, 1\) of block a, at \(/],
    ['blocks: { a: { corners: [[0, 0], [3, 0], [1, 1], [2, 1]], cells: [1, 1] } }', /a tangled cell/],
    ['blocks: { a: { corners: [A, B, C, D], cells: [1, 1] } }', /corners.0: There is no point "A"/],
  ])('refuses %s', (yaml, message) => expect(meshOf(yaml)).rejects.toThrow(message));
});
