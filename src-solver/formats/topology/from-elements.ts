import type { Mesh, Region } from '../../mesh/mesh.ts';
import { assembleMesh, type FaceList, refuse, type Reporter } from './face-list.ts';
import { FaceTable } from './face-table.ts';
import { IntList, listCount, type Ragged } from './lists.ts';
import { facesToReverse } from './orient.ts';
import { dropRepeatedNodes, SOLID_FACES } from './shapes.ts';

export interface NamedFaces {
  readonly name: string;
  /** Edges in 2-D, polygons in 3-D. */
  readonly faces: Ragged;
}

/** A mesh as lists of corner nodes, which count from 0. `raggedFrom` makes such lists from plain arrays. */
export interface Elements {
  readonly dimension: 2 | 3;
  /** x, y, z of each node, also in 2-D. */
  readonly nodes: Float64Array;
  /** Polygons in 2-D. In 3-D, 4, 5, 6 or 8 corners in the order of `SOLID_FACES` or its mirror image. */
  readonly cells: Ragged;
  /** A face that is named twice keeps its first name. */
  readonly boundaries: readonly NamedFaces[];
  readonly regions?: readonly Region[];
}

/** Pairs the faces of cells as they are added. */
export class FaceMatcher {
  private readonly table: FaceTable;
  private readonly left = new IntList();
  private readonly right = new IntList();
  private readonly opposed = new IntList();

  constructor(
    private readonly space: Pick<Elements, 'dimension' | 'nodes'>,
    mostFaces: number,
    private readonly reporter?: Reporter,
  ) {
    this.table = new FaceTable(mostFaces, space.nodes.length / 3);
  }

  /** Returns false for a face that has collapsed. */
  add(cell: number, face: Int32Array, corners: number, origin?: number): boolean {
    const length = dropRepeatedNodes(face, corners, this.space.dimension);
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

  finish(cellCount: number, boundaries: readonly NamedFaces[], regions?: readonly Region[]): Mesh {
    const patchOf = new Int32Array(this.left.length).fill(-1);
    boundaries.forEach((boundary, patch) => this.nameFaces(boundary, patch, patchOf));
    const list: FaceList = {
      dimension: this.space.dimension,
      nodes: this.space.nodes,
      cellCount,
      faces: this.table.faces.view(),
      left: this.left.view(),
      right: this.right.view(),
      patchOf,
      patchNames: boundaries.map(({ name }) => name),
      regions,
    };
    return assembleMesh(list, facesToReverse(list, this.opposed.view(), this.reporter));
  }

  private nameFaces({ name, faces }: NamedFaces, patch: number, patchOf: Int32Array): void {
    let [inside, taken] = [0, 0];
    for (let i = 0; i < listCount(faces); i++) {
      const face = faces.items.slice(faces.start[i], faces.start[i + 1]);
      const length = dropRepeatedNodes(face, face.length, this.space.dimension);
      if (length === 0) continue;
      const index = this.table.find(face, length);
      if (index < 0) refuse(this.reporter, faces.origin?.[i], `An element of boundary '${name}' is no cell's face.`);
      if (this.right.data[index] >= 0) inside++;
      else if (patchOf[index] < 0) patchOf[index] = patch;
      else if (patchOf[index] !== patch) taken++;
    }
    if (inside) this.reporter?.note(`${inside} faces of '${name}' lie between two cells, so they are no boundary.`);
    if (taken) this.reporter?.note(`${taken} faces of '${name}' belong to an earlier boundary too, and stay in that.`);
  }
}

export function checkNodeIndices(lists: Ragged, nodes: Float64Array, reporter?: Reporter): void {
  const { start, items, origin } = lists;
  const nodeCount = nodes.length / 3;
  for (let list = 0; list + 1 < start.length; list++) {
    for (let i = start[list]; i < start[list + 1]; i++) {
      if (items[i] >= 0 && items[i] < nodeCount) continue;
      refuse(reporter, origin?.[list], `An element uses a node that is not among the mesh's ${nodeCount} nodes.`);
    }
  }
}

/** Adds the faces of one standard cell. `face` is scratch space for four nodes. */
export function addCellFaces(matcher: FaceMatcher, elements: Elements, cell: number, face: Int32Array): number {
  const { start, items, origin } = elements.cells;
  const first = start[cell];
  const corners = start[cell + 1] - first;
  let added = 0;
  if (elements.dimension === 2) {
    for (let i = 0; i < corners; i++) {
      face[0] = items[first + i];
      face[1] = items[first + ((i + 1) % corners)];
      if (matcher.add(cell, face, 2, origin?.[cell])) added++;
    }
    return added;
  }
  for (const side of SOLID_FACES[corners] ?? []) {
    for (let i = 0; i < side.length; i++) face[i] = items[first + side[i]];
    if (matcher.add(cell, face, side.length, origin?.[cell])) added++;
  }
  return added;
}

/**
 * Builds a mesh in linear time, keeping the order of the cells. Cells may wind either way and may repeat nodes.
 * Unused nodes are dropped, and boundary faces without a name make up the patch `unnamed`.
 */
export function meshFromElements(elements: Elements, reporter?: Reporter): Mesh {
  const { dimension, nodes, cells, boundaries } = elements;
  const cellCount = listCount(cells);
  if (cellCount === 0) refuse(reporter, undefined, 'The mesh has no cells.');
  checkNodeIndices(cells, nodes, reporter);
  for (const { faces } of boundaries) checkNodeIndices(faces, nodes, reporter);

  // No cell has more faces than corners.
  const matcher = new FaceMatcher(elements, cells.items.length, reporter);
  const face = new Int32Array(4);
  for (let cell = 0; cell < cellCount; cell++) {
    if (addCellFaces(matcher, elements, cell, face) > dimension) continue;
    refuse(reporter, cells.origin?.[cell], `Cell ${cell + 1} has too few distinct nodes to enclose anything.`);
  }
  return matcher.finish(cellCount, boundaries, elements.regions);
}
