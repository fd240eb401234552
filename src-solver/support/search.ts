/** The last interval of the rising `knots` that holds `at`, or the nearest one. */
export function intervalOf(knots: ArrayLike<number>, at: number): number {
  let [low, high] = [0, knots.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[middle] <= at) low = middle;
    else high = middle;
  }
  return low;
}
