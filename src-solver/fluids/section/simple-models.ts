/** The fluids that a few numbers define. */
import * as z from 'zod';
import { quantity, section, type Quantity } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import { ATMOSPHERE, GAS_CONSTANT } from '../constants.ts';
import { AIR } from '../library/air.ts';
import type { IdealGasSpec } from '../models/ideal-gas.kernel.ts';
import type { LiquidSpec } from '../models/liquid.kernel.ts';
import { resolveTransport, transportFields, type FluidNeeds } from './transport.ts';

export const liquidSection = section(
  {
    model: z.literal('liquid'),
    density: quantity('density', { title: 'Density', positive: true }),
    ...transportFields,
    cp: quantity('specificHeat', { title: 'Specific heat', positive: true }).optional(),
    expansion: quantity('inverseTemperature', { title: 'Thermal expansion', default: 0 }),
    compressibility: quantity('inversePressure', {
      title: 'Compressibility',
      description: 'Isothermal. Zero is strictly incompressible.',
      min: 0,
      default: 0,
      advanced: true,
    }),
    temperature: quantity('temperature', {
      title: 'Density is at temperature',
      positive: true,
      default: 293.15,
      advanced: true,
    }),
    pressure: quantity('pressure', { title: 'Density is at pressure', min: 0, default: ATMOSPHERE, advanced: true }),
  },
  { title: 'Liquid', description: 'Constant properties, with optional thermal expansion and compressibility.' },
);

/** J/(kg K): stands in where no energy equation is solved, so that every fluid has an enthalpy. */
export const UNUSED_CP = 1000;

export function resolveLiquid(
  given: z.output<typeof liquidSection>,
  resolver: Resolver,
  needs: FluidNeeds,
): LiquidSpec {
  if (needs.energy && !given.cp) {
    resolver.fail(given, 'The energy equation needs the specific heat of this liquid.', 'Add "cp" to the fluid.');
  }
  return {
    model: 'liquid',
    density: resolver.number(given.density),
    pressure: resolver.number(given.pressure),
    temperature: resolver.number(given.temperature),
    expansion: resolver.number(given.expansion),
    compressibility: resolver.number(given.compressibility),
    cp: resolver.number(given.cp) ?? UNUSED_CP,
    ...resolveTransport(given, resolver, needs),
  };
}

export const molarMassField = quantity('molarMass', {
  title: 'Molar mass',
  description: 'Such as 28.96 g/mol; a bare number is in kg/mol.',
  positive: true,
  max: 1,
});

export function resolveGamma(given: Quantity, resolver: Resolver): number {
  const gamma = resolver.number(given);
  return gamma > 1 ? gamma : resolver.fail(given, `This must be above 1, not ${gamma}.`);
}

export const idealGasSection = section(
  {
    model: z.literal('ideal-gas'),
    gamma: quantity('number', { title: 'Ratio of specific heats', default: AIR.gamma }),
    gasConstant: quantity('specificHeat', {
      title: 'Gas constant',
      description: 'Give this or the molar mass. With neither, it is that of air.',
      positive: true,
    }).optional(),
    molarMass: molarMassField.optional(),
    ...transportFields,
  },
  { title: 'Ideal gas', description: 'Constant specific heats.' },
);

export function resolveIdealGas(
  given: z.output<typeof idealGasSection>,
  resolver: Resolver,
  needs: FluidNeeds,
): IdealGasSpec {
  const gamma = resolveGamma(given.gamma, resolver);
  if (given.gasConstant && given.molarMass) {
    resolver.fail(given.molarMass, 'Give the gas constant or the molar mass, not both.');
  }
  const gasConstant = given.molarMass
    ? GAS_CONSTANT / resolver.number(given.molarMass)
    : (resolver.number(given.gasConstant) ?? AIR.gasConstant);
  const transport = resolveTransport(given, resolver, needs, { conductivity: AIR.conductivity });
  return { model: 'ideal-gas', gamma, gasConstant, ...transport };
}
