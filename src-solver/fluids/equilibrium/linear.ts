/** Solves a small dense system by Gaussian elimination with partial pivoting. The arguments are left as they are. */
export function solveDense(matrix: readonly (readonly number[])[], rightSide: readonly number[]): number[] {
  const n = rightSide.length;
  const rows = matrix.map((row, i) => [...row, rightSide[i]]);
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[pivot][k])) pivot = i;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (let i = k + 1; i < n; i++) {
      const factor = rows[i][k] / rows[k][k];
      for (let j = k; j <= n; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  const solution = new Array<number>(n).fill(0);
  for (let i = n - 1; i >= 0; i--) {
    let sum = rows[i][n];
    for (let j = i + 1; j < n; j++) sum -= rows[i][j] * solution[j];
    solution[i] = sum / rows[i][i];
  }
  return solution;
}

export function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** The x that minimises |A x − b|² + damping² |x|² (Levenberg), found without squaring the condition of A. */
export function solveDamped(
  matrix: readonly (readonly number[])[],
  rightSide: readonly number[],
  damping: number,
): number[] {
  const diagonal = (i: number, value: number): number[] => rightSide.map((_, j) => (i === j ? value : 0));
  const augmented = [
    ...matrix.map((row, i) => [...diagonal(i, damping), ...row]),
    ...matrix.map((_, j) => [...matrix.map((row) => row[j]), ...diagonal(j, -damping)]),
  ];
  return solveDense(augmented, [...rightSide, ...rightSide.map(() => 0)]).slice(rightSide.length);
}
