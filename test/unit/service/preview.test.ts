import { expect, test } from 'vitest';
import { resolveCaseMesh } from '../../../src-solver/case/resolve-case.ts';
import { cutIntoPieces } from '../../../src-solver/service/preview/pieces.ts';
import { shapeOfCells } from '../../../src-solver/service/preview/shapes.ts';

const box = (size, cells) => resolveCaseMesh(JSON.stringify({ mesh: { box: { size, cells } } }));

test('each cell of a 2-D mesh is drawn as an anticlockwise loop of its own area', async () => {
  const { points, polygons } = shapeOfCells((await box([3, 1], [6, 4])).mesh, (cell) => cell % 2 === 0);
  expect(polygons.start).toHaveLength(13);
  for (let k = 0; k < 12; k++) {
    const loop = [...polygons.corners.subarray(polygons.start[k], polygons.start[k + 1])].map((at) =>
      points.subarray(3 * at),
    );
    const twiceArea = loop.reduce((sum, [x, y], i) => sum + x * loop[(i + 1) % 4][1] - y * loop[(i + 1) % 4][0], 0);
    expect(twiceArea / 2).toBeCloseTo(0.5 * 0.25, 6);
  }
});

test('three slabs of a 6 × 4 × 2 box have the faces, halos and neighbours that can be counted by hand', async () => {
  const owner = Int32Array.from({ length: 48 }, (_, cell) => (cell % 6) >> 1);
  const pieces = cutIntoPieces(await box([1, 1, 1], [6, 4, 2]), owner, 3, []);
  expect(
    pieces.map((p) => [p.cells, p.haloCells, p.neighbours, p.interfaces.cells.length, p.shape.cells.length]),
  ).toEqual([
    [16, 8, 1, 8, 40],
    [16, 16, 2, 16, 40],
    [16, 8, 1, 8, 40],
  ]);
});
