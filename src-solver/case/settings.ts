/** Changes given from outside the case file, as by `--set`. */
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { readDocument } from './document.ts';
import { setAt } from './edit.ts';
import type { Path } from './resolver.ts';

/** By parameter (`Re`) or dotted path (`solver.method`). Text is read as YAML, so `'[1, 0]'` is a list. */
export type Settings = Readonly<Record<string, unknown>>;

const TOP_LEVEL = 'title description parameters mesh fluid physics boundaries sources initial time solver outputs';

/** Splits each `KEY=VALUE`. */
export function parseSettings(assignments: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    assignments.map((assignment) => {
      const [, key, value] = /^\s*([^=]+?)\s*=\s*(.+)$/s.exec(assignment) ?? [];
      if (key) return [key, value];
      throw new InputError({ message: `"${assignment}" is not of the form KEY=VALUE.`, hint: 'Write it like Re=400.' });
    }),
  );
}

export function pathOfSetting(key: string, data: Record<string, unknown>): Path {
  const parameters = Object.keys(data.parameters ?? {});
  if (parameters.includes(key)) return ['parameters', key];
  const path = key.replace(/\[(\d+)\]/g, '.$1').split('.');
  const isSection = TOP_LEVEL.split(' ').includes(path[0]);
  if (isSection && (path[0] !== 'parameters' || parameters.includes(path[1]))) return path;
  const hint = didYouMean(
    path[0] === 'parameters' ? (path[1] ?? '') : path[0],
    path.length > 1 && !isSection ? TOP_LEVEL.split(' ') : parameters,
  );
  throw new InputError({ message: `The case has no parameter or section "${key}".`, hint });
}

function valueOf(given: unknown): unknown {
  if (typeof given !== 'string') return given;
  try {
    return readDocument(`value: ${given}`).data.value;
  } catch (error) {
    if (!/^[[{]/.test(given)) return given;
    throw new InputError(...(error as InputError).diagnostics.map(({ message, hint }) => ({ message, hint })));
  }
}

export function applySettings(text: string, settings: Settings = {}): string {
  return Object.entries(settings).reduce((changed, [key, given]) => {
    const { data } = readDocument(changed);
    try {
      return setAt(changed, pathOfSetting(key, data), valueOf(given));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(...error.diagnostics.map((fault) => ({ ...fault, file: `--set ${key}` })));
    }
  }, text);
}
