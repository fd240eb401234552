/** The values of `allmach fluid`'s flags. */
import { MEASURED } from '../../../src-solver/fluids/import/headers.ts';
import type { Answers } from '../../../src-solver/fluids/import/questions.ts';
import type { Range } from '../../../src-solver/fluids/table/table.ts';
import { parseFormula } from '../../../src-solver/formula/parse.ts';
import type { QuantityKind } from '../../../src-solver/formula/units.ts';
import { InputError } from '../../../src-solver/support/errors.ts';
import { didYouMean } from '../../../src-solver/support/suggest.ts';

const WORDS = ['molarMass', 'pressure', 'property', 'rows', 'decimal', 'holes', 'duplicates', 'material'] as const;

export type SourceOptions = Partial<Record<(typeof WORDS)[number], string>> & {
  readonly unit?: string[];
  readonly column?: string[];
  readonly si?: boolean;
  readonly composition?: string;
  readonly json?: boolean;
};

export function refuseFlag(flag: string, message: string, hint?: string): never {
  throw new InputError({ path: [flag], message, hint });
}

function pairOf(flag: string, text: string): [string, string] {
  const [, name, value] = /^\s*(.+?)\s*[=:]\s*(.+)$/.exec(text) ?? [];
  return name ? [name, value] : refuseFlag(flag, `"${text}" is not of the form name=value.`);
}

export function answersOf(options: SourceOptions): Answers {
  const byQuantity = (flag: 'unit' | 'column'): [string, string][] =>
    (options[flag] ?? []).map((text) => {
      const [name, value] = pairOf(`--${flag}`, text);
      const quantity = name === 'p' ? 'pressure' : name === 'T' ? 'temperature' : name;
      if ((MEASURED as string[]).includes(quantity)) return [`${flag}.${quantity}`, value];
      return refuseFlag(`--${flag}`, `"${name}" is not a quantity of a table.`, didYouMean(name, MEASURED));
    });
  const words = WORDS.map((key) => [key, options[key]]);
  return Object.fromEntries([
    ...words,
    ...byQuantity('unit'),
    ...byQuantity('column'),
    ['si', options.si ? 'yes' : undefined],
  ]);
}

export function positiveValue(flag: string, text: string, kind: QuantityKind): number {
  let value: number;
  try {
    value = parseFormula(text, kind) as number;
  } catch (error) {
    if (error instanceof InputError) refuseFlag(flag, error.diagnostics[0].message, error.diagnostics[0].hint);
    throw error;
  }
  return value > 0 && value < Infinity ? value : refuseFlag(flag, `This must be above zero, not ${value}.`);
}

/** `from,to`; a pressure may be one value. */
export function rangeValue(flag: string, text: string, kind: 'pressure' | 'temperature'): Range {
  const values = text.split(/,|:|\.\./).map((part) => positiveValue(flag, part, kind));
  if (values.length === 1 && kind === 'pressure') return [values[0], values[0]];
  if (values.length === 2 && values[0] < values[1]) return [values[0], values[1]];
  return refuseFlag(flag, 'Give a lower and a higher value with a comma between them.');
}

export function molesOf({ composition }: SourceOptions): Record<string, number> {
  if (!composition)
    refuseFlag('--composition', 'This fluid needs a composition.', 'Give moles, as in --composition N2=0.79,O2=0.21.');
  const pairs = composition.split(',').map((text) => pairOf('--composition', text));
  return Object.fromEntries(pairs.map(([name, amount]) => [name, positiveValue('--composition', amount, 'number')]));
}
