import { dot, solveDense } from './linear.ts';

const LONGEST_STEP = 4;

/**
 * Element potentials near equilibrium, from nothing. For a given total of moles N they minimise the convex function
 * N Σ_j exp(a_j·λ − g_j) − b·λ, so a damped Newton descent cannot fail, though it is slow and blind to traces.
 * `atoms[j]` is a_j and `amounts` is b, with the charge, if it counts, as a last element of amount zero.
 */
export function coldStart(atoms: readonly number[][], amounts: readonly number[], gibbs: readonly number[]): number[] {
  const counts = amounts.map((_, e) => atoms.map((row) => row[e]));
  const sizes = atoms.map((row) => dot(row, amounts.map(Math.sign)));
  const lowest = Math.min(...gibbs.map((g, j) => (sizes[j] > 0 ? g / sizes[j] : Infinity)));
  let potentials = amounts.map((amount) => (amount > 0 ? lowest : 0));
  let total = amounts.reduce((a, b) => a + b);
  const molesAt = (at: readonly number[]): number[] => atoms.map((row, j) => total * Math.exp(dot(row, at) - gibbs[j]));
  const shortfall = (moles: readonly number[]): number[] => counts.map((row, e) => amounts[e] - dot(row, moles));

  for (let iteration = 0; iteration < 2000; iteration++) {
    const moles = molesAt(potentials);
    const wanted = shortfall(moles);
    if (wanted.every((lack, e) => Math.abs(lack) <= 1e-11 * (amounts[e] || total))) {
      const sum = moles.reduce((a, b) => a + b);
      if (Math.abs(sum / total - 1) < 1e-3) break;
      total = sum;
      continue;
    }
    const damping = Math.hypot(...wanted) / LONGEST_STEP;
    const weighted = counts.map((row) => row.map((count, j) => count * moles[j]));
    const step = solveDense(
      weighted.map((row, e) => counts.map((other, f) => dot(row, other) + (e === f ? damping : 0))),
      wanted,
    );
    const start = potentials;
    for (let trial = 0, length = 1; trial < 20; trial++, length /= 2) {
      potentials = start.map((value, e) => value + length * step[e]);
      if (dot(shortfall(molesAt(potentials)), step) > -0.5 * dot(wanted, step)) break;
    }
  }
  return potentials;
}
