/**
 * Potential flow round an aerofoil, by panels of linearly varying vorticity with the Kutta condition (Katz and Plotkin
 * 2001, §11.4.2). The stream has unit speed, and the chord is 1.
 */
import { solveDense } from '../../../src-solver/fluids/equilibrium/linear.ts';
import { sum } from './numerics.ts';

export type Point = readonly [x: number, y: number];

/** Halves each interval by the four-point rule of Dyn, Levin and Gregory (1987), which keeps the given points. */
function subdivided(points: readonly Point[]): Point[] {
  const blend = (from: number, weights: number[]) =>
    [0, 1].map((axis) => sum(weights.map((weight, k) => (weight * points[from + k][axis]) / 16))) as unknown as Point;
  const last = points.length - 1;
  const middle = (k: number) =>
    k === 0 ? blend(0, [5, 15, -5, 1]) : k === last - 1 ? blend(k - 2, [1, -5, 15, 5]) : blend(k - 1, [-1, 9, 9, -1]);
  return points.flatMap((point, k) => (k < last ? [point, middle(k)] : [point]));
}

interface Panel {
  start: Point;
  middle: Point;
  tangent: Point;
  length: number;
}

function panelBetween(start: Point, end: Point): Panel {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const length = Math.hypot(dx, dy);
  return { start, middle: [start[0] + dx / 2, start[1] + dy / 2], tangent: [dx / length, dy / length], length };
}

/** The velocity across the middle of `target` from unit anticlockwise vorticity at the start and the end of a panel. */
function influence({ start, tangent: [tx, ty], length }: Panel, target: Panel): number[] {
  const [dx, dy] = [target.middle[0] - start[0], target.middle[1] - start[1]];
  const [x, y] = [dx * tx + dy * ty, dy * tx - dx * ty];
  const angle = Math.atan2(y, x - length) - Math.atan2(y, x);
  const logarithm = Math.log(Math.hypot(x, y) / Math.hypot(x - length, y));
  const [cos, sin] = [target.tangent[0] * tx + target.tangent[1] * ty, target.tangent[1] * tx - target.tangent[0] * ty];
  const across = (u: number, v: number) => (v * cos - u * sin) / (2 * Math.PI);
  const fromEnd = across((y * logarithm - x * angle) / length, (x * logarithm + y * angle) / length - 1);
  return [across(-angle, logarithm) - fromEnd, fromEnd];
}

/** `outline` runs from the trailing edge round the nose and back. `cp` holds [x, Cp] in the same order. */
export function panelMethod(outline: readonly Point[], degrees: number): { cl: number; cp: Point[] } {
  const points = subdivided(subdivided(outline));
  const panels = points.slice(1).map((end, k) => panelBetween(points[k], end));
  const alpha = (degrees * Math.PI) / 180;
  const tangency = panels.map((target) => {
    const row = points.map(() => 0);
    panels.forEach((panel, k) => influence(panel, target).forEach((part, end) => (row[k + end] += part)));
    return row;
  });
  const kutta = points.map((_, k) => (k === 0 || k === panels.length ? 1 : 0));
  const stream = panels.map(({ tangent: [tx, ty] }) => ty * Math.cos(alpha) - tx * Math.sin(alpha));
  const vorticity = solveDense([...tangency, kutta], [...stream, 0]);
  // The fluid inside is at rest, so the sheet's strength is the speed outside.
  const speeds = panels.map((_, k) => (vorticity[k] + vorticity[k + 1]) / 2);
  return {
    cl: -2 * sum(panels.map(({ length }, k) => speeds[k] * length)),
    cp: panels.map(({ middle }, k) => [middle[0], 1 - speeds[k] ** 2]),
  };
}

/** A symmetric Joukowski section of unit chord, and its exact lift, to check the method by. */
export function joukowski(offset: number, degrees: number): { outline: Point[]; cl: number } {
  const nose = 1 + 2 * offset;
  const chord = 2 + nose + 1 / nose;
  const outline = Array.from({ length: 61 }, (_, k): Point => {
    const [x, y] = [(1 + offset) * Math.cos((k * Math.PI) / 30) - offset, (1 + offset) * Math.sin((k * Math.PI) / 30)];
    const inverse = 1 / (x * x + y * y);
    return [1 + (x * (1 + inverse) - 2) / chord, (y * (1 - inverse)) / chord];
  });
  return { outline, cl: (8 * Math.PI * (1 + offset) * Math.sin((degrees * Math.PI) / 180)) / chord };
}
