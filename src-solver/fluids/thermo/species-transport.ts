/** The viscosity and conductivity of one pure gas. */
import { AVOGADRO, BOLTZMANN, GAS_CONSTANT } from '../constants.ts';
import type { LennardJones, Species, TransportFit } from './species.ts';

/** Outside its range a fit goes on as the power law T^0.7, usual for gases. */
export function evaluateFit(fit: TransportFit, temperature: number): number {
  const T = Math.min(Math.max(temperature, fit[0][0]), fit.at(-1)![1]);
  const [, , A, B, C, D] = fit.find((row) => T <= row[1])!;
  return Math.exp(A * Math.log(T) + (B + C / T) / T + D) * (temperature / T) ** 0.7;
}

/** Chapman-Enskog: μ = (5/16) √(π m k T) / Q, with the cross-section Q = π σ² Ω⁽²²⁾ in m². Swap μ and Q to get Q. */
export const chapmanEnskog = (molarMass: number, T: number, crossSection: number): number =>
  ((5 / 16) * Math.sqrt((Math.PI * molarMass * BOLTZMANN * T) / AVOGADRO)) / crossSection;

/** Ω⁽¹¹⁾ and Ω⁽²²⁾ of Neufeld, Janzen and Aziz (1972), with Brokaw's (1969) term for a dipole. */
function collisionIntegrals({ wellDepth, diameter, dipole }: LennardJones, T: number): [number, number] {
  const t = T / wellDepth;
  const delta = (0.5e-49 * dipole ** 2) / (BOLTZMANN * wellDepth * diameter ** 3);
  const { exp } = Math;
  return [
    1.06036 / t ** 0.1561 +
      0.193 * exp(-0.47635 * t) +
      1.03587 * exp(-1.52996 * t) +
      1.76474 * exp(-3.89411 * t) +
      (0.19 * delta ** 2) / t,
    1.16145 / t ** 0.14874 + 0.52487 * exp(-0.7732 * t) + 2.16178 * exp(-2.43787 * t) + (0.2 * delta ** 2) / t,
  ];
}

/** k M / (μ R), from translation, rotation and vibration (Warnatz; Kee, Coltrin and Glarborg 2003). */
function conductivityFactor(model: LennardJones, T: number, cpByR: number): number {
  const [omega11, omega22] = collisionIntegrals(model, T);
  const diffusion = (1.2 * omega22) / omega11;
  const parker = (t: number): number =>
    1 + (Math.PI ** 1.5 / Math.sqrt(t)) * (0.5 + 1 / t) + (Math.PI ** 2 / 4 + 2) / t;
  const collisions = (model.rotationalRelaxation * parker(298 / model.wellDepth)) / parker(T / model.wellDepth);
  const exchange =
    ((2 / Math.PI) * (2.5 - diffusion)) / (collisions + (2 / Math.PI) * ((5 / 3) * model.rotation + diffusion));
  const translation = 2.5 * (1.5 - exchange * model.rotation);
  return translation + diffusion * ((1 + exchange) * model.rotation + cpByR - 2.5 - model.rotation);
}

/** For a species without data: a molecule like N₂, whose volume grows with its number of atoms. */
function estimate({ elements }: Species): LennardJones {
  const atoms = Object.entries(elements).reduce((sum, [name, count]) => sum + (name === 'E' ? 0 : count), 0);
  const diameter = 3.62e-10 * Math.cbrt(Math.max(atoms, 1) / 2);
  return {
    kind: 'lennard-jones',
    diameter,
    wellDepth: 97.5,
    dipole: 0,
    rotation: atoms > 1 ? 1 : 0,
    rotationalRelaxation: 4,
  };
}

/** In SI units. Without data of its own, conductivity follows Eucken: k = μ (cp + 5R/4). */
export function speciesTransport(
  species: Species,
  T: number,
  cpByR: number,
): { viscosity: number; conductivity: number } {
  const model = species.transport ?? estimate(species);
  const withFactor = (viscosity: number, factor = cpByR + 1.25): { viscosity: number; conductivity: number } => ({
    viscosity,
    conductivity: (viscosity * factor * GAS_CONSTANT) / species.molarMass,
  });
  switch (model.kind) {
    case 'blottner': {
      const [A, B, C] = model.coefficients;
      return withFactor(0.1 * Math.exp((A * Math.log(T) + B) * Math.log(T) + C));
    }
    case 'fit': {
      const viscosity = evaluateFit(model.viscosity, T);
      return model.conductivity
        ? { viscosity, conductivity: evaluateFit(model.conductivity, T) }
        : withFactor(viscosity);
    }
    case 'lennard-jones': {
      const crossSection = Math.PI * model.diameter ** 2 * collisionIntegrals(model, T)[1];
      return withFactor(chapmanEnskog(species.molarMass, T, crossSection), conductivityFactor(model, T, cpByR));
    }
  }
}
