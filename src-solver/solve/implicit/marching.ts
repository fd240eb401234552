import type { Domain, Items } from '../../discretisation/domain.ts';
import { FirstOrderMatrix } from '../../discretisation/first-order-matrix.ts';
import { MARCHING } from '../../discretisation/part/part.ts';
import { applyJacobian } from '../../discretisation/residual.ts';
import { dot } from '../../kernel/vector.kernel.ts';
import type { Floats } from '../../kernel/wasm/heap.ts';
import type { Algebra } from '../../linear/algebra.ts';
import { wholeTiling } from '../../linear/coarse-level.ts';
import { Gmres, type LinearResult, type LinearSystem } from '../../linear/gmres.ts';
import { convert, type LinearSettings, type LinearSolver, type RightHandSide } from './linear-solver.ts';
import { seedLoop, unweighLoop, weighLoop } from './step-loops.kernel.ts';

/** GMRES on the one plane in the domain's window, preconditioned by that plane's ILU. Upstream planes are held fixed. */
export class PlaneSolver implements LinearSolver, LinearSystem {
  private readonly domain: Domain;
  private readonly algebra: Algebra;
  private readonly jacobian: FirstOrderMatrix;
  private readonly bySize = new Map<number, Gmres>();
  /** Kernels index these by the cell's place in the whole mesh, where GMRES's vectors hold the plane alone. */
  private readonly given: Floats;
  private readonly result: Floats;

  constructor(domain: Domain, algebra: Algebra) {
    this.domain = domain;
    this.algebra = algebra;
    this.jacobian = new FirstOrderMatrix(domain, algebra);
    [this.given, this.result] = [algebra.vector(domain.cellCount), algebra.vector(domain.cellCount)];
  }

  private plane(vector: Floats): Floats {
    const { start, end } = this.domain.window;
    return vector.subarray(this.algebra.size * start, this.algebra.size * end);
  }

  prepare(): void {
    this.jacobian.assemble();
    this.jacobian.matrix.factorise('incomplete', this.domain.window);
  }

  precondition(v: Floats, z: Floats): void {
    const { domain, given, result } = this;
    this.plane(given).set(v);
    convert(domain, unweighLoop, given, given);
    this.jacobian.matrix.solveTile(given, result, domain.window.start, domain.window.end);
    z.set(this.plane(result));
  }

  apply(z: Floats, w: Floats): void {
    const { domain, given, result } = this;
    this.plane(given).set(z);
    convert(domain, seedLoop, given);
    applyJacobian(domain);
    convert(domain, weighLoop, undefined, result, 1);
    w.set(this.plane(result));
  }

  solve(r: RightHandSide, x: Floats, { tolerance, maxIterations }: LinearSettings): LinearResult {
    const { domain, algebra, result } = this;
    const count = domain.window.end - domain.window.start;
    if (!this.bySize.has(count)) this.bySize.set(count, new Gmres(algebra, wholeTiling(count), count));
    const gmres = this.bySize.get(count)!;
    convert(domain, weighLoop, undefined, result, +(r === 'tangent'));
    algebra.setScaled(gmres.rightHandSide, -1, this.plane(result), count);
    return gmres.solve(this, this.plane(x), tolerance, maxIterations);
  }
}

const marchingFaces = (domain: Domain): Items => domain.joins.find(({ kind }) => kind === MARCHING)!;

/** Focuses on a plane, and gives each of its cells the state of the one upstream. */
export function enterPlane(domain: Domain, plane: number): void {
  const { model, state } = domain;
  domain.focus(plane);
  const faces = marchingFaces(domain);
  const { start, end } = domain.itemsInWindow(faces);
  for (let face = start; face < end && faces.cells[2 * face] < domain.window.start; face++) {
    const [from, to] = faces.cells.subarray(2 * face);
    state.copyWithin(model.size * to, model.size * from, model.size * (from + 1));
  }
  // What is upstream no longer changes.
  for (const { table } of [model.unknowns, model.properties, model.slopes]) {
    domain.doubles(table.tangent!).fill(0, 0, table.width * domain.window.start);
  }
}

/** The cell of the window's plane that leaves it at the lowest Mach number. The last plane leaves by a boundary. */
export function slowestCrossing(domain: Domain): { cell: number; mach: number } {
  const { model, state, window, loops } = domain;
  const faces = marchingFaces(domain);
  const { face: record } = loops.access.records;
  const { start, end } = domain.itemsInWindow(faces);
  let slowest = { cell: window.start, mach: Infinity };
  for (let face = start; face < end; face++) {
    const cell = faces.cells[2 * face];
    if (cell < window.start) continue;
    const { velocity } = model.unknowns.unpack(state, model.size * cell);
    const { inverseSoundSpeedSquared } = model.properties.unpack(
      domain.doubles(model.properties.table),
      model.properties.width * cell,
    );
    const mach =
      dot(velocity, record.unpack(faces.records, record.width * face).normal) * Math.sqrt(inverseSoundSpeedSquared);
    if (mach < slowest.mach) slowest = { cell, mach };
  }
  return slowest;
}
