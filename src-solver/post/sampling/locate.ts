/** Finds points and lines in a mesh from its faces' planes alone, with one pass and no search structure. */
import { nodesOf } from '../../mesh/lookup.ts';
import { add, between, distance, dot, scale, subtract, vectorAt } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Grid } from '../domain.ts';

/** The height of a point above a face's plane, on the side away from the left cell. */
export function heightAbove({ geometry: { faceCentre, faceNormal } }: Grid, face: number, point: Vector3): number {
  const at = 3 * face;
  return (
    (point[0] - faceCentre[at]) * faceNormal[at] +
    (point[1] - faceCentre[at + 1]) * faceNormal[at + 1] +
    (point[2] - faceCentre[at + 2]) * faceNormal[at + 2]
  );
}

/** The cell that a point is in, or is least outside of, and by how far [m]: zero or less if inside. */
export function locateCell(grid: Grid, point: Vector3): { cell: number; outside: number } {
  const { left, right, cellCount } = grid.mesh;
  const outside = new Float64Array(cellCount).fill(-Infinity);
  for (let face = 0; face < left.length; face++) {
    const height = heightAbove(grid, face, point);
    if (height > outside[left[face]]) outside[left[face]] = height;
    if (face < right.length && -height > outside[right[face]]) outside[right[face]] = -height;
  }
  let cell = 0;
  for (let other = 1; other < cellCount; other++) if (outside[other] < outside[cell]) cell = other;
  return { cell, outside: outside[cell] };
}

/** The distance from a face's centre to its farthest node. */
export function faceRadius({ mesh, geometry }: Grid, face: number): number {
  const centre = vectorAt(geometry.faceCentre, face);
  return Math.max(...Array.from(nodesOf(mesh, face), (node) => distance(centre, vectorAt(mesh.nodes, node))));
}

/** The nearest of `faces`, each taken as the disc that encloses it, and the nearest point on that disc. */
export function nearestOnFaces(grid: Grid, faces: readonly number[], point: Vector3): { face: number; at: Vector3 } {
  let best = { face: faces[0], at: point, score: Infinity };
  for (const face of faces) {
    const centre = vectorAt(grid.geometry.faceCentre, face);
    const foot = add(point, scale(vectorAt(grid.geometry.faceNormal, face), -heightAbove(grid, face, point)));
    const offset = distance(foot, centre);
    const at = between(centre, foot, Math.min(1, faceRadius(grid, face) / offset));
    // Discs overlap in 3-D; the small second term then prefers the nearer centre.
    const score = distance(at, point) + 1e-6 * offset;
    if (score < best.score) best = { face, at, score };
  }
  return best;
}

/** The part of a line inside one cell, in shares of the line's length. */
export interface Piece {
  readonly cell: number;
  start: number;
  end: number;
  /** The boundary faces, if any, at which it starts and ends. */
  readonly startFace?: number;
  readonly endFace?: number;
}

/** Cells are widened by this share of the line's length, so that a line along their faces belongs to them. */
const SLACK = 1e-11;

interface Clipping {
  readonly enter: Float64Array;
  readonly leave: Float64Array;
}

function clipToCells(grid: Grid, from: Vector3, to: Vector3): Clipping {
  const { left, right, cellCount } = grid.mesh;
  const slack = SLACK * (distance(from, to) + Math.hypot(...from));
  const enter = new Float64Array(cellCount);
  const leave = new Float64Array(cellCount).fill(1);
  const clip = (cell: number, start: number, end: number): void => {
    if (start <= slack && end <= slack) return;
    if (start > slack && end > slack) leave[cell] = -1;
    else if (start > slack) enter[cell] = Math.max(enter[cell], start / (start - end));
    else leave[cell] = Math.min(leave[cell], start / (start - end));
  };
  for (let face = 0; face < left.length; face++) {
    const start = heightAbove(grid, face, from);
    const end = heightAbove(grid, face, to);
    clip(left[face], start, end);
    if (face < right.length) clip(right[face], -start, -end);
  }
  return { enter, leave };
}

/** For each crossed cell, the boundary faces that the line meets as it enters and leaves. */
function boundaryEnds(grid: Grid, from: Vector3, to: Vector3, { enter, leave }: Clipping): Map<number, number>[] {
  const { left, right } = grid.mesh;
  const [starts, ends] = [new Map<number, number>(), new Map<number, number>()];
  const way = subtract(to, from);
  for (let face = right.length; face < left.length; face++) {
    const cell = left[face];
    if (leave[cell] <= enter[cell]) continue;
    const rate = dot(way, vectorAt(grid.geometry.faceNormal, face));
    const meets = -heightAbove(grid, face, from) / rate;
    const isAcross = Math.abs(rate) > 1e-6 * distance(from, to);
    if (isAcross && Math.abs(meets - (rate < 0 ? enter : leave)[cell]) < 1e-9)
      (rate < 0 ? starts : ends).set(cell, face);
  }
  return [starts, ends];
}

/** The cells along a line, in order and without overlap. Where the line is outside the mesh there are none. */
export function crossCells(grid: Grid, from: Vector3, to: Vector3): Piece[] {
  const clipping = clipToCells(grid, from, to);
  const { enter, leave } = clipping;
  const [starts, ends] = boundaryEnds(grid, from, to, clipping);
  const crossed: number[] = [];
  for (let cell = 0; cell < enter.length; cell++) if (leave[cell] > enter[cell]) crossed.push(cell);
  const pieces: Piece[] = [];
  for (const cell of crossed.sort((a, b) => enter[a] - enter[b] || a - b)) {
    const last = pieces.at(-1);
    const start = Math.max(enter[cell], last?.end ?? 0);
    if (leave[cell] - start < 100 * SLACK) continue;
    const piece = { cell, start, end: leave[cell], startFace: starts.get(cell), endFace: ends.get(cell) };
    // Warped faces and cells that are not convex leave gaps where the line never left the mesh.
    if (last && last.endFace === undefined && piece.startFace === undefined) {
      last.end = piece.start = (last.end + start) / 2;
    }
    pieces.push(piece);
  }
  return pieces;
}
