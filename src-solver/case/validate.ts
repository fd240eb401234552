/** Checks data against a schema, and words what is wrong for the person who wrote it. */
import type * as z from 'zod';
import { InputError, type Diagnostic } from '../support/errors.ts';
import { closest, didYouMean, listOf } from '../support/suggest.ts';
import { Resolver, type Path, type ResolverOptions } from './resolver.ts';

type Issue = z.core.$ZodIssue;

const EXPECTED: Readonly<Record<string, string>> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list such as [1, 2]',
  tuple: 'a list such as [1, 2]',
  object: 'keys with values, such as { key: value }',
  record: 'names with values, such as { name: value }',
};

const COMMA_HINT = 'Write decimals with a point (1.5). Inside { } or [ ], put a formula with commas in quotes.';

/** An issue does not keep its schema, so the keys that were allowed travel in its message. */
function noteKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys') return undefined;
  return JSON.stringify(Object.keys((issue.inst as z.ZodObject).shape));
}

const isWrongType = (issue: Issue): boolean =>
  issue.path.length === 0 &&
  (issue.code === 'invalid_type' ||
    issue.code === 'invalid_value' ||
    (issue.code === 'invalid_union' && issue.errors.every((issues) => issues.some(isWrongType))));

/** How far the data is from one choice of a union. */
const misfit = (issues: readonly Issue[]): number =>
  issues.reduce((sum, issue) => {
    if (issue.code === 'unrecognized_keys') return sum + 2 * issue.keys.length;
    return sum + (issue.path.length > 1 ? 0.1 : issue.code === 'invalid_value' ? 3 : 1);
  }, 0);

function expectations(issue: Issue): string[] {
  if (issue.code === 'invalid_type') return [EXPECTED[issue.expected] ?? issue.expected];
  if (issue.code === 'invalid_value') return issue.values.map(String);
  return issue.code === 'invalid_union' ? issue.errors.flat().flatMap(expectations) : [];
}

const valueAt = (data: unknown, path: Path): unknown =>
  path.reduce((node, key) => (node as Record<string, unknown> | null | undefined)?.[key], data);

function wrongValue(value: unknown, path: Path, expected: string[], areChoices: boolean): Diagnostic {
  const wanted = listOf([...new Set(expected)]).replace('a number or text', 'a number or formula');
  if (value === undefined) return { path, message: `"${path.at(-1)}" is missing.`, hint: `Give ${wanted}.` };
  if (value === null) return { path, message: 'This has no value.', hint: `Give ${wanted}.` };
  if (!areChoices || typeof value === 'object') return { path, message: `This must be ${wanted}.` };
  return { path, message: `"${value}" is not one of the choices.`, hint: didYouMean(String(value), expected) };
}

function explain(issue: Issue, data: unknown, prefix: Path): Diagnostic[] {
  const path = [...prefix, ...(issue.path as Path)];
  const value = valueAt(data, path);
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: `"${key}" is not a known key here.`,
        hint: /^\d|\)/.test(key) ? COMMA_HINT : didYouMean(key, JSON.parse(issue.message) as string[]),
      }));
    case 'invalid_union': {
      if ('options' in issue && issue.options) return [wrongValue(value, path, issue.options.map(String), true)];
      const near = issue.errors.filter((issues) => !issues.some(isWrongType)).sort((a, b) => misfit(a) - misfit(b));
      if (near.length > 0) return explainAll(near[0], data, path);
      return [wrongValue(value, path, expectations(issue), issue.errors.flat()[0]?.code === 'invalid_value')];
    }
    case 'invalid_type':
    case 'invalid_value':
      return [wrongValue(value, path, expectations(issue), issue.code === 'invalid_value')];
    case 'too_small':
    case 'too_big': {
      if (!Array.isArray(value)) return [{ path, message: `${issue.message}.` }];
      const limit = issue.code === 'too_big' ? `at most ${issue.maximum}` : `at least ${issue.minimum}`;
      const hint = issue.code === 'too_big' ? COMMA_HINT : undefined;
      return [{ path, message: `This list takes ${limit} entries, not ${value.length}.`, hint }];
    }
    case 'invalid_key':
      return [{ path, message: issue.issues[0].message }];
    default:
      return [{ path, message: issue.message }];
  }
}

/** A misspelt key is one fault, not an unknown key and a missing one. */
function explainAll(issues: readonly Issue[], data: unknown, prefix: Path): Diagnostic[] {
  const meant = issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => [...issue.path, closest(key, JSON.parse(issue.message) as string[])].join('.'))
      : [],
  );
  const isMisspelt = ({ path }: Issue): boolean =>
    meant.includes(path.join('.')) && valueAt(data, [...prefix, ...(path as Path)]) === undefined;
  return issues.filter((issue) => !isMisspelt(issue)).flatMap((issue) => explain(issue, data, prefix));
}

/** What the schema makes of `data`, with its resolver. Throws every fault of form at once. */
export function parseSection<T>(
  schema: z.ZodType<T>,
  data: unknown,
  options: ResolverOptions = {},
): { value: T; resolver: Resolver } {
  const result = schema.safeParse(data, { error: noteKeys });
  if (result.success) return { value: result.data, resolver: new Resolver(result.data, options) };
  const found = explainAll(result.error.issues, data, []);
  throw new InputError(...found.map((fault) => ({ ...fault, path: [...(options.path ?? []), ...fault.path!] })));
}
