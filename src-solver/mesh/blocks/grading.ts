import { InputError } from '../../support/errors.ts';

/** How cell sizes vary along a line; even if nothing is given. */
export interface Grading {
  /** The size of the last cell over that of the first, in a geometric series. */
  readonly ratio?: number;
  /** The size of the cells in the middle over that of the cells at both ends. */
  readonly middle?: number;
  /** The size of the first cell [m]. */
  readonly first?: number;
  /** The size of the last cell [m]. */
  readonly last?: number;
}

/** Maps evenly spaced values from 0 to 1 on to graded ones. */
type Stretching = (even: number) => number;

/** A count of cells under a refinement factor. */
export function refined(cells: number, refine: number): number {
  return Math.max(1, Math.round(cells * refine));
}

/**
 * Node positions from 0 to 1 along a line of the given length. The grading is met with `cells` cells; `refine` then
 * samples the same smooth stretching more or less finely, so that the meshes of a grid study form one family.
 */
export function distribute(grading: Grading | undefined, cells: number, length: number, refine = 1): Float64Array {
  const stretch = grading && cells > 1 && length > 0 ? stretching(grading, cells, length) : geometric(0);
  const count = refined(cells, refine);
  return Float64Array.from({ length: count + 1 }, (_, node) => (node % count ? stretch(node / count) : node / count));
}

function stretching({ ratio = 1, middle, first, last }: Grading, cells: number, length: number): Stretching {
  const taken = (first ?? 0) + (last ?? 0);
  if (taken >= length * (1 + 1e-9) || (taken >= length && cells > 2)) {
    throw new InputError({
      message: `End cells of ${taken.toPrecision(3)} m do not fit on an edge ${length.toPrecision(3)} m long.`,
      hint: 'Give `first` and `last` as the size of one cell, in metres or with a unit.',
    });
  }
  if (first !== undefined && last !== undefined) return twoSided(first / length, last / length, cells);
  if (first !== undefined) return geometric(growthFor(first / length, cells));
  if (last !== undefined) return geometric(-growthFor(last / length, cells));
  if (middle === undefined) return geometric((Math.log(ratio) * cells) / (cells - 1));
  // The slope of the hyperbolic tangent falls as 1/cosh², and that of the tangent rises as 1/cos².
  return symmetric(middle >= 1 ? 2 * Math.acosh(Math.sqrt(middle)) : -2 * Math.acos(Math.sqrt(middle)));
}

function geometric(growth: number): Stretching {
  return Math.abs(growth) < 1e-9 ? (even) => even : (even) => Math.expm1(growth * even) / Math.expm1(growth);
}

function growthFor(firstShare: number, cells: number): number {
  return bisect((growth) => geometric(growth)(1 / cells) > firstShare, -700, 700);
}

/** Clusters at both ends for a positive strength, and in the middle for a negative one. */
function symmetric(strength: number): Stretching {
  if (Math.abs(strength) < 1e-6) return geometric(0);
  const shape = strength > 0 ? Math.tanh : Math.tan;
  return (even) => 0.5 + shape(strength * (even - 0.5)) / (2 * shape(strength / 2));
}

/**
 * Vinokur's (1983) two-sided stretching s = u/(A + (1 − A) u). It divides the odds u/(1 − u) by A, which lets us meet
 * both end cells exactly, where the paper matches the slopes.
 */
function twoSided(firstShare: number, lastShare: number, cells: number): Stretching {
  const odds = (share: number): number => share / (1 - share);
  const target = Math.sqrt(odds(firstShare) * odds(lastShare));
  const skew = Math.sqrt(odds(lastShare) / odds(firstShare));
  const inner = symmetric(bisect((strength) => odds(symmetric(strength)(1 / cells)) > target, -Math.PI, 60));
  return (even) => inner(even) / (skew + (1 - skew) * inner(even));
}

/** The point between `low` and `high` where `isBelow` turns false. */
export function bisect(isBelow: (value: number) => boolean, low: number, high: number): number {
  for (let step = 0; step < 64; step++) {
    const middle = (low + high) / 2;
    if (isBelow(middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The same grading, seen from the other end. */
export function reverseGrading({ ratio, middle, first, last }: Grading): Grading {
  return { ratio: ratio && 1 / ratio, middle, first: last, last: first };
}
