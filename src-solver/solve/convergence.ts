/** What it means for the residual to have dropped. */

/** An equation that never leaves its balance has no peak of its own to drop from, and is held to this share of the largest. */
const SHARE_OF_LARGEST_PEAK = 1e-3;
/** Norms are shares of the flux through a cell, with round-off near 1e-15. Ten orders below this is still in reach. */
const LEAST_PEAK = 1e-4;
/** A start so violent that it exceeds the whole flux would make any drop from it look deep. */
const HIGHEST_PEAK = 1;

export type Residuals = Readonly<Record<string, number>>;

/** Joins the norms of equations that share a name, such as the components of momentum. */
export function byEquation(names: readonly string[], norms: readonly number[]): Residuals {
  const residuals: Record<string, number> = {};
  names.forEach((name, k) => (residuals[name] = Math.hypot(residuals[name] ?? 0, norms[k])));
  return residuals;
}

export const raisedPeaks = (peaks: Residuals, residuals: Residuals): Residuals =>
  Object.fromEntries(
    Object.entries(residuals).map(([name, value]) => [name, Math.min(HIGHEST_PEAK, Math.max(value, peaks[name] ?? 0))]),
  );

export function relativeTo(peaks: Residuals, residuals: Residuals): Residuals {
  const floor = Math.max(LEAST_PEAK, SHARE_OF_LARGEST_PEAK * Math.max(...Object.values(peaks)));
  return Object.fromEntries(
    Object.entries(residuals).map(([name, value]) => [name, value / Math.max(peaks[name], floor)]),
  );
}

export const sizeOf = (residuals: Residuals): number => Math.hypot(...Object.values(residuals));

export const worstOf = (residuals: Residuals): number => Math.max(...Object.values(residuals));

/** Doubles have no more to give. */
const MOST_ORDERS = 16;

export const ordersDropped = (relative: Residuals): number =>
  Math.min(MOST_ORDERS, -Math.log10(worstOf(relative))) || 0;
