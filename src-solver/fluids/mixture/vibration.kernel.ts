/** Diatomic molecules as harmonic oscillators. Energies are per kilogram of the molecule unless more is said. */
import type { Real } from '../../kernel/real.ts';
import { ATMOSPHERE, GAS_CONSTANT } from '../constants.ts';
import type { Species } from '../thermo/species.ts';

/** R θ [J/kg] */
const quantum = (molecule: Species): number => (GAS_CONSTANT * molecule.vibrationalTemperature!) / molecule.molarMass;

/** e_v = R θ / (exp(θ/T) − 1), written so that nothing overflows in the cold. */
export function vibrationalEnergy(molecule: Species, T: Real): Real {
  const decay = Math.exp(-molecule.vibrationalTemperature! / T);
  return (quantum(molecule) * decay) / (1 - decay);
}

/** de_v/dT, from e_v at T. */
export const vibrationalHeat = (molecule: Species, T: Real, energy: Real): Real =>
  (energy * (1 + energy / quantum(molecule)) * molecule.vibrationalTemperature!) / (T * T);

export const vibrationalTemperature = (molecule: Species, energy: Real): Real =>
  molecule.vibrationalTemperature! / Math.log1p(quantum(molecule) / Math.max(energy, 1e-30));

/** Below this mass fraction a molecule has no temperature of its own. */
const TRACE = 1e-8;

/** e_v from the carried Y e_v. A trace of the molecule in equilibrium at T is added, so that Y may be zero. */
export const energyOfMolecule = (molecule: Species, T: Real, massFraction: Real, carried: Real): Real =>
  (Math.max(carried, 0) + TRACE * vibrationalEnergy(molecule, T)) / (Math.max(massFraction, 0) + TRACE);

/**
 * 1/τ [1/s], the mean over partners by mole fraction. Millikan and White (1963):
 * τ p = exp(a (T^(−1/3) − 0.015 μ^¼) − 18.42) atm s, with a = 0.00116 μ^½ θ^(4/3) and the reduced mass μ in g/mol.
 */
export function relaxationRate(
  molecule: Species,
  partners: readonly Species[],
  moleFractions: readonly Real[],
  p: Real,
  T: Real,
): Real {
  const root = T ** (-1 / 3);
  const frequency = ({ molarMass }: Species): Real => {
    const reducedMass = (1000 * molecule.molarMass * molarMass) / (molecule.molarMass + molarMass);
    const a = 0.00116 * Math.sqrt(reducedMass) * molecule.vibrationalTemperature! ** (4 / 3);
    return Math.exp(18.42 - a * (root - 0.015 * reducedMass ** 0.25));
  };
  return (p / ATMOSPHERE) * partners.reduce((sum, partner, r) => sum + moleFractions[r] * frequency(partner), 0);
}
