import { InputError } from '../support/errors.ts';
import { FaceList } from './face-list.ts';
import type { Block, Mesh, Patch } from './mesh.ts';

/** The axis along which a 3-D mesh is a plane mesh drawn out by one cell; z is tried first. */
export function thinAxis(mesh: Mesh): number | undefined {
  return mesh.dimension === 3 ? [2, 1, 0].find((axis) => isExtruded(mesh, axis)) : undefined;
}

/** The 2-D form of a mesh that is one cell thick. The two axes that remain become x and y, in their order. */
export function flattenMesh(mesh: Mesh): Mesh {
  if (mesh.dimension === 2) return mesh;
  const axis = thinAxis(mesh);
  if (axis === undefined) {
    throw new InputError({
      message: 'The mesh is not one cell thick along x, y or z, so it cannot be run as 2-D.',
      hint: 'Leave out `dimension` to run it in 3-D.',
    });
  }
  const { faceStart, faceNodes, left, right } = mesh;
  const levels = nodeLevels(mesh, axis);
  const [u, v] = [0, 1, 2].filter((other) => other !== axis);
  const numbers = new Int32Array(levels.length).fill(-1);
  const nodes: number[] = [];
  const keep = (node: number): number => {
    if (numbers[node] < 0) numbers[node] = nodes.push(mesh.nodes[3 * node + u], mesh.nodes[3 * node + v], 0) / 3 - 1;
    return numbers[node];
  };
  const list = new FaceList(left.length, right.length, 2 * left.length);
  const addLowEdge = (face: number): void => {
    const at = lowEdgeOf(mesh, levels, face);
    if (at < 0) return;
    const edge = [at, (at + 1) % 4].map((corner) => keep(faceNodes[faceStart[face] + corner]));
    // x, z, y is a left-handed order.
    list.add(axis === 1 ? edge.reverse() : edge, 0, 2, left[face], face < right.length ? right[face] : -1);
  };
  right.forEach((_, face) => addLowEdge(face));
  const patches = mesh.patches.flatMap(({ name, firstFace, faceCount }): Patch[] => {
    const start = list.count;
    for (let face = firstFace; face < firstFace + faceCount; face++) addLowEdge(face);
    return list.count > start ? [{ name, firstFace: start, faceCount: list.count - start }] : [];
  });
  const blocks = mesh.blocks.map(flattenBlock);
  return { ...mesh, dimension: 2, nodes: Float64Array.from(nodes), ...list.finish(), patches, blocks };
}

function flattenBlock(block: Block): Block {
  const [ni, nj] = block.cells.toSpliced(block.cells.lastIndexOf(1), 1);
  return { ...block, cells: [ni, nj, 1] };
}

/** 0 for a node on the low plane across `axis`, 1 on the high plane and 2 between them. */
function nodeLevels({ nodes, faceNodes }: Mesh, axis: number): Uint8Array {
  let [low, high] = [Infinity, -Infinity];
  for (const node of faceNodes) {
    low = Math.min(low, nodes[3 * node + axis]);
    high = Math.max(high, nodes[3 * node + axis]);
  }
  return Uint8Array.from({ length: nodes.length / 3 }, (_, node) => {
    const share = (nodes[3 * node + axis] - low) / (high - low);
    return share < 1e-4 ? 0 : share > 1 - 1e-4 ? 1 : 2;
  });
}

/** Where a quadrilateral that spans both planes has its edge on the low one, or −1 for any other face. */
function lowEdgeOf({ faceStart, faceNodes }: Mesh, levels: Uint8Array, face: number): number {
  if (faceStart[face + 1] - faceStart[face] !== 4) return -1;
  const level = (corner: number): number => levels[faceNodes[faceStart[face] + (corner % 4)]];
  for (let at = 0; at < 4; at++) {
    if (level(at) === 0 && level(at + 1) === 0 && level(at + 2) === 1 && level(at + 3) === 1) return at;
  }
  return -1;
}

function isExtruded(mesh: Mesh, axis: number): boolean {
  const { faceStart, faceNodes, left, right } = mesh;
  const levels = nodeLevels(mesh, axis);
  let caps = 0;
  for (let face = 0; face < left.length; face++) {
    if (lowEdgeOf(mesh, levels, face) >= 0) continue;
    const loop = faceNodes.subarray(faceStart[face], faceStart[face + 1]);
    if (face < right.length || loop.some((node) => levels[node] === 2 || levels[node] !== levels[loop[0]]))
      return false;
    caps++;
  }
  return caps === 2 * mesh.cellCount;
}
