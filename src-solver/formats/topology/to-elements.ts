import type { Mesh } from '../../mesh/mesh.ts';
import { type Ragged, RaggedBuilder } from './lists.ts';

/** The cells of a face-based mesh, as formats that list cells want them. */
export interface CellLists {
  /** Each cell's faces: `face` where the normal points out of it, `~face` where it points in. */
  readonly faces: Ragged;
  /** Anticlockwise in 2-D. In 3-D in the order of `SOLID_FACES`, or in no order for a polyhedron. */
  readonly corners: Ragged;
  /** 1 for a cell that is none of triangle, quadrilateral, tetrahedron, pyramid, prism and hexahedron. */
  readonly isGeneral: Uint8Array;
}

export function elementsFromMesh(mesh: Mesh): CellLists {
  const faces = facesOfCells(mesh);
  const corners = new RaggedBuilder();
  const isGeneral = new Uint8Array(mesh.cellCount);
  const scratch = new Int32Array(mesh.nodes.length / 3).fill(-1);
  const solid = new Int32Array(8);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const own = faces.items.subarray(faces.start[cell], faces.start[cell + 1]);
    const count = mesh.dimension === 3 ? findSolid(mesh, own, solid) : 0;
    if (count > 0) corners.add(solid, count);
    else if (mesh.dimension === 2) addPolygon(mesh, own, scratch, corners);
    else addPolyhedron(mesh, own, scratch, corners);
    isGeneral[cell] = Number(mesh.dimension === 2 ? own.length > 4 : count === 0);
  }
  return { faces, corners: corners.view(), isGeneral };
}

export function faceOf(signedFace: number): number {
  return signedFace < 0 ? ~signedFace : signedFace;
}

export function faceSize({ faceStart }: Mesh, signedFace: number): number {
  return faceStart[faceOf(signedFace) + 1] - faceStart[faceOf(signedFace)];
}

/** Node i of a face, counted so that the normal points out of the cell. */
export function outwardNode({ faceStart, faceNodes }: Mesh, signedFace: number, i: number): number {
  return signedFace < 0 ? faceNodes[faceStart[~signedFace + 1] - 1 - i] : faceNodes[faceStart[signedFace] + i];
}

function facesOfCells({ left, right, cellCount }: Mesh): Ragged {
  const start = new Int32Array(cellCount + 1);
  for (const side of [left, right]) for (let face = 0; face < side.length; face++) start[side[face] + 1]++;
  for (let cell = 0; cell < cellCount; cell++) start[cell + 1] += start[cell];
  const next = start.slice();
  const items = new Int32Array(start[cellCount]);
  for (let face = 0; face < left.length; face++) items[next[left[face]]++] = face;
  for (let face = 0; face < right.length; face++) items[next[right[face]]++] = ~face;
  return { start, items };
}

function addPolygon(mesh: Mesh, edges: Int32Array, nextNode: Int32Array, corners: RaggedBuilder): void {
  for (const edge of edges) nextNode[outwardNode(mesh, edge, 0)] = outwardNode(mesh, edge, 1);
  let node = outwardNode(mesh, edges[0], 0);
  for (let i = 0; i < edges.length; i++, node = nextNode[node]) corners.items.push(node);
  corners.end();
}

function addPolyhedron(mesh: Mesh, faces: Int32Array, lastCell: Int32Array, corners: RaggedBuilder): void {
  for (const face of faces) {
    for (let i = 0; i < faceSize(mesh, face); i++) {
      const node = outwardNode(mesh, face, i);
      if (lastCell[node] !== corners.count) corners.items.push(node);
      lastCell[node] = corners.count;
    }
  }
  corners.end();
}

/** Corner counts, by ten times the number of triangular faces plus the number of quadrilateral ones. */
const CORNERS_BY_FACES: Readonly<Record<number, number | undefined>> = { 40: 4, 41: 5, 23: 6, 6: 8 };

/** Puts the corners of a standard solid in `solid` and returns their number; 0 for any other cell. */
function findSolid(mesh: Mesh, faces: Int32Array, solid: Int32Array): number {
  if (faces.length > 6) return 0;
  let signature = 0;
  for (const face of faces) signature += faceSize(mesh, face) === 3 ? 10 : faceSize(mesh, face) === 4 ? 1 : 100;
  const count = CORNERS_BY_FACES[signature];
  if (count === undefined) return 0;
  const baseSize = count === 4 || count === 6 ? 3 : 4;
  let base = 0;
  while (faceSize(mesh, faces[base]) !== baseSize) base++;
  solid.fill(-1);
  for (let i = 0; i < baseSize; i++) solid[i] = outwardNode(mesh, ~faces[base], i);

  // Every other corner lies at the end of an edge that leaves the base.
  for (const face of faces) {
    const size = faceSize(mesh, face);
    for (let i = 0; i < size; i++) {
      const from = solid.indexOf(outwardNode(mesh, face, i));
      const to = outwardNode(mesh, face, (i + 1) % size);
      if (from >= 0 && from < baseSize && !solid.includes(to)) solid[baseSize + (count < 6 ? 0 : from)] = to;
    }
  }
  return solid.lastIndexOf(-1, count - 1) < 0 ? count : 0;
}
