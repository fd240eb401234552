import type { Floats } from '../kernel/wasm/heap.ts';
import type { BlockMatrix } from './matrix.ts';
import { ROW_WIDTH } from './pattern.ts';

/** The exact solver of the coarsest level: LU with partial pivoting. */
export class DenseSolver {
  private readonly matrix: BlockMatrix;
  private readonly n: number;
  private readonly lu: Float64Array;
  private readonly rowOrder: Int32Array;
  private readonly work: Float64Array;

  constructor(matrix: BlockMatrix) {
    this.matrix = matrix;
    this.n = matrix.pattern.rowCount * matrix.algebra.size;
    this.lu = new Float64Array(this.n * this.n);
    this.rowOrder = new Int32Array(this.n);
    this.work = new Float64Array(this.n);
  }

  private expand(): void {
    const { lu, n } = this;
    const { pattern, values, algebra } = this.matrix;
    const { size } = algebra;
    lu.fill(0);
    for (let row = 0; row < pattern.rowCount; row++) {
      for (let slot = pattern.rows[ROW_WIDTH * row]; slot < pattern.rows[ROW_WIDTH * (row + 1)]; slot++) {
        for (let c = 0; c < size; c++) {
          for (let r = 0; r < size; r++) {
            lu[(row * size + r) * n + pattern.columns[slot] * size + c] = values[(slot * size + c) * size + r];
          }
        }
      }
    }
  }

  /** With `pinned`, the first unknown is tied down, for a matrix that leaves its level free. */
  factorise(pinned: boolean): void {
    const { lu, n, rowOrder, work } = this;
    this.expand();
    if (pinned) lu[0] *= 2;
    for (let i = 0; i < n; i++) rowOrder[i] = i;
    for (let k = 0; k < n; k++) {
      let pivot = k;
      for (let i = k + 1; i < n; i++) if (Math.abs(lu[i * n + k]) > Math.abs(lu[pivot * n + k])) pivot = i;
      work.set(lu.subarray(k * n, (k + 1) * n));
      lu.copyWithin(k * n, pivot * n, (pivot + 1) * n).set(work, pivot * n);
      [rowOrder[k], rowOrder[pivot]] = [rowOrder[pivot], rowOrder[k]];
      for (let i = k + 1; i < n; i++) {
        const factor = (lu[i * n + k] /= lu[k * n + k]);
        for (let j = k + 1; j < n; j++) lu[i * n + j] -= factor * lu[k * n + j];
      }
    }
  }

  solve(b: Floats, x: Floats): void {
    const { lu, n, rowOrder, work } = this;
    for (let i = 0; i < n; i++) {
      let sum = b[rowOrder[i]];
      for (let j = 0; j < i; j++) sum -= lu[i * n + j] * work[j];
      work[i] = sum;
    }
    for (let i = n - 1; i >= 0; i--) {
      let sum = work[i];
      for (let j = i + 1; j < n; j++) sum -= lu[i * n + j] * work[j];
      x[i] = work[i] = sum / lu[i * n + i];
    }
  }
}
