import type { Mesh, Patch, Region } from '../../mesh/mesh.ts';
import { InputError, type Place } from '../../support/errors.ts';
import type { Ragged } from './lists.ts';

/** The patch that gathers the boundary faces which a file leaves without a name. */
export const UNNAMED_PATCH = 'unnamed';

/** How a mesh builder speaks of the file behind its input. */
export interface Reporter {
  /** Turns an entry of `Ragged.origin` into a place. Without one, it names the file. */
  locate(origin?: number): Place;
  /** Tells the user of something that was left out or assumed. */
  note(message: string): void;
}

export function refuse(reporter: Reporter | undefined, origin: number | undefined, message: string): never {
  throw new InputError({ ...reporter?.locate(origin), message, hint: 'Check the mesh in the tool that made it.' });
}

/** Faces in any order, with the cells on their two sides. */
export interface LooseFaces {
  readonly dimension: 2 | 3;
  /** x, y, z of each node. */
  readonly nodes: Float64Array;
  readonly cellCount: number;
  readonly faces: Ragged;
  readonly left: Int32Array;
  /** -1 on the boundary. */
  readonly right: Int32Array;
  /** For each boundary face its index in `patchNames`, or -1. Equal names make one patch. */
  readonly patchOf: Int32Array;
  readonly patchNames: readonly string[];
  readonly regions?: readonly Region[];
}

/** Sorts the faces as `Mesh` wants them, reverses those marked, and drops unused nodes and empty patches. */
export function assembleMesh(list: LooseFaces, reversed: Uint8Array): Mesh {
  const { order, interiorCount, patches } = orderFaces(list);
  const { start, items } = list.faces;
  const { nodes, newNode } = usedNodes(list);
  const faceStart = new Int32Array(order.length + 1);
  const faceNodes = new Int32Array(items.length);
  const left = new Int32Array(order.length);
  const right = new Int32Array(interiorCount);
  for (let face = 0, at = 0; face < order.length; face++) {
    const old = order[face];
    if (reversed[old]) for (let i = start[old + 1] - 1; i >= start[old]; i--) faceNodes[at++] = newNode[items[i]];
    else for (let i = start[old]; i < start[old + 1]; i++) faceNodes[at++] = newNode[items[i]];
    faceStart[face + 1] = at;
    left[face] = list.left[old];
    if (face < interiorCount) right[face] = list.right[old];
  }
  const { dimension, cellCount } = list;
  const regions = (list.regions ?? []).filter(({ cells }) => cells.length > 0);
  return { dimension, nodes, cellCount, faceStart, faceNodes, left, right, patches, blocks: [], regions };
}

/** A stable counting sort, in which group 0 is the interior. */
function orderFaces(list: LooseFaces): { order: Int32Array; interiorCount: number; patches: Patch[] } {
  const groups = new Map([...new Set([...list.patchNames, UNNAMED_PATCH])].map((name, index) => [name, index + 1]));
  const groupOfPatch = [UNNAMED_PATCH, ...list.patchNames].map((name) => groups.get(name)!);
  const groupOf = (face: number): number => (list.right[face] >= 0 ? 0 : groupOfPatch[list.patchOf[face] + 1]);
  const next = new Int32Array(groups.size + 2);
  const order = new Int32Array(list.left.length);
  for (let face = 0; face < order.length; face++) next[groupOf(face) + 1]++;
  for (let group = 1; group < next.length; group++) next[group] += next[group - 1];
  const interiorCount = next[1];
  const patches = [...groups]
    .map(([name, group]) => ({ name, firstFace: next[group], faceCount: next[group + 1] - next[group] }))
    .filter(({ faceCount }) => faceCount > 0);
  for (let face = 0; face < order.length; face++) order[next[groupOf(face)]++] = face;
  return { order, interiorCount, patches };
}

function usedNodes({ nodes, faces: { items }, dimension }: LooseFaces): { nodes: Float64Array; newNode: Int32Array } {
  const newNode = new Int32Array(nodes.length / 3).fill(-1);
  for (let i = 0; i < items.length; i++) newNode[items[i]] = 0;
  let count = 0;
  for (let node = 0; node < newNode.length; node++) if (newNode[node] === 0) newNode[node] = count++;
  const used = new Float64Array(3 * count);
  for (let node = 0; node < newNode.length; node++) {
    if (newNode[node] < 0) continue;
    for (let axis = 0; axis < dimension; axis++) used[3 * newNode[node] + axis] = nodes[3 * node + axis];
  }
  return { nodes: used, newNode };
}

export function checkNodeIndices({ start, items, origin }: Ragged, nodes: Float64Array, reporter?: Reporter): void {
  const nodeCount = nodes.length / 3;
  for (let list = 0; list + 1 < start.length; list++) {
    for (let i = start[list]; i < start[list + 1]; i++) {
      if (items[i] >= 0 && items[i] < nodeCount) continue;
      refuse(reporter, origin?.[list], `An element uses a node that is not among the mesh's ${nodeCount} nodes.`);
    }
  }
}
