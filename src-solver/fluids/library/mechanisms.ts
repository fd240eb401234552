/** The built-in reaction mechanisms. docs/chemistry.md gives their sources. */
import { orderOf, parseEquation, rateInSi } from '../mixture/equation.ts';
import type { Arrhenius, Mechanism, Reaction, Side } from '../mixture/mechanism.ts';
import { findByName, vibrationalTemperatureOf, type Species } from '../thermo/species.ts';
import { builtInSpecies } from './catalogue.ts';

const BLOTTNER = {
  N2: [0.0268, 0.318, -11.3],
  O2: [0.0449, -0.0826, -9.2],
  NO: [0.0436, -0.0336, -9.58],
  N: [0.0116, 0.603, -12.4],
  O: [0.0203, 0.429, -11.6],
};

async function airSpecies(): Promise<Species[]> {
  const { species } = await builtInSpecies();
  return Object.entries(BLOTTNER).map(([name, coefficients]) => ({
    ...findByName(species, name)!,
    transport: { kind: 'blottner', coefficients },
    vibrationalTemperature: vibrationalTemperatureOf(name),
  }));
}

interface Written {
  /** In mol, cm³, s and K, as published. */
  readonly forward: Arrhenius;
  readonly reverse?: Arrhenius;
  readonly efficiencies?: Side;
  readonly drivenBy?: string;
}

function reaction(equation: string, { forward, reverse, efficiencies = {}, drivenBy }: Written): Reaction {
  const { reactants, products, collider } = parseEquation(equation);
  const inSi = (rate: Arrhenius, side: Side): Arrhenius => rateInSi(rate, orderOf(side) + (collider ? 1 : 0), 1e6);
  return {
    ...{ equation, reactants, products, drivenBy, forward: inSi(forward, reactants) },
    reverse: reverse ? inSi(reverse, products) : 'equilibrium',
    thirdBody: collider ? { efficiencies, others: 1 } : undefined,
  };
}

const kangDunn = (): Reaction[] => [
  reaction('O2 + M <=> 2 O + M', {
    forward: [3.6e18, -1, 59500],
    reverse: [3e15, -0.5, 0],
    efficiencies: { O: 25, O2: 9, N2: 2 },
  }),
  reaction('N2 + M <=> 2 N + M', {
    forward: [1.9e17, -0.5, 113000],
    reverse: [1.1e16, -0.5, 0],
    efficiencies: { N2: 0, N: 0 },
  }),
  reaction('2 N2 <=> 2 N + N2', { forward: [4.7e17, -0.5, 113000], reverse: [2.72e16, -0.5, 0] }),
  reaction('N2 + N <=> 3 N', { forward: [4.085e22, -1.5, 113000], reverse: [2.27e21, -1.5, 0] }),
  reaction('NO + M <=> N + O + M', {
    forward: [3.9e20, -1.5, 75500],
    reverse: [1e20, -1.5, 0],
    efficiencies: { O: 2, N: 2, NO: 2 },
  }),
  reaction('NO + O <=> O2 + N', { forward: [3.2e9, 1, 19700], reverse: [1.3e10, 1, 3580] }),
  reaction('N2 + O <=> NO + N', { forward: [7e13, 0, 38000], reverse: [1.56e13, 0, 0] }),
];

const park = (): Reaction[] => [
  reaction('N2 + M <=> 2 N + M', {
    forward: [7e21, -1.6, 113200],
    efficiencies: { N: 30 / 7, O: 30 / 7 },
    drivenBy: 'N2',
  }),
  reaction('O2 + M <=> 2 O + M', { forward: [2e21, -1.5, 59500], efficiencies: { N: 5, O: 5 }, drivenBy: 'O2' }),
  reaction('NO + M <=> N + O + M', {
    forward: [5e15, 0, 75500],
    efficiencies: { N: 22, O: 22, NO: 22 },
    drivenBy: 'NO',
  }),
  reaction('NO + O <=> O2 + N', { forward: [8.4e12, 0, 19450] }),
  reaction('N2 + O <=> NO + N', { forward: [6.4e17, -1, 38400] }),
];

export const BUILT_IN_MECHANISMS = {
  'air-kang-dunn': async (): Promise<Mechanism> => ({ species: await airSpecies(), reactions: kangDunn() }),
  'air-park': async (): Promise<Mechanism> => ({ species: await airSpecies(), reactions: park() }),
  'hydrogen-oxygen': async (): Promise<Mechanism> => {
    const { species, reactions } = (await import('../../../resources/fluids/hydrogen-oxygen.json'))
      .default as unknown as Mechanism;
    return { species, reactions };
  },
};

export type MechanismName = keyof typeof BUILT_IN_MECHANISMS;

export const MECHANISM_NAMES = Object.keys(BUILT_IN_MECHANISMS) as MechanismName[];

export const MECHANISM_TITLES: Readonly<Record<MechanismName, string>> = {
  'air-kang-dunn': 'Air, five species (Kang and Dunn)',
  'air-park': 'Air, five species (Park)',
  'hydrogen-oxygen': 'Hydrogen and oxygen (GRI-Mech 3.0)',
};
