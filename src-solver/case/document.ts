/** The YAML of a case: its data, and the line of any part of it. */
import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, visit, type Document, type Node } from 'yaml';
import { InputError, type Diagnostic } from '../support/errors.ts';
import { CASE_FILE, FORMAT, LIMITS } from './limits.ts';
import type { Path } from './resolver.ts';

export interface CaseDocument {
  readonly yaml: Document;
  readonly data: Record<string, unknown>;
  /** Adds the file, line and column of the diagnostic's path. */
  locate(diagnostic: Diagnostic): Diagnostic;
}

const INDENT_HINT = 'Indent keys of the same group equally, with spaces, and put a space after each colon.';
const SYNTAX_HINTS: Readonly<Record<string, string>> = {
  BAD_INDENT: `Look for a bracket that is not closed. ${INDENT_HINT}`,
  BLOCK_AS_IMPLICIT_KEY: `${INDENT_HINT} Put text that holds ": " in quotes.`,
  MULTILINE_IMPLICIT_KEY: INDENT_HINT,
  TAB_AS_INDENT: 'Indent with spaces.',
  DUPLICATE_KEY: 'Remove or rename one of the two.',
  MISSING_CHAR: 'Look for a missing colon, comma, bracket or quote.',
  MULTIPLE_DOCS: 'Remove the line "---".',
};

/** The node of the key or entry at `path`, or of the nearest one above it that exists. */
function nodeAt(yaml: Document, path: Path): Node | undefined {
  let found: unknown;
  let node: unknown = yaml.contents;
  for (const key of path) {
    if (isAlias(node)) node = node.resolve(yaml);
    const pair = isMap(node) ? node.items.find((item) => String(item.key) === String(key)) : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    if (!pair && !node) break;
    found = pair?.key ?? node;
  }
  return found as Node | undefined;
}

type Fault = [offset: number, message: string, hint?: string];

/** In `[0,5, 1]` the spaces show that the first comma is a decimal one, which YAML would take to part two entries. */
function decimalCommaAt(text: string, items: readonly unknown[]): number | undefined {
  if (!items.every((item) => isScalar(item))) return undefined;
  const gaps = items.slice(1).map((item, i) => ({ from: items[i].range![1], to: item.range![0] }));
  const tight = gaps.find(({ from, to }) => /^\d,\d$/.test(text.slice(from - 1, to + 1)));
  const hasSpaced = gaps.some(({ from, to }) => to - from > 1);
  return hasSpaced || items.some((item) => /;|^0\d+$/.test(item.source ?? '')) ? tight?.from : undefined;
}

function faultsOfContent(yaml: Document, text: string): Fault[] {
  const faults: Fault[] = [];
  visit(yaml, (_key, node, ancestors) => {
    const offset = (node as Node | null)?.range?.[0] ?? 0;
    if (ancestors.length > 2 * LIMITS.nesting || (isAlias(node) && ancestors.includes(node.resolve(yaml)!))) {
      faults.push([offset, `The case nests more than ${LIMITS.nesting} deep.`]);
      return visit.BREAK;
    }
    if (isAlias(node) && !node.resolve(yaml)) faults.push([offset, `No anchor "&${node.source}" comes before this.`]);
    if (isScalar(node) && node.value === '__proto__') faults.push([offset, 'This name is reserved.']);
    const comma = isSeq(node) && node.flow ? decimalCommaAt(text, node.items) : undefined;
    if (comma === undefined) return undefined;
    faults.push([comma, 'This comma may be a decimal one.', 'Write decimals with a point, and a space after commas.']);
    return undefined;
  });
  return faults;
}

/** What comes along from a web page or a word processor, and cannot be seen or is not noticed. */
function faultsOfPasting(text: string): Fault[] {
  const space = /^[ \t]*(?:[\w-]+:)?\u00a0/m.exec(text);
  if (space)
    return [[space.index + space[0].length - 1, 'This is a no-break space.', 'Type an ordinary space in its place.']];
  return text.startsWith('```')
    ? [[0, 'The case is wrapped in a Markdown fence.', 'Remove the lines of backticks.']]
    : [];
}

function refuseOversize(text: string): void {
  const refuse = (message: string, hint?: string): never => {
    throw new InputError({ file: CASE_FILE, message, hint });
  };
  if (text.length > LIMITS.caseBytes) refuse('The case is larger than 1 MB.', 'Keep long lists in files of their own.');
  // Looking up aliases takes quadratic time, so they are counted first.
  const aliases = text.match(/(?:[:-]\s+|[[,]\s*)\*\w/g)?.length ?? 0;
  if (aliases > LIMITS.aliases) refuse(`The case uses more than ${LIMITS.aliases} YAML aliases.`);
}

function dataOf(yaml: Document): Record<string, unknown> {
  let data: unknown;
  try {
    data = yaml.toJS({ maxAliasCount: LIMITS.aliases });
  } catch (error) {
    const message = `The YAML aliases cannot be expanded: ${(error as Error).message}.`;
    throw new InputError({ file: CASE_FILE, message, hint: `At most ${LIMITS.aliases} uses are allowed.` });
  }
  if (isMap(yaml.contents)) return data as Record<string, unknown>;
  const hint = 'A case starts with "format: 1". "allmach new" makes one from an example.';
  throw new InputError({ file: CASE_FILE, line: 1, message: 'The file holds no case.', hint });
}

export function readDocument(text: string): CaseDocument {
  refuseOversize(text);
  const lineCounter = new LineCounter();
  const yaml = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'silent' });
  const placeOf = (offset: number): Omit<Diagnostic, 'message'> => {
    const { line, col } = lineCounter.linePos(offset);
    return { file: CASE_FILE, line, column: col };
  };
  // One slip sets off a train of errors, so only the first is worth reading.
  const syntax = yaml.errors.slice(0, 1).map((error): Fault => {
    return [error.pos[0], `This is not valid YAML: ${error.message.split('\n')[0]}.`, SYNTAX_HINTS[error.code]];
  });
  const pasted = faultsOfPasting(text);
  const faults = pasted.length > 0 ? pasted : syntax.length > 0 ? syntax : faultsOfContent(yaml, text);
  if (faults.length > 0)
    throw new InputError(...faults.map(([at, message, hint]) => ({ ...placeOf(at), message, hint })));

  const locate = (diagnostic: Diagnostic): Diagnostic =>
    diagnostic.file ? diagnostic : { ...diagnostic, ...placeOf(nodeAt(yaml, diagnostic.path ?? [])?.range?.[0] ?? 0) };
  const data = dataOf(yaml);
  if (typeof data.format === 'string' && /^\d+$/.test(data.format)) data.format = Number(data.format);
  if (typeof data.format === 'number' && data.format > FORMAT) {
    const message = `The project has format ${data.format}, and this version of Allmach reads up to ${FORMAT}.`;
    throw new InputError(locate({ path: ['format'], message, hint: 'Open it with a newer Allmach.' }));
  }
  return { yaml, data, locate };
}
