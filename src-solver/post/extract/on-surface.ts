/** Iso-lines and arrows, drawn on surfaces that have been extracted already. */
import { add, between, cross, norm, scale, subtract, unit, vectorAt } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Bounds } from '../domain.ts';
import { forEachTriangle, type Shape } from '../scene/layer.ts';
import { ShapeBuilder } from './builder.ts';

/** Each line's value is its level. */
export function isoLines(surfaces: readonly Shape[], levels: readonly number[]): Shape {
  const builder = new ShapeBuilder();
  for (const { points, polygons, values } of surfaces) {
    if (!polygons || !values) continue;
    const crossing = (a: number, b: number, level: number): Vector3[] =>
      values[a] > level === values[b] > level
        ? []
        : [between(vectorAt(points, a), vectorAt(points, b), (level - values[a]) / (values[b] - values[a]))];
    forEachTriangle(polygons, (a, b, c) => {
      const least = Math.min(values[a], values[b], values[c]);
      const most = Math.max(values[a], values[b], values[c]);
      for (const level of levels) {
        if (!(level >= least && level < most)) continue;
        builder.polyline([...crossing(a, b, level), ...crossing(b, c, level), ...crossing(c, a, level)], () => level);
      }
    });
  }
  return builder.toLines();
}

/** A point of a surface, as a blend of a triangle's corners. */
export interface Spot {
  readonly position: Vector3;
  readonly normal: Vector3;
  read(values: ArrayLike<number>): number;
}

/** The points of a surface within `window` that lie on a square lattice, as seen along the axis that it faces most. */
export function latticeOn({ points, polygons }: Shape, window: Bounds, spacing: number): Spot[] {
  const spots = new Map<string, Spot>();
  const indexAt = (value: number, axis: number): number => (value - window.min[axis]) / spacing - 0.5;
  const spanOf = (corners: Vector3[], axis: number): number[] => [
    Math.ceil(indexAt(Math.max(window.min[axis], Math.min(...corners.map((corner) => corner[axis]))), axis)),
    Math.floor(indexAt(Math.min(window.max[axis], Math.max(...corners.map((corner) => corner[axis]))), axis)),
  ];
  forEachTriangle(polygons!, (...triangle) => {
    const corners = [0, 1, 2].map((k) => vectorAt(points, triangle[k]));
    const normal = cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0]));
    const facing = normal.map(Math.abs).indexOf(Math.max(...normal.map(Math.abs)));
    if (!normal[facing]) return;
    const [u, v] = [(facing + 1) % 3, (facing + 2) % 3];
    const [[firstI, lastI], [firstJ, lastJ]] = [spanOf(corners, u), spanOf(corners, v)];
    for (let i = firstI; i <= lastI; i++) {
      for (let j = firstJ; j <= lastJ; j++) {
        const [atU, atV] = [window.min[u] + (i + 0.5) * spacing, window.min[v] + (j + 0.5) * spacing];
        const weights = [0, 1, 2].map((k) => {
          const [b, c] = [corners[(k + 1) % 3], corners[(k + 2) % 3]];
          return ((b[u] - atU) * (c[v] - atV) - (c[u] - atU) * (b[v] - atV)) / normal[facing];
        });
        if (weights.some((weight) => weight < -1e-9)) continue;
        const position = corners.map((corner, k) => scale(corner, weights[k])).reduce(add);
        const read: Spot['read'] = (values) =>
          weights.reduce((sum, weight, k) => sum + weight * values[triangle[k]], 0);
        spots.set([facing, i, j, Math.round(position[facing] / spacing)].join(), { position, normal, read });
      }
    }
  });
  return [...spots.values()];
}

/** Two barbs at `tip`, lying as flat as they can on a surface with this normal. */
export function arrowHead(tip: Vector3, shaft: Vector3, normal: Vector3): Vector3[] {
  const across = [normal, [0.3, 0.5, 0.8] as const].map((other) => cross(shaft, other)).find((side) => norm(side) > 0);
  if (!across) return [];
  const [base, barb] = [subtract(tip, shaft), scale(unit(across), 0.45 * norm(shaft))];
  return [add(base, barb), tip, subtract(base, barb)];
}

export interface Arrow extends Pick<Spot, 'position' | 'normal'> {
  readonly vector: Vector3;
  readonly value: number;
}

/** All but the longest twentieth are at most `length` long, so that one hot spot does not shrink the rest. */
export function arrowLines(arrows: readonly Arrow[], length: number): Shape {
  const builder = new ShapeBuilder();
  const sizes = Float64Array.from(arrows, ({ vector }) => norm(vector)).sort();
  const typical = sizes[Math.floor(0.95 * sizes.length)];
  for (const { position, normal, vector, value } of arrows) {
    const shaft = scale(vector, length / Math.max(typical, norm(vector) / 2));
    if (!(norm(shaft) > 0.02 * length)) continue;
    const tip = add(position, scale(shaft, 0.5));
    builder.polyline([subtract(tip, shaft), tip], () => value);
    builder.polyline(arrowHead(tip, scale(shaft, 0.32), normal), () => value);
  }
  return builder.toLines();
}
