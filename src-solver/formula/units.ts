/** The powers of kg, m, s, K and mol. */
export type Dimension = readonly number[];

const of = (kg = 0, m = 0, s = 0, K = 0, mol = 0): Dimension => [kg, m, s, K, mol];

/** What a field of the case may measure, with its SI unit. */
export const QUANTITIES = {
  number: { unit: '', dimension: of() },
  angle: { unit: 'rad', dimension: of() },
  length: { unit: 'm', dimension: of(0, 1) },
  area: { unit: 'm^2', dimension: of(0, 2) },
  volume: { unit: 'm^3', dimension: of(0, 3) },
  inverseLength: { unit: '1/m', dimension: of(0, -1) },
  time: { unit: 's', dimension: of(0, 0, 1) },
  frequency: { unit: '1/s', dimension: of(0, 0, -1) },
  angularVelocity: { unit: 'rad/s', dimension: of(0, 0, -1) },
  mass: { unit: 'kg', dimension: of(1) },
  temperature: { unit: 'K', dimension: of(0, 0, 0, 1) },
  inverseTemperature: { unit: '1/K', dimension: of(0, 0, 0, -1) },
  velocity: { unit: 'm/s', dimension: of(0, 1, -1) },
  acceleration: { unit: 'm/s^2', dimension: of(0, 1, -2) },
  pressure: { unit: 'Pa', dimension: of(1, -1, -2) },
  inversePressure: { unit: '1/Pa', dimension: of(-1, 1, 2) },
  density: { unit: 'kg/m^3', dimension: of(1, -3) },
  viscosity: { unit: 'Pa s', dimension: of(1, -1, -1) },
  diffusivity: { unit: 'm^2/s', dimension: of(0, 2, -1) },
  conductivity: { unit: 'W/(m K)', dimension: of(1, 1, -3, -1) },
  specificHeat: { unit: 'J/(kg K)', dimension: of(0, 2, -2, -1) },
  specificEnergy: { unit: 'J/kg', dimension: of(0, 2, -2) },
  molarMass: { unit: 'kg/mol', dimension: of(1, 0, 0, 0, -1) },
  molarEnergy: { unit: 'J/mol', dimension: of(1, 2, -2, 0, -1) },
  massFlow: { unit: 'kg/s', dimension: of(1, 0, -1) },
  volumeFlow: { unit: 'm^3/s', dimension: of(0, 3, -1) },
  force: { unit: 'N', dimension: of(1, 1, -2) },
  forcePerVolume: { unit: 'N/m^3', dimension: of(1, -2, -2) },
  energy: { unit: 'J', dimension: of(1, 2, -2) },
  power: { unit: 'W', dimension: of(1, 2, -3) },
  heatFlux: { unit: 'W/m^2', dimension: of(1, 0, -3) },
  heatTransferCoefficient: { unit: 'W/(m^2 K)', dimension: of(1, 0, -3, -1) },
  powerPerVolume: { unit: 'W/m^3', dimension: of(1, -1, -3) },
  powerPerMass: { unit: 'W/kg', dimension: of(0, 2, -3) },
} as const;

/** `any` takes whatever unit is written. */
export type QuantityKind = keyof typeof QUANTITIES | 'any';

export interface Unit {
  /** The SI value is `scale × number + offset`. */
  readonly scale: number;
  readonly offset?: number;
  readonly dimension: Dimension;
}

const SCALES: Partial<Record<keyof typeof QUANTITIES, Record<string, number>>> = {
  number: { '%': 0.01, percent: 0.01, ppm: 1e-6 },
  angle: { rad: 1, deg: Math.PI / 180, '°': Math.PI / 180, rev: 2 * Math.PI },
  length: { m: 1, km: 1e3, dm: 0.1, cm: 1e-2, mm: 1e-3, um: 1e-6, nm: 1e-9, in: 0.0254, inch: 0.0254, ft: 0.3048 },
  volume: { L: 1e-3, l: 1e-3, mL: 1e-6, ml: 1e-6 },
  time: { s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9, min: 60, h: 3600, day: 86400 },
  frequency: { Hz: 1, kHz: 1e3 },
  angularVelocity: { rpm: Math.PI / 30 },
  mass: { kg: 1, g: 1e-3, mg: 1e-6, lb: 0.45359237, lbm: 0.45359237, slug: 14.593902937206362 },
  temperature: { K: 1, degR: 5 / 9, '°R': 5 / 9 },
  velocity: { mph: 0.44704, knot: 1852 / 3600, kt: 1852 / 3600 },
  pressure: {
    ...{ Pa: 1, mPa: 1e-3, uPa: 1e-6, hPa: 100, kPa: 1e3, MPa: 1e6, GPa: 1e9, bar: 1e5, mbar: 100, atm: 101325 },
    ...{ psi: 6894.757293168361, torr: 101325 / 760, mmHg: 133.322387415 },
  },
  viscosity: { cP: 1e-3, poise: 0.1 },
  diffusivity: { cSt: 1e-6 },
  force: { N: 1, mN: 1e-3, kN: 1e3, MN: 1e6, lbf: 4.4482216152605 },
  energy: { J: 1, kJ: 1e3, MJ: 1e6, cal: 4.184, kcal: 4184, Btu: 1055.05585262 },
  power: { W: 1, mW: 1e-3, kW: 1e3, MW: 1e6, GW: 1e9 },
};

const CELSIUS: Unit = { scale: 1, offset: 273.15, dimension: QUANTITIES.temperature.dimension };
const FAHRENHEIT: Unit = { scale: 5 / 9, offset: (459.67 * 5) / 9, dimension: QUANTITIES.temperature.dimension };

export const UNITS: ReadonlyMap<string, Unit> = new Map<string, Unit>([
  ...Object.entries(SCALES).flatMap(([kind, scales]) =>
    Object.entries(scales).map(([name, scale]): [string, Unit] => [
      name,
      { scale, dimension: QUANTITIES[kind as keyof typeof QUANTITIES].dimension },
    ]),
  ),
  ['mol', { scale: 1, dimension: of(0, 0, 0, 0, 1) }],
  ['kmol', { scale: 1e3, dimension: of(0, 0, 0, 0, 1) }],
  ['degC', CELSIUS],
  ['°C', CELSIUS],
  ['degF', FAHRENHEIT],
  ['°F', FAHRENHEIT],
]);

export const DIMENSIONLESS = of();

/** The dimension of a × b^power. */
export const combine = (a: Dimension, b: Dimension, power: number): Dimension => a.map((x, i) => x + power * b[i]);

export const sameDimension = (a: Dimension, b: Dimension): boolean => a.every((x, i) => Math.abs(x - b[i]) < 1e-9);

export const unitOf = (kind: QuantityKind): string => (kind === 'any' ? '' : QUANTITIES[kind].unit);

/** The names of the simple units that measure `kind`. */
export const unitsFor = (kind: keyof typeof QUANTITIES): string[] => [
  ...Object.keys(SCALES[kind] ?? {}),
  ...(kind === 'temperature' ? ['degC', 'degF'] : []),
];

/** For messages: "a pressure (Pa)", or "a quantity in kg m^2". */
export function describeKind(kind: keyof typeof QUANTITIES): string {
  if (kind === 'number') return 'a pure number';
  const words = kind.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return `${/^[aeiou]/.test(words) ? 'an' : 'a'} ${words} (${QUANTITIES[kind].unit})`;
}

export function describeDimension(dimension: Dimension): string {
  const kinds = Object.keys(QUANTITIES) as (keyof typeof QUANTITIES)[];
  const kind = kinds.find((name) => sameDimension(QUANTITIES[name].dimension, dimension));
  if (kind) return describeKind(kind);
  const factors = ['kg', 'm', 's', 'K', 'mol'].map((base, i) =>
    dimension[i] === 1 ? base : `${base}^${dimension[i]}`,
  );
  return `a quantity in ${factors.filter((_, i) => dimension[i] !== 0).join(' ')}`;
}
