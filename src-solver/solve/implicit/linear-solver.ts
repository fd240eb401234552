import type { Domain, LoopSource } from '../../discretisation/domain.ts';
import type { Floats } from '../../kernel/wasm/heap.ts';
import type { Algebra } from '../../linear/algebra.ts';
import type { LinearResult } from '../../linear/gmres.ts';
import { unweighLoop, weighLoop } from './step-loops.kernel.ts';

export interface LinearSettings {
  readonly tolerance: number;
  readonly maxIterations: number;
}

export type RightHandSide = 'residual' | 'tangent';

/** What tells the methods apart: how each solves, or approximates, (VΓ/Δτ + ∂R/∂q) Δq = −R. */
export interface LinearSolver {
  /** Takes up the present state. `completeTangent` sets the tangents of the levels that follow from the state's. */
  prepare(completeTangent: () => void): void;
  /** x ← −A⁻¹ r, for r the residual or its tangent. x is in units of the unknowns' scales. */
  solve(r: RightHandSide, x: Floats, settings: LinearSettings): LinearResult;
}

export function convert(domain: Domain, loop: LoopSource, from: Floats | undefined, to?: Floats, variant = 0): void {
  domain.arrays.from = from;
  domain.arrays.to = to;
  domain.overCells(domain.loops.get(loop, variant));
}

/** b ← −r, scaled as the matrix's rows are. */
export function setRightHandSide(domain: Domain, algebra: Algebra, r: RightHandSide, b: Floats): void {
  convert(domain, weighLoop, undefined, b, +(r === 'tangent'));
  convert(domain, unweighLoop, b, b);
  algebra.setScaled(b, -1, b, domain.ownCount);
}
