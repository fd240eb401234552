/** The grid convergence index of Celik et al. (2008), J. Fluids Eng. 130, 078001. */

export interface Convergence {
  /** From the coarsest mesh to the finest. */
  readonly values: readonly number[];
  /** Observed on the three finest meshes; null if the values do not tell it. */
  readonly order: number | null;
  /** Richardson's estimate for cells of no size; null if the sequence does not converge. */
  readonly extrapolated: number | null;
  /** `errorBar` over the size of the finest value; null if that is zero. */
  readonly gci: number | null;
  /** The likely bound on the finest value's error, in its own unit. */
  readonly errorBar: number;
  readonly behaviour: 'monotone' | 'oscillating' | 'diverging' | 'unchanged';
  readonly warning?: string;
}

const SAFETY_FACTOR = 1.25;
/** Where no order can be trusted, the error bar is this many times the spread (Roache's factor for two meshes). */
const CAUTIOUS_FACTOR = 3;
/** Changes below this share are left over from iteration, and say nothing of the mesh. */
const NOISE = 1e-9;

/**
 * Solves |ε₃₂/ε₂₁| = r₂₁^p (r₃₂^p − s)/(r₂₁^p − s), which is the paper's equation (3) before its absolute value is taken.
 * That value would give a diverging sequence a positive order. Bisection serves where the paper's iteration does not settle.
 */
function observedOrder([coarse, medium, fine]: readonly number[], [h3, h2, h1]: readonly number[]): number {
  const ratio = (coarse - medium) / (medium - fine);
  const [r21, r32, s] = [h2 / h1, h3 / h2, Math.sign(ratio)];
  let [low, high] = [1e-6, 30];
  const isBelow = (p: number): boolean => (r21 ** p * (r32 ** p - s)) / (r21 ** p - s) < Math.abs(ratio);
  if (!isBelow(low)) return 0;
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    [low, high] = isBelow(middle) ? [middle, high] : [low, middle];
  }
  return low;
}

function doubtAbout(order: number, earlier: number | undefined, formalOrder: number): string | undefined {
  const advice = 'so the meshes are not in the asymptotic range. Treat the error bar with care, and try a finer mesh.';
  if (order < 0.5 * formalOrder || order > 1.5 * formalOrder) {
    return `The observed order, ${order.toFixed(2)}, is far from the scheme's ${formalOrder}, ${advice}`;
  }
  if (earlier === undefined || Math.abs(order - earlier) < 0.5) return undefined;
  return `The observed order moves from ${earlier.toFixed(2)} to ${order.toFixed(2)}, ${advice}`;
}

/** `values` and cell `sizes` run from the coarsest of three or more meshes to the finest. */
export function convergenceOf(values: readonly number[], sizes: readonly number[], formalOrder = 2): Convergence {
  const last = values.slice(-3);
  const [coarse, medium, fine] = last;
  const spread = Math.max(...last) - Math.min(...last);
  const bar = (errorBar: number): { gci: number | null; errorBar: number } => ({
    gci: fine === 0 ? null : errorBar / Math.abs(fine),
    errorBar,
  });
  if (spread <= NOISE * Math.abs(fine))
    return { values, order: null, extrapolated: fine, ...bar(spread), behaviour: 'unchanged' };

  const order = observedOrder(last, sizes.slice(-3));
  if (order === 0) {
    const warning =
      'The changes do not shrink as the mesh is refined, so it is not in the asymptotic range. Try finer meshes.';
    const behaviour = (coarse - medium) * (medium - fine) < 0 ? 'oscillating' : 'diverging';
    return { values, order: null, extrapolated: null, ...bar(CAUTIOUS_FACTOR * spread), behaviour, warning };
  }
  const correction = (fine - medium) / ((sizes.at(-2)! / sizes.at(-1)!) ** order - 1);
  const estimate = { values, order, extrapolated: fine + correction };
  if ((coarse - medium) * (medium - fine) < 0) {
    const warning =
      'The values oscillate as the mesh is refined, so the order and extrapolation mean little. The error bar spans them.';
    return {
      ...estimate,
      ...bar(Math.max(spread, SAFETY_FACTOR * Math.abs(correction))),
      behaviour: 'oscillating',
      warning,
    };
  }
  const earlier = values.length > 3 ? observedOrder(values.slice(-4, -1), sizes.slice(-4, -1)) : undefined;
  return {
    ...estimate,
    ...bar(SAFETY_FACTOR * Math.abs(correction)),
    behaviour: 'monotone',
    warning: doubtAbout(order, earlier, formalOrder),
  };
}
