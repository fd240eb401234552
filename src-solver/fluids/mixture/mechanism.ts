import type { Species } from '../thermo/species.ts';

/** k = A Tⁿ exp(−θ/T), in mol, m³, s and K. */
export type Arrhenius = readonly [A: number, n: number, theta: number];

/** Stoichiometric coefficients by species. */
export type Side = Readonly<Record<string, number>>;

export interface ThirdBody {
  readonly efficiencies: Side;
  /** For the species that are not listed. */
  readonly others: number;
}

export interface Reaction {
  readonly equation: string;
  readonly reactants: Side;
  readonly products: Side;
  /** With fall-off, the limit of high pressure. */
  readonly forward: Arrhenius;
  readonly reverse: Arrhenius | 'equilibrium' | 'none';
  readonly thirdBody?: ThirdBody;
  /** The limit of low pressure, and Troe's A, T₃, T₁ and perhaps T₂; Lindemann's form without them. */
  readonly falloff?: { readonly low: Arrhenius; readonly troe?: readonly number[] };
  /** Park's two-temperature model: the forward rate is taken at √(T T_v) of this molecule. */
  readonly drivenBy?: string;
}

export interface Mechanism {
  readonly species: readonly Species[];
  readonly reactions: readonly Reaction[];
}

export interface MixtureSpec extends Mechanism {
  readonly model: 'mixture';
  /** Whether each diatomic molecule with a known θ carries a vibrational energy of its own. */
  readonly vibration: boolean;
  /** Scales every chemical and vibrational rate: 0 freezes the flow, and a large one brings it to equilibrium. */
  readonly rateMultiplier: number;
  /** One Schmidt number, or a Lewis number for each species. */
  readonly diffusion: { readonly schmidt: number } | { readonly lewis: readonly number[] };
}

/** The mechanism for some of its species, without the reactions that need any other. */
export function restrictedTo(mechanism: Mechanism, names: ReadonlySet<string>): Mechanism {
  const isPossible = ({ reactants, products }: Reaction): boolean =>
    Object.keys({ ...reactants, ...products }).every((name) => names.has(name));
  return {
    species: mechanism.species.filter(({ name }) => names.has(name)),
    reactions: mechanism.reactions.filter(isPossible),
  };
}

export function reactionKind({ falloff, thirdBody }: Reaction): string {
  if (falloff) return falloff.troe ? 'Troe fall-off' : 'Lindemann fall-off';
  return thirdBody ? 'Third body' : 'Elementary';
}

/** Where each species and vibrational energy stands among the carried quantities. */
export interface Layout {
  /** The species whose mass fraction is what the others leave: N₂ if present, as it is seldom scarce. */
  readonly remainder: number;
  /** Indices of species, in the order in which they are carried: first mass fractions, then vibrational energies. */
  readonly transported: readonly number[];
  readonly vibrating: readonly number[];
}

export function layoutOf({ species, vibration }: MixtureSpec): Layout {
  const indices = species.map((_, index) => index);
  const remainder = indices.find((index) => species[index].name === 'N2') ?? species.length - 1;
  return {
    remainder,
    transported: indices.filter((index) => index !== remainder),
    vibrating: indices.filter((index) => vibration && species[index].vibrationalTemperature),
  };
}

/** A mechanism as a fluid, with nothing changed from the defaults of a case. */
export const mixtureOf = ({ species, reactions }: Mechanism): MixtureSpec => ({
  model: 'mixture',
  species,
  reactions,
  vibration: false,
  rateMultiplier: 1,
  diffusion: { lewis: species.map(() => 1) },
});
