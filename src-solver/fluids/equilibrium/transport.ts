/**
 * Transport in a gas in equilibrium: the mixing rules of CEA (Gordon and McBride 1994, chapter 5), with Coulomb
 * collisions and the electrons' conductivity added for ionised gas. docs/fluids.md states the approximations.
 */
import { AVOGADRO, BOLTZMANN, GAS_CONSTANT } from '../constants.ts';
import { chapmanEnskog, evaluateFit, speciesTransport } from '../thermo/species-transport.ts';
import type { Species, SpeciesData } from '../thermo/species.ts';
import type { EquilibriumState } from './gibbs.ts';
import { dot, solveDense } from './linear.ts';

/** e²/(4π ε₀) [J m] */
const COULOMB = 2.307077552e-28;
/** m² */
const ELECTRON_NEUTRAL_SECTION = 1e-19;
/** Ω⁽²²⁾/Ω⁽¹¹⁾, as in CEA. */
const SECTION_RATIO = 1.1;
/** How much charge exchange slows the diffusion of an ion through its own neutral. */
const CHARGE_EXCHANGE = 4;
/** Rarer species change nothing, and would make the equations for the heat of reaction ill-conditioned. */
const TRACE = 1e-12;

interface Part {
  readonly species: Species;
  /** The species itself or, for an ion, the same atoms without charge. */
  readonly neutral: Species;
  readonly x: number;
  readonly enthalpy: number;
  readonly viscosity: number;
  readonly conductivity: number;
}

const isElectron = ({ elements }: Species): boolean => Object.keys(elements).every((name) => name === 'E');

const formulaOf = ({ elements }: Species): string =>
  Object.entries(elements)
    .filter(([name]) => name !== 'E')
    .sort()
    .join();

const meetsNeutral = (a: Part, b: Part): boolean => !a.species.elements.E !== !b.species.elements.E;

const chargeExchange = (a: Part, b: Part): number =>
  meetsNeutral(a, b) && a.neutral === b.neutral ? CHARGE_EXCHANGE : 1;

/**
 * CEA's rule lets momentum lost in a collision travel on with the partner, but an ion's path is too short for that.
 * The factor is the diagonal term of Chapman and Enskog's rule for equal masses, (1 + 5/(3A*))/2.
 */
const ionDrag = (a: Part, b: Part): number =>
  meetsNeutral(a, b) ? (1 + (5 * chargeExchange(a, b)) / (3 * SECTION_RATIO)) / 2 : 1;

/** (π/2) b² ln Λ with the distance of closest approach b, and Debye screening by the electrons. */
function coulombSection(electronFraction: number, p: number, T: number): number {
  const closest = COULOMB / (BOLTZMANN * T);
  const debye = Math.sqrt((BOLTZMANN * T) / (4 * Math.PI * closest * Math.max(electronFraction, TRACE) * p));
  return (Math.PI / 2) * closest ** 2 * Math.log(Math.E + (1.26 * debye) / closest);
}

/** A set of independent reactions: each species that is not one of the most plentiful forms from those. */
function reactionsAmong(parts: readonly Part[]): number[][] {
  const elements = [...new Set(parts.flatMap(({ species }) => Object.keys(species.elements)))];
  const basis: { row: number[]; pivot: number }[] = [];
  const reactions: number[][] = [];
  parts.forEach(({ species }, j) => {
    let row = [...elements.map((name) => species.elements[name] ?? 0), ...parts.map((_, k) => (k === j ? 1 : 0))];
    for (const { row: known, pivot } of basis) {
      const factor = row[pivot] / known[pivot];
      row = row.map((value, k) => value - factor * known[k]);
    }
    const pivot = elements.findIndex((_, k) => Math.abs(row[k]) > 1e-9);
    if (pivot >= 0) basis.push({ row, pivot });
    else reactions.push(row.slice(elements.length));
  });
  return reactions;
}

/** Butler and Brokaw (1957): the heat that diffusing species carry. `resistance` is RT/(p D) of a pair. */
function reactionConductivity(parts: readonly Part[], resistance: (a: Part, b: Part) => number): number {
  const reactions = reactionsAmong(parts);
  const friction = parts.map((a) => parts.map((b) => (a === b ? 0 : resistance(a, b))));
  const x = parts.map((part) => part.x);
  const drags = reactions.map((nu) => x.map((own, k) => (nu[k] * dot(friction[k], x)) / own - dot(friction[k], nu)));
  const enthalpies = parts.map((part) => part.enthalpy);
  const heats = reactions.map((nu) => dot(nu, enthalpies));
  const matrix = drags.map((drag) => reactions.map((nu) => dot(drag, nu)));
  return GAS_CONSTANT * dot(heats, solveDense(matrix, heats));
}

export interface EquilibriumTransport {
  readonly viscosity: number;
  readonly frozenConductivity: number;
  /** With the heat of reaction. */
  readonly conductivity: number;
}

export function equilibriumTransport({
  species,
  pairs,
}: SpeciesData): (state: EquilibriumState, p: number, T: number) => EquilibriumTransport {
  const neutrals = species.map((one) =>
    one.elements.E ? (species.find((other) => !other.elements.E && formulaOf(other) === formulaOf(one)) ?? one) : one,
  );
  const electron = species.findIndex(isElectron);

  return (state, p, T) => {
    const electronFraction = state.moleFractions[electron] ?? 0;
    const coulomb = coulombSection(electronFraction, p, T);
    const parts: Part[] = species
      .map((one, j) => {
        const pure = speciesTransport(neutrals[j], T, state.speciesCps[j]);
        return {
          species: one,
          neutral: neutrals[j],
          x: state.moleFractions[j],
          enthalpy: state.speciesEnthalpies[j],
          ...pure,
        };
      })
      .filter(({ x }) => x > TRACE)
      .sort((a, b) => b.x - a.x);

    const pairMass = ({ species: a }: Part, { species: b }: Part): number =>
      (2 * a.molarMass * b.molarMass) / (a.molarMass + b.molarMass);
    const pairViscosity = (a: Part, b: Part): number => {
      const from = (section: number): number => chapmanEnskog(pairMass(a, b), T, section);
      if (a.species.elements.E && b.species.elements.E) return from(coulomb);
      if (isElectron(a.species) || isElectron(b.species)) return from(ELECTRON_NEUTRAL_SECTION);
      const fit = pairs[`${a.neutral.name} ${b.neutral.name}`] ?? pairs[`${b.neutral.name} ${a.neutral.name}`];
      if (fit) return evaluateFit(fit, T);
      const [first, second] = [a, b].map((part) => Math.sqrt(chapmanEnskog(part.species.molarMass, T, part.viscosity)));
      return from(((first + second) / 2) ** 2);
    };

    const heavy = parts.filter((part) => !isElectron(part.species));
    let [viscosity, frozenConductivity] = [0, 0];
    for (const a of heavy) {
      let [phi, psi] = [0, 0];
      for (const b of heavy) {
        const [Ma, Mb] = [a.species.molarMass, b.species.molarMass];
        const weight = (b.x * a.viscosity * 2 * Mb * ionDrag(a, b)) / (pairViscosity(a, b) * (Ma + Mb));
        phi += weight;
        psi += weight * (1 + (2.41 * (Ma - Mb) * (Ma - 0.142 * Mb)) / (Ma + Mb) ** 2);
      }
      viscosity += (a.x * a.viscosity) / phi;
      frozenConductivity += (a.x * a.conductivity) / psi;
    }
    if (electron >= 0) {
      // Between the limits of Spitzer (fully ionised) and Lorentz (weakly ionised).
      const speed = Math.sqrt((BOLTZMANN * T * AVOGADRO) / species[electron].molarMass);
      const hindrance =
        (electronFraction * coulomb) / 1.485 + ((1 - 2 * electronFraction) * ELECTRON_NEUTRAL_SECTION) / 1.06;
      frozenConductivity += (BOLTZMANN * speed * electronFraction) / hindrance;
    }
    const resistance = (a: Part, b: Part): number =>
      (chargeExchange(a, b) * 5 * pairMass(a, b)) / (6 * SECTION_RATIO * pairViscosity(a, b));
    return {
      viscosity,
      frozenConductivity,
      conductivity: frozenConductivity + reactionConductivity(parts, resistance),
    };
  };
}
