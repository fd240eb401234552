/**
 * A mixture of thermally perfect gases (Godfrey, Walters and van Leer 1993). It carries the mass fractions Y_s and, for
 * molecules out of vibrational equilibrium, Y_s e_v,s. Their equilibrium part is taken out of the species' enthalpy:
 * h = Σ Y_s (h_s(T) − e_v,s(T)) + Σ Y_s e_v,s, which in equilibrium is exactly that of the NASA polynomials.
 */
import type { Real } from '../../kernel/real.ts';
import { GAS_CONSTANT } from '../constants.ts';
import type { Carried, Fluid } from '../fluid.ts';
import { curveReader, sampleCurve } from '../thermo/curve.kernel.ts';
import { cpOverR, enthalpyOverR, smoothGibbsOverRT, pieceFinder } from '../thermo/polynomials.kernel.ts';
import { extended, pieceAt } from '../thermo/polynomials.ts';
import { speciesTransport } from '../thermo/species-transport.ts';
import type { Species } from '../thermo/species.ts';
import { wilkeWeights } from '../thermo/wilke.kernel.ts';
import { productionRates } from './kinetics.kernel.ts';
import { layoutOf, type MixtureSpec } from './mechanism.ts';
import {
  energyOfMolecule,
  relaxationRate,
  vibrationalEnergy,
  vibrationalHeat,
  vibrationalTemperature,
} from './vibration.kernel.ts';

const sum = (terms: readonly Real[]): Real => terms.reduce((a, b) => a + b, 0);

/** One species' share of the properties. If it vibrates on its own, that energy is left out of all of them. */
function component(
  species: Species,
  vibrates: boolean,
): {
  readonly enthalpy: (T: Real) => Real;
  readonly cp: (T: Real) => Real;
  readonly gibbs: (T: Real) => Real;
  readonly rootViscosity: Float64Array;
  readonly conductivity: Float64Array;
} {
  const R = GAS_CONSTANT / species.molarMass;
  const thermo = extended(species.thermo);
  const pieceFor = pieceFinder(thermo);
  const apart = (T: Real): Real => (vibrates ? vibrationalHeat(species, T, vibrationalEnergy(species, T)) : 0);
  const transport = (T: number): ReturnType<typeof speciesTransport> =>
    speciesTransport(species, T, cpOverR(pieceAt(thermo, T), T) - apart(T) / R);
  return {
    enthalpy: (T) => R * enthalpyOverR(pieceFor(T), T) - (vibrates ? vibrationalEnergy(species, T) : 0),
    cp: (T) => R * cpOverR(pieceFor(T), T) - apart(T),
    gibbs: (T) => smoothGibbsOverRT(pieceFor(T), T),
    rootViscosity: sampleCurve((T) => Math.sqrt(transport(T).viscosity)),
    conductivity: sampleCurve((T) => transport(T).conductivity),
  };
}

/** Every species' mass fraction, from the carried quantities. */
export function massFractionsOf(spec: MixtureSpec, z: readonly Real[]): Real[] {
  const fractions = z.slice(0, spec.species.length - 1);
  return fractions.toSpliced(layoutOf(spec).remainder, 0, 1 - sum(fractions));
}

export function mixture(spec: MixtureSpec): Fluid {
  const { species, diffusion, rateMultiplier } = spec;
  const { transported, vibrating } = layoutOf(spec);
  const parts = species.map((one, s) => component(one, vibrating.includes(s)));
  const masses = species.map((one) => one.molarMass);
  const molesOf = (Y: readonly Real[]): Real[] => Y.map((fraction, s) => fraction / masses[s]);
  const densityOf = (p: Real, T: Real, Y: readonly Real[]): Real => p / (GAS_CONSTANT * T * sum(molesOf(Y)));

  const transport = (T: Real, Y: readonly Real[]): { viscosity: Real; conductivity: Real } => {
    const read = curveReader(T);
    const roots = parts.map((part) => read(part.rootViscosity));
    const weights = wilkeWeights(molesOf(Y.map((fraction) => Math.max(fraction, 0))), roots, masses);
    return {
      viscosity: sum(weights.map((weight, s) => weight * roots[s] ** 2)),
      conductivity: sum(weights.map((weight, s) => weight * read(parts[s].conductivity))),
    };
  };

  const sources = (p: Real, T: Real, z: readonly Real[]): Real[] => {
    const Y = massFractionsOf(spec, z);
    const carriedEnergies = z.slice(transported.length);
    const density = densityOf(p, T, Y);
    const moles = molesOf(Y);
    const energies = vibrating.map((s, v) => energyOfMolecule(species[s], T, Y[s], carriedEnergies[v]));
    const production = productionRates(spec, {
      T,
      concentrations: moles.map((amount) => density * amount),
      gibbs: parts.map((part) => part.gibbs(T)),
      vibrationalTemperatures: new Map(
        vibrating.map((s, v) => [species[s].name, vibrationalTemperature(species[s], energies[v])]),
      ),
    }).map((rate, s) => rate * masses[s]);
    const x = moles.map((amount) => amount / sum(moles));
    // Landau-Teller relaxation; molecules are made and lost with the mean energy of their kind.
    const relaxation = vibrating.map((s, v) => {
      const lag = Y[s] * vibrationalEnergy(species[s], T) - carriedEnergies[v];
      return density * lag * relaxationRate(species[s], species, x, p, T) + production[s] * energies[v];
    });
    return [...transported.map((s) => production[s]), ...relaxation].map((rate) => rateMultiplier * rate);
  };

  const carried: Carried[] = [
    ...transported.map((s): Carried => ({ name: species[s].name, kind: 'massFraction' })),
    ...vibrating.map((s): Carried => ({ name: `ev_${species[s].name}`, kind: 'vibrationalEnergy' })),
  ];

  return {
    properties(p, T, z) {
      const Y = massFractionsOf(spec, z);
      const enthalpy = sum([
        ...Y.map((fraction, s) => fraction * parts[s].enthalpy(T)),
        ...z.slice(transported.length),
      ]);
      return { density: densityOf(p, T, Y), enthalpy, ...transport(T, Y) };
    },
    mixture: {
      carried,
      sources,
      diffusivities(_p, T, z) {
        const Y = massFractionsOf(spec, z);
        const { viscosity, conductivity } = transport(T, Y);
        if ('schmidt' in diffusion) return carried.map(() => viscosity / diffusion.schmidt);
        const cp = sum(Y.map((fraction, s) => Math.max(fraction, 0) * parts[s].cp(T)));
        return [...transported, ...vibrating].map((s) => conductivity / cp / diffusion.lewis[s]);
      },
    },
  };
}
