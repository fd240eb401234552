/** The `fluid:` section of a case, and its resolution to a `FluidSpec`. */
import * as z from 'zod';
import { labelled, section } from '../case/fields.ts';
import type { Resolver } from '../case/resolver.ts';
import type { FluidSpec } from './create.ts';
import { AIR } from './library/air.ts';
import { idealGasSection, liquidSection, resolveIdealGas, resolveLiquid } from './section/simple-models.ts';
import { givenTransport, transportFields, type FluidNeeds } from './section/transport.ts';

export type { FluidNeeds };

const builtIn = section({ model: z.literal('air'), ...transportFields }, { title: 'Air' });

/** A built-in fluid's name alone is short for `{ model: name }`. */
export const fluidSchema = labelled(
  z.union([z.enum(['air']), z.discriminatedUnion('model', [builtIn, liquidSection, idealGasSection])]),
  { title: 'Fluid' },
);

export type FluidSection = z.output<typeof fluidSchema>;

export async function resolveFluid(
  given: FluidSection,
  resolver: Resolver,
  needs: FluidNeeds = {},
): Promise<FluidSpec> {
  if (typeof given === 'string') return AIR;
  switch (given.model) {
    case 'air':
      return { ...AIR, ...givenTransport(given, resolver) };
    case 'liquid':
      return resolveLiquid(given, resolver, needs);
    case 'ideal-gas':
      return resolveIdealGas(given, resolver, needs);
  }
}
