/** The `fluid:` section of a case, and its resolution to a `FluidSpec`. */
import * as z from 'zod';
import { labelled, section } from '../case/fields.ts';
import type { Resolver } from '../case/resolver.ts';
import type { FluidSpec } from './create.ts';
import { BUILT_IN_FLUIDS, BUILT_IN_NAMES, type BuiltInName } from './library/catalogue.ts';
import { mixtureSection, resolveMixture, resolveThermallyPerfect, thermallyPerfectSection } from './section/gases.ts';
import {
  formulaSection,
  pengRobinsonSection,
  resolveFormula,
  resolvePengRobinson,
  resolveStiffenedGas,
  stiffenedGasSection,
} from './section/real-fluids.ts';
import { idealGasSection, liquidSection, resolveIdealGas, resolveLiquid } from './section/simple-models.ts';
import { equilibriumSection, resolveEquilibrium, resolveTable, tableSection } from './section/tables.ts';
import { givenTransport, transportFields, type FluidNeeds } from './section/transport.ts';

export type { FluidNeeds };

function builtInSection(
  name: BuiltInName,
): z.ZodObject<{ model: z.ZodLiteral<BuiltInName> } & typeof transportFields, z.core.$strict> {
  const { title, range, source } = BUILT_IN_FLUIDS[name];
  return section(
    { model: z.literal(name), ...transportFields },
    { title, description: `${range}. Source: ${source}.` },
  );
}

const [firstBuiltIn, ...otherBuiltIns] = BUILT_IN_NAMES.map(builtInSection);

const models = z.discriminatedUnion('model', [
  firstBuiltIn,
  ...otherBuiltIns,
  liquidSection,
  idealGasSection,
  thermallyPerfectSection,
  pengRobinsonSection,
  stiffenedGasSection,
  formulaSection,
  tableSection,
  equilibriumSection,
  mixtureSection,
]);

/** A built-in fluid's name alone is short for `{ model: name }`. */
export const fluidSchema = labelled(z.union([z.enum(BUILT_IN_NAMES), models]), { title: 'Fluid' });

export type FluidSection = z.output<typeof fluidSchema>;

export async function resolveFluid(
  given: FluidSection,
  resolver: Resolver,
  needs: FluidNeeds = {},
): Promise<FluidSpec> {
  if (typeof given === 'string') return BUILT_IN_FLUIDS[given].load();
  switch (given.model) {
    case 'liquid':
      return resolveLiquid(given, resolver, needs);
    case 'ideal-gas':
      return resolveIdealGas(given, resolver, needs);
    case 'thermally-perfect':
      return resolveThermallyPerfect(given, resolver, needs);
    case 'peng-robinson':
      return resolvePengRobinson(given, resolver, needs);
    case 'stiffened-gas':
      return resolveStiffenedGas(given, resolver, needs);
    case 'formula':
      return resolveFormula(given, resolver, needs);
    case 'table':
      return resolveTable(given, resolver, needs);
    case 'equilibrium':
      return resolveEquilibrium(given, resolver);
    case 'mixture':
      return resolveMixture(given, resolver);
    default:
      return { ...(await BUILT_IN_FLUIDS[given.model].load()), ...givenTransport(given, resolver) };
  }
}
