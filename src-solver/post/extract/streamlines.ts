/** Lines along a vector field, traced from cell to cell. */
import { add, distance, dot, norm, scale, subtract, unit, vectorAt } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Bounds, Scalar } from '../domain.ts';
import { cellGradients } from '../fields/gradient.ts';
import type { CellFinder } from '../sampling/cell-finder.ts';
import { heightAbove } from '../sampling/locate.ts';

export interface Stop {
  readonly position: Vector3;
  readonly cell: number;
}

/** Says of each new point whether the line goes on from it. */
type Watch = (position: Vector3) => boolean;

/** The share of a cell that one step crosses. */
const STEP = 0.3;
const MOST_STEPS = 6000;

export class Tracer {
  private readonly gradients: Float64Array[];

  constructor(
    readonly finder: CellFinder,
    private readonly vector: readonly Scalar[],
  ) {
    this.gradients = cellGradients(finder.grid, vector);
  }

  /** Undefined outside the mesh. */
  seedAt(position: Vector3): Stop | undefined {
    const cell = this.finder.walk(this.finder.nearest(position), position);
    return cell < 0 ? undefined : { position, cell };
  }

  /** From a seed, with the field (`sign` 1) or against it, until a boundary, a standstill or the word of `watch`. */
  trace(seed: Stop, sign: number, longestStep: number, watch: Watch): Stop[] {
    const stops = [seed];
    for (let { position, cell } = seed; stops.length < MOST_STEPS;) {
      const heading = (at: Vector3): Vector3 => scale(unit(this.vectorAt(cell, at)), sign);
      const a = heading(position);
      const step = Math.min(longestStep, STEP * this.widthAlong(cell, a));
      // Classical Runge-Kutta in arc length, on the linear field of the cell in which the step begins.
      const b = heading(add(position, scale(a, step / 2)));
      const c = heading(add(position, scale(b, step / 2)));
      const d = heading(add(position, scale(c, step)));
      const mean = scale(add(add(a, d), scale(add(b, c), 2)), 1 / 6);
      // Headings that cancel lie on both sides of a stagnation point.
      if (!(norm(mean) > 0.7)) break;
      position = add(position, scale(mean, step));
      cell = this.finder.walk(cell, position);
      if (cell < 0) break;
      stops.push({ position, cell });
      if (!watch(position)) break;
    }
    return stops;
  }

  private vectorAt(cell: number, position: Vector3): Vector3 {
    const offset = subtract(position, vectorAt(this.finder.grid.geometry.cellCentre, cell));
    const component = (k: number): number => this.vector[k](cell) + dot(vectorAt(this.gradients[k], cell), offset);
    return [component(0), component(1), this.finder.grid.mesh.dimension === 2 ? 0 : component(2)];
  }

  private widthAlong(cell: number, heading: Vector3): number {
    const { grid, cellFaces } = this.finder;
    const centre = vectorAt(grid.geometry.cellCentre, cell);
    let width = Infinity;
    for (let at = cellFaces.start[cell]; at < cellFaces.start[cell + 1]; at++) {
      const face = cellFaces.faces[at];
      const approach = dot(heading, vectorAt(grid.geometry.faceNormal, face));
      width = Math.min(width, Math.abs((2 * heightAbove(grid, face, centre)) / approach));
    }
    return width;
  }
}

const joined = (backward: Stop[], forward: Stop[]): Stop[] => [...backward.slice(1).reverse(), ...forward];

/** Each line ends after `length` in each direction, or when it comes back to its seed. */
export function streamlinesFrom(tracer: Tracer, seeds: readonly Vector3[], length: number): Stop[][] {
  return seeds.flatMap((position) => {
    const seed = tracer.seedAt(position);
    if (!seed) return [];
    let isClosed = false;
    const follow = (sign: number): Stop[] => {
      let [travelled, last] = [0, position];
      return tracer.trace(seed, sign, length / 200, (next) => {
        const step = distance(last, next);
        [travelled, last] = [travelled + step, next];
        isClosed = travelled > 10 * step && distance(next, position) < 0.6 * step;
        return travelled < length && !isClosed;
      });
    };
    const forward = follow(1);
    return [isClosed ? [...forward, seed] : joined(follow(-1), forward)];
  });
}

/** Roberts' low-discrepancy sequence: points that fill a box evenly, however many are taken. */
export function scatter({ min, max }: Bounds, count: number): Vector3[] {
  const ROOT = 1.2207440846;
  const along = (index: number, k: number): number =>
    min[k] + ((0.5 + index / ROOT ** (k + 1)) % 1) * (max[k] - min[k]);
  return Array.from({ length: count }, (_, index) => [along(index, 0), along(index, 1), along(index, 2)]);
}

/** Squares of the occupancy grid in one spacing, and how many of its own last squares a line may enter again. */
const SQUARES = 4;
const RECENT = 6;

/**
 * Lines about `spacing` apart over a window on a 2-D mesh, after Jobard and Lefer (1997): a seed keeps clear of all
 * earlier lines, and a line ends where it meets one.
 */
export function evenStreamlines(tracer: Tracer, window: Bounds, spacing: number): Stop[][] {
  const side = spacing / SQUARES;
  const [columns, rows] = [0, 1].map((k) => Math.ceil((window.max[k] - window.min[k]) / side) + 1);
  const isTaken = new Uint8Array(columns * rows);
  const squareAt = ([x, y]: Vector3): number => {
    const [i, j] = [Math.floor((x - window.min[0]) / side), Math.floor((y - window.min[1]) / side)];
    return i < 0 || j < 0 || i >= columns || j >= rows ? -1 : i + columns * j;
  };
  const isClear = (square: number): boolean => {
    for (let j = 1 - SQUARES; j < SQUARES; j++) {
      for (let i = 1 - SQUARES; i < SQUARES; i++) if (isTaken[square + i + columns * j]) return false;
    }
    return true;
  };

  const lines: Stop[][] = [];
  for (const position of scatter(window, Math.ceil((columns * rows) / 4))) {
    const start = squareAt(position);
    const seed = isClear(start) ? tracer.seedAt(position) : undefined;
    if (!seed) continue;
    const squares = new Set([start]);
    let isClosed = false;
    const follow = (sign: number): Stop[] => {
      const path = [start];
      let gap = 0;
      return tracer.trace(seed, sign, side / 2, (next) => {
        const [square, before] = [squareAt(next), gap];
        gap = distance(next, position);
        // Back near its seed, a loop runs on to its nearest approach, and is closed if that leaves no visible jog.
        if (sign > 0 && path.length > RECENT && gap < 2 * side) {
          isClosed = gap < side / 3;
          return gap < before && !isClosed;
        }
        if (path.includes(square, -RECENT)) return true;
        if (square < 0 || isTaken[square] || squares.has(square)) return false;
        path.push(square);
        squares.add(square);
        return true;
      });
    };
    const forward = follow(1);
    const line = isClosed ? [...forward, seed] : joined(follow(-1), forward);
    if (squares.size < 2 * SQUARES) continue;
    for (const square of squares) isTaken[square] = 1;
    lines.push(line);
  }
  return lines;
}
