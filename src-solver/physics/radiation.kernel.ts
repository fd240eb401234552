/** Grey gas radiation: the optically thin limit and the P1 model, ∇·(∇G / 3a) = a (G − 4σT⁴). */
import type { Real } from '../kernel/real.ts';

const STEFAN_BOLTZMANN = 5.670374419e-8;

/** 4σT⁴: the incident radiation inside a black enclosure [W/m²]. */
export const blackbodyIntensity = (temperature: Real): Real => 4 * STEFAN_BOLTZMANN * temperature ** 4;

/** The heat that the gas gains [W/m³]. */
export const netAbsorption = (absorption: Real, incident: Real, temperature: Real): Real =>
  absorption * (incident - blackbodyIntensity(temperature));

/** A clear gas is given this optical thickness over the whole domain, which keeps 1/3a finite. */
const LEAST_OPTICAL_THICKNESS = 1e-4;

export const radiativeDiffusivity = (absorption: Real, domainLength: number): Real =>
  1 / (3 * absorption + (3 * LEAST_OPTICAL_THICKNESS) / domainLength);

/** Marshak's condition, q = ε (G_w − 4σT_w⁴) / (2 (2 − ε)), in series with the half cell's `conductance`. */
export function radiationLeaving(incident: Real, conductance: Real, wallTemperature: Real, emissivity: number): Real {
  const surface = emissivity / (2 * (2 - emissivity));
  return ((surface * conductance) / (surface + conductance)) * (incident - blackbodyIntensity(wallTemperature));
}
