/** What the header of a column says: which quantity, in which unit. */
import { combine, type Dimension, type Unit } from '../../formula/units.ts';
import { unitWithDimension } from './header-units.ts';

interface Measure {
  readonly title: string;
  /** Of kg, m, s, K and mol. */
  readonly dimension: Dimension;
  /** In lower case, without spaces and punctuation. */
  readonly names: RegExp;
  /** The first is SI. */
  readonly units: readonly string[];
}

const measure = (title: string, powers: number[], names: string, ...units: string[]): Measure => ({
  title,
  dimension: [0, 1, 2, 3, 4].map((base) => powers[base] ?? 0),
  names: new RegExp(`^(${names})$`),
  units,
});

export const MEASURES = {
  temperature: measure('temperature', [0, 0, 0, 1], 't|temp|temperature?|statictemperature', 'K', 'degC', 'degF'),
  pressure: measure(
    'pressure',
    [1, -1, -2],
    'p|pres|press|(absolute|static)?pressure|pabs',
    'Pa',
    'kPa',
    'MPa',
    'bar',
    'atm',
    'psi',
  ),
  density: measure(
    'density',
    [1, -3],
    'rho(mass|molar)?|ρ|d|d(mass|molar)|dens|(mass|molar)?density',
    'kg/m3',
    'g/cm3',
    'lbm/ft3',
    'mol/l',
  ),
  enthalpy: measure(
    'enthalpy',
    [0, 2, -2],
    'h|h(mass|molar)|(specific|mass|molar|static)?enthalpy',
    'J/kg',
    'kJ/kg',
    'Btu/lbm',
    'kJ/mol',
  ),
  viscosity: measure(
    'viscosity',
    [1, -1, -1],
    'mu|μ|eta|η|v|(dyn|dynamic|absolute)?visc(osity)?',
    'Pa s',
    'mPa s',
    'uPa s',
    'cP',
  ),
  conductivity: measure(
    'conductivity',
    [1, 1, -3, -1],
    'k|l|lambda|λ|kappa|κ|(therm|thermal)?cond(uctivity)?',
    'W/(m K)',
    'mW/(m K)',
    'Btu/(h ft degF)',
  ),
  cp: measure(
    'cp',
    [0, 2, -2, -1],
    'cp(mass|molar)?|(isobaric)?(specificheat(capacity)?|heatcapacity)(cp)?',
    'J/(kg K)',
    'kJ/(kg K)',
    'Btu/(lbm degF)',
    'J/(mol K)',
  ),
  soundSpeed: measure(
    'sound speed',
    [0, 1, -1],
    'a|c|w|speed|sound(spd|speed)|speedofsound|sonicvelocity',
    'm/s',
    'ft/s',
  ),
  volume: measure('specific volume', [-1, 3], 'v|vol|(specific|molar)?volume', 'm3/kg', 'ml/g', 'l/mol'),
  kinematicViscosity: measure(
    'kinematic viscosity',
    [0, 2, -1],
    'nu|ν|kin(ematic)?visc(osity)?|visc(osity)?',
    'm2/s',
    'cSt',
  ),
  internalEnergy: measure('internal energy', [0, 2, -2], 'u|u(mass|molar)|(int|internal)e(nergy)?', 'J/kg'),
  jouleThomson: measure('Joule-Thomson coefficient', [-1, 1, 2, 1], 'joulethomson(coefficient)?', 'K/Pa'),
  expansion: measure('thermal expansion', [0, 0, 0, -1], 'beta|β|(isobaric|thermal)?expansion(coefficient)?', '1/K'),
  compressibility: measure('compressibility', [-1, 1, 2], '(isothermal)?compressibility', '1/Pa'),
  densityByPressure: measure('dρ/dp', [0, -2, 2], 'd(rho|ρ)dp', 'kg/(m3 Pa)'),
  densityByTemperature: measure('dρ/dT', [1, -3, 0, -1], 'd(rho|ρ)dt', 'kg/(m3 K)'),
  enthalpyByPressure: measure('dh/dp', [-1, 3], 'dhdp', 'J/(kg Pa)'),
  saturation: measure('saturation temperature', [0, 0, 0, 1], 'saturationtemperature|tsat', 'K'),
} as const;

export type Measured = keyof typeof MEASURES;

export const MEASURED = Object.keys(MEASURES) as Measured[];

/** A unit, and the power of the molar mass that turns it from a molar one into one by mass. */
export interface ColumnUnit extends Unit {
  readonly molarPower: number;
}

const MOLAR_MASS: Dimension = [1, 0, 0, 0, -1];

export function unitFor(quantity: Measured, text: string): ColumnUnit | undefined {
  for (const molarPower of [0, 1, -1]) {
    const unit = unitWithDimension(text, combine(MEASURES[quantity].dimension, MOLAR_MASS, -molarPower));
    if (unit) return { ...unit, molarPower };
  }
  return undefined;
}

export interface Heading {
  readonly quantity: Measured;
  /** As written; left out if the header has none. */
  readonly unit?: string;
}

const plain = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

const named = (name: string): Measured[] => MEASURED.filter((quantity) => MEASURES[quantity].names.test(plain(name)));

/** CoolProp's own keys, which are always in SI. */
const COOLPROP_MOLAR: Partial<Record<Measured, string>> = {
  density: 'mol/m3',
  enthalpy: 'J/mol',
  internalEnergy: 'J/mol',
  cp: 'J/(mol K)',
};

export const isCoolPropKey = (header: string): boolean => /^(D|H|U|Cp|rho)(mass|molar)$/i.test(header);

/** Reads `Density (kg/m3)`, `Density, ρ [kg/m³]`, `T / K`, `p in bar`, `rho_kg_m3` and the like. */
export function readHeading(header: string): Heading | undefined {
  const text = header
    .replace(/^[#%]\s*/, '')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, 120);
  const [bare] = named(text);
  if (bare && !/[([]/.test(text))
    return { quantity: bare, unit: /molar$/i.test(text) ? COOLPROP_MOLAR[bare] : undefined };
  const [, name, unit] = /^([^([]+)[([](.*)[)\]]$/.exec(text) ?? [];
  const splits = [...text.matchAll(/ in |[\s_,/:]+/g)].map(({ 0: gap, index }) => [
    text.slice(0, index),
    text.slice(index + gap.length),
  ]);
  const described = name
    ? [
        name,
        ...name
          .trim()
          .split(/\s*,\s*| (?=\S{1,3}$)/)
          .slice(0, 1),
      ].map((part) => [part, unit])
    : [];
  for (const [start, rest] of [...described, ...splits]) {
    const quantity = named(start).find((candidate) => unitFor(candidate, rest));
    if (quantity) return { quantity, unit: rest };
  }
  const [unsure] = name ? named(name) : [];
  return unsure && { quantity: unsure, unit: /^[\s?-]*$/.test(unit) ? undefined : unit };
}

/** Every quantity that a title or the corner of a matrix mentions, in order: `Density (kg/m3): T (K) \ p (bar)`. */
export function headingsIn(text: string): Heading[] {
  const whole = readHeading(text);
  if (whole && (!whole.unit || unitFor(whole.quantity, whole.unit))) return [whole];
  const phrases = text
    .slice(0, 400)
    .matchAll(/((?:thermal |sound |specific )?\p{L}+)(?:\s*(\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]))?/giu);
  const found = [...phrases].flatMap(([phrase, word, unit]) => {
    const heading = readHeading(phrase);
    const isClear =
      word.length > 1 || /^[Tp]$/i.test(word) || (heading?.unit && unitFor(heading.quantity, heading.unit));
    return heading && isClear ? [{ ...heading, unit: unit && heading.unit }] : [];
  });
  // In `Density of water (kg/m3)` the unit stands apart from its name.
  const loose = [...text.matchAll(/[([]((?:[^()[\]]|\([^()]*\))*)[)\]]/g)].map(([, unit]) => unit);
  return found.map(({ quantity, unit }) => ({
    quantity,
    unit: unit ?? loose.find((other) => unitFor(quantity, other)),
  }));
}
