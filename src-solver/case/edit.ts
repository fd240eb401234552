/** Changes to the text of a case that keep its comments. Each gives the new text. */
import { isAlias, isCollection, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { Document, Node, Pair, YAMLMap, YAMLSeq } from 'yaml';
import { InputError } from '../support/errors.ts';
import { readDocument } from './document.ts';
import type { Path } from './resolver.ts';

type Collection = YAMLMap | YAMLSeq;

/** YAML pads both kinds of bracket or neither. We write `{ a: [1, 2] }`, so lists lose their padding afterwards. */
function print(yaml: Document): string {
  const text = yaml.toString({ lineWidth: 0 });
  const padding: number[] = [];
  visit(parseDocument(text), {
    Seq(_key, { flow, range }) {
      const [start, end] = range!;
      if (flow && /^\[ .* \]$/.test(text.slice(start, end))) padding.push(start + 1, end - 2);
    },
  });
  const cuts = [-1, ...padding.sort((a, b) => a - b)];
  return cuts.map((cut, index) => text.slice(cut + 1, cuts[index + 1])).join('');
}

const pairOf = (map: YAMLMap, key: string | number): Pair | undefined =>
  map.items.find((pair) => String(pair.key) === String(key));

const childOf = (parent: Collection, key: string | number): unknown =>
  isSeq(parent) ? parent.items[Number(key)] : pairOf(parent, key)?.value;

function put(yaml: Document, parent: Collection, key: string | number, node: Node): void {
  const old = childOf(parent, key);
  if (isNode(old)) {
    const { comment, commentBefore, spaceBefore, anchor } = old;
    Object.assign(node, { comment, commentBefore, spaceBefore, anchor });
  }
  if (isSeq(parent)) {
    if (!(Number(key) <= parent.items.length && Number.isInteger(Number(key)) && Number(key) >= 0)) {
      throw new InputError({ message: `The list has no entry "${key}".`, hint: 'Entries count from 0.' });
    }
    parent.items[Number(key)] = node;
  } else if (pairOf(parent, key)) pairOf(parent, key)!.value = node;
  else {
    if (parent.items.length === 0) parent.flow = false;
    parent.items.push(yaml.createPair(key, node));
  }
}

/** Lists of plain values stay on one line. */
function nodeFor(yaml: Document, value: unknown): Node {
  const node = yaml.createNode(value, { aliasDuplicateObjects: false });
  const isPlain = (item: unknown): boolean => isScalar(item) || (isSeq(item) && item.items.every(isPlain));
  visit(node, { Seq: (_key, list) => void (list.flow = isPlain(list)) });
  return node;
}

/** The collection that holds the end of `path`, made if need be. An alias becomes a copy, so that only this use changes. */
function parentOf(yaml: Document, path: Path): Collection {
  let parent = yaml.contents as Collection;
  path.slice(0, -1).forEach((key, depth) => {
    const child = childOf(parent, key);
    const copy: unknown = isAlias(child) ? child.toJS(yaml) : undefined;
    const empty = typeof path[depth + 1] === 'number' ? [] : {};
    if (!isCollection(child)) put(yaml, parent, key, nodeFor(yaml, typeof copy === 'object' && copy ? copy : empty));
    parent = childOf(parent, key) as Collection;
  });
  return parent;
}

const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Goes into what exists, so that the comments inside it stay. */
function merge(yaml: Document, parent: Collection, key: string | number, value: unknown): void {
  const old = childOf(parent, key);
  if (isMap(old) && isGroup(value)) {
    old.items = old.items.filter((pair) => value[String(pair.key)] !== undefined);
    for (const [name, entry] of Object.entries(value)) if (entry !== undefined) merge(yaml, old, name, entry);
  } else if (isSeq(old) && Array.isArray(value) && old.items.length > 0) {
    old.items = old.items.slice(0, value.length);
    value.forEach((entry, index) => merge(yaml, old, index, entry));
  } else if (!isScalar(old) || old.value !== value) put(yaml, parent, key, nodeFor(yaml, value));
}

/** Replacing one plain value by another touches nothing else, not even spacing or line numbers. */
function spliced(text: string, yaml: Document, path: Path, value: unknown): string | undefined {
  const old = yaml.getIn(path, true);
  const written = String(value);
  const isSafe = typeof value !== 'object' && /^[\w.+(-][\w.+*/^() -]*$/.test(written);
  if (!isScalar(old) || old.type !== 'PLAIN' || old.value === null || !isSafe) return undefined;
  const probe = parseDocument(written).contents;
  if (!isScalar(probe) || probe.value !== value) return undefined;
  return text.slice(0, old.range![0]) + written + text.slice(old.range![1]);
}

export function setAt(text: string, path: Path, value: unknown): string {
  if (value === undefined) return deleteAt(text, path);
  const { yaml } = readDocument(text);
  const quick = spliced(text, yaml, path, value);
  if (quick !== undefined) return quick;
  merge(yaml, parentOf(yaml, path), path.at(-1)!, value);
  return print(yaml);
}

/** Aliases of what is about to go become copies of it. */
function detachAliases(yaml: Document, doomed: unknown): void {
  const anchored = new Set<unknown>();
  if (isNode(doomed)) visit(doomed, { Node: (_key, node) => void anchored.add(node) });
  visit(yaml, {
    Alias: (_key, alias) => (anchored.has(alias.resolve(yaml)) ? nodeFor(yaml, alias.toJS(yaml)) : undefined),
  });
}

export function deleteAt(text: string, path: Path): string {
  const { yaml } = readDocument(text);
  const [parent, key] = [parentOf(yaml, path), path.at(-1)!];
  const index = isSeq(parent) ? Number(key) : parent.items.indexOf(pairOf(parent, key)!);
  if (index < 0 || index >= parent.items.length) return text;
  detachAliases(yaml, childOf(parent, key));
  parent.items.splice(index, 1);
  return print(yaml);
}

export function renameAt(text: string, path: Path, name: string): string {
  const { yaml } = readDocument(text);
  const parent = parentOf(yaml, path);
  const pair = isMap(parent) ? pairOf(parent, path.at(-1)!) : undefined;
  if (!isMap(parent) || !pair || !isScalar(pair.key) || String(pair.key) === name) return text;
  if (pairOf(parent, name)) throw new InputError({ path, message: `The name "${name}" is taken.` });
  pair.key.value = name;
  return print(yaml);
}
