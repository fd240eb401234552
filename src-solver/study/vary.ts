import { parseSettings, type Settings } from '../case/settings.ts';
import { InputError } from '../support/errors.ts';

/** The values to try for each parameter or dotted path. */
export type Variations = Readonly<Record<string, readonly unknown[]>>;

export const MOST_POINTS = 10_000;

function refuse(message: string, hint?: string): never {
  throw new InputError({ file: '--vary', message, hint });
}

/** Commas inside brackets belong to their value. */
function splitList(text: string): string[] {
  const values = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('([{'.includes(character)) - Number(')]}'.includes(character));
    if (character === ',' && depth === 0) values.push('');
    else values[values.length - 1] += character;
  }
  return values.map((value) => value.trim());
}

/** `first:step:last` stands for the values between. */
function expand(value: string): (string | number)[] {
  const numbers = value.split(':').map((part) => (/^\s*[-+]?[\d.]+(e[-+]?\d+)?\s*$/i.test(part) ? Number(part) : NaN));
  if (!numbers.every(Number.isFinite)) return [value];
  if (numbers.length === 1) return numbers;
  const [first, step, last] = numbers;
  const length = Math.floor((last - first) / step + 1e-9) + 1;
  if (numbers.length !== 3 || !(length >= 1 && length <= MOST_POINTS))
    refuse(`"${value}" is not a usable range.`, 'Write first:step:last, as in 0:2:10.');
  return Array.from({ length }, (_, index) => Number((first + index * step).toPrecision(12)));
}

/** Reads each `KEY=a,b,c`. */
export function parseVary(assignments: readonly string[]): Variations {
  const entries = Object.entries(parseSettings(assignments)).map(([key, text]) => {
    const values = splitList(text).flatMap(expand);
    const hint = 'Part the values with commas, and write decimals with a point: 0.5,0.8.';
    if (values.includes('')) refuse(`A value of ${key} is empty.`, hint);
    const hasDecimalComma = /;|\d,0\d/.test(text) || (/\d,\d/.test(text) && /\d, /.test(text) && !/[[(]/.test(text));
    if (hasDecimalComma) refuse(`"${text}" seems to hold decimal commas.`, hint);
    if (new Set(values).size < values.length) refuse(`"${text}" gives a value twice.`, hint);
    return [key, values] as const;
  });
  return Object.fromEntries(entries);
}

/** Every combination, snaking back and forth so that each differs from the one before in a single value. */
export function combinations(vary: Variations): Settings[] {
  const count = Object.values(vary).reduce((product, values) => product * values.length, 1);
  if (count > MOST_POINTS) refuse(`This makes ${count} points, and the limit is ${MOST_POINTS}.`);
  if (count === 0 || Object.keys(vary).length === 0)
    refuse('There is nothing to vary.', 'Give values such as Re=100,400,1000.');
  return Object.entries(vary).reduce<Settings[]>(
    (points, [key, values]) =>
      points.flatMap((point, index) =>
        (index % 2 ? values.toReversed() : values).map((value) => ({ ...point, [key]: value })),
      ),
    [{}],
  );
}

export const showSetting = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : String(value);

export const describeSettings = (settings: Settings): string =>
  Object.entries(settings)
    .map(([key, value]) => `${key} = ${showSetting(value)}`)
    .join(', ');
