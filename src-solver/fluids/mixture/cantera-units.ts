import * as z from 'zod';
import { InputError } from '../../support/errors.ts';
import { AVOGADRO, GAS_CONSTANT } from '../constants.ts';

export const unitsEntry = z.record(z.string(), z.string());

export type UnitsEntry = z.output<typeof unitsEntry>;

/** A number in the file's units, or text with a unit of its own. */
export const valueEntry = z.union([z.number(), z.string()]);

type Value = z.output<typeof valueEntry>;

const SCALES = new Map(
  Object.entries({
    ...{ m: 1, cm: 1e-2, mm: 1e-3, s: 1, ms: 1e-3, min: 60, mol: 1, gmol: 1, kmol: 1e3, molec: 1 / AVOGADRO },
    ...{
      J: 1,
      kJ: 1e3,
      cal: 4.184,
      kcal: 4184,
      erg: 1e-7,
      Pa: 1,
      kPa: 1e3,
      MPa: 1e6,
      bar: 1e5,
      atm: 101325,
      K: 1,
      1: 1,
    },
  }),
);

/** The SI value, with moles, of a unit such as `cm^3/mol/s`. */
function scaleOf(unit: string): number {
  let scale = 1;
  for (const [, operator, name, power = '1'] of unit
    .replaceAll(' ', '')
    .matchAll(/([*/]?)([^*/^]+)(?:\^(-?[\d.]+))?/g)) {
    if (!SCALES.has(name)) throw new InputError({ message: `"${name}" in "${unit}" is not a known unit.` });
    scale *= SCALES.get(name)! ** (Number(power) * (operator === '/' ? -1 : 1));
  }
  return scale;
}

const ELECTRON_VOLT_IN_KELVIN = 11604.518121550082;

const inKelvin = (unit: string): number =>
  unit === 'K' ? 1 : unit === 'eV' ? ELECTRON_VOLT_IN_KELVIN : scaleOf(unit) / GAS_CONSTANT;

function convert(value: Value, fallback: number, scale = scaleOf): number {
  const [, digits, unit] = /^(\S*)\s*(.*)$/.exec(String(value).trim()) ?? [];
  if (!digits || !Number.isFinite(Number(digits))) throw new InputError({ message: `"${value}" is not a number.` });
  return Number(digits) * (unit ? scale(unit) : fallback);
}

/** Each gives SI units, with moles. */
export interface UnitSystem {
  rateConstant(value: Value, order: number): number;
  /** Ea/R */
  activationTemperature(value: Value): number;
  molarEnergy(value: Value): number;
  pressure(value: Value): number;
  temperature(value: Value): number;
}

export function unitSystem(units: UnitsEntry): UnitSystem {
  const { length = 'm', time = 's', quantity = 'kmol', energy = 'J', pressure = 'Pa' } = units;
  const concentration = scaleOf(quantity) / scaleOf(length) ** 3;
  const activation = units['activation-energy'] ?? `${energy}/${quantity}`;
  return {
    rateConstant: (value, order) => convert(value, concentration ** (1 - order) / scaleOf(time)),
    activationTemperature: (value) => convert(value, inKelvin(activation), inKelvin),
    molarEnergy: (value) => convert(value, scaleOf(energy) / scaleOf(quantity)),
    pressure: (value) => convert(value, scaleOf(pressure)),
    temperature: (value) => convert(value, 1),
  };
}
