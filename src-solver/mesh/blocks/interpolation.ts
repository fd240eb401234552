import { intervalOf } from '../../support/search.ts';

export type Interpolant = (at: number) => number;

export function linear(knots: ArrayLike<number>, values: ArrayLike<number>): Interpolant {
  return (at) => {
    const k = intervalOf(knots, at);
    const width = knots[k + 1] - knots[k];
    return width > 0 ? values[k] + ((values[k + 1] - values[k]) * (at - knots[k])) / width : values[k];
  };
}

/** The cubic spline whose end intervals are parabolas, which keeps the curvature that a natural spline would lose. */
export function cubicSpline(knots: readonly number[], values: readonly number[]): Interpolant {
  if (knots.length < 3) return linear(knots, values);
  const { widths, slopes } = secants(knots, values);
  const last = widths.length;
  const row = (start: number, end: number, inner: (k: number) => number): Float64Array =>
    Float64Array.from(knots, (_, k) => (k === 0 ? start : k === last ? end : inner(k)));
  const derivatives = solveTridiagonal(
    row(0, 1, (k) => widths[k]),
    row(1, 1, (k) => 2 * (widths[k - 1] + widths[k])),
    row(1, 0, (k) => widths[k - 1]),
    row(2 * slopes[0], 2 * slopes[last - 1], (k) => 3 * (widths[k] * slopes[k - 1] + widths[k - 1] * slopes[k])),
  );
  return hermite(knots, values, derivatives);
}

/** Fritsch and Butland's cubic, which never overshoots: a flat side stays flat, and a breadth stays positive. */
export function monotoneCubic(knots: readonly number[], values: readonly number[]): Interpolant {
  const { widths, slopes } = secants(knots, values);
  const derivatives = knots.map((_, k) => {
    if (k === 0 || k === widths.length) return slopes[Math.max(k - 1, 0)];
    if (slopes[k - 1] * slopes[k] <= 0) return 0;
    const [before, after] = [2 * widths[k] + widths[k - 1], widths[k] + 2 * widths[k - 1]];
    return (before + after) / (before / slopes[k - 1] + after / slopes[k]);
  });
  return hermite(knots, values, derivatives);
}

function secants(knots: readonly number[], values: readonly number[]): { widths: number[]; slopes: number[] } {
  const widths = knots.slice(1).map((knot, k) => knot - knots[k]);
  return { widths, slopes: widths.map((width, k) => (values[k + 1] - values[k]) / width) };
}

function hermite(knots: readonly number[], values: readonly number[], derivatives: ArrayLike<number>): Interpolant {
  return (at) => {
    const k = intervalOf(knots, at);
    const width = knots[k + 1] - knots[k];
    const t = (at - knots[k]) / width;
    const rise = values[k + 1] - values[k];
    const bend = (1 - t) * (derivatives[k] * width - rise) - t * (derivatives[k + 1] * width - rise);
    return values[k] + t * rise + t * (1 - t) * bend;
  };
}

/** The Thomas algorithm. `below[0]` and the last of `above` are not used. */
export function solveTridiagonal(
  below: Float64Array,
  diagonal: Float64Array,
  above: Float64Array,
  right: Float64Array,
): Float64Array {
  const pivots = diagonal.slice();
  const solution = right.slice();
  for (let row = 1; row < pivots.length; row++) {
    const factor = below[row] / pivots[row - 1];
    pivots[row] -= factor * above[row - 1];
    solution[row] -= factor * solution[row - 1];
  }
  for (let row = pivots.length - 1; row >= 0; row--) {
    solution[row] = (solution[row] - (row + 1 < pivots.length ? above[row] * solution[row + 1] : 0)) / pivots[row];
  }
  return solution;
}
