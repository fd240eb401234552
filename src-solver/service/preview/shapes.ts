/** Parts of a mesh as shapes to draw. */
import type { Mesh } from '../../mesh/mesh.ts';
import { allCellFaces } from '../../post/sampling/topology.ts';
import type { Shape } from '../../post/scene/layer.ts';

export interface CellShape extends Shape {
  /** The mesh's cell behind each polygon or segment. */
  readonly cells: Int32Array;
}

/** Keeps only the nodes that are used, and renumbers `corners` in place to suit. */
function usedPoints({ nodes }: Mesh, corners: Int32Array): Float32Array {
  const places = new Int32Array(nodes.length / 3);
  const points = new Float32Array(3 * Math.min(corners.length, places.length));
  let count = 0;
  corners.forEach((node, at) => {
    if (places[node] === 0) {
      for (let axis = 0; axis < 3; axis++) points[3 * count + axis] = nodes[3 * node + axis];
      places[node] = ++count;
    }
    corners[at] = places[node] - 1;
  });
  return points.slice(0, 3 * count);
}

/** Polygons in 3-D, segments in 2-D. */
export function shapeOfFaces(mesh: Mesh, faces: Int32Array, cells = faces.map((face) => mesh.left[face])): CellShape {
  const { faceStart, faceNodes } = mesh;
  const start = new Int32Array(faces.length + 1);
  faces.forEach((face, k) => (start[k + 1] = start[k] + faceStart[face + 1] - faceStart[face]));
  const corners = new Int32Array(start[faces.length]);
  faces.forEach((face, k) => corners.set(faceNodes.subarray(faceStart[face], faceStart[face + 1]), start[k]));
  const points = usedPoints(mesh, corners);
  return mesh.dimension === 2 ? { points, lines: corners, cells } : { points, polygons: { start, corners }, cells };
}

const knownCellFaces = new WeakMap<Mesh, ReturnType<typeof allCellFaces>>();

/** The cells of a 2-D mesh, each as the loop of its edges. */
function shapeOfPlaneCells(mesh: Mesh, cells: Int32Array): CellShape {
  const { faceNodes, left } = mesh;
  const around = knownCellFaces.get(mesh) ?? allCellFaces(mesh);
  knownCellFaces.set(mesh, around);
  const start = new Int32Array(cells.length + 1);
  cells.forEach((cell, k) => (start[k + 1] = start[k] + around.start[cell + 1] - around.start[cell]));
  const corners = new Int32Array(start[cells.length]);
  const following = new Int32Array(mesh.nodes.length / 3);
  cells.forEach((cell, k) => {
    let node = 0;
    for (let at = around.start[cell]; at < around.start[cell + 1]; at++) {
      const face = around.faces[at];
      const turned = left[face] === cell ? 0 : 1;
      node = faceNodes[2 * face + turned];
      following[node] = faceNodes[2 * face + 1 - turned];
    }
    for (let at = start[k]; at < start[k + 1]; at++) corners[at] = node = following[node];
  });
  return { points: usedPoints(mesh, corners), polygons: { start, corners }, cells };
}

/** The numbers below `count` that pass a test. */
export function indicesWhere(count: number, passes: (index: number) => boolean): Int32Array {
  const found = new Int32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) if (passes(index)) found[length++] = index;
  return found.slice(0, length);
}

/** What can be seen of a set of cells: all of them in 2-D, and their outer faces in 3-D. */
export function shapeOfCells(mesh: Mesh, isInside: (cell: number) => boolean): CellShape {
  const { left, right } = mesh;
  if (mesh.dimension === 2) return shapeOfPlaneCells(mesh, indicesWhere(mesh.cellCount, isInside));
  const faces = indicesWhere(
    left.length,
    (face) => isInside(left[face]) !== (face < right.length && isInside(right[face])),
  );
  return shapeOfFaces(
    mesh,
    faces,
    faces.map((face) => (isInside(left[face]) ? left[face] : right[face])),
  );
}
