import type { Range } from '../table/table.ts';

/**
 * NASA polynomials (McBride, Zehe and Gordon 2002). Each piece holds a₁…a₇, b₁, b₂ in
 * cp/R = a₁/T² + a₂/T + a₃ + a₄T + a₅T² + a₆T³ + a₇T⁴; b₁ and b₂ are the constants of h/R and s/R.
 */
export interface Polynomials {
  /** K: one more than there are pieces. */
  readonly temperatures: readonly number[];
  readonly pieces: readonly (readonly number[])[];
}

/** Rows of T_low, T_high, A, B, C, D in ln x = A ln T + B/T + C/T² + D, as in CEA (Svehla 1995), but with x in SI. */
export type TransportFit = readonly (readonly number[])[];

export type SpeciesTransport =
  | { readonly kind: 'fit'; readonly viscosity: TransportFit; readonly conductivity?: TransportFit }
  /** μ = 0.1 exp((A ln T + B) ln T + C) Pa s */
  | { readonly kind: 'blottner'; readonly coefficients: readonly number[] }
  | LennardJones;

export interface LennardJones {
  readonly kind: 'lennard-jones';
  /** m, K (ε/k) and debye */
  readonly diameter: number;
  readonly wellDepth: number;
  readonly dipole: number;
  /** 0, 1 or 1.5: the rotational cv/R. */
  readonly rotation: number;
  /** Collisions to relax rotation at 298 K. */
  readonly rotationalRelaxation: number;
}

export interface Species {
  readonly name: string;
  /** Atoms in a molecule by element, such as `Ar`; `E` counts electrons gained. */
  readonly elements: Readonly<Record<string, number>>;
  /** kg/mol */
  readonly molarMass: number;
  /** With entropies at `STANDARD_PRESSURE`. */
  readonly thermo: Polynomials;
  readonly transport?: SpeciesTransport;
  /** K: θ of a diatomic molecule taken as a harmonic oscillator. */
  readonly vibrationalTemperature?: number;
}

/** Species with, under the key `a b`, the viscosity of interaction of those pairs for which it is known. */
export interface SpeciesData {
  readonly species: readonly Species[];
  readonly pairs: Readonly<Record<string, TransportFit>>;
}

/** Pa */
export const STANDARD_PRESSURE = 1e5;

export const elementSymbol = (written: string): string => written[0].toUpperCase() + written.slice(1).toLowerCase();

/** By its exact name or, failing that, in any case. */
export function findByName<T extends { readonly name: string }>(list: readonly T[], name: string): T | undefined {
  return list.find((item) => item.name === name) ?? list.find((item) => item.name.toLowerCase() === name.toLowerCase());
}

/** The temperatures for which every one of the species has data. */
export const commonRange = (species: readonly Species[]): Range => [
  Math.max(...species.map(({ thermo }) => thermo.temperatures[0])),
  Math.min(...species.map(({ thermo }) => thermo.temperatures.at(-1)!)),
];

/** K. Those of air as tabulated with Blottner's fits; H₂, OH and CO from the spectroscopic constants ω_e. */
const VIBRATION = new Map(Object.entries({ N2: 3371, O2: 2256, NO: 2719, H2: 6332, OH: 5378, CO: 3122 }));

export const vibrationalTemperatureOf = (name: string): number | undefined => VIBRATION.get(name.toUpperCase());
