import * as z from 'zod';
import { InputError } from '../../support/errors.ts';
import { ATMOSPHERE, GAS_CONSTANT, STANDARD_TEMPERATURE } from '../constants.ts';
import { fromSeven } from '../thermo/polynomials.ts';
import {
  elementSymbol,
  STANDARD_PRESSURE,
  vibrationalTemperatureOf,
  type LennardJones,
  type Polynomials,
  type Species,
} from '../thermo/species.ts';
import { valueEntry, type UnitSystem } from './cantera-units.ts';

export const speciesEntry = z.object({
  name: z.coerce.string(),
  composition: z.record(z.string().min(1), z.number()),
  thermo: z.object({
    model: z.string(),
    'temperature-ranges': z.array(z.number().positive()).default([]),
    data: z.unknown().optional(),
    'reference-pressure': valueEntry.default(`${ATMOSPHERE} Pa`),
    T0: valueEntry.default(STANDARD_TEMPERATURE),
    h0: valueEntry.default(0),
    s0: valueEntry.default(0),
    cp0: valueEntry.default(0),
  }),
  transport: z
    .object({
      geometry: z.enum(['atom', 'linear', 'nonlinear']),
      diameter: z.number().positive(),
      'well-depth': z.number().positive(),
      dipole: z.number().default(0),
      'rotational-relaxation': z.number().default(0),
    })
    .optional(),
});

type Entry = z.output<typeof speciesEntry>;

/** g/mol: the abridged values of IUPAC, which Cantera uses. */
const ATOMIC_WEIGHTS = new Map(
  Object.entries({
    ...{
      E: 5.48579909e-4,
      H: 1.008,
      D: 2.0141017781,
      He: 4.002602,
      Li: 6.94,
      B: 10.81,
      C: 12.011,
      N: 14.007,
      O: 15.999,
    },
    ...{
      F: 18.998403163,
      Ne: 20.1797,
      Na: 22.98976928,
      Al: 26.9815384,
      Si: 28.085,
      P: 30.973761998,
      S: 32.06,
      Cl: 35.45,
    },
    ...{ Ar: 39.95, K: 39.0983, Br: 79.904, Kr: 83.798, I: 126.90447, Xe: 131.293, Cs: 132.90545196 },
  }),
);

function polynomialsOf({ name, thermo }: Entry, units: UnitSystem): Polynomials {
  if (thermo.model === 'constant-cp') {
    const [h, s, cp] = [thermo.h0, thermo.s0, thermo.cp0].map((value) => units.molarEnergy(value) / GAS_CONSTANT);
    const T = units.temperature(thermo.T0);
    return { temperatures: [0, Infinity], pieces: [[0, 0, cp, 0, 0, 0, 0, h - cp * T, s - cp * Math.log(T)]] };
  }
  const length = { NASA7: 7, NASA9: 9 }[thermo.model];
  if (typeof length !== 'number') {
    const hint = 'NASA7, NASA9 and constant-cp are.';
    throw new InputError({ message: `The thermodynamic model "${thermo.model}" of ${name} is not supported.`, hint });
  }
  const temperatures = thermo['temperature-ranges'];
  const { data } = z.array(z.array(z.number()).length(length)).min(1).safeParse(thermo.data);
  if (data?.length !== temperatures.length - 1 || temperatures.some((T, k) => T <= temperatures[k - 1])) {
    throw new InputError({
      message: `${name} needs rising temperature-ranges, and ${length} coefficients for each range.`,
    });
  }
  return { temperatures, pieces: length === 7 ? data.map(fromSeven) : data };
}

const lennardJones = (given: NonNullable<Entry['transport']>): LennardJones => ({
  kind: 'lennard-jones',
  diameter: given.diameter / 1e10,
  wellDepth: given['well-depth'],
  dipole: given.dipole,
  rotation: { atom: 0, linear: 1, nonlinear: 1.5 }[given.geometry],
  rotationalRelaxation: given['rotational-relaxation'],
});

export function readSpecies(entry: Entry, units: UnitSystem): Species {
  const { name, composition, transport } = entry;
  const elements = Object.fromEntries(
    Object.entries(composition).map(([symbol, count]) => [elementSymbol(symbol), count]),
  );
  const unknown = Object.keys(elements).find((symbol) => !ATOMIC_WEIGHTS.has(symbol));
  if (unknown) throw new InputError({ message: `The atomic weight of ${unknown}, in ${name}, is not known.` });
  const molarMass =
    Object.entries(elements).reduce((sum, [symbol, count]) => sum + count * ATOMIC_WEIGHTS.get(symbol)!, 0) / 1000;
  if (!(molarMass > 0)) throw new InputError({ message: `The composition of ${name} is empty.` });
  const { temperatures, pieces } = polynomialsOf(entry, units);
  const entropyShift = Math.log(units.pressure(entry.thermo['reference-pressure']) / STANDARD_PRESSURE);
  return {
    name,
    elements,
    molarMass,
    thermo: { temperatures, pieces: pieces.map((piece) => piece.with(8, piece[8] + entropyShift)) },
    transport: transport && lennardJones(transport),
    vibrationalTemperature: vibrationalTemperatureOf(name),
  };
}
