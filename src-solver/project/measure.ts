/** Questions put to stored results after the run. */
import { speciesFields } from '../case/resolve/state.ts';
import { parseSection } from '../case/validate.ts';
import { Flow } from '../post/fields/flow.ts';
import { prepareOutputs } from '../post/outputs/evaluator.ts';
import { resolveOutputs } from '../post/outputs/resolve.ts';
import { outputsSchema } from '../post/outputs/schema.ts';
import type { Results } from './node/results.ts';

/** Evaluates outputs written as in the `outputs` section of a case. Those without a finite value are left out. */
export function measure(results: Results, outputs: Readonly<Record<string, object>>): Record<string, number> {
  const { mesh, problem, solution, parameters } = results;
  const { value, resolver } = parseSection(outputsSchema, outputs, { parameters });
  const carried = speciesFields(problem.fluid);
  const specs = resolveOutputs(value, resolver, {
    dimension: mesh.dimension,
    isTimeAccurate: problem.time !== undefined,
    carried,
  });
  return prepareOutputs(results, specs).evaluate(solution);
}

/** A value for each cell, of a stored or derived field (`mach`), a component (`velocity.x`) or a coordinate (`y`). */
export function cellValues(results: Results, field: string): Float64Array {
  const value = new Flow(results, results.solution).scalar(field);
  return new Float64Array(results.mesh.cellCount).map((_, cell) => value(cell));
}
