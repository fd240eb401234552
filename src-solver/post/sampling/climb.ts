import { between } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { parabolaPeak, type Reading } from './samples.ts';

/** The highest point of `sign · interpolant` on a segment, along which it is a parabola. */
export function peakOnSegment(interpolant: (at: Vector3) => number, sign: number, a: Vector3, b: Vector3): Reading {
  const [start, middle, end] = [0, 0.5, 1].map((share) => sign * interpolant(between(a, b, share)));
  const position = between(a, b, (1 + parabolaPeak(start, middle, end)) / 2);
  return { position, value: interpolant(position) };
}

export const higher = (sign: number, a: Reading, b: Reading): Reading => (sign * b.value > sign * a.value ? b : a);

const ROUNDS = 8;

/** The highest point in a convex cell or face, by steps from its centre towards each of its corners in turn. */
export function climb(
  interpolant: (at: Vector3) => number,
  sign: number,
  centre: Vector3,
  corners: readonly Vector3[],
): Reading {
  let best: Reading = { position: centre, value: interpolant(centre) };
  for (let round = 0; round < ROUNDS; round++) {
    const before = best;
    for (const corner of corners) best = higher(sign, best, peakOnSegment(interpolant, sign, best.position, corner));
    if (best === before) break;
  }
  return best;
}
