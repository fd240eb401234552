import { evaluate } from '../../formula/evaluate.kernel.ts';
import type { Expression } from '../../formula/expression.ts';
import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import * as v from '../vectors.ts';
import { cubicSpline, type Interpolant, linear } from './interpolation.ts';

/** The shape of an edge between its two corners. */
export type Shape =
  | { readonly kind: 'line' }
  | { readonly kind: 'arc'; readonly through: Vector3 }
  /** The shorter way round. If the corners lie at different radii, it is a spiral. */
  | { readonly kind: 'arc-about'; readonly centre: Vector3 }
  | { readonly kind: 'spline' | 'polyline'; readonly points: readonly Vector3[] }
  /**
   * Coordinates as formulas of s, which runs from 0 to 1, and of the point x, y, z that far along the chord.
   * One formula alone is a graph, such as y(x), and its nodes are spaced along the chord.
   */
  | { readonly kind: 'formula'; readonly coordinates: readonly (Expression | undefined)[] };

export interface Curve {
  readonly length: number;
  /** The point at a share of the length. */
  at(share: number): Vector3;
}

export function makeCurve(shape: Shape, start: Vector3, end: Vector3): Curve {
  switch (shape.kind) {
    case 'line':
      return { length: v.distance(start, end), at: (share) => v.between(start, end, share) };
    case 'arc':
      return arcThrough(start, shape.through, end);
    case 'arc-about':
      return arcAbout(start, shape.centre, end);
    case 'spline':
      return spline([start, ...shape.points, end]);
    case 'polyline':
      return polyline([start, ...shape.points, end]);
    case 'formula':
      return formulaCurve(shape.coordinates, start, end);
  }
}

export function reversed(curve: Curve): Curve {
  return { length: curve.length, at: (share) => curve.at(1 - share) };
}

function arcThrough(start: Vector3, through: Vector3, end: Vector3): Curve {
  const [a, b] = [v.subtract(through, start), v.subtract(end, start)];
  const normal = v.cross(a, b);
  if (v.norm(normal) <= 1e-12 * v.dot(b, b)) {
    if (v.dot(a, b) > 0 && v.dot(a, b) < v.dot(b, b)) return makeCurve({ kind: 'line' }, start, end);
    throw new InputError({
      message: 'No arc passes through these three points.',
      hint: 'Give a point between two distinct corners; split a full circle into two blocks, or use formulas of s.',
    });
  }
  const spread = v.subtract(v.scale(b, v.dot(a, a)), v.scale(a, v.dot(b, b)));
  const centre = v.add(start, v.scale(v.cross(spread, normal), 0.5 / v.dot(normal, normal)));
  const angle = v.angleAbout(v.unit(normal), v.subtract(start, centre), v.subtract(end, centre));
  return sweep(start, centre, normal, angle > 0 ? angle : angle + 2 * Math.PI, 1);
}

function arcAbout(start: Vector3, centre: Vector3, end: Vector3): Curve {
  const [a, b] = [v.subtract(start, centre), v.subtract(end, centre)];
  const normal = v.cross(a, b);
  if (v.norm(normal) <= 1e-9 * v.dot(a, a)) {
    throw new InputError({
      message: 'The centre is in line with both corners, so the way round is not known.',
      hint: 'For a half circle, give a point on it with `arc`.',
    });
  }
  return sweep(start, centre, normal, v.angleAbout(v.unit(normal), a, b), v.norm(b) / v.norm(a));
}

function sweep(start: Vector3, centre: Vector3, axis: Vector3, angle: number, growth: number): Curve {
  const spoke = v.subtract(start, centre);
  return {
    length: (angle * v.norm(spoke) * (1 + growth)) / 2,
    at: (share) =>
      v.add(centre, v.scale(v.transform(v.rotationAbout(axis, angle * share), spoke), 1 + share * (growth - 1))),
  };
}

function runningLength(points: readonly Vector3[]): number[] {
  let length = 0;
  return points.map((point, at) => (length += v.distance(point, points[Math.max(at - 1, 0)])));
}

/** Points that repeat the one before are dropped, so a list may hold the corners too. */
function throughPoints(all: readonly Vector3[], fit: (knots: number[], values: number[]) => Interpolant): Curve {
  const tiny = 1e-9 * runningLength(all).at(-1)!;
  const points = all.filter((point, at) => at === 0 || v.distance(point, all[at - 1]) > tiny);
  if (points.length < 2) return { length: 0, at: () => all[0] };
  const knots = runningLength(points);
  const length = knots.at(-1)!;
  const [x, y, z] = [0, 1, 2].map((axis) =>
    fit(
      knots,
      points.map((point) => point[axis]),
    ),
  );
  return { length, at: (share) => [x(share * length), y(share * length), z(share * length)] };
}

export const polyline = (points: readonly Vector3[]): Curve => throughPoints(points, linear);

export const spline = (points: readonly Vector3[]): Curve => byArcLength(throughPoints(points, cubicSpline).at);

const SAMPLES = 2048;

/** Samples crowd at the ends, so that a nose like √s is resolved. */
function byArcLength(path: (parameter: number) => Vector3): Curve {
  const crowded = (even: number): number => Math.sin((Math.PI / 2) * even) ** 2;
  const evens = Array.from({ length: SAMPLES + 1 }, (_, at) => at / SAMPLES);
  const lengths = runningLength(evens.map((even) => path(crowded(even))));
  const evenAt = linear(lengths, evens);
  return { length: lengths[SAMPLES], at: (share) => path(crowded(evenAt(share * lengths[SAMPLES]))) };
}

function formulaCurve(coordinates: readonly (Expression | undefined)[], start: Vector3, end: Vector3): Curve {
  const exact = (s: number): Vector3 => {
    const chord = s === 1 ? end : v.between(start, end, s);
    const scope = { s, x: chord[0], y: chord[1], z: chord[2] };
    const [x, y, z] = chord.map((value, axis) => evaluate(coordinates[axis] ?? value, scope));
    if (Number.isFinite(x + y + z)) return [x, y, z];
    throw new InputError({ message: `The formula has no value at s = ${v.formatNumber(s)}, near ${show(chord)}.` });
  };
  // Corners typed to a few digits miss the curve slightly; the curve is bent to meet them.
  const misses = [v.subtract(start, exact(0)), v.subtract(end, exact(1))];
  const path = (s: number): Vector3 => v.add(exact(s), v.between(misses[0], misses[1], s));
  const isGraph = coordinates.filter((formula) => formula !== undefined).length === 1 && v.distance(start, end) > 0;
  const curve = isGraph ? { length: v.distance(start, end), at: path } : byArcLength(path);
  const missed = misses.findIndex((miss) => v.norm(miss) > 1e-3 * curve.length);
  if (missed < 0) return curve;
  throw new InputError({
    message: `The formula ${missed ? 'ends' : 'starts'} at ${show(exact(missed))}, but the corner is at ${show(missed ? end : start)}.`,
    hint: 'An edge runs the way its index rises. Move the corner, or change the formula.',
  });
}

const show = (point: Vector3): string => v.formatPoint(point, point[2] === 0 ? 2 : 3);
