/** Fluids whose equation of state is a formula: the user's own, a stiffened gas or Peng and Robinson's. */
import * as z from 'zod';
import { choice, quantity, section } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import { GAS_CONSTANT, STANDARD_TEMPERATURE } from '../constants.ts';
import type { FluidSpec } from '../create.ts';
import { builtInSpecies } from '../library/catalogue.ts';
import { SUBSTANCES } from '../library/substances.ts';
import type { PengRobinsonSpec } from '../models/peng-robinson.kernel.ts';
import type { StiffenedGasSpec } from '../models/stiffened-gas.kernel.ts';
import { constantCp } from '../thermo/polynomials.ts';
import { findByName } from '../thermo/species.ts';
import { resolveValid, validField } from './shared.ts';
import { molarMassField, resolveGamma, UNUSED_CP } from './simple-models.ts';
import { resolveTransport, STATE, transportFields, type FluidNeeds } from './transport.ts';

export const formulaSection = section(
  {
    model: z.literal('formula'),
    density: quantity('density', { title: 'Density', positive: true, variables: STATE }),
    enthalpy: quantity('specificEnergy', {
      title: 'Enthalpy',
      description: 'Give this or cp.',
      variables: STATE,
    }).optional(),
    cp: quantity('specificHeat', {
      title: 'Specific heat',
      description: 'At 1 atm, as a formula of T.',
      positive: true,
      variables: ['T'],
    }).optional(),
    ...transportFields,
    valid: validField,
  },
  {
    title: 'Formulas',
    description: 'Your own formulas of absolute pressure p and temperature T, differentiated exactly.',
  },
);

export function resolveFormula(
  given: z.output<typeof formulaSection>,
  resolver: Resolver,
  needs: FluidNeeds,
): FluidSpec {
  const { enthalpy, cp } = given;
  if (enthalpy && cp) resolver.fail(cp, 'Give the enthalpy or cp, not both.');
  if (needs.energy && !enthalpy && !cp) {
    resolver.fail(
      given,
      'The energy equation needs the enthalpy of this fluid.',
      'Add "enthalpy" or "cp" to the fluid.',
    );
  }
  const { valid } = resolveValid(given.valid, resolver);
  const from = valid?.temperature?.[0] ?? STANDARD_TEMPERATURE;
  const heat = enthalpy
    ? { enthalpy: resolver.expression(enthalpy) }
    : { cp: resolver.expression(cp) ?? UNUSED_CP, from };
  return {
    model: 'formula',
    density: resolver.expression(given.density),
    heat,
    valid,
    ...resolveTransport(given, resolver, needs),
  };
}

export const stiffenedGasSection = section(
  {
    model: z.literal('stiffened-gas'),
    gamma: quantity('number', { title: 'Ratio of specific heats' }),
    stiffness: quantity('pressure', { title: 'Stiffness', description: 'p∞ in c² = γ (p + p∞) / ρ.', min: 0 }),
    cp: quantity('specificHeat', { title: 'Specific heat', positive: true }),
    ...transportFields,
  },
  { title: 'Stiffened gas', description: 'A compressible liquid: an ideal gas under an added pressure.' },
);

export function resolveStiffenedGas(
  given: z.output<typeof stiffenedGasSection>,
  resolver: Resolver,
  needs: FluidNeeds,
): StiffenedGasSpec {
  return {
    model: 'stiffened-gas',
    gamma: resolveGamma(given.gamma, resolver),
    stiffness: resolver.number(given.stiffness),
    cp: resolver.number(given.cp),
    ...resolveTransport(given, resolver, needs),
  };
}

export const pengRobinsonSection = section(
  {
    model: z.literal('peng-robinson'),
    substance: choice(Object.keys(SUBSTANCES) as (keyof typeof SUBSTANCES)[], {
      title: 'Substance',
      description: 'Supplies whichever of the five constants below are left out.',
    }).optional(),
    criticalTemperature: quantity('temperature', { title: 'Critical temperature', positive: true }).optional(),
    criticalPressure: quantity('pressure', { title: 'Critical pressure', positive: true }).optional(),
    acentricFactor: quantity('number', { title: 'Acentric factor', min: -0.5, max: 2 }).optional(),
    molarMass: molarMassField.optional(),
    cp: quantity('specificHeat', { title: 'Specific heat of the ideal gas', positive: true }).optional(),
    phase: choice(['stable', 'liquid', 'vapour'], {
      title: 'Phase',
      description: 'Naming one keeps an iteration from jumping to the other near the saturation line.',
      default: 'stable',
    }),
    ...transportFields,
  },
  { title: 'Peng-Robinson', description: 'A real gas or liquid from its critical point.' },
);

export async function resolvePengRobinson(
  given: z.output<typeof pengRobinsonSection>,
  resolver: Resolver,
  needs: FluidNeeds,
): Promise<PengRobinsonSpec> {
  const substance = given.substance && SUBSTANCES[given.substance];
  const species = substance && findByName((await builtInSpecies()).species, substance.species);
  const lacking = (key: string): never =>
    resolver.fail(resolver.pathOf(given, key), `"${key}" is missing.`, 'Give it, or name a "substance".');
  const [criticalTemperature, criticalPressure, acentricFactor] = (
    ['criticalTemperature', 'criticalPressure', 'acentricFactor'] as const
  ).map((key) => resolver.number(given[key]) ?? substance?.[key] ?? lacking(key));
  const molarMass = resolver.number(given.molarMass) ?? species?.molarMass ?? lacking('molarMass');
  const cpByR = given.cp && (resolver.number(given.cp) * molarMass) / GAS_CONSTANT;
  if (cpByR !== undefined && cpByR <= 1) resolver.fail(given.cp!, 'This must be above the gas constant.');
  return {
    model: 'peng-robinson',
    ...{ criticalTemperature, criticalPressure, acentricFactor, molarMass, phase: given.phase },
    thermo: cpByR ? constantCp(cpByR) : (species?.thermo ?? lacking('cp')),
    ...resolveTransport(given, resolver, needs),
  };
}
