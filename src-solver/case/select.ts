/** `{ select: NAME, cases: { a: …, b: … } }` stands, anywhere in a case, for the entry that the parameter NAME names. */
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import type { Path } from './resolver.ts';

type Group = Record<string, unknown>;

export interface Selected {
  readonly data: unknown;
  /** The parameters that choose, and so hold a word rather than a number. */
  readonly selectors: ReadonlySet<string>;
  /** Where a path into `data` lies in the file. */
  writtenPath(path: Path): Path;
}

const isGroup = (value: unknown): value is Group => typeof value === 'object' && value !== null;

const isSelection = (value: unknown): value is { select: string; cases: Group } =>
  isGroup(value) && typeof value.select === 'string' && isGroup(value.cases) && Object.keys(value).length === 2;

export function applySelections(written: Group): Selected {
  const parameters = isGroup(written.parameters) ? written.parameters : {};
  const selectors = new Set<string>();

  function chosen({ select, cases }: { select: string; cases: Group }, path: Path): string {
    if (!Object.hasOwn(parameters, select)) {
      const hint = didYouMean(select, Object.keys(parameters));
      throw new InputError({ path: [...path, 'select'], message: `There is no parameter "${select}".`, hint });
    }
    selectors.add(select);
    const word = String(parameters[select]);
    if (Object.hasOwn(cases, word)) return word;
    const hint = didYouMean(word, Object.keys(cases));
    throw new InputError({ path: ['parameters', select], message: `"${word}" is not one of the choices.`, hint });
  }

  /** A key whose chosen entry is empty is left out. */
  function expand(value: unknown, path: Path): unknown {
    if (isSelection(value)) {
      const word = chosen(value, path);
      return expand(value.cases[word], [...path, 'cases', word]) ?? undefined;
    }
    if (Array.isArray(value)) return value.map((entry, index) => expand(entry, [...path, index]));
    if (!isGroup(value)) return value;
    const entries = Object.entries(value).map(([key, entry]) => [key, expand(entry, [...path, key])]);
    return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined));
  }

  function writtenPath(path: Path, value: unknown = written): Path {
    if (isSelection(value)) {
      const word = chosen(value, []);
      return ['cases', word, ...writtenPath(path, value.cases[word] ?? null)];
    }
    if (path.length === 0 || !isGroup(value)) return path;
    return [path[0], ...writtenPath(path.slice(1), value[path[0]] ?? null)];
  }

  return { data: expand(written, []), selectors, writtenPath };
}
