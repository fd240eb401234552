/** What can be drawn, as plain data. The window draws it with vtk.js, and a picture with no window at all. */
import { boundsOf, type Bounds } from '../domain.ts';
import type { ColourScale } from './colour-scale.ts';

type Indices = Int32Array | Uint32Array;

/** The corners of polygon k are `corners[start[k] .. start[k + 1])`. */
export interface Polygons {
  readonly start: Indices;
  readonly corners: Indices;
}

/** Polygons or lines, which are its cells. Its arrays must not change once it has been drawn. */
export interface Shape {
  /** x, y, z of each point. */
  readonly points: Float32Array;
  readonly polygons?: Polygons;
  /** The two points of each segment. */
  readonly lines?: Indices;
  /** One for each point. */
  readonly values?: ArrayLike<number>;
}

export interface Layer extends Shape {
  readonly id: string;
  /** `#rrggbb`, where there are no values to colour it. */
  readonly colour?: string;
  /** Colours `values` or `cellValues`. */
  readonly scale?: ColourScale;
  readonly cellValues?: ArrayLike<number>;
  /** Red, green and blue of each cell. */
  readonly cellColours?: Uint8Array;
  readonly opacity?: number;
  /** Lights it as a curved surface rather than as facets. Its polygons must all turn the same way. */
  readonly smooth?: boolean;
  /** The colour in which the polygons' edges are drawn, if they are. */
  readonly edges?: string;
  /** In pixels. */
  readonly lineWidth?: number;
  /** Left out, polygons can be picked and lines cannot. */
  readonly pickable?: boolean;
}

const knownBounds = new WeakMap<Float32Array, Bounds>();

export function boundsOfShapes(shapes: readonly Shape[]): Bounds | undefined {
  const corners = shapes.flatMap(({ points }) => {
    if (points.length === 0) return [];
    if (!knownBounds.has(points)) knownBounds.set(points, boundsOf(points));
    const { min, max } = knownBounds.get(points)!;
    return [...min, ...max];
  });
  return corners.length > 0 ? boundsOf(corners) : undefined;
}

export const trianglesOf = (corners: Indices): Polygons => ({
  start: new Uint32Array(corners.length / 3 + 1).map((_, triangle) => 3 * triangle),
  corners,
});

/** Fans each polygon out from its first corner. */
export function forEachTriangle(
  { start, corners }: Polygons,
  visit: (a: number, b: number, c: number, polygon: number) => void,
): void {
  for (let polygon = 0; polygon + 1 < start.length; polygon++) {
    const first = start[polygon];
    for (let at = first + 2; at < start[polygon + 1]; at++)
      visit(corners[first], corners[at - 1], corners[at], polygon);
  }
}

export function edgesOf({ start, corners }: Polygons): Uint32Array {
  const lines = new Uint32Array(2 * (start[start.length - 1] - start[0]));
  for (let polygon = 0, end = 0; polygon + 1 < start.length; polygon++) {
    for (let at = start[polygon]; at < start[polygon + 1]; at++) {
      lines[end++] = corners[at];
      lines[end++] = corners[at + 1 < start[polygon + 1] ? at + 1 : start[polygon]];
    }
  }
  return lines;
}

export interface ValueRange {
  readonly min: number;
  readonly max: number;
  /** For a logarithmic scale. */
  readonly leastPositive: number;
}

const knownRanges = new WeakMap<object, ValueRange>();

function rangeOf(values: ArrayLike<number>): ValueRange {
  let [min, max, leastPositive] = [Infinity, -Infinity, Infinity];
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    if (!Number.isFinite(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
    if (value > 0 && value < leastPositive) leastPositive = value;
  }
  return { min, max, leastPositive };
}

/** Of the finite values. If there are none, `min` is above `max`. */
export function rangeOfValues(shapes: readonly Pick<Shape, 'values'>[]): ValueRange {
  const ranges = shapes.flatMap(({ values }) => {
    if (values && !knownRanges.has(values)) knownRanges.set(values, rangeOf(values));
    return values ? [knownRanges.get(values)!] : [];
  });
  return {
    min: Math.min(...ranges.map(({ min }) => min)),
    max: Math.max(...ranges.map(({ max }) => max)),
    leastPositive: Math.min(...ranges.map(({ leastPositive }) => leastPositive)),
  };
}
