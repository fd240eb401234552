import { InputError } from '../support/errors.ts';
import { describeCell } from './lookup.ts';
import type { Geometry, Mesh } from './mesh.ts';

/** Refuses a mesh that nothing can be solved on. */
export function checkMesh(mesh: Mesh, geometry: Geometry): void {
  if (geometry.axisymmetric) checkAboveAxis(mesh);
  const tangled = tangledCells(mesh, geometry);
  if (tangled.length === 0) return;
  const first = describeCell(mesh, geometry, tangled[0]);
  const which = tangled.length === 1 ? `a tangled cell: ${first}` : `${tangled.length} tangled cells, first ${first}`;
  throw new InputError({
    message: `The mesh has ${which}.`,
    hint: 'Such a cell is flat or inside out. Check that corners go round their block in order and that no edges cross.',
  });
}

function checkAboveAxis({ dimension, nodes }: Mesh): void {
  if (dimension === 3) {
    throw new InputError({ message: 'A 3-D mesh cannot be axisymmetric.', hint: 'Mesh the half plane y ≥ 0 in 2-D.' });
  }
  let [lowest, highest] = [0, 0];
  for (let at = 1; at < nodes.length; at += 3) {
    lowest = Math.min(lowest, nodes[at]);
    highest = Math.max(highest, nodes[at]);
  }
  if (lowest >= -1e-9 * highest) return;
  throw new InputError({
    message: `The axisymmetric mesh reaches below its axis, to y = ${lowest.toPrecision(4)} m.`,
    hint: 'The axis is y = 0, and y is the radius.',
  });
}

/** The cells that have no positive volume or, in 2-D, whose outline crosses itself; in rising order. */
export function tangledCells(mesh: Mesh, geometry: Geometry): number[] {
  const tangled = new Set(mesh.dimension === 2 ? crossedCells(mesh, geometry) : []);
  const { cellVolume } = geometry;
  for (let cell = 0; cell < cellVolume.length; cell++) {
    if (!(cellVolume[cell] > 0 && cellVolume[cell] < Infinity)) tangled.add(cell);
  }
  return [...tangled].sort((a, b) => a - b);
}

/** Only a cell that sees one of its faces from behind can be crossed, and few do. */
function crossedCells(mesh: Mesh, { cellCentre, faceCentre, faceNormal }: Geometry): number[] {
  const { left, right } = mesh;
  const height = (face: number, cell: number): number =>
    (faceCentre[3 * face] - cellCentre[3 * cell]) * faceNormal[3 * face] +
    (faceCentre[3 * face + 1] - cellCentre[3 * cell + 1]) * faceNormal[3 * face + 1];
  const suspects = new Map<number, number[]>();
  for (let face = 0; face < left.length; face++) {
    if (height(face, left[face]) < 0) suspects.set(left[face], []);
    if (face < right.length && height(face, right[face]) > 0) suspects.set(right[face], []);
  }
  if (suspects.size === 0) return [];
  left.forEach((cell, face) => suspects.get(cell)?.push(face));
  right.forEach((cell, face) => suspects.get(cell)?.push(face));
  return [...suspects]
    .filter(([, faces]) => faces.some((a) => faces.some((b) => straddles(mesh, a, b) && straddles(mesh, b, a))))
    .map(([cell]) => cell);
}

/** Whether the ends of one segment lie on opposite sides of another's line. */
function straddles({ nodes, faceNodes }: Mesh, face: number, line: number): boolean {
  const [a, b, p, q] = [2 * line, 2 * line + 1, 2 * face, 2 * face + 1].map((at) => 3 * faceNodes[at]);
  const side = (point: number): number =>
    (nodes[b] - nodes[a]) * (nodes[point + 1] - nodes[a + 1]) -
    (nodes[b + 1] - nodes[a + 1]) * (nodes[point] - nodes[a]);
  return side(p) * side(q) < 0;
}
