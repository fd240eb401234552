/** A mesh cut into pieces, its blocks or the solver's partitions, with what each piece shares with the others. */
import { between } from '../../mesh/vectors.ts';
import { boundsOf, type Grid } from '../../post/domain.ts';
import type { PeriodicPair } from '../../solve/problem.ts';
import type { Vector3 } from '../../support/vector.ts';
import { indicesWhere, shapeOfCells, shapeOfFaces, type CellShape } from './shapes.ts';
import { facesOf, patchNamed } from '../../mesh/lookup.ts';

export interface Piece {
  readonly cells: number;
  /** The cells of other pieces that it shares a face with, whose values it is sent at each exchange. */
  readonly haloCells: number;
  readonly neighbours: number;
  /** Of its bounding box. */
  readonly centre: Vector3;
  readonly shape: CellShape;
  readonly interfaces: CellShape;
  readonly halo: CellShape;
}

/** A face between two pieces, seen from the cell `inner`. */
interface Crossing {
  readonly face: number;
  readonly inner: number;
  readonly outer: number;
}

function crossingsOf({ mesh }: Grid, owner: Int32Array, periodic: readonly PeriodicPair[]): Crossing[] {
  const { left, right } = mesh;
  const cut = indicesWhere(right.length, (face) => owner[left[face]] !== owner[right[face]]);
  const inside = Array.from(cut).flatMap((face) => [
    { face, inner: left[face], outer: right[face] },
    { face, inner: right[face], outer: left[face] },
  ]);
  const across = periodic.flatMap(({ from, partners }) =>
    Array.from(facesOf(patchNamed(mesh, from))).flatMap((face, k) => [
      { face, inner: left[face], outer: left[partners[k]] },
      { face: partners[k], inner: left[partners[k]], outer: left[face] },
    ]),
  );
  return [...inside, ...across.filter(({ inner, outer }) => owner[inner] !== owner[outer])];
}

/** `owner` gives the piece of each cell. */
export function cutIntoPieces(
  grid: Grid,
  owner: Int32Array,
  count: number,
  periodic: readonly PeriodicPair[],
): Piece[] {
  const { mesh } = grid;
  const sizes = new Int32Array(count);
  for (const piece of owner) sizes[piece]++;
  const crossings = Array.from({ length: count }, (): Crossing[] => []);
  for (const crossing of crossingsOf(grid, owner, periodic)) crossings[owner[crossing.inner]].push(crossing);

  return crossings.map((own, piece) => {
    const halo = new Set(own.map(({ outer }) => outer));
    const isHalo = new Uint8Array(mesh.cellCount);
    for (const cell of halo) isHalo[cell] = 1;
    const shape = shapeOfCells(mesh, (cell) => owner[cell] === piece);
    const { min, max } = boundsOf(shape.points);
    return {
      cells: sizes[piece],
      haloCells: halo.size,
      neighbours: new Set(own.map(({ outer }) => owner[outer])).size,
      centre: between(min, max, 0.5),
      shape,
      interfaces: shapeOfFaces(
        mesh,
        Int32Array.from(own, ({ face }) => face),
      ),
      halo: shapeOfCells(mesh, (cell) => isHalo[cell] === 1),
    };
  });
}

export function blockOfEachCell({ mesh }: Grid): Int32Array {
  const owner = new Int32Array(mesh.cellCount);
  mesh.blocks.forEach(({ firstCell }, block) => owner.fill(block, firstCell));
  return owner;
}
