import { InputError } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { Sampler } from '../table/tabulate.ts';
import { findByName, type SpeciesData } from '../thermo/species.ts';
import { EquilibriumSolver } from './gibbs.ts';
import { equilibriumTransport } from './transport.ts';

/** Moles of each element, from moles of elements or species by name, such as `{ N2: 0.79, O2: 0.21 }`. */
export function elementAmounts(data: SpeciesData, moles: Readonly<Record<string, number>>): Record<string, number> {
  const amounts: Record<string, number> = {};
  for (const [name, amount] of Object.entries(moles)) {
    const isElement = data.species.some(({ elements }) => Object.hasOwn(elements, name));
    const elements = isElement ? { [name]: 1 } : findByName(data.species, name)?.elements;
    if (!elements) {
      const hint = didYouMean(
        name,
        data.species.map((one) => one.name),
      );
      throw new InputError({ message: `"${name}" is not an element or species of the thermodynamic data.`, hint });
    }
    for (const [element, count] of Object.entries(elements))
      amounts[element] = (amounts[element] ?? 0) + count * amount;
  }
  if (!Object.values(amounts).some((amount) => amount > 0))
    throw new InputError({ message: 'The composition is empty.' });
  return amounts;
}

/** The properties of a gas in chemical equilibrium, for `tabulate`. */
export function equilibriumSampler(data: SpeciesData, moles: Readonly<Record<string, number>>, ions = true): Sampler {
  const candidates = data.species.filter(({ elements }) => ions || !elements.E);
  const solver = new EquilibriumSolver(candidates, elementAmounts(data, moles));
  const transportOf = equilibriumTransport({ species: solver.species, pairs: data.pairs });
  return (p, T) => {
    const state = solver.solve(p, T);
    const { density, enthalpy, cp, densityByPressure, densityByTemperature, enthalpyByPressure } = state;
    const { viscosity, conductivity } = transportOf(state, p, T);
    return {
      density,
      enthalpy,
      viscosity,
      conductivity,
      cp,
      densityByPressure,
      densityByTemperature,
      enthalpyByPressure,
    };
  };
}
