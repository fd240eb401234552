/** The keys with which a boundary or the initial state gives the composition of a mixture. */
import type * as z from 'zod';
import { quantity, SPACE_TIME } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import type { Expression } from '../../formula/expression.ts';
import type { FluidSpec } from '../create.ts';
import { carriedFor, type Composition } from '../mixture/composition.ts';
import { amountsField } from './shared.ts';

type Amounts = z.ZodOptional<ReturnType<typeof amountsField>>;

const fractions = (variables?: readonly string[]): { massFractions: Amounts; moleFractions: Amounts } => ({
  massFractions: amountsField({
    title: 'Mass fractions',
    description: 'By species; scaled to sum to one.',
    variables,
  }).optional(),
  moleFractions: amountsField({
    title: 'Mole fractions',
    description: 'By species; scaled to sum to one.',
    variables,
  }).optional(),
});

export const fixedFractionFields = fractions();

export const compositionFields = {
  ...fractions(SPACE_TIME),
  vibrationalTemperature: quantity('temperature', {
    title: 'Vibrational temperature',
    description: 'Left out, it is the temperature.',
    positive: true,
    variables: SPACE_TIME,
    advanced: true,
  }).optional(),
};

export type CompositionSection = z.output<z.ZodObject<typeof compositionFields>>;

/** The composition as written, with its place. */
export function resolveComposition(
  given: CompositionSection,
  resolver: Resolver,
): (Composition & { where: object }) | undefined {
  const { massFractions, moleFractions } = given;
  if (massFractions && moleFractions) resolver.fail(moleFractions, 'Give mass fractions or mole fractions, not both.');
  const where = massFractions ?? moleFractions;
  if (!where) return undefined;
  const amounts = Object.fromEntries(
    Object.entries(where).map(([name, amount]) => [name, resolver.expression(amount)]),
  );
  return { by: massFractions ? 'mass' : 'mole', amounts, where };
}

/** The values for `Inflow.carried`, or undefined if no composition is given. `temperature` is that of the same place. */
export function resolveCarried(
  given: CompositionSection,
  resolver: Resolver,
  fluid: FluidSpec,
  temperature: Expression,
): Expression[] | undefined {
  const composition = resolveComposition(given, resolver);
  const vibration = given.vibrationalTemperature;
  if (fluid.model !== 'mixture') {
    const unused = composition?.where ?? vibration;
    if (unused) resolver.warn(unused, 'The fluid is not a mixture, so this is not used.');
    return undefined;
  }
  if (vibration && !fluid.vibration)
    resolver.warn(vibration, 'The fluid is in vibrational equilibrium, so this is not used.');
  if (vibration && !composition) resolver.fail(vibration, 'A vibrational temperature needs the composition beside it.');
  if (!composition) return undefined;
  return resolver.within(composition.where, () =>
    carriedFor(fluid, composition, resolver.expression(vibration) ?? temperature),
  );
}
