import { expect } from 'vitest';
import { meshFromElements } from '../../../src-solver/formats/topology/from-elements.ts';
import { raggedFrom } from '../../../src-solver/formats/topology/lists.ts';
import type { Mesh } from '../../../src-solver/mesh/mesh.ts';

/** Signed cell volumes by the divergence theorem, with faces split about their mean point. */
export function cellVolumes(mesh: Mesh) {
  const volumes = new Float64Array(mesh.cellCount);
  for (let face = 0; face < mesh.left.length; face++) {
    const points = [...mesh.faceNodes.subarray(mesh.faceStart[face], mesh.faceStart[face + 1])].map((node) =>
      [0, 1, 2].map((axis) => mesh.nodes[3 * node + axis] - mesh.nodes[axis]),
    );
    const m = [0, 1, 2].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
    const cross = (a, b, i, j) => a[i] * b[j] - a[j] * b[i];
    const tetrahedron = (a, b) => (m[0] * cross(a, b, 1, 2) + m[1] * cross(a, b, 2, 0) + m[2] * cross(a, b, 0, 1)) / 6;
    const cone =
      mesh.dimension === 2
        ? cross(points[0], points[1], 0, 1) / 2
        : points.reduce((sum, point, i) => sum + tetrahedron(point, points[(i + 1) % points.length]), 0);
    volumes[mesh.left[face]] += cone;
    if (face < mesh.right.length) volumes[mesh.right[face]] -= cone;
  }
  return [...volumes];
}

export function boundariesOf(mesh: Mesh) {
  return Object.fromEntries(mesh.patches.map(({ name, faceCount }) => [name, faceCount]));
}

export function expectVolumes(mesh: Mesh, volumes: number[]) {
  expect(cellVolumes(mesh)).toEqual(volumes.map((volume) => expect.closeTo(volume, 12)));
}

/** A unit cube with a pyramid on top, a prism on its side and a tetrahedron on the pyramid. */
// prettier-ignore
export const HOUSE = {
  nodes: [
    [0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 0, 1], [1, 0, 1], [1, 1, 1], [0, 1, 1],
    [0.5, 0.5, 2], [2, 0, 0], [2, 1, 0], [0.5, 0, 2],
  ],
  cells: [[0, 1, 2, 3, 4, 5, 6, 7], [4, 5, 6, 7, 8], [1, 5, 9, 2, 6, 10], [4, 5, 8, 11]],
  floor: [[0, 1, 2, 3], [1, 9, 10, 2]],
  volumes: [1, 1 / 3, 1 / 2, 1 / 12],
  boundaries: { floor: 2, unnamed: 12 },
};

/** A unit square with a triangle on its side. */
// prettier-ignore
export const RAMP = {
  nodes: [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0], [2, 0, 0]],
  cells: [[0, 1, 2, 3], [1, 4, 2]],
  floor: [[0, 1], [1, 4]],
  volumes: [1, 1 / 2],
  boundaries: { floor: 2, unnamed: 3 },
};

export function meshOf({ nodes, cells, floor = [] }: { nodes: number[][]; cells: number[][]; floor?: number[][] }) {
  return meshFromElements({
    dimension: nodes.some((node) => node[2]) ? 3 : 2,
    nodes: Float64Array.from(nodes.flat()),
    cells: raggedFrom(cells),
    boundaries: [{ name: 'floor', faces: raggedFrom(floor) }],
  });
}
