import type { QuantityKind } from '../../src-solver/formula/units.ts';
import { listOf } from '../../src-solver/support/suggest.ts';
import type { Shape } from './shape.ts';

const MOST_VARIABLES = 8;

const USUAL_UNITS: Partial<Record<QuantityKind, string>> = {
  length: 'mm, in or ft',
  velocity: 'mm/s, km/h or knot',
  pressure: 'kPa, bar or psi',
  temperature: 'degC or degF',
  angle: 'deg',
  angularVelocity: 'rpm',
  time: 'ms or min',
  density: 'g/cm^3',
  viscosity: 'cP',
  massFlow: 'g/s or kg/h',
  molarMass: 'g/mol',
  specificHeat: 'kJ/(kg K)',
  heatFlux: 'kW/m^2',
};

/** Proper names and abbreviations, which the general rule would spoil. */
const SPELLINGS: Readonly<Record<string, string>> = {
  'spalart-allmaras': 'Turbulent (Spalart-Allmaras)',
  'weiss-smith': 'Weiss-Smith',
  'van-leer': 'van Leer',
  'van-albada': 'van Albada',
  'green-gauss': 'Green-Gauss',
  'runge-kutta': 'Runge-Kutta',
  'red-black': 'Red-black',
  'unmodified-roe': 'Unmodified Roe',
  bdf1: 'BDF1',
  bdf2: 'BDF2',
  p1: 'P1',
  rms: 'RMS',
  co2: 'CO₂',
  lbe: 'Lead-bismuth eutectic',
  'pb-17li': 'Pb-17Li',
};

/** `maxSteps` and `max-steps` become "Max steps". Symbols such as `x` and `mm` stay as they are. */
export function humanise(key: unknown): string {
  const text = String(key);
  if (Object.hasOwn(SPELLINGS, text)) return SPELLINGS[text];
  if (text.length <= 2 || /^[ijkxyz](min|max)$/.test(text)) return text;
  const words = text.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replaceAll('-', ' ');
  return words[0].toUpperCase() + words.slice(1);
}

const KINDS: Readonly<Record<Shape['kind'], string>> = {
  quantity: 'Value or formula',
  text: 'Name',
  file: 'File',
  flag: 'On or off',
  choice: 'Choice',
  row: 'One for each direction',
  list: 'List',
  record: 'By name',
  group: 'Details',
  union: 'Other',
};

/** The name of a union's branch. */
export function branchTitle(branch: Shape): string {
  const key = branch.kind === 'group' && branch.members.find((member) => member.required)?.key;
  return branch.title ?? (key ? humanise(key) : KINDS[branch.kind]);
}

/** "Blocks" gives "block", for the button that adds one. */
export const singular = (title: string): string =>
  title
    .replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())
    .replace(/ies$/, 'y')
    .replace(/s$/, '');

/** `m^2` as m². */
export const prettyUnit = (unit: string): string => unit.replaceAll('^2', '²').replaceAll('^3', '³');

/** What the form says about a field while it has the focus. */
export function helpOf(shape: Shape): string {
  const numbers = shape.kind === 'row' ? shape.item : shape;
  if (numbers.kind !== 'quantity') return shape.description ?? '';
  const { measures, variables } = numbers;
  const names =
    variables.length > MOST_VARIABLES ? 'fields and parameters' : listOf([...variables, 'parameters'], 'and');
  const inUnits = measures in USUAL_UNITS ? ` Units such as ${USUAL_UNITS[measures]}.` : '';
  return `${shape.description ?? ''} Takes a number or a formula of ${names}.${inUnits}`.trim();
}
