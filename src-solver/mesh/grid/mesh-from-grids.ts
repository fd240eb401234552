import { InputError } from '../../support/errors.ts';
import { FaceList } from '../face-list.ts';
import type { Mesh, Patch } from '../mesh.ts';
import { GridFaces } from './grid-faces.ts';
import { cellsOf, type Grid, type GridBoundary, product, SIDES } from './grid.ts';
import { mergeNodes } from './merge-nodes.ts';

export interface JoinOptions {
  /** Nodes meet if nearer than this share of the shortest edge at either; 0.002 if left out. */
  readonly tolerance?: number;
}

/** A face on the surface of a grid. */
interface SurfaceFace {
  readonly cell: number;
  readonly nodes: readonly number[];
  readonly patch: string;
  readonly baffle: boolean;
  /** The cell on its other side, or −1. */
  across: number;
}

/**
 * Joins structured grids into one mesh. Faces that coincide become interior faces, whatever the orientation of their
 * grids, which covers interfaces, O and C cuts and partial joins. Cells keep their indices, also in a left-handed grid.
 */
export function meshFromGrids(grids: readonly Grid[], { tolerance = 0.002 }: JoinOptions = {}): Mesh {
  const dimension = dimensionOf(grids);
  const { nodes, numbers } = mergeNodes(grids, tolerance);
  let cellCount = 0;
  const readers = grids.map((grid, at) => {
    cellCount += product(cellsOf(grid));
    return new GridFaces(grid, cellCount - product(cellsOf(grid)), numbers[at]);
  });
  const surface = readers.flatMap((reader) => surfaceOf(reader, dimension, grids.length > 1));
  if (nodes.length < 3 * grids.reduce((sum, { size }) => sum + product(size), 0)) joinFaces(surface);
  const joins = surface.filter((face) => face.across > face.cell).sort((a, b) => b.cell - a.cell);
  const boundary = surface.filter((face) => face.across < 0);

  const interiorCount = readers.reduce((sum, { cells }) => sum + innerFaceCount(cells), joins.length);
  const faceCount = interiorCount + boundary.length;
  const faces = new FaceList(faceCount, interiorCount, faceCount * (dimension === 2 ? 2 : 4));
  for (const reader of readers) addInteriorFaces(reader, joins, faces);
  const declared = grids.flatMap((grid) => grid.boundaries ?? []).map(({ name }) => name);
  const patches = addPatches(boundary, declared, faces);
  const blocks = readers.map(({ grid, cells, firstCell }) => ({ name: grid.name, cells, firstCell }));
  return { dimension, nodes, cellCount, ...faces.finish(), patches, blocks, regions: [] };
}

function dimensionOf(grids: readonly Grid[]): 2 | 3 {
  if (grids.length === 0) throw new InputError({ message: 'The mesh has no blocks.' });
  const planar = grids[0].size[2] === 1;
  for (const { name, size } of grids) {
    if (size[0] >= 2 && size[1] >= 2 && (planar ? size[2] === 1 : size[2] >= 2)) continue;
    throw new InputError({
      message: `Block ${name} has ${size.join(' × ')} nodes, which make no ${planar ? 2 : 3}-D cells.`,
      hint: 'Every block needs at least two nodes each way, and 2-D and 3-D blocks cannot be mixed.',
    });
  }
  return planar ? 2 : 3;
}

function innerFaceCount([ni, nj, nk]: readonly number[]): number {
  return (ni - 1) * nj * nk + ni * (nj - 1) * nk + ni * nj * (nk - 1);
}

function surfaceOf(reader: GridFaces, dimension: number, prefixed: boolean): SurfaceFace[] {
  const { grid, cells } = reader;
  const faces: SurfaceFace[] = [];
  for (let side = 0; side < 2 * dimension; side++) {
    const axis = side >> 1;
    const [u, v] = [0, 1, 2].filter((other) => other !== axis);
    const named = (grid.boundaries ?? []).filter((boundary) => boundary.side === SIDES[side]).reverse();
    const unnamed: GridBoundary = { name: prefixed ? `${grid.name}_${SIDES[side]}` : SIDES[side], side: SIDES[side] };
    const index = [0, 0, 0];
    index[axis] = side % 2 === 0 ? 0 : cells[axis] - 1;
    const covers = ({ range }: GridBoundary): boolean =>
      !range ||
      (within(index[u], range[0][u], range[1][u]) && (dimension === 2 || within(index[v], range[0][v], range[1][v])));
    for (index[v] = 0; index[v] < cells[v]; index[v]++) {
      for (index[u] = 0; index[u] < cells[u]; index[u]++) {
        const nodes = new Array<number>(reader.read(index[0], index[1], index[2], side));
        if (nodes.length === 0) continue;
        for (let at = 0; at < nodes.length; at++) nodes[at] = reader.nodes[at];
        const { name, baffle = false } = named.find(covers) ?? unnamed;
        faces.push({ cell: reader.cell(index[0], index[1], index[2]), nodes, patch: name, baffle, across: -1 });
      }
    }
  }
  return faces;
}

function within(cell: number, from: number, to: number): boolean {
  return cell >= Math.min(from, to) && cell < Math.max(from, to);
}

/** Pairs the faces that lie back to back. */
function joinFaces(surface: readonly SurfaceFace[]): void {
  const byLastNode = new Map<number, SurfaceFace[]>();
  for (const face of surface) {
    if (face.baffle) continue;
    const key = Math.max(...face.nodes);
    const waiting = byLastNode.get(key) ?? [];
    const twin = waiting.find(
      ({ nodes, across, cell }) => across < 0 && cell !== face.cell && areOpposed(nodes, face.nodes),
    );
    if (twin) [face.across, twin.across] = [twin.cell, face.cell];
    else if (waiting.push(face) === 1) byLastNode.set(key, waiting);
  }
}

/** Whether one loop of nodes is the other run backwards. Faces that point the same way belong to blocks that overlap. */
function areOpposed(a: readonly number[], b: readonly number[]): boolean {
  const start = a.length === 2 ? 1 : b.indexOf(a[0]);
  return a.length === b.length && a.every((node, at) => node === b.at(start - at));
}

/** Adds faces in the order of their left cells. `joins` is sorted by falling cell, and used up from its end. */
function addInteriorFaces(reader: GridFaces, joins: SurfaceFace[], faces: FaceList): void {
  const [ni, nj, nk] = reader.cells;
  const add = (count: number, cell: number, neighbour: number): void => {
    if (count > 0) faces.add(reader.nodes, 0, count, cell, neighbour);
  };
  let cell = reader.firstCell;
  for (let k = 0; k < nk; k++) {
    for (let j = 0; j < nj; j++) {
      for (let i = 0; i < ni; i++, cell++) {
        if (i < ni - 1) add(reader.read(i, j, k, 1), cell, cell + 1);
        if (j < nj - 1) add(reader.read(i, j, k, 3), cell, cell + ni);
        if (k < nk - 1) add(reader.read(i, j, k, 5), cell, cell + ni * nj);
        while (joins.length > 0 && joins[joins.length - 1].cell === cell) {
          const { nodes, across } = joins.pop()!;
          faces.add(nodes, 0, nodes.length, cell, across);
        }
      }
    }
  }
}

function addPatches(boundary: readonly SurfaceFace[], declared: readonly string[], faces: FaceList): Patch[] {
  const groups = new Map<string, SurfaceFace[]>(declared.map((name) => [name, []]));
  for (const face of boundary) {
    if (!groups.get(face.patch)?.push(face)) groups.set(face.patch, [face]);
  }
  return [...groups]
    .filter(([, members]) => members.length > 0)
    .map(([name, members]) => {
      const firstFace = faces.count;
      for (const { nodes, cell } of members) faces.add(nodes, 0, nodes.length, cell, -1);
      return { name, firstFace, faceCount: members.length };
    });
}
