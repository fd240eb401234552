import { type LooseFaces, refuse, type Reporter } from './assemble.ts';
import { sequence } from './lists.ts';

/** Writes a face's area vector to `out[0..3)` and the mean of its nodes to `out[3..6)`. */
export function measureFace({ nodes, faces, dimension }: LooseFaces, face: number, out: Float64Array): void {
  const first = faces.start[face];
  const end = faces.start[face + 1];
  const apex = 3 * faces.items[first];
  let [ax, ay, az] = [0, 0, 0];
  for (let i = 0; i < 6; i++) out[i] = 0;
  for (let i = first + 1; i < end; i++) {
    const node = 3 * faces.items[i];
    const bx = nodes[node] - nodes[apex];
    const by = nodes[node + 1] - nodes[apex + 1];
    const bz = nodes[node + 2] - nodes[apex + 2];
    out[0] += dimension === 2 ? by : (ay * bz - az * by) / 2;
    out[1] += dimension === 2 ? -bx : (az * bx - ax * bz) / 2;
    out[2] += (ax * by - ay * bx) / 2;
    out[3] += ax = bx;
    out[4] += ay = by;
    out[5] += az = bz;
  }
  for (let axis = 0; axis < 3; axis++) out[3 + axis] = nodes[apex + axis] + out[3 + axis] / (end - first);
}

/** Union-find over cells that also tracks whether each cell winds against the root of its piece. */
class Pieces {
  private readonly parent: Int32Array;
  /** Relative to the parent, which is the root just after `root(cell)`. */
  readonly against: Uint8Array;

  constructor(cellCount: number) {
    this.parent = sequence(cellCount);
    this.against = new Uint8Array(cellCount);
  }

  root(cell: number): number {
    const { parent, against } = this;
    let root = cell;
    let parity = 0;
    for (; parent[root] !== root; root = parent[root]) parity ^= against[root];
    while (cell !== root) {
      const next = parent[cell];
      const own = against[cell];
      parent[cell] = root;
      against[cell] = parity;
      parity ^= own;
      cell = next;
    }
    return root;
  }

  /** False if that contradicts what is known. */
  join(a: number, b: number, opposed: number): boolean {
    const rootA = this.root(a);
    const rootB = this.root(b);
    const parity = this.against[a] ^ this.against[b] ^ opposed;
    if (rootA === rootB) return parity === 0;
    this.parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    this.against[Math.max(rootA, rootB)] = parity;
    return true;
  }
}

/**
 * Marks the faces to reverse so that all normals leave their left cells. `opposed` is 1 for a face whose two cells wind
 * differently. Winding spreads from cell to cell, and only a whole connected piece is judged by the sign of its volume:
 * turning each cell by its own sign would hide a tangled one from the quality check.
 */
export function facesToReverse(
  list: LooseFaces,
  opposed: ArrayLike<number> | undefined,
  reporter?: Reporter,
): Uint8Array {
  const { left, right, nodes } = list;
  const pieces = new Pieces(list.cellCount);
  for (let face = 0; face < left.length; face++) {
    if (right[face] < 0 || pieces.join(left[face], right[face], opposed?.[face] ?? 0)) continue;
    refuse(reporter, undefined, `The mesh is twisted near cell ${left[face] + 1}: its cells cannot all wind one way.`);
  }
  const volume = new Float64Array(list.cellCount);
  const measures = new Float64Array(6);
  const origin = 3 * list.faces.items[0];
  for (let face = 0; face < left.length; face++) {
    if (right[face] >= 0) continue;
    measureFace(list, face, measures);
    let cone = 0;
    for (let axis = 0; axis < 3; axis++) cone += measures[axis] * (measures[3 + axis] - nodes[origin + axis]);
    const root = pieces.root(left[face]);
    volume[root] += pieces.against[left[face]] ? -cone : cone;
  }
  return new Uint8Array(left.length).map((_, face) => {
    const insideOut = volume[pieces.root(left[face])] < 0;
    return pieces.against[left[face]] ^ Number(insideOut);
  });
}
