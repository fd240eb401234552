/** Small meshes of every cell type on the unit square or cube, with the sides named as those of a box. */
import { meshFromElements } from '../../../src-solver/formats/topology/from-elements.ts';
import { raggedFrom } from '../../../src-solver/formats/topology/lists.ts';
import { computeGeometry } from '../../../src-solver/mesh/geometry.ts';
import { SIDES } from '../../../src-solver/mesh/grid/grid.ts';
import { meshFromGrids } from '../../../src-solver/mesh/grid/mesh-from-grids.ts';

const NAMES = ['xmin', 'xmax', 'ymin', 'ymax', 'zmin', 'zmax'];

export const range = (length: number) => Array.from({ length }, (_, index) => index);

/** Repeatable numbers between −1 and 1. */
export const noise =
  (seed = 1) =>
  () =>
    (seed = (seed * 48271) % 2147483647) / 1073741823.5 - 1;

/** Shears by 22° and bends every grid line but those in the plane y = 0. Opposite sides in x stay a translation apart. */
export const skewed = ([u, v, w]: number[]) => [
  u + 0.4 * v + 0.05 * Math.sin(3 * v + 2 * w),
  v * (1 + 0.04 * Math.sin(2 * Math.PI * u + 2 * w)) + 0.1 * v * (v - 1),
  w && w * (1 + 0.1 * v + 0.03 * Math.sin(2 * Math.PI * u)),
];

const HEXAHEDRON_FACES = ['0321', '4567', '0154', '2376', '0473', '1265'];
const KUHN_TETRAHEDRA = ['0126', '0156', '0326', '0376', '0456', '0476'];
const pick = (corners: number[], patterns: string[]) => patterns.map((digits) => [...digits].map((k) => corners[+k]));

export interface LatticeOptions {
  dimension?: 2 | 3;
  /** `hybrid` has quadrilaterals and triangles, or hexahedra, prisms, pyramids and tetrahedra. */
  cells?: 'structured' | 'simplex' | 'hybrid';
  map?: (point: number[]) => number[];
  axisymmetric?: boolean;
}

/** `n` intervals a side. Triangles have their diagonals, and their inner nodes, thrown about at random. */
export function lattice(n: number, options: LatticeOptions = {}) {
  const { dimension = 2, cells: kind = 'structured', map = skewed, axisymmetric } = options;
  const random = noise(n);
  const indexOf = (item, size) => [item % size, Math.floor(item / size) % size, Math.floor(item / size ** 2)];
  const indices = range((n + 1) ** dimension).map((node) => indexOf(node, n + 1));
  const shake = kind === 'simplex' && dimension === 2 ? 0.15 : 0;
  const place = (index) => {
    const isInner = index.slice(0, dimension).every((i) => i > 0 && i < n);
    return map(index.map((i, axis) => (i + (isInner && axis < dimension ? shake * random() : 0)) / n));
  };
  const withGeometry = (mesh) => ({ mesh, geometry: computeGeometry(mesh, axisymmetric) });
  const names = NAMES.slice(0, 2 * dimension);
  if (kind === 'structured') {
    const boundaries = names.map((name, side) => ({ name, side: SIDES[side] }));
    const size = [n + 1, n + 1, dimension === 3 ? n + 1 : 1] as const;
    const points = Float64Array.from(indices.flatMap(place));
    return withGeometry(meshFromGrids([{ name: 'block', size, points, boundaries }]));
  }

  const cells = range(n ** dimension).flatMap((box) => {
    const [i, j, k] = indexOf(box, n);
    const first = i + (n + 1) * (j + (n + 1) * k);
    const base = [first, first + 1, first + n + 2, first + n + 1];
    const isWhole = kind === 'hybrid' && 2 * i < n;
    if (dimension === 2) return isWhole ? [base] : pick(base, random() > 0 ? ['012', '023'] : ['013', '123']);
    const corners = [...base, ...base.map((node) => node + (n + 1) ** 2)];
    if (kind === 'simplex') return pick(corners, KUHN_TETRAHEDRA);
    if (isWhole) return 2 * j < n ? [corners] : pick(corners, ['012456', '023467']);
    const centre = indices.push([i + 0.5, j + 0.5, k + 0.5]) - 1;
    const [bottom, top, ...others] = pick(corners, HEXAHEDRON_FACES);
    const halves = [...pick(bottom, ['012', '023']), ...pick(top, ['012', '023'])];
    return [...halves, ...others].map((face) => [...face, centre]);
  });
  const boundaries = names.map((name, side) => {
    const onSide = cells.map((cell) => cell.filter((node) => indices[node][side >> 1] === (side & 1) * n));
    return { name, faces: raggedFrom(onSide.filter((face) => face.length >= dimension)) };
  });
  const nodes = Float64Array.from(indices.flatMap(place));
  return withGeometry(meshFromElements({ dimension, nodes, cells: raggedFrom(cells), boundaries }));
}
