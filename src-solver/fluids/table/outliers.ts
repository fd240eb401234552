/** Finds single wrong values: those far from what their neighbours on both axes predict. */
import type { Direction } from './slopes.ts';

interface Prediction {
  value: number;
  /** The size of the polynomial's last terms. Beside a wrong value or a jump it is as large as the miss. */
  doubt: number;
}

const NEIGHBOURS = 6;
const nearX = new Float64Array(NEIGHBOURS);
const differences = new Float64Array(NEIGHBOURS);

/** Newton's polynomial through the nearest nodes of a line, but not node k itself. Needs three of them. */
function predict(
  values: Float64Array,
  { axis, stride }: Direction,
  node: number,
  k: number,
  result: Prediction,
): boolean {
  let count = 0;
  for (let step = 1; count < NEIGHBOURS && step < 2 * NEIGHBOURS + 1; step++) {
    const offset = step % 2 ? -(step + 1) / 2 : step / 2;
    if (k + offset < 0 || k + offset >= axis.length || !Number.isFinite(values[node + offset * stride])) continue;
    nearX[count] = axis[k + offset];
    differences[count++] = values[node + offset * stride];
  }
  if (count < 3) return false;
  let product = 1;
  result.value = differences[0];
  result.doubt = 0;
  for (let order = 1; order < count; order++) {
    for (let m = count - 1; m >= order; m--)
      differences[m] = (differences[m] - differences[m - 1]) / (nearX[m] - nearX[m - order]);
    product *= axis[k] - nearX[order - 1];
    const term = differences[order] * product;
    if (order < 4) result.value += term;
    if (order >= 2 && order >= count - 3) result.doubt += Math.abs(term);
  }
  return true;
}

/** How many times its doubt a miss must be. */
const SURPRISE = 8;

/** Gives each outlier's node and expected value. A miss below `noise(node)` does not count. */
export function findOutliers(
  values: Float64Array,
  { across, along }: Record<'across' | 'along', Direction>,
  noise: (node: number) => number,
): Map<number, number> {
  const n = along.axis.length;
  const [first, second] = [
    { value: 0, doubt: 0 },
    { value: 0, doubt: 0 },
  ];
  const found = new Map<number, number>();
  for (let node = 0; node < values.length; node++) {
    if (!Number.isFinite(values[node])) continue;
    const floor = noise(node);
    const hasFirst = predict(values, along, node, node % n, first);
    if (hasFirst && Math.abs(values[node] - first.value) <= floor) continue;
    const hasSecond = predict(values, across, node, Math.floor(node / n), second);
    if (!hasFirst && !hasSecond) continue;
    const [best, other] = hasFirst && !(hasSecond && second.doubt < first.doubt) ? [first, second] : [second, first];
    const miss = Math.abs(values[node] - best.value);
    const isConfirmed = !(hasFirst && hasSecond) || Math.abs(other.value - best.value) < miss / 3;
    if (miss > SURPRISE * best.doubt + floor && isConfirmed) found.set(node, best.value);
  }
  return found;
}
