import type * as z from 'zod';
import { createFluid, type FluidSpec } from '../../fluids/create.ts';
import { mixtureFieldNames } from '../../fluids/mixture/composition.ts';
import { resolveCarried } from '../../fluids/section/composition.ts';
import { minus } from '../../formula/build.ts';
import type { Expression } from '../../formula/expression.ts';
import type { Inflow, InitialState } from '../../solve/problem.ts';
import type { Quantity } from '../fields.ts';
import type { initialSchema } from '../sections/state.ts';
import type { Context } from './context.ts';

type StateEntry = z.output<typeof initialSchema>;

export function gaugePressure(
  gauge: Quantity | undefined,
  absolute: Quantity | undefined,
  { resolver, referencePressure }: Context,
): Expression | undefined {
  if (absolute) return minus(resolver.expression(absolute), referencePressure);
  const pressure = resolver.expression(gauge);
  if (typeof pressure !== 'number' || pressure > -referencePressure) return pressure;
  const hint = `Pressures are gauge, above ${referencePressure} Pa.`;
  return resolver.fail(gauge!, 'The absolute pressure would not be above zero.', hint);
}

export function resolveInflow(entry: StateEntry, context: Context, given = entry.temperature): Inflow {
  const { resolver } = context;
  const temperature = resolver.expression(given);
  const carried = resolveCarried(entry, resolver, context.fluid, temperature ?? context.referenceTemperature);
  return { temperature, turbulence: resolver.expression(entry.turbulence), carried };
}

export function resolveInitial(entry: StateEntry, context: Context): InitialState {
  return {
    ...resolveInflow(entry, context),
    pressure: gaugePressure(entry.pressure, entry.absolutePressure, context),
    velocity: entry.velocity && context.resolver.vectorExpression(entry.velocity, context.mesh.dimension),
  };
}

/** The fields that a mixture adds, which outputs may name. */
export function speciesFields(fluid: FluidSpec): string[] {
  if (fluid.model !== 'mixture') return [];
  return [...createFluid(fluid).mixture!.carried.map(({ name }) => name), ...mixtureFieldNames(fluid)];
}
