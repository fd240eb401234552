import * as z from 'zod';
import { InputError } from '../../support/errors.ts';
import { valueEntry, type UnitSystem } from './cantera-units.ts';
import { orderOf, parseEquation } from './equation.ts';
import type { Arrhenius, Reaction } from './mechanism.ts';

const rateEntry = z.union([
  z.object({ A: valueEntry, b: z.number(), Ea: valueEntry }),
  z.tuple([valueEntry, z.number(), valueEntry]),
]);

const troeEntry = z.object({ A: z.number(), T3: valueEntry, T1: valueEntry, T2: valueEntry.optional() });

export const reactionEntry = z.looseObject({
  equation: z.string(),
  type: z.string().default('elementary'),
  efficiencies: z.record(z.string(), z.number().min(0)).default({}),
  'default-efficiency': z.number().min(0).default(1),
  Troe: troeEntry.optional(),
});

type Entry = z.output<typeof reactionEntry>;

const TYPES = ['elementary', 'Arrhenius', 'three-body', 'three-body-Arrhenius', 'falloff', 'Troe', 'Lindemann'];

const FEATURES = { SRI: 'has SRI fall-off', Tsang: 'has Tsang fall-off', orders: 'has reaction orders of its own' };

export function readReaction(entry: Entry, units: UnitSystem): Reaction | { readonly unsupported: string } {
  if (!TYPES.includes(entry.type)) return { unsupported: `is of the type ${entry.type}` };
  const feature = Object.entries(FEATURES).find(([key]) => key in entry);
  if (feature) return { unsupported: feature[1] };

  const { equation, Troe } = entry;
  const { reactants, products, isReversible, collider, isFalloff } = parseEquation(equation);
  const rate = (key: string, order: number): Arrhenius => {
    const { data } = rateEntry.safeParse(entry[key]);
    if (!data) throw new InputError({ message: `"${equation}" needs a ${key} with A, b and Ea.` });
    const [A, b, Ea] = Array.isArray(data) ? data : [data.A, data.b, data.Ea];
    return [units.rateConstant(A, order), b, units.activationTemperature(Ea)];
  };
  const order = orderOf(reactants);
  const thirdBody =
    collider === 'M'
      ? { efficiencies: entry.efficiencies, others: entry['default-efficiency'] }
      : collider && { efficiencies: { [collider]: 1 }, others: 0 };
  const common = {
    equation,
    reactants,
    products,
    reverse: isReversible ? 'equilibrium' : 'none',
    ...(thirdBody && { thirdBody }),
  } as const;
  if (!isFalloff) return { ...common, forward: rate('rate-constant', order + (collider ? 1 : 0)) };

  const troe = Troe && [Troe.A, ...[Troe.T3, Troe.T1, Troe.T2 ?? 0].map(units.temperature)];
  const [forward, low] = [rate('high-P-rate-constant', order), rate('low-P-rate-constant', order + 1)];
  if (!(forward[0] * low[0] > 0))
    throw new InputError({ message: `The two limits of "${equation}" must have the same sign.` });
  return { ...common, forward, falloff: { low, troe } };
}
