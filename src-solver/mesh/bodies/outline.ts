/** Aerofoil outlines, as points from the trailing edge over the upper side and back (Selig's order). */
import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { add, distance, scale, subtract } from '../vectors.ts';

export type Outline = readonly Vector3[];

/** A NACA four-digit section of unit chord (Abbott and von Doenhoff), with the coefficient that closes its tail. */
export function nacaOutline(digits: string): Outline {
  const [camber, crest, thickness] = [+digits[0] / 100, +digits[1] / 10, +digits.slice(2) / 100];
  if (!/^\d{4}$/.test(digits) || thickness === 0 || (camber > 0 && crest === 0)) {
    throw new InputError({ message: `"${digits}" is no NACA four-digit section.`, hint: 'Such as 0012 or 4412.' });
  }
  return Array.from({ length: 401 }, (_, at) => {
    const root = Math.cos((Math.PI * at) / 400);
    const x = root * root;
    const half = 5 * thickness * (0.2969 * Math.abs(root) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1036 * x))));
    const span = x < crest ? crest : 1 - crest;
    const slope = Math.atan((2 * camber * (crest - x)) / span ** 2);
    const offset = Math.sign(root) * half;
    return [x - offset * Math.sin(slope), camber * (1 - ((x - crest) / span) ** 2) + offset * Math.cos(slope), 0];
  });
}

/**
 * Takes points in Selig's order, either way round, or in Lednicer's: each side from the nose to the tail, perhaps after
 * a line with the two counts.
 */
export function orderOutline(given: Outline): Outline {
  const hasCounts =
    given.length > 0 && given[0][0] > 1 && given[0][1] > 1 && given[0][0] + given[0][1] === given.length - 1;
  let points = given.slice(hasCounts ? 1 : 0);
  if (points.length < 5) {
    throw new InputError({ message: `An aerofoil needs at least 5 points, and there are ${points.length}.` });
  }
  const xs = points.map(([x]) => x);
  const [nose, tail] = [xs.reduce((a, b) => Math.min(a, b)), xs.reduce((a, b) => Math.max(a, b))];
  const chord = tail - nose;
  if (xs[0] < nose + chord / 2) points = fromTail(points, xs.indexOf(tail));
  points = points.filter((point, at) => at === 0 || distance(point, points[at - 1]) > 1e-9 * chord);
  const area = points.reduce((sum, [x, y], at) => sum + points.at(at - 1)![0] * y - points.at(at - 1)![1] * x, 0) / 2;
  if (Math.min(points[0][0], points.at(-1)![0]) < tail - chord / 10 || !(Math.abs(area) > 1e-6 * chord ** 2)) {
    throw new InputError({
      message: 'These points do not go round an aerofoil.',
      hint: 'List x and y from the trailing edge round the nose and back, with the nose towards −x.',
    });
  }
  return area > 0 ? points : points.reverse();
}

/** Reorders a list that starts at the nose and first reaches the trailing edge at `tail`. */
function fromTail(points: Outline, tail: number): Vector3[] {
  const [first, second] = [points.slice(0, tail + 1).reverse(), points.slice(tail + 1)];
  if (second.length < 2 || second[0][0] < second.at(-1)![0]) return [...first, ...second];
  // The list goes on round to the nose, and holds a sharp trailing edge once only.
  return [...first, ...second.toReversed(), ...(second[0][0] < points[tail][0] ? [points[tail]] : [])];
}

/** Draws a blunt trailing edge together, thinning the section most towards its tail. */
export function closeTail(outline: Outline): Outline {
  const gap = subtract(outline[0], outline.at(-1)!);
  const nose = outline.reduce((best, [x], at) => (x < outline[best][0] ? at : best), 0);
  return outline.map((point, at) => {
    const end = at < nose ? outline[0] : outline.at(-1)!;
    const share = ((point[0] - outline[nose][0]) / (end[0] - outline[nose][0])) ** 4;
    return add(point, scale(gap, at < nose ? -share / 2 : share / 2));
  });
}
