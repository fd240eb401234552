/** Values of the case as forms see them: which branch of a union they are, what a new one is, and what was typed. */
import type { Path } from '../../src-solver/case/resolver.ts';
import { isAmbiguousNumber, parseNumber } from '../ui/format.ts';
import { memberOf, tagsOf, type Shape, type ShapeOf } from './shape.ts';

export const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const groupOf = (value: unknown): Record<string, unknown> => (isGroup(value) ? value : {});

export const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

export const childOf = (value: unknown, key: string | number): unknown =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, key) ? value[key as keyof object] : undefined;

export const startsWith = (path: Path | undefined, start: Path): boolean =>
  path !== undefined && start.length <= path.length && start.every((key, i) => String(key) === String(path[i]));

/** `{ select: NAME, cases: … }` stands for the variant that the parameter NAME names. */
export const selectionOf = (value: unknown): { select: string; cases: Record<string, unknown> } | undefined =>
  isGroup(value) && typeof value.select === 'string' && isGroup(value.cases)
    ? { select: value.select, cases: value.cases }
    : undefined;

/** The words that a parameter may take, if it chooses between variants anywhere in `value`. */
export function variantsOf(parameter: string, value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const selection = selectionOf(value);
  if (selection?.select === parameter) return Object.keys(selection.cases);
  return [...new Set(Object.values(value).flatMap((entry) => variantsOf(parameter, entry)))];
}

/** How well a value suits a shape; 0 if it is of another kind altogether. */
export function fit(shape: Shape, value: unknown): number {
  switch (shape.kind) {
    case 'flag':
      return typeof value === 'boolean' ? 1 : 0;
    case 'choice':
      return shape.values.includes(value) ? 2 : 0;
    case 'quantity':
    case 'text':
    case 'file':
      return typeof value === 'number' || typeof value === 'string' ? 1 : 0;
    case 'row':
      return Array.isArray(value) ? (value.every((item) => fit(shape.item, item)) ? 2.5 : 0.5) : 0;
    case 'list':
      return Array.isArray(value) ? (value.every((item, i) => fit(shape.itemAt(i), item) >= 1) ? 2 : 0.6) : 0;
    case 'record':
      return isGroup(value) ? 1 : 0;
    case 'union':
      return Math.max(...shape.branches.map((branch) => fit(branch, value)));
    case 'group': {
      if (!isGroup(value)) return 0;
      const known = Object.keys(value).map((key) => memberOf(shape, key));
      const missing = shape.members.filter(({ key, required }) => required && !(key in value)).length;
      const score = known.reduce((sum, member) => sum + (!member ? -2 : member.required ? 2 : 0.1), -missing);
      return 2 ** (score / 4);
    }
  }
}

/** The branch that the value is written in; undefined if there is no value, or it suits none. */
export function branchOf({ branches, tag }: ShapeOf<'union'>, value: unknown): Shape | undefined {
  const tagged = tag && branches.find((branch) => tagsOf(branch, tag).includes(childOf(value, tag) ?? value));
  if (tagged) return tagged;
  const candidates = branches.filter((branch) => fit(branch, value) > 0 && !(tag && branch.kind === 'group'));
  return candidates.sort((a, b) => fit(b, value) - fit(a, value))[0];
}

const inEachDirection = (value: number) => (shape: Shape, dimension: number) =>
  shape.kind === 'row' ? Array(shape.isVector ? dimension : shape.min).fill(value) : value;

const alongX = (_: Shape, dimension: number): number[] => [1, 0, 0].slice(0, dimension);

/** Keys that zeros would make meaningless, so that a new mesh shows at once. */
const STARTS: Readonly<Record<string, (shape: Shape, dimension: number) => unknown>> = {
  size: inEachDirection(1),
  cells: inEachDirection(20),
  direction: alongX,
  normal: alongX,
  blocks: (shape, dimension) => (shape.kind === 'record' ? { block: newValue(shape.item, dimension) } : undefined),
  corners(_, dimension) {
    const square = ['00', '10', '11', '01'].map((digits) => [...digits].map(Number));
    return dimension === 2 ? square : [0, 1].flatMap((z) => square.map((corner) => [...corner, z]));
  },
};

/** What a part starts as when it is added. Numbers that only the user can know are left for the user. */
export function newValue(shape: Shape, dimension: number): unknown {
  if (shape.default !== undefined) return structuredClone(shape.default);
  switch (shape.kind) {
    case 'flag':
      return false;
    case 'choice':
      return shape.values[0];
    case 'row':
      return Array(shape.isVector ? dimension : Math.max(1, shape.min)).fill(0);
    case 'list':
      return Array.from({ length: shape.min === 2 && shape.max === 3 ? dimension : Math.max(1, shape.min) }, (_, i) =>
        newValue(shape.itemAt(i), dimension),
      );
    case 'record':
      return {};
    case 'union':
      return newValue(shape.branches[0], dimension);
    case 'group': {
      const required = shape.members.filter((member) => member.required);
      return Object.fromEntries(
        required.map(({ key, shape }) => [key, STARTS[key]?.(shape, dimension) ?? newValue(shape, dimension)]),
      );
    }
    default:
      return shape.kind === 'quantity' && shape.measures === 'number' ? 1 : '';
  }
}

const isAlike = (a: Shape, b: Shape): boolean =>
  a.kind === b.kind && (a.kind !== 'quantity' || a.measures === (b as typeof a).measures);

/** A value for another branch that keeps what the two have in common, such as a boundary's temperature. */
export function convert(value: unknown, from: Shape | undefined, to: Shape, dimension: number): unknown {
  const fresh = newValue(to, dimension);
  if (to.kind === 'list' && fit(to.itemAt(0), value) >= 1) return listOf(fresh).map(() => value);
  if (to.kind === 'row' && fit(to.item, value) >= 1) return listOf(fresh).map(() => value);
  if (Array.isArray(value) && from?.kind !== to.kind && fit(to, value[0]) >= 1) return value[0];
  if (!from || !isGroup(fresh)) return fresh;
  const kept = Object.entries(groupOf(value)).filter(([key, entry]) => {
    const [before, after] = [memberOf(from, key), memberOf(to, key)];
    return before && after && isAlike(before.shape, after.shape) && fit(after.shape, entry) > 0;
  });
  return { ...fresh, ...Object.fromEntries(kept) };
}

/** What is stored for the text of a number box: a number, or a formula. `0,5 mm` becomes `0.5 mm`. */
export function storedQuantity(typed: string): string | number {
  const text = typed.trim();
  if (!Number.isNaN(parseNumber(text))) return parseNumber(text);
  // Inside a function's brackets a comma parts the arguments. The checker explains any comma that is left.
  if (/\w\s*\(/.test(text)) return text;
  return text.replace(/(?<![\w.,])\d+,\d+(?![\d.,])/g, (number) =>
    isAmbiguousNumber(number) ? number : number.replace(',', '.'),
  );
}

/** A name that is not yet taken: `source`, `source_2`… */
export function freeName(stem: string, taken: readonly string[]): string {
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem}_${number}`;
  return name;
}
