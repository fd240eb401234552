import type { Domain } from '../../discretisation/domain.ts';
import { FirstOrderMatrix } from '../../discretisation/first-order-matrix.ts';
import { coarseStiffnessLoop } from '../../discretisation/matrix-loops.kernel.ts';
import type { Part } from '../../discretisation/part/part.ts';
import { applyJacobian } from '../../discretisation/residual.ts';
import type { Floats } from '../../kernel/wasm/heap.ts';
import type { Algebra } from '../../linear/algebra.ts';
import { Gmres, type LinearResult, type LinearSystem } from '../../linear/gmres.ts';
import { Multigrid } from '../../linear/multigrid.ts';
import type { Stopwatch } from '../stopwatch.ts';
import { convert, type LinearSettings, type LinearSolver, type RightHandSide } from './linear-solver.ts';
import { seedLoop, unweighLoop, weighLoop } from './step-loops.kernel.ts';

/** GMRES on the exact second-order Jacobian, preconditioned by a multigrid cycle on the first-order one. */
export class KrylovSolver implements LinearSolver, LinearSystem {
  private readonly domain: Domain;
  private readonly jacobian: FirstOrderMatrix;
  private readonly multigrid: Multigrid;
  private readonly gmres: Gmres;
  private readonly defect: Floats;
  private readonly clock: Stopwatch;
  private completeTangent = (): void => undefined;

  constructor(domain: Domain, algebra: Algebra, part: Part, clock: Stopwatch) {
    this.domain = domain;
    this.clock = clock;
    this.jacobian = new FirstOrderMatrix(domain, algebra);
    this.multigrid = new Multigrid(this.jacobian.matrix, part.firstTiles, part.hierarchy);
    this.gmres = new Gmres(algebra, domain.tiling, domain.cellCount);
    this.defect = algebra.vector(domain.cellCount);
  }

  prepare(completeTangent: () => void): void {
    const { domain, clock } = this;
    const { reference } = domain.model;
    this.completeTangent = completeTangent;
    clock.time('matrix', () => this.jacobian.assemble());
    const levelIsFree = reference.level !== 'boundary';
    const stiffen = (matrix: Floats): void => {
      if (!reference.isCompressible) return;
      domain.arrays.coarseDiagonals ??= domain.heap.adopt(this.multigrid.coarseDiagonals());
      domain.overCells(domain.loops.get(coarseStiffnessLoop), { ...domain.arrays, matrix });
    };
    clock.time('factorisation', () => this.multigrid.factorise(levelIsFree, stiffen));
  }

  precondition(v: Floats, z: Floats): void {
    convert(this.domain, unweighLoop, v, this.defect);
    this.clock.time('multigrid', () => this.multigrid.cycle(this.defect, z));
  }

  apply(z: Floats, w: Floats): void {
    convert(this.domain, seedLoop, z);
    this.completeTangent();
    this.clock.time('jacobian products', () => applyJacobian(this.domain));
    convert(this.domain, weighLoop, undefined, w, 1);
  }

  solve(r: RightHandSide, x: Floats, { tolerance, maxIterations }: LinearSettings): LinearResult {
    const { domain, gmres } = this;
    convert(domain, weighLoop, undefined, gmres.rightHandSide, +(r === 'tangent'));
    const result = this.clock.time('krylov', () => gmres.solve(this, x, tolerance, maxIterations));
    this.jacobian.matrix.algebra.setScaled(x, -1, x, domain.ownCount);
    return result;
  }
}
