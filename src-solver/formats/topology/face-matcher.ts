import { type LooseFaces, refuse, type Reporter } from './assemble.ts';
import { FaceTable } from './face-table.ts';
import { IntList, listAt, listCount, type Ragged, sequence } from './lists.ts';
import { dropRepeatedNodes } from './shapes.ts';

export interface NamedFaces {
  readonly name: string;
  /** Edges in 2-D, polygons in 3-D. */
  readonly faces: Ragged;
  /** What becomes of one that is no cell's face; `refuse` if left out. `ignore` also silences all notes. */
  readonly ifStray?: 'refuse' | 'note' | 'ignore';
}

/** Names the boundary faces whose nodes are all among these. */
export interface NamedNodes {
  readonly name: string;
  readonly nodes: Int32Array;
}

export type NamedBoundary = NamedFaces | NamedNodes;

/** Pairs the faces of cells as they are added. */
export class FaceMatcher {
  /** 1 for a face whose two cells wind differently. */
  readonly opposed = new IntList();
  private readonly table: FaceTable;
  private readonly left = new IntList();
  private readonly right = new IntList();

  constructor(
    private readonly dimension: 2 | 3,
    private readonly nodes: Float64Array,
    mostFaces: number,
    private readonly reporter?: Reporter,
  ) {
    this.table = new FaceTable(mostFaces, nodes.length / 3);
  }

  /** Overwrites `face`. Returns false if it has collapsed. */
  add(cell: number, face: Int32Array, corners: number, origin?: number): boolean {
    const length = dropRepeatedNodes(face, corners, this.dimension);
    if (length === 0) return false;
    const index = this.table.findOrAdd(face, length);
    if (index === this.left.length) {
      this.left.push(cell);
      this.right.push(-1);
      this.opposed.push(0);
      return true;
    }
    const first = this.left.data[index];
    const second = this.right.data[index];
    if (first === cell) refuse(this.reporter, origin, `Cell ${cell + 1} has the same face twice.`);
    if (second >= 0) {
      refuse(this.reporter, origin, `Cells ${first + 1}, ${second + 1} and ${cell + 1} overlap: all share one face.`);
    }
    this.right.data[index] = cell;
    this.opposed.data[index] = Number(this.table.runsSameWay(index, face, length));
    return true;
  }

  finish(cellCount: number, boundaries: readonly NamedBoundary[]): LooseFaces {
    const list: LooseFaces = {
      dimension: this.dimension,
      nodes: this.nodes,
      cellCount,
      faces: this.table.faces.view(),
      left: this.left.view(),
      right: this.right.view(),
      patchOf: new Int32Array(this.left.length).fill(-1),
      patchNames: boundaries.map(({ name }) => name),
    };
    let outer: Int32Array | undefined;
    boundaries.forEach((boundary, patch) => {
      if ('faces' in boundary) return this.nameByFaces(boundary, patch, list.patchOf);
      outer ??= sequence(list.left.length).filter((face) => list.right[face] < 0);
      const members = new Set(boundary.nodes);
      for (const face of outer) {
        if (list.patchOf[face] >= 0 || !members.has(list.faces.items[list.faces.start[face]])) continue;
        if (listAt(list.faces, face).every((node) => members.has(node))) list.patchOf[face] = patch;
      }
    });
    return list;
  }

  private nameByFaces({ name, faces, ifStray = 'refuse' }: NamedFaces, patch: number, patchOf: Int32Array): void {
    let [stray, inside, taken] = [0, 0, 0];
    for (let i = 0; i < listCount(faces); i++) {
      const face = listAt(faces, i).slice();
      const length = dropRepeatedNodes(face, face.length, this.dimension);
      if (length === 0) continue;
      const index = this.table.find(face, length);
      if (index < 0 && ifStray === 'refuse') {
        refuse(this.reporter, faces.origin?.[i], `An element of boundary '${name}' is no cell's face.`);
      }
      if (index < 0) stray++;
      else if (this.right.data[index] >= 0) inside++;
      else if (patchOf[index] < 0) patchOf[index] = patch;
      else if (patchOf[index] !== patch) taken++;
    }
    if (ifStray === 'ignore') return;
    if (stray) this.reporter?.note(`${stray} faces of '${name}' touch no cell, and are left out.`);
    if (inside) this.reporter?.note(`${inside} faces of '${name}' lie between two cells, so they are no boundary.`);
    if (taken) this.reporter?.note(`${taken} faces of '${name}' belong to an earlier boundary too, and stay in that.`);
  }
}
