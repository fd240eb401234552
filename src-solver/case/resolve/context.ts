import type { FluidSpec } from '../../fluids/create.ts';
import type { StateEvaluator } from '../../fluids/state.kernel.ts';
import { evaluate } from '../../formula/evaluate.kernel.ts';
import type { Expression } from '../../formula/expression.ts';
import type { Geometry, Mesh } from '../../mesh/mesh.ts';
import type { Physics } from '../../solve/problem.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Resolver } from '../resolver.ts';

/** What is known by the time that boundaries, sources and the initial state are resolved. */
export interface Context {
  readonly resolver: Resolver;
  readonly mesh: Mesh;
  readonly geometry: Geometry;
  readonly fluid: FluidSpec;
  readonly stateAt: StateEvaluator;
  readonly physics: Physics;
  readonly referencePressure: number;
  readonly referenceTemperature: number;
}

/** The value of a formula of place and time. */
export const valueAt = (expression: Expression, [x, y, z]: Vector3, t = 0): number =>
  typeof expression === 'number' ? expression : evaluate(expression, { x, y, z, t });
