/** From a composition by name to the quantities that the solver carries, and back. */
import type { Expression } from '../../formula/expression.ts';
import { evaluate } from '../../formula/evaluate.kernel.ts';
import { InputError } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';
import { GAS_CONSTANT } from '../constants.ts';
import type { ThermallyPerfectSpec } from '../models/thermally-perfect.kernel.ts';
import { findByName, type Species } from '../thermo/species.ts';
import { layoutOf, type MixtureSpec } from './mechanism.ts';
import { energyOfMolecule, vibrationalTemperature } from './vibration.kernel.ts';

export interface Composition {
  readonly by: 'mass' | 'mole';
  /** To any scale; species that are left out are absent. */
  readonly amounts: Readonly<Record<string, Expression>>;
}

/** An operation on formulas, done at once on constants. */
function apply(call: string, ...args: Expression[]): Expression {
  if (args[0] === 0 && (call === '*' || call === '/')) return 0;
  return args.every((argument) => typeof argument === 'number') ? evaluate({ call, args }, {}) : { call, args };
}

export function indexOfSpecies(species: readonly Species[], name: string): number {
  const found = findByName(species, name);
  if (found) return species.indexOf(found);
  const hint = didYouMean(
    name,
    species.map((one) => one.name),
  );
  throw new InputError({ message: `"${name}" is not a species of this fluid.`, hint });
}

/** The carried quantities for a composition whose molecules vibrate at the given temperature. */
export function carriedFor(spec: MixtureSpec, { by, amounts }: Composition, vibration: Expression): Expression[] {
  const { species } = spec;
  const masses: Expression[] = species.map(() => 0);
  for (const [name, amount] of Object.entries(amounts)) {
    const s = indexOfSpecies(species, name);
    masses[s] = by === 'mole' ? apply('*', amount, species[s].molarMass) : amount;
  }
  const total = masses.reduce((sum, mass) => apply('+', sum, mass));
  if (total === 0) throw new InputError({ message: 'The composition is empty.' });
  const Y = masses.map((mass) => apply('/', mass, total));
  const energy = (s: number): Expression => {
    const theta = species[s].vibrationalTemperature!;
    const levels = apply('-', apply('exp', apply('/', theta, vibration)), 1);
    return apply('*', Y[s], apply('/', (GAS_CONSTANT * theta) / species[s].molarMass, levels));
  };
  const { transported, vibrating } = layoutOf(spec);
  return [...transported.map((s) => Y[s]), ...vibrating.map(energy)];
}

/** The gas of a constant composition. */
export function fixedGas(all: readonly Species[], { by, amounts }: Composition): ThermallyPerfectSpec {
  const parts = Object.entries(amounts).map(([name, amount]) => {
    const one = all[indexOfSpecies(all, name)];
    return { one, moles: evaluate(amount, {}) / (by === 'mass' ? one.molarMass : 1) };
  });
  const present = parts.filter(({ moles }) => moles > 0);
  if (present.length === 0) throw new InputError({ message: 'The composition is empty.' });
  const total = present.reduce((sum, { moles }) => sum + moles, 0);
  return {
    model: 'thermally-perfect',
    species: present.map(({ one }) => one),
    moleFractions: present.map(({ moles }) => moles / total),
  };
}

/** The names of `mixtureFields`: `N2` for a mass fraction and `Tv_N2` for a vibrational temperature. */
export function mixtureFieldNames(spec: MixtureSpec): string[] {
  const { species } = spec;
  return [...species.map(({ name }) => name), ...layoutOf(spec).vibrating.map((s) => `Tv_${species[s].name}`)];
}

/** Every mass fraction and vibrational temperature, from an array over the cells for each carried quantity. */
export function mixtureFields(
  spec: MixtureSpec,
  temperature: Float64Array,
  carried: readonly Float64Array[],
): Record<string, Float64Array> {
  const { remainder, transported, vibrating } = layoutOf(spec);
  const fractions = carried.slice(0, transported.length);
  const rest = new Float64Array(temperature.length).fill(1);
  for (const values of fractions) values.forEach((value, cell) => (rest[cell] -= value));
  const Y = fractions.toSpliced(remainder, 0, rest);
  const temperatures = vibrating.map((s, v) => {
    const [molecule, energies] = [spec.species[s], carried[transported.length + v]];
    return temperature.map((T, cell) =>
      vibrationalTemperature(molecule, energyOfMolecule(molecule, T, Y[s][cell], energies[cell])),
    );
  });
  const fields = [...Y, ...temperatures];
  return Object.fromEntries(mixtureFieldNames(spec).map((name, index) => [name, fields[index]]));
}
