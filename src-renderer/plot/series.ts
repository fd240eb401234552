/** One curve. Its x need not rise, and NaN leaves a gap. */
export interface Series {
  readonly label: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly style?: 'line' | 'dashed' | 'points';
  /** A CSS colour, or a token such as `--accent`. Left out, the theme's series take turns. */
  readonly colour?: string;
}

export type Range = [min: number, max: number];

export const isDrawable = (value: number, isLog: boolean): boolean => Number.isFinite(value) && (!isLog || value > 0);

/** What an axis must span, with `padding` as a share of that at each end. */
export function rangeOf(columns: readonly ArrayLike<number>[], isLog: boolean, padding: number): Range {
  let [min, max] = [Infinity, -Infinity];
  for (const column of columns) {
    for (let k = 0; k < column.length; k++) {
      if (!isDrawable(column[k], isLog)) continue;
      min = Math.min(min, column[k]);
      max = Math.max(max, column[k]);
    }
  }
  if (min > max) return isLog ? [1, 10] : [0, 1];
  if (isLog) {
    const factor = Math.max((max / min) ** padding, max < 1.01 * min ? 2 : 1);
    return [min / factor, max * factor];
  }
  // A span lost in round-off would have no ticks.
  const isFlat = max - min <= 1e-11 * Math.abs(max);
  const margin = isFlat ? 0.05 * Math.abs(max) || 1 : padding * (max - min);
  return [min - margin, max + margin];
}
