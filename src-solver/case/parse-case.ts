/** All that can be checked from the text of a case alone. It is quick enough to run at every keystroke. */
import { InputError, type Diagnostic } from '../support/errors.ts';
import { readDocument } from './document.ts';
import { Faults, mapAll } from './faults.ts';
import type { ProjectFiles, Resolver } from './resolver.ts';
import { checkRules } from './rules.ts';
import { caseSchema, parametersSchema, type Case } from './schema.ts';
import { applySelections } from './select.ts';
import { parseSection } from './validate.ts';

export interface ParsedCase<Value = Case> {
  readonly value: Value;
  readonly resolver: Resolver;
  /** In SI units; those that choose between variants are words. */
  readonly parameters: Readonly<Record<string, number | string>>;
  /** Adds the file and line of a diagnostic's path. */
  locate(diagnostic: Diagnostic): Diagnostic;
}

/** The error with a line for each of its diagnostics, in the order of the file. */
export function located(error: unknown, locate: ParsedCase['locate']): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(...error.diagnostics.map(locate).sort((a, b) => (a.line ?? 0) - (b.line ?? 0)));
}

/** Reads the sections named in `keys`, each apart from the others, so that a fault in one hides none in the next. */
export function parseSections<Key extends keyof Case>(
  text: string,
  keys: readonly Key[] | undefined,
  files?: ProjectFiles,
): ParsedCase<Pick<Case, Key>> {
  const document = readDocument(text);
  let { locate } = document;
  try {
    // A section with nothing under it counts as left out.
    const written = Object.fromEntries(Object.entries(document.data).filter(([, entry]) => entry !== null));
    const { data, selectors, writtenPath } = applySelections(written);
    locate = (fault) =>
      document.locate(fault.path && !fault.file ? { ...fault, path: writtenPath(fault.path) } : fault);
    const sections = data as Record<string, unknown>;
    const given = parseSection(parametersSchema, sections.parameters ?? {}, { path: ['parameters'] }).value;
    const options = { parameters: given, files };

    const faults = new Faults();
    const mask = Object.fromEntries(keys?.map((key) => [key, true]) ?? []);
    const schema = keys ? (caseSchema.pick(mask as never).strip() as unknown as typeof caseSchema) : caseSchema;
    const whole = faults.attempt(() => parseSection(schema, sections, options));
    const parts = whole
      ? [whole]
      : Object.entries(schema.shape).map(([key, part]) =>
          new Faults().attempt(() => parseSection<unknown>(part, sections[key], { ...options, path: [key] })),
        );
    for (const { resolver } of parts.filter((part) => part !== undefined)) {
      const closed = resolver.quantities().filter((quantity) => !quantity.isOpen);
      faults.attempt(() => mapAll(closed, (quantity) => resolver.expression(quantity)));
    }
    const valueOf = (name: string): unknown => (selectors.has(name) ? given[name] : whole?.resolver.parameter(name));
    const values = faults.attempt(() => mapAll(Object.keys(given), (name) => [name, valueOf(name)]));
    if (whole && !keys) faults.attempt(() => checkRules(whole.value, whole.resolver));
    faults.throwIfAny();
    return { ...whole!, parameters: Object.fromEntries(values!), locate };
  } catch (error) {
    throw located(error, locate);
  }
}

export const parseCase = (text: string, files?: ProjectFiles): ParsedCase => parseSections(text, undefined, files);

/** Every fault in a case that shows without its mesh and files. */
export function checkCaseText(text: string): Diagnostic[] {
  const faults = new Faults();
  faults.attempt(() => parseCase(text));
  return faults.list;
}
