import type { Domain } from '../../discretisation/domain.ts';
import { FirstOrderMatrix } from '../../discretisation/first-order-matrix.ts';
import type { Part } from '../../discretisation/part/part.ts';
import type { Floats } from '../../kernel/wasm/heap.ts';
import type { Algebra } from '../../linear/algebra.ts';
import type { LinearResult } from '../../linear/gmres.ts';
import { groupBy } from '../../parallel/graph.ts';
import type { Stopwatch } from '../stopwatch.ts';
import { setRightHandSide, type LinearSettings, type LinearSolver, type RightHandSide } from './linear-solver.ts';

/** Mulas's method (2002, §7): a fixed number of Gauss-Seidel sweeps, one colour of the chessboard after the other. */
export class RedBlackSolver implements LinearSolver {
  private readonly domain: Domain;
  private readonly jacobian: FirstOrderMatrix;
  private readonly colours: Int32Array[];
  private readonly b: Floats;
  private readonly clock: Stopwatch;

  constructor(domain: Domain, algebra: Algebra, part: Part, clock: Stopwatch) {
    const { ofCell, count } = part.colours!;
    this.domain = domain;
    this.clock = clock;
    this.jacobian = new FirstOrderMatrix(domain, algebra);
    this.b = algebra.vector(domain.cellCount);
    const { start, members } = groupBy(ofCell, count);
    const cells = domain.heap.adopt(members);
    this.colours = Array.from({ length: count }, (_, colour) => cells.subarray(start[colour], start[colour + 1]));
  }

  prepare(): void {
    this.clock.time('matrix', () => this.jacobian.assemble());
    this.clock.time('factorisation', () => this.jacobian.matrix.factorise('diagonal'));
  }

  solve(r: RightHandSide, x: Floats, { maxIterations }: LinearSettings): LinearResult {
    const { matrix } = this.jacobian;
    setRightHandSide(this.domain, matrix.algebra, r, this.b);
    x.fill(0);
    this.clock.time('relaxation', () => {
      for (let sweep = 0; sweep < maxIterations; sweep++)
        for (const cells of this.colours) matrix.relax(this.b, x, cells);
    });
    return { iterations: maxIterations, reduction: 0 };
  }
}
