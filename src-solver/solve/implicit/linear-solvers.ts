/** Two ways to solve (VΓ/Δτ + ∂R/∂q) Δq = −R, on one first-order matrix. */
import type { Domain, LoopSource } from '../../discretisation/domain.ts';
import { coarseStiffnessLoop } from '../../discretisation/matrix-loops.kernel.ts';
import type { Part } from '../../discretisation/part.ts';
import { applyJacobian, assembleMatrix, matrixFor } from '../../discretisation/residual.ts';
import type { Floats } from '../../kernel/wasm/heap.ts';
import type { Algebra } from '../../linear/algebra.ts';
import { Gmres, type LinearResult, type LinearSystem } from '../../linear/gmres.ts';
import type { BlockMatrix } from '../../linear/matrix.ts';
import { Multigrid } from '../../linear/multigrid.ts';
import { groupBy } from '../../parallel/graph.ts';
import type { Stopwatch } from '../stopwatch.ts';
import { seedLoop, unweighLoop, weighLoop } from './step-loops.kernel.ts';

export interface LinearSettings {
  readonly tolerance: number;
  readonly maxIterations: number;
}

export interface LinearSolver {
  /** Takes up the present state. `completeTangent` sets the tangents of the levels that follow from the state's. */
  prepare(completeTangent: () => void): void;
  /** x ← −A⁻¹ r, for r the residual or its tangent. x is in units of the unknowns' scales. */
  solve(r: 'residual' | 'tangent', x: Floats, settings: LinearSettings): LinearResult;
}

export function convert(domain: Domain, loop: LoopSource, from: Floats | undefined, to?: Floats, variant = 0): void {
  domain.arrays.from = from;
  domain.arrays.to = to;
  domain.overCells(domain.loops.get(loop, variant));
}

/** GMRES on the exact second-order Jacobian, preconditioned by a multigrid cycle on the first-order one. */
export class KrylovSolver implements LinearSolver, LinearSystem {
  private readonly domain: Domain;
  private readonly matrix: BlockMatrix;
  private readonly multigrid: Multigrid;
  private readonly gmres: Gmres;
  private readonly defect: Floats;
  private readonly clock: Stopwatch;
  private completeTangent = (): void => undefined;

  constructor(domain: Domain, algebra: Algebra, part: Part, clock: Stopwatch) {
    this.domain = domain;
    this.clock = clock;
    this.matrix = matrixFor(domain, algebra);
    this.multigrid = new Multigrid(this.matrix, part.firstTiles, part.hierarchy);
    this.gmres = new Gmres(algebra, domain.tiling, domain.cellCount);
    this.defect = this.matrix.vector();
  }

  prepare(completeTangent: () => void): void {
    const { domain, clock } = this;
    const { reference } = domain.model;
    this.completeTangent = completeTangent;
    clock.time('matrix', () => assembleMatrix(domain, this.matrix));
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

  solve(r: 'residual' | 'tangent', x: Floats, { tolerance, maxIterations }: LinearSettings): LinearResult {
    const { domain, gmres } = this;
    convert(domain, weighLoop, undefined, gmres.rightHandSide, +(r === 'tangent'));
    const result = this.clock.time('krylov', () => gmres.solve(this, x, tolerance, maxIterations));
    this.matrix.algebra.setScaled(x, -1, x, domain.ownCount);
    return result;
  }
}

/** Mulas's method (2002, §7): a fixed number of Gauss-Seidel sweeps, one colour of the chessboard after the other. */
export class RedBlackSolver implements LinearSolver {
  private readonly domain: Domain;
  private readonly matrix: BlockMatrix;
  private readonly colours: Int32Array[];
  private readonly b: Floats;
  private readonly clock: Stopwatch;

  constructor(domain: Domain, algebra: Algebra, { ofCell, count }: NonNullable<Part['colours']>, clock: Stopwatch) {
    this.domain = domain;
    this.clock = clock;
    this.matrix = matrixFor(domain, algebra);
    this.b = this.matrix.vector();
    const { start, members } = groupBy(ofCell, count);
    const cells = domain.heap.adopt(members);
    this.colours = Array.from({ length: count }, (_, colour) => cells.subarray(start[colour], start[colour + 1]));
  }

  prepare(): void {
    this.clock.time('matrix', () => assembleMatrix(this.domain, this.matrix));
    this.clock.time('factorisation', () => this.matrix.factorise('diagonal'));
  }

  solve(r: 'residual' | 'tangent', x: Floats, { maxIterations }: LinearSettings): LinearResult {
    const { domain, matrix, b } = this;
    convert(domain, weighLoop, undefined, x, +(r === 'tangent'));
    convert(domain, unweighLoop, x, b);
    matrix.algebra.setScaled(b, -1, b, domain.ownCount);
    x.fill(0);
    this.clock.time('relaxation', () => {
      for (let sweep = 0; sweep < maxIterations; sweep++) for (const cells of this.colours) matrix.relax(b, x, cells);
    });
    return { iterations: maxIterations, reduction: 0 };
  }
}
