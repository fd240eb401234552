/** The root of `f`, which must change sign between `low` and `high`. */
export function bisect(f: (x: number) => number, low: number, high: number): number {
  const sign = Math.sign(f(low));
  if (!(sign * f(high) <= 0)) throw new Error(`No root is bracketed by ${low} and ${high}.`);
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    [low, high] = sign * f(middle) > 0 ? [middle, high] : [low, middle];
  }
  return low;
}

/** `count` numbers, evenly from the first to the last. */
export const spaced = (first: number, last: number, count: number) =>
  Array.from({ length: count }, (_, index) => first + ((last - first) * index) / (count - 1));

export const sum = (terms: readonly number[]) => terms.reduce((a, b) => a + b, 0);

/** Linear between points in order of x. */
export function interpolate(points: readonly (readonly [number, number])[], x: number): number {
  const next = points.findIndex(([at], index) => index > 0 && (at >= x || index === points.length - 1));
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}
