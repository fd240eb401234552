import { lookup, type Real } from '../../kernel/real.ts';
import type { Axis } from './axis.ts';

/** A point's interval on an axis, with its cubic Hermite weights. */
export interface Position {
  readonly index: Real;
  /** Of the rise over the interval, and of the slopes at its start and end. */
  readonly weights: readonly [Real, Real, Real];
  /** How far the point was moved down (from above the axis) or up (from below it). Zero within the axis. */
  readonly above: Real;
  readonly below: Real;
}

/**
 * A point a distance d outside is moved back by d²/(margin + d), so it never gets further out than the margin, and
 * whatever is interpolated stays C¹ and bounded. Within the axis, x passes through no `min` or `max`, which would cost
 * `changeOf` its precision.
 */
export function locate(axis: Axis, point: Real): Position {
  const { nodes, margins } = axis;
  const pullBack = (distance: Real, margin: number): Real => (distance * distance) / (margin + distance);
  const above = pullBack(Math.max(point - nodes[nodes.length - 1], 0), margins[1]);
  const below = pullBack(Math.max(nodes[0] - point, 0), margins[0]);
  const x = point - above + below;

  let index = lookup(axis.buckets, (point - nodes[0]) * axis.bucketsPerUnit);
  for (const stride of axis.strides) index = point < lookup(axis.starts, index + stride) ? index : index + stride;

  const offset = x - lookup(nodes, index);
  const t = offset * lookup(axis.inverseWidths, index);
  const rest = 1 - t;
  return { index, weights: [t * t * (3 - 2 * t), offset * rest * rest, -offset * t * rest], above, below };
}

export const hermite = ({ weights }: Position, start: Real, end: Real, startSlope: Real, endSlope: Real): Real =>
  start + weights[0] * (end - start) + weights[1] * startSlope + weights[2] * endSlope;
