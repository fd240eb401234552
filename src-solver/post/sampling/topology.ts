import { nodesOf } from '../../mesh/lookup.ts';
import type { Mesh } from '../../mesh/mesh.ts';

export type FacesOf = (cell: number) => Iterable<number>;

/** The faces of every cell: those of cell c are `faces[start[c] .. start[c + 1])`. */
export interface CellFaces {
  readonly start: Int32Array;
  readonly faces: Int32Array;
}

export function allCellFaces({ cellCount, left, right }: Mesh): CellFaces {
  const start = new Int32Array(cellCount + 1);
  for (const side of [left, right]) for (let face = 0; face < side.length; face++) start[side[face] + 1]++;
  for (let cell = 0; cell < cellCount; cell++) start[cell + 1] += start[cell];
  const next = start.slice();
  const faces = new Int32Array(start[cellCount]);
  for (const side of [left, right]) for (let face = 0; face < side.length; face++) faces[next[side[face]]++] = face;
  return { start, faces };
}

/** The faces of a few cells and of their neighbours, from two passes over the faces and a byte for each cell. */
export function facesNear({ cellCount, left, right }: Mesh, cells: Iterable<number>): FacesOf {
  const [GIVEN, NEIGHBOUR] = [2, 1];
  const marks = new Uint8Array(cellCount);
  for (const cell of cells) marks[cell] = GIVEN;
  for (let face = 0; face < right.length; face++) {
    if (marks[left[face]] === GIVEN) marks[right[face]] ||= NEIGHBOUR;
    if (marks[right[face]] === GIVEN) marks[left[face]] ||= NEIGHBOUR;
  }
  const faces = new Map<number, number[]>();
  for (const side of [left, right]) {
    for (let face = 0; face < side.length; face++) if (marks[side[face]]) append(faces, side[face], face);
  }
  return (cell) => faces.get(cell) ?? [];
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** For each of `faces`, the others among them that share a node with it. */
export function surfaceNeighbours(mesh: Mesh, faces: readonly number[]): (face: number) => number[] {
  const facesAtNode = new Map<number, number[]>();
  for (const face of faces) for (const node of nodesOf(mesh, face)) append(facesAtNode, node, face);
  return (face) => {
    const touching = new Set([...nodesOf(mesh, face)].flatMap((node) => facesAtNode.get(node) ?? []));
    return [...touching].filter((other) => other !== face);
  };
}

/** Neighbours within the patch of `face`, for a walk of a few steps: each call scans the patch. */
export function patchNeighbours(mesh: Mesh, face: number): (face: number) => number[] {
  const { firstFace, faceCount } = mesh.patches.find((patch) => face < patch.firstFace + patch.faceCount)!;
  return (from) => {
    const own = nodesOf(mesh, from);
    const touching = new Set<number>();
    for (let other = firstFace; other < firstFace + faceCount; other++) {
      for (let at = mesh.faceStart[other]; at < mesh.faceStart[other + 1]; at++) {
        if (other !== from && own.includes(mesh.faceNodes[at])) touching.add(other);
      }
    }
    return [...touching];
  };
}
