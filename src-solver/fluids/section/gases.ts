/** Gases made of species: of fixed composition, or reacting at finite rates. */
import * as z from 'zod';
import { choice, flag, labelled, projectFile, quantity, Quantity, section, text } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import { InputError } from '../../support/errors.ts';
import { decodeText } from '../../support/text.ts';
import { BUILT_IN_MECHANISMS, MECHANISM_NAMES } from '../library/mechanisms.ts';
import { fixedGas, indexOfSpecies } from '../mixture/composition.ts';
import { restrictedTo, type Mechanism, type MixtureSpec, type Reaction } from '../mixture/mechanism.ts';
import type { ThermallyPerfectSpec } from '../models/thermally-perfect.kernel.ts';
import { fromSeven } from '../thermo/polynomials.ts';
import type { Species } from '../thermo/species.ts';
import { fixedFractionFields, resolveComposition } from './composition.ts';
import { amountsField, speciesData, thermoField } from './shared.ts';
import { molarMassField } from './simple-models.ts';
import { givenTransport, resolveTransport, transportFields, type FluidNeeds } from './transport.ts';

const nasaField = section(
  {
    molarMass: molarMassField,
    temperatures: labelled(z.array(quantity('temperature', { positive: true })).min(2), {
      title: 'Bounds of the ranges',
    }),
    coefficients: labelled(z.array(z.array(z.number())).min(1), {
      title: 'Coefficients',
      description: 'Seven or nine for each range.',
    }),
  },
  { title: 'Own NASA polynomials', advanced: true },
);

export const thermallyPerfectSection = section(
  {
    model: z.literal('thermally-perfect'),
    ...fixedFractionFields,
    thermo: thermoField,
    nasa: nasaField.optional(),
    ...transportFields,
  },
  { title: 'Thermally perfect gas', description: 'Species in fixed proportions, with cp from NASA polynomials.' },
);

function ownSpecies(given: z.output<typeof nasaField>, resolver: Resolver): Species {
  const temperatures = given.temperatures.map((T) => resolver.number(T));
  if (temperatures.some((T, k) => T <= temperatures[k - 1]))
    resolver.fail(given.temperatures, 'The temperatures must rise.');
  if (given.coefficients.length !== temperatures.length - 1) {
    resolver.fail(
      given.coefficients,
      `${temperatures.length} temperatures need ${temperatures.length - 1} lists of coefficients.`,
    );
  }
  const pieces = given.coefficients.map((piece) => {
    if (piece.length !== 7 && piece.length !== 9)
      resolver.fail(piece, `A range takes 7 or 9 coefficients, not ${piece.length}.`);
    return piece.length === 7 ? fromSeven(piece) : piece;
  });
  return { name: 'gas', elements: {}, molarMass: resolver.number(given.molarMass), thermo: { temperatures, pieces } };
}

export async function resolveThermallyPerfect(
  given: z.output<typeof thermallyPerfectSection>,
  resolver: Resolver,
  needs: FluidNeeds,
): Promise<ThermallyPerfectSpec> {
  const composition = resolveComposition(given, resolver);
  if (given.nasa && composition) resolver.fail(given.nasa, 'Give a composition or polynomials of your own, not both.');
  if (given.nasa) {
    const species = [ownSpecies(given.nasa, resolver)];
    return { model: 'thermally-perfect', species, moleFractions: [1], ...resolveTransport(given, resolver, needs) };
  }
  if (!composition)
    resolver.fail(given, 'The gas has no composition.', 'Add "moleFractions", such as { N2: 0.79, O2: 0.21 }.');
  const { species } = await speciesData(given.thermo, given, resolver);
  return {
    ...resolver.within(composition.where, () => fixedGas(species, composition)),
    ...givenTransport(given, resolver),
  };
}

const lewis = quantity('number', { positive: true });

export const mixtureSection = section(
  {
    model: z.literal('mixture'),
    mechanism: choice(MECHANISM_NAMES, { title: 'Built-in mechanism' }).optional(),
    file: projectFile({ title: 'Cantera file', folder: 'fluids', extensions: ['yaml', 'yml'] }).optional(),
    species: labelled(z.array(text()).min(1), {
      title: 'Species',
      description:
        'Keeps only these of the mechanism. Without a mechanism, built-in species that mix and do not react.',
    }).optional(),
    vibration: flag({ title: 'Vibrational non-equilibrium', default: false }),
    lewis: labelled(z.union([lewis, amountsField({})]), {
      title: 'Lewis number',
      description: 'One for all, or by species. 1 where left out.',
    }).optional(),
    schmidt: quantity('number', {
      title: 'Schmidt number',
      description: 'In place of the Lewis number.',
      positive: true,
      advanced: true,
    }).optional(),
    rateMultiplier: quantity('number', {
      title: 'Rate multiplier',
      description: '0 freezes the flow; a large one brings it to equilibrium.',
      min: 0,
      default: 1,
      advanced: true,
    }),
    reverseRates: choice(['given', 'equilibrium'], {
      title: 'Reverse rates',
      description: 'As the mechanism gives them, or all from equilibrium constants.',
      default: 'given',
      advanced: true,
    }),
    phase: text({
      title: 'Phase of the file',
      description: 'Left out, the first ideal gas.',
      advanced: true,
    }).optional(),
    skipUnsupported: flag({ title: 'Leave out unsupported reactions', default: false, advanced: true }),
  },
  { title: 'Reacting mixture', description: 'Species that diffuse and react at finite rates.' },
);

type MixtureSection = z.output<typeof mixtureSection>;

async function mechanismOf(given: MixtureSection, resolver: Resolver): Promise<Mechanism> {
  const { mechanism, file } = given;
  if (mechanism && file)
    resolver.fail(resolver.pathOf(given, 'file'), 'Give a built-in mechanism or a file, not both.');
  if (mechanism) return BUILT_IN_MECHANISMS[mechanism]();
  if (!file) {
    if (!given.species) resolver.fail(given, 'The mixture has no species.', 'Add "mechanism", "file" or "species".');
    return { species: (await speciesData(undefined, given, resolver)).species, reactions: [] };
  }
  const { readCantera } = await import('../mixture/read-cantera.ts');
  const content = decodeText(await resolver.readFile(file, resolver.pathOf(given, 'file')));
  const { species, reactions, unsupported } = readCantera(content, file, given.phase);
  const hint = 'Rewrite it, or add "skipUnsupported: true" to the fluid to leave such reactions out.';
  if (unsupported.length > 0 && !given.skipUnsupported)
    throw new InputError(...unsupported.map((found) => ({ ...found, hint })));
  resolver.warnings.push(...unsupported.map((found) => ({ ...found, hint: 'It is left out.' })));
  return { species, reactions };
}

function diffusionOf(given: MixtureSection, species: readonly Species[], resolver: Resolver): MixtureSpec['diffusion'] {
  if (given.schmidt && given.lewis) resolver.fail(given.schmidt, 'Give the Lewis or the Schmidt number, not both.');
  if (given.schmidt) return { schmidt: resolver.number(given.schmidt) };
  if (given.lewis instanceof Quantity) return { lewis: species.map(() => resolver.number(given.lewis as Quantity)) };
  const numbers = species.map(() => 1);
  for (const [name, value] of Object.entries(given.lewis ?? {})) {
    numbers[resolver.within(value, () => indexOfSpecies(species, name))] =
      resolver.number(value) || resolver.fail(value, 'This must be above 0.');
  }
  return { lewis: numbers };
}

export async function resolveMixture(given: MixtureSection, resolver: Resolver): Promise<MixtureSpec> {
  const whole = await mechanismOf(given, resolver);
  const chosen = given.species?.map((name, k) =>
    resolver.within(resolver.pathOf(given.species!, k), () => whole.species[indexOfSpecies(whole.species, name)].name),
  );
  const { species, reactions } = chosen ? restrictedTo(whole, new Set(chosen)) : whole;
  if (given.vibration && !species.some((one) => one.vibrationalTemperature)) {
    resolver.fail(
      resolver.pathOf(given, 'vibration'),
      'None of these species is a molecule whose vibration is modelled.',
    );
  }
  const byEquilibrium = (reaction: Reaction): Reaction =>
    reaction.reverse === 'none' ? reaction : { ...reaction, reverse: 'equilibrium' };
  return {
    model: 'mixture',
    species,
    reactions: given.reverseRates === 'equilibrium' ? reactions.map(byEquilibrium) : reactions,
    vibration: given.vibration,
    rateMultiplier: resolver.number(given.rateMultiplier),
    diffusion: diffusionOf(given, species, resolver),
  };
}
