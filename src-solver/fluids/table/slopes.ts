/** Slopes at the nodes of a grid, and the limits on them that keep a cubic Hermite interpolant from overshooting. */

/** Lines of nodes in one direction of a grid: node `line × lineStride + k × stride` lies at `axis[k]`. */
export interface Direction {
  readonly axis: Float64Array;
  readonly stride: number;
  readonly lineStride: number;
  readonly lines: number;
}

export function directionsOf(rows: Float64Array, columns: Float64Array): { across: Direction; along: Direction } {
  return {
    across: { axis: rows, stride: columns.length, lineStride: 1, lines: columns.length },
    along: { axis: columns, stride: 1, lineStride: columns.length, lines: rows.length },
  };
}

function forEachLine(
  values: Float64Array,
  { axis, stride, lineStride, lines }: Direction,
  visit: (first: number, secants: Float64Array) => void,
): void {
  const secants = new Float64Array(axis.length - 1);
  for (let line = 0; line < lines; line++) {
    const first = line * lineStride;
    for (let k = 0, node = first; k < secants.length; k++, node += stride) {
      secants[k] = (values[node + stride] - values[node]) / (axis[k + 1] - axis[k]);
    }
    visit(first, secants);
  }
}

/**
 * The mean of the slopes of the three parabolas through node k, weighted as in WENO (Jiang and Shu 1996): fourth
 * order on smooth, even data, and beside a jump it follows the smooth side.
 */
function slopeAt(x: Float64Array, secants: Float64Array, k: number): number {
  if (secants.length === 1) return secants[0];
  let sum = 0;
  let weights = 0;
  for (let j = Math.max(k - 2, 0); j <= Math.min(k, secants.length - 2); j++) {
    const curvature = (secants[j + 1] - secants[j]) / (x[j + 2] - x[j]);
    // The small term only keeps straight data from dividing by zero.
    const weight = (j === k - 1 ? 4 : 1) / (curvature * curvature + 1e-200);
    sum += weight * (secants[j] + curvature * (2 * x[k] - x[j] - x[j + 1]));
    weights += weight;
  }
  return sum / weights;
}

/** The slope at every node: `given` where that is a number, otherwise from differences. */
export function estimateSlopes(values: Float64Array, direction: Direction, given?: Float64Array): Float64Array {
  const { axis, stride } = direction;
  const slopes = new Float64Array(values.length);
  if (axis.length < 2) return slopes;
  forEachLine(values, direction, (first, secants) => {
    for (let k = 0, node = first; k < axis.length; k++, node += stride) {
      slopes[node] = given && Number.isFinite(given[node]) ? given[node] : slopeAt(axis, secants, k);
    }
  });
  return slopes;
}

/** Monotony allows 3 (Fritsch and Carlson 1980), but the slope, which may be cp, could then touch zero. */
const STEEPEST = 2.5;
const FLATTEST = 0.1;

/** Tables are rounded, so a given slope may disagree with its neighbours' values by this share of them. */
export const ROUNDING = 1e-5;

/** Hyman's filter (1983), in place: each slope takes the sign of the secants beside it, and a bounded size. */
export function limitSlopes(
  values: Float64Array,
  slopes: Float64Array,
  direction: Direction,
  given?: Float64Array,
): Float64Array {
  const { axis, stride } = direction;
  const last = axis.length - 1;
  if (last < 1) return slopes;
  forEachLine(values, direction, (first, secants) => {
    for (let k = 0, node = first; k <= last; k++, node += stride) {
      const before = secants[Math.max(k - 1, 0)];
      const after = secants[Math.min(k, last - 1)];
      const gentler = before * after > 0 ? (Math.abs(before) < Math.abs(after) ? before : after) : 0;
      const isGiven = given !== undefined && Number.isFinite(given[node]);
      const width = axis[Math.min(k + 1, last)] - axis[Math.max(k - 1, 0)];
      const slack = isGiven ? (6 * ROUNDING * Math.abs(values[node])) / width : 0;
      const [flat, steep] = [isGiven ? 0 : FLATTEST * gentler, STEEPEST * gentler];
      slopes[node] = Math.min(Math.max(slopes[node], Math.min(flat, steep) - slack), Math.max(flat, steep) + slack);
    }
  });
  return slopes;
}

export const limitedSlopes = (values: Float64Array, direction: Direction, given?: Float64Array): Float64Array =>
  limitSlopes(values, estimateSlopes(values, direction, given), direction, given);

/** The slopes of a single line of values. */
export const slopesAlong = (axis: Float64Array, values: Float64Array, given?: Float64Array): Float64Array =>
  limitedSlopes(values, { axis, stride: 1, lineStride: 0, lines: 1 }, given);
