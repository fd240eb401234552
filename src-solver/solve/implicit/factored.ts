/** The two schemes that Godfrey, Walters and van Leer (1993) use on whole meshes. */
import type { Domain, Items } from '../../discretisation/domain.ts';
import { FirstOrderMatrix } from '../../discretisation/first-order-matrix.ts';
import type { Floats } from '../../kernel/wasm/heap.ts';
import type { Algebra } from '../../linear/algebra.ts';
import type { LinearResult } from '../../linear/gmres.ts';
import { setRightHandSide, type LinearSolver, type RightHandSide } from './linear-solver.ts';

const NO_FACES = { joins: [], boundaries: [] };
const DIRECT: LinearResult = { iterations: 0, reduction: 0 };

/**
 * An explicit stage, Δq = −(VΓ/Δτ)⁻¹ R, with sources taken implicitly. In viscous flow van Leer's preconditioner is the
 * paper's equation 51, (|A| + 2 A_v/Δx)⁻¹, which is the inverse of the first-order Jacobian's diagonal block.
 */
export class ExplicitSolver implements LinearSolver {
  private readonly domain: Domain;
  private readonly diagonal: FirstOrderMatrix;
  private readonly usesJacobian: boolean;
  private readonly b: Floats;
  private cfl = 1;

  constructor(domain: Domain, algebra: Algebra) {
    const { viscous, spec } = domain.model;
    this.domain = domain;
    this.usesJacobian = viscous && spec.solver.preconditioner === 'van-leer';
    this.diagonal = new FirstOrderMatrix(domain, algebra, this.usesJacobian ? domain : NO_FACES, 'diagonal');
    this.b = algebra.vector(domain.cellCount);
  }

  prepare(): void {
    const { domain } = this;
    if (this.usesJacobian) {
      this.cfl = 1 / domain.controls.inverseCfl;
      domain.setControls({ inverseCfl: 0 });
    }
    this.diagonal.assemble();
    this.diagonal.matrix.factorise('diagonal');
  }

  solve(r: RightHandSide, x: Floats): LinearResult {
    const { matrix } = this.diagonal;
    setRightHandSide(this.domain, matrix.algebra, r, this.b);
    matrix.solveApproximately(this.b, x);
    matrix.algebra.setScaled(x, this.cfl, x, this.domain.ownCount);
    return DIRECT;
  }
}

/**
 * Approximate factorisation (Beam and Warming): (T + J₁) T⁻¹ (T + J₂) T⁻¹ (T + J₃) Δq = −R, with T the cells' own terms
 * and J a grid direction's share of the Jacobian. Each factor is block-tridiagonal, so its ILU is exact within a block.
 */
export class FactoredSolver implements LinearSolver {
  private readonly domain: Domain;
  private readonly cells: FirstOrderMatrix;
  private readonly factors: FirstOrderMatrix[];
  private readonly b: Floats;
  private readonly zero: Floats;

  constructor(domain: Domain, algebra: Algebra) {
    this.domain = domain;
    this.cells = new FirstOrderMatrix(domain, algebra, NO_FACES);
    this.factors = Array.from({ length: domain.model.dimension }, (_, direction) => {
      const along = (items: Items): Items => domain.subset(items, (item) => items.directions![item] === direction);
      return new FirstOrderMatrix(domain, algebra, {
        joins: domain.joins.map(along),
        boundaries: domain.boundaries.map(along),
      });
    });
    [this.b, this.zero] = [algebra.vector(domain.cellCount), algebra.vector(domain.cellCount)];
  }

  prepare(): void {
    this.cells.assemble();
    for (const factor of this.factors) {
      factor.assemble();
      factor.matrix.factorise('incomplete');
    }
  }

  solve(r: RightHandSide, x: Floats): LinearResult {
    const { domain, b } = this;
    const { matrix: cells } = this.cells;
    setRightHandSide(domain, cells.algebra, r, b);
    this.factors.forEach(({ matrix }, direction) => {
      if (direction > 0) {
        cells.defect(this.zero, x, b);
        cells.algebra.setScaled(b, -1, b, domain.ownCount);
      }
      matrix.solveApproximately(b, x);
    });
    return DIRECT;
  }
}
