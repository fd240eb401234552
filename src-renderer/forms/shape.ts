/** What a form needs to know of each part of the case, read from the case's JSON Schema. */
import type { FieldMeta } from '../../src-solver/case/fields.ts';
import type { QuantityKind } from '../../src-solver/formula/units.ts';

export interface JsonSchema extends FieldMeta {
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema | boolean;
  readonly propertyNames?: JsonSchema;
  readonly items?: JsonSchema | boolean;
  readonly prefixItems?: readonly JsonSchema[];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, JsonSchema>>;
}

interface Labelled {
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly advanced?: boolean;
}

export interface Member {
  readonly key: string;
  readonly shape: Shape;
  readonly required: boolean;
}

export type Shape = Labelled &
  (
    | { readonly kind: 'quantity'; readonly measures: QuantityKind; readonly variables: readonly string[] }
    | { readonly kind: 'text'; readonly names?: 'boundary' | 'region' }
    | { readonly kind: 'file'; readonly folder: string; readonly extensions: readonly string[] }
    | { readonly kind: 'flag' }
    | { readonly kind: 'choice'; readonly values: readonly unknown[] }
    /** A few numbers side by side. A vector has as many as the mesh has dimensions. */
    | { readonly kind: 'row'; readonly item: Shape; readonly min: number; readonly max: number; isVector: boolean }
    | { readonly kind: 'list'; itemAt(index: number): Shape; readonly min: number; readonly max: number }
    | { readonly kind: 'record'; readonly item: Shape; readonly keys?: readonly string[] }
    | { readonly kind: 'group'; readonly members: readonly Member[] }
    /** With a `tag`, that key's value tells which branch holds. */
    | { readonly kind: 'union'; readonly branches: readonly Shape[]; readonly tag?: string }
  );

export type ShapeOf<Kind extends Shape['kind']> = Extract<Shape, { kind: Kind }>;

/** Whether it fits on one line beside its label. */
export const isInline = (shape: Shape): boolean => !['list', 'record', 'group', 'union'].includes(shape.kind);

export const memberOf = (shape: Shape, key: string): Member | undefined =>
  shape.kind === 'group' ? shape.members.find((member) => member.key === key) : undefined;

/** The values of the key `tag` that choose this branch. */
export function tagsOf(branch: Shape, tag: string): readonly unknown[] {
  const member = memberOf(branch, tag);
  return member?.required && member.shape.kind === 'choice' ? member.shape.values : [];
}

function unionOf(all: readonly Shape[]): Shape {
  const flat = all.flatMap((branch) => (branch.kind === 'union' ? branch.branches : [branch]));
  const groups = flat.filter((branch) => branch.kind === 'group');
  const tag = groups[0]?.members.find(({ key }) => groups.every((group) => tagsOf(group, key).length > 0))?.key;
  if (!tag || groups.length < 2) return { kind: 'union', branches: flat };
  // A bare name, such as `fluid: air`, is short for its tagged branch.
  const tags = groups.flatMap((group) => tagsOf(group, tag));
  const isShorthand = (branch: Shape): boolean =>
    branch.kind === 'choice' && branch.values.every((v) => tags.includes(v));
  return { kind: 'union', tag, branches: flat.filter((branch) => !isShorthand(branch)) };
}

const LONGEST_ROW = 4;

function arrayOf(schema: JsonSchema, read: (schema: JsonSchema) => Shape): Shape {
  const fixed = (schema.prefixItems ?? []).map(read);
  const rest = typeof schema.items === 'object' ? read(schema.items) : undefined;
  const [min, max] = [schema.minItems ?? fixed.length, schema.maxItems ?? (rest ? Infinity : fixed.length)];
  const itemAt = (index: number): Shape => fixed[index] ?? rest ?? { kind: 'text' };
  const isRow = max <= LONGEST_ROW && [itemAt(0), ...fixed].every(({ kind }) => kind === 'quantity');
  return isRow
    ? { kind: 'row', item: itemAt(0), min, max, isVector: min === 2 && max === 3 }
    : { kind: 'list', itemAt, min, max };
}

function objectOf(schema: JsonSchema, read: (schema: JsonSchema) => Shape): Shape {
  const { properties, additionalProperties, required = [] } = schema;
  if (!properties && typeof additionalProperties === 'object') {
    return { kind: 'record', item: read(additionalProperties), keys: schema.propertyNames?.enum?.map(String) };
  }
  let members: Member[] | undefined;
  return {
    kind: 'group',
    // On first use, since a schema may refer to itself.
    get members() {
      return (members ??= Object.entries(properties ?? {}).map(([key, member]) => ({
        key,
        shape: read(member),
        required: required.includes(key) && member.default === undefined,
      })));
    },
  };
}

function bareShape(schema: JsonSchema, read: (schema: JsonSchema) => Shape): Shape {
  const kind = schema['x-kind'];
  const branches = schema.anyOf ?? schema.oneOf;
  const types = branches?.map(({ type, ...rest }) => (Object.keys(rest).length > 0 ? 'other' : type)) ?? [schema.type];
  if (kind === 'quantity' || kind === 'formula') {
    return { kind: 'quantity', measures: schema['x-dimension'] ?? 'any', variables: schema['x-variables'] ?? [] };
  }
  if (kind === 'boundary' || kind === 'region') return { kind: 'text', names: kind };
  if (kind === 'file') return { kind, folder: schema['x-folder'] ?? 'files', extensions: schema['x-extensions'] ?? [] };
  if (schema.enum || 'const' in schema) return { kind: 'choice', values: schema.enum ?? [schema.const] };
  if (branches && types.includes('other')) return unionOf(branches.map(read));
  if (schema.type === 'boolean') return { kind: 'flag' };
  if (schema.type === 'array') return arrayOf(schema, read);
  if (schema.type === 'object') return objectOf(schema, read);
  if (schema.type === 'number' || schema.type === 'integer')
    return { kind: 'quantity', measures: 'any', variables: [] };
  return { kind: 'text' };
}

export function shapeOf(root: JsonSchema): Shape {
  const follow = ({ $ref, ...rest }: JsonSchema): JsonSchema =>
    $ref ? follow({ ...(root.$defs?.[$ref.split('/').at(-1)!] ?? root), ...rest }) : rest;
  const read = (given: JsonSchema): Shape => {
    const schema = follow(given);
    const { title, description } = schema;
    const label = { title, description, default: schema.default, advanced: schema['x-advanced'] };
    return Object.assign(bareShape(schema, read), label);
  };
  return read(root);
}
