import type { Mesh, Region } from '../../mesh/mesh.ts';
import { assembleMesh, checkNodeIndices, refuse, type Reporter } from './assemble.ts';
import { FaceMatcher, type NamedBoundary } from './face-matcher.ts';
import { meshFromFaces } from './from-faces.ts';
import { listAt, listCount, type Ragged } from './lists.ts';
import { facesToReverse } from './orient.ts';
import { SOLID_FACES } from './shapes.ts';

export interface Polyhedra {
  readonly faces: Ragged;
  /** Each cell's faces: `face` where the normal points out of it, `~face` where it points in. */
  readonly cells: Ragged;
}

/** A mesh as lists of corner nodes, which count from 0. `raggedFrom` makes such lists from plain arrays. */
export interface Elements {
  readonly dimension: 2 | 3;
  /** x, y, z of each node, also in 2-D. */
  readonly nodes: Float64Array;
  /** Polygons in 2-D. In 3-D, 4, 5, 6 or 8 corners in the order of `SOLID_FACES` or its mirror image. */
  readonly cells: Ragged;
  /** More cells, numbered after those. */
  readonly polyhedra?: Polyhedra;
  /** A face that is named twice keeps its first name. */
  readonly boundaries: readonly NamedBoundary[];
  readonly regions?: readonly Region[];
}

/**
 * Builds a mesh in linear time, keeping the order of the cells. Cells may wind either way and may repeat nodes.
 * Unused nodes are dropped, and boundary faces without a name make up the patch `unnamed`.
 */
export function meshFromElements(elements: Elements, reporter?: Reporter): Mesh {
  const { dimension, nodes, cells, polyhedra, boundaries, regions } = elements;
  const standardCount = listCount(cells);
  const cellCount = standardCount + (polyhedra ? listCount(polyhedra.cells) : 0);
  if (cellCount === 0) refuse(reporter, undefined, 'The mesh has no cells.');
  for (const lists of [cells, polyhedra?.faces, ...boundaries.map((named) => 'faces' in named && named.faces)]) {
    if (lists) checkNodeIndices(lists, nodes, reporter);
  }

  // No standard cell has more faces than corners.
  const matcher = new FaceMatcher(
    dimension,
    nodes,
    cells.items.length + (polyhedra?.cells.items.length ?? 0),
    reporter,
  );
  const addFaces = dimension === 2 ? addEdges : addSides;
  const face = new Int32Array(4);
  for (let cell = 0; cell < standardCount; cell++) {
    if (addFaces(matcher, cells, cell, face) > dimension) continue;
    refuse(reporter, cells.origin?.[cell], `Cell ${cell + 1} has too few distinct nodes to enclose anything.`);
  }
  if (polyhedra) addPolyhedra(matcher, polyhedra, standardCount);
  const list = { ...matcher.finish(cellCount, boundaries), regions };
  if (cellCount > standardCount) return meshFromFaces(list, reporter);
  return assembleMesh(list, facesToReverse(list, matcher.opposed.view(), reporter));
}

function addEdges(matcher: FaceMatcher, { start, items, origin }: Ragged, cell: number, edge: Int32Array): number {
  let added = 0;
  for (let i = start[cell]; i < start[cell + 1]; i++) {
    edge[0] = items[i];
    edge[1] = items[i + 1 < start[cell + 1] ? i + 1 : start[cell]];
    if (matcher.add(cell, edge, 2, origin?.[cell])) added++;
  }
  return added;
}

function addSides(matcher: FaceMatcher, { start, items, origin }: Ragged, cell: number, face: Int32Array): number {
  let added = 0;
  for (const side of SOLID_FACES[start[cell + 1] - start[cell]] ?? []) {
    for (let i = 0; i < side.length; i++) face[i] = items[start[cell] + side[i]];
    if (matcher.add(cell, face, side.length, origin?.[cell])) added++;
  }
  return added;
}

function addPolyhedra(matcher: FaceMatcher, { faces, cells }: Polyhedra, firstCell: number): void {
  let face = new Int32Array(0);
  for (let cell = 0; cell < listCount(cells); cell++) {
    for (const signed of listAt(cells, cell)) {
      const first = faces.start[signed < 0 ? ~signed : signed];
      const length = faces.start[(signed < 0 ? ~signed : signed) + 1] - first;
      if (length > face.length) face = new Int32Array(2 * length);
      for (let i = 0; i < length; i++) face[i] = faces.items[first + (signed < 0 ? length - 1 - i : i)];
      matcher.add(firstCell + cell, face, length);
    }
  }
}
