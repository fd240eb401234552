import type { Floats } from '../kernel/wasm/heap.ts';
import type { Tiling } from '../parallel/tiling.ts';
import type { Algebra } from './algebra.ts';

export interface LinearSystem {
  /** z ← an approximation of A⁻¹ v */
  precondition(v: Floats, z: Floats): void;
  /** w ← A z */
  apply(z: Floats, w: Floats): void;
}

export interface LinearResult {
  readonly iterations: number;
  /** |b − A x| / |b| */
  readonly reduction: number;
}

/** Flexible GMRES (Saad 1993), without restarts. Its vectors are made when an iteration first needs them. */
export class Gmres {
  private readonly algebra: Algebra;
  private readonly tiling: Tiling;
  private readonly columnCount: number;
  private readonly basis: Floats[];
  private readonly directions: Floats[] = [];

  constructor(algebra: Algebra, tiling: Tiling, columnCount: number) {
    this.algebra = algebra;
    this.tiling = tiling;
    this.columnCount = columnCount;
    this.basis = [algebra.vector(tiling.ownCount)];
  }

  /** Where `solve` finds b, and leaves it scaled. */
  get rightHandSide(): Floats {
    return this.basis[0];
  }

  private dots(vectors: readonly Floats[], w: Floats): number[] {
    const sums = vectors.map((): 'add' => 'add');
    return this.tiling.reduce(sums, (start, end) => vectors.map((v) => this.algebra.dot(v, w, start, end)));
  }

  /** Classical Gram-Schmidt, which takes two reductions however long the basis. Gives a column of the Hessenberg matrix. */
  private orthonormalise(count: number): number[] {
    const { algebra, basis, tiling } = this;
    const w = basis[count];
    const column = count > 0 ? this.dots(basis.slice(0, count), w) : [];
    column.forEach((projection, i) => algebra.addScaled(w, -projection, basis[i], tiling.ownCount));
    const norm = Math.sqrt(this.dots([w], w)[0]);
    if (norm > 0) algebra.setScaled(w, 1 / norm, w, tiling.ownCount);
    return [...column, norm];
  }

  solve(system: LinearSystem, x: Floats, tolerance: number, maxIterations: number): LinearResult {
    const { algebra, basis, directions, tiling } = this;
    const projected = this.orthonormalise(0);
    const [initial] = projected;
    const triangle: number[][] = [];
    const rotations: [cos: number, sin: number][] = [];
    let n = 0;
    for (; n < maxIterations && Math.abs(projected[n]) > tolerance * initial; n++) {
      system.precondition(basis[n], (directions[n] ??= algebra.vector(this.columnCount)));
      system.apply(directions[n], (basis[n + 1] ??= algebra.vector(tiling.ownCount)));
      const h = this.orthonormalise(n + 1);
      rotations.forEach(
        ([cos, sin], i) => ([h[i], h[i + 1]] = [cos * h[i] + sin * h[i + 1], cos * h[i + 1] - sin * h[i]]),
      );
      const length = Math.hypot(h[n], h[n + 1]);
      if (!(length > 0 && length < Infinity)) break;
      const [cos, sin] = [h[n] / length, h[n + 1] / length];
      rotations.push([cos, sin]);
      h[n] = length;
      triangle.push(h);
      [projected[n], projected[n + 1]] = [cos * projected[n], -sin * projected[n]];
    }

    x.fill(0);
    for (let j = n - 1; j >= 0; j--) {
      const weight = projected[j] / triangle[j][j];
      for (let i = 0; i < j; i++) projected[i] -= weight * triangle[j][i];
      algebra.addScaled(x, weight, directions[j], tiling.ownCount);
    }
    return { iterations: n, reduction: initial === 0 ? 0 : Math.abs(projected[n]) / initial };
  }
}
