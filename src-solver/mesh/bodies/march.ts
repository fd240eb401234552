import type { Vector3 } from '../../support/vector.ts';
import { linear, solveTridiagonal } from '../blocks/interpolation.ts';

/** A curve of nodes in a plane. It advances to its left. */
export interface Front {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/**
 * What holds at the ends of an open front. `upright` ends keep their x. `quadrant` is a quarter of a doubly symmetric
 * closed curve: its first node stays on x = 0 and its last on y = 0.
 */
export type Ends = 'closed' | 'upright' | 'quadrant';

/** The path of one node, by the distance along it. */
export type Ray = (distance: number) => Vector3;

/** Each step adds this share to the distance marched. */
const GROWTH = 0.05;

/** Diffusion reaches about √SMOOTHING times as far along the front as the front has marched. */
const SMOOTHING = 0.25;

/**
 * Hyperbolic grid generation: the front marches along its normals, with implicit dissipation that grows with the
 * distance d from the wall (compare Chan and Steger 1992),
 *
 *   ∂r/∂d = n + SMOOTHING d r_ξξ / |r_ξ|².
 *
 * Rays thus leave the wall at right angles, fan out round sharp edges, cannot cross in hollows, and end evenly spaced.
 * The steps are far finer than a mesh's layers, which are placed along the rays afterwards.
 */
export function marchRays(wall: Front, ends: Ends, reach: number, firstStep: number): Ray[] {
  const fronts = [wall];
  // Dissipation holds a convex front back by the share SMOOTHING.
  for (let distance = 0; distance < reach / (1 - SMOOTHING);) {
    const step = firstStep + GROWTH * distance;
    distance += step;
    fronts.push(smooth(moveAlongNormals(fronts.at(-1)!, ends, step), ends, step, distance));
  }
  return Array.from(wall.x, (_, node) => {
    const [xs, ys] = [fronts.map(({ x }) => x[node]), fronts.map(({ y }) => y[node])];
    let length = 0;
    const lengths = xs.map((x, at) => (length += at && Math.hypot(x - xs[at - 1], ys[at] - ys[at - 1])));
    const [x, y] = [linear(lengths, xs), linear(lengths, ys)];
    return (distance) => [x(distance), y(distance), 0];
  });
}

function moveAlongNormals(front: Front, ends: Ends, step: number): Front {
  const [xs, ys] = [padded(front.x, ends, 0), padded(front.y, ends, 1)];
  const [x, y] = [front.x.slice(), front.y.slice()];
  // prettier-ignore
  for (let node = 0; node < x.length; node++) {
    const ax = xs[node + 1] - xs[node], ay = ys[node + 1] - ys[node];
    const bx = xs[node + 2] - xs[node + 1], by = ys[node + 2] - ys[node + 1];
    const a = Math.sqrt(ax * ax + ay * ay), b = Math.sqrt(bx * bx + by * by);
    // At a knife edge the two tangents cancel, and their difference points the way.
    const isEdge = ax * bx + ay * by < -0.9 * a * b;
    const nx = isEdge ? ax / a - bx / b : -ay / a - by / b;
    const ny = isEdge ? ay / a - by / b : ax / a + bx / b;
    const scale = step / Math.sqrt(nx * nx + ny * ny);
    x[node] += scale * nx;
    y[node] += scale * ny;
  }
  return { x, y };
}

/** Hollows get more dissipation, in proportion to the turn at a node, since rays converge there from the first step. */
function smooth({ x, y }: Front, ends: Ends, step: number, distance: number): Front {
  const [xs, ys] = [padded(x, ends, 0), padded(y, ends, 1)];
  // prettier-ignore
  const weights = x.map((_, node) => {
    const ax = xs[node + 1] - xs[node], ay = ys[node + 1] - ys[node];
    const bx = xs[node + 2] - xs[node + 1], by = ys[node + 2] - ys[node + 1];
    const spacingSquared = Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by));
    const hollow = Math.max(0, ax * by - ay * bx) / spacingSquared;
    return (step * (SMOOTHING * distance + 2 * hollow * Math.sqrt(spacingSquared))) / spacingSquared;
  });
  if (ends === 'closed') return { x: diffuseRound(x, weights), y: diffuseRound(y, weights) };
  return { x: diffuse(x, weights, isHeld(ends, 0)), y: diffuse(y, weights, isHeld(ends, 1)) };
}

/** Whether a coordinate is held at the first and at the last node of an open front. */
function isHeld(ends: Ends, coordinate: number): [boolean, boolean] {
  return [coordinate === 0, coordinate === (ends === 'upright' ? 0 : 1)];
}

/** With a node added at each end: the other end's, or a mirror image. */
function padded(values: Float64Array, ends: Ends, coordinate: number): Float64Array {
  const last = values.length - 1;
  const [holdsFirst, holdsLast] = isHeld(ends, coordinate);
  const result = new Float64Array(last + 3);
  result.set(values, 1);
  result[0] = ends === 'closed' ? values[last] : holdsFirst ? 2 * values[0] - values[1] : values[1];
  result[last + 2] = ends === 'closed' ? values[0] : holdsLast ? 2 * values[last] - values[last - 1] : values[last - 1];
  return result;
}

/** Solves z − w δ²z = values, where an end is either held or mirrored. */
function diffuse(values: Float64Array, weights: Float64Array, held: readonly boolean[]): Float64Array {
  const last = values.length - 1;
  const endFactor = (node: number): number => (node === 0 ? (held[0] ? 0 : 2) : node === last ? (held[1] ? 0 : 2) : 1);
  const beside = weights.map((weight, node) => -weight * endFactor(node));
  const diagonal = weights.map((weight, node) => (endFactor(node) === 0 ? 1 : 1 + 2 * weight));
  return solveTridiagonal(beside, diagonal, beside, values);
}

/** The same round a closed front: the solution is linear in the first node's value, which its own equation then gives. */
function diffuseRound(values: Float64Array, weights: Float64Array): Float64Array {
  const last = values.length - 1;
  const opened = Float64Array.of(...weights, 0);
  const base = diffuse(Float64Array.of(0, ...values.subarray(1), 0), opened, [true, true]);
  const response = diffuse(
    opened.map((_, node) => Number(node === 0 || node > last)),
    opened,
    [true, true],
  );
  const first =
    (values[0] + weights[0] * (base[1] + base[last])) / (1 + weights[0] * (2 - response[1] - response[last]));
  return values.map((_, node) => base[node] + first * response[node]);
}

export function frontOf(points: readonly Vector3[]): Front {
  return { x: Float64Array.from(points, ([x]) => x), y: Float64Array.from(points, ([, y]) => y) };
}
