/** What the sections of several models have in common. */
import * as z from 'zod';
import {
  labelled,
  projectFile,
  quantity,
  section,
  type Label,
  type Quantity,
  type QuantityOptions,
} from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import { decodeText } from '../../support/text.ts';
import type { Validity } from '../create.ts';
import { builtInSpecies } from '../library/catalogue.ts';
import type { Range } from '../table/table.ts';
import type { SpeciesData } from '../thermo/species.ts';

export const rangeField = (
  kind: 'pressure' | 'temperature',
  label: Label,
): z.ZodType<Quantity[], (string | number)[]> =>
  labelled(
    z
      .array(quantity(kind, { positive: true }))
      .min(2)
      .max(2),
    label,
  );

export function resolveRange(given: readonly Quantity[], resolver: Resolver): Range {
  const [low, high] = given.map((bound) => resolver.number(bound));
  return low < high ? [low, high] : resolver.fail(given, 'A range goes from its lower bound to a higher one.');
}

export const validField = section(
  {
    pressure: rangeField('pressure', { title: 'Pressure' }).optional(),
    temperature: rangeField('temperature', { title: 'Temperature' }).optional(),
  },
  { title: 'Valid range', description: 'A run that ends outside it is reported.', advanced: true },
).optional();

export function resolveValid(given: z.output<typeof validField>, resolver: Resolver): { valid?: Validity } {
  if (!given) return {};
  const [pressure, temperature] = [given.pressure, given.temperature].map(
    (range) => range && resolveRange(range, resolver),
  );
  return { valid: { pressure, temperature } };
}

/** Amounts by the name of a species, to any scale. */
export const amountsField = (
  options: QuantityOptions,
): z.ZodType<Record<string, Quantity>, Record<string, string | number>> =>
  labelled(z.record(z.string(), quantity('number', { min: 0, variables: options.variables })), options);

export const thermoField = projectFile({
  title: 'Thermodynamic data',
  description: 'A CEA thermo.inp. Left out, the built-in species are used.',
  folder: 'fluids',
  extensions: ['inp', 'txt', 'dat'],
  advanced: true,
}).optional();

/** The species of a CEA file, each with the built-in transport data of its name, or the built-in ones. */
export async function speciesData(file: string | undefined, where: object, resolver: Resolver): Promise<SpeciesData> {
  const builtIn = await builtInSpecies();
  if (file === undefined) return builtIn;
  const { readThermo, withKnownTransport } = await import('../thermo/read-cea.ts');
  const text = decodeText(await resolver.readFile(file, resolver.pathOf(where, 'thermo')));
  return withKnownTransport(readThermo(text, file), builtIn);
}
