/**
 * The fields from which the sections of a case are built. What they are told reaches the JSON Schema, from which
 * editors complete keys and the workbench makes its forms.
 */
import * as z from 'zod';
import { unitOf, type QuantityKind } from '../formula/units.ts';
import { Quantity, type Label, type QuantityOptions } from './quantity.ts';

export { Quantity, type Label, type QuantityOptions };

// zod would otherwise probe for eval, which the window's policy forbids.
z.config({ jitless: true });

/** What a field adds to its JSON Schema, beside `title`, `description` and `default`. */
export interface FieldMeta {
  readonly 'x-kind'?: 'quantity' | 'vector' | 'formula' | 'boundary' | 'region' | 'file';
  readonly 'x-dimension'?: QuantityKind;
  /** The SI unit that a bare number has. */
  readonly 'x-unit'?: string;
  readonly 'x-variables'?: readonly string[];
  readonly 'x-integer'?: boolean;
  /** The project folder that such files are copied into, and their usual endings. */
  readonly 'x-folder'?: string;
  readonly 'x-extensions'?: readonly string[];
  readonly 'x-advanced'?: boolean;
}

export const SPACE = ['x', 'y', 'z'] as const;
export const SPACE_TIME = [...SPACE, 't'] as const;

type Written = string | number;

export function labelled<T extends z.ZodType>(schema: T, label: Label = {}, meta: FieldMeta = {}): T {
  const entries = Object.entries({ title: label.title, description: label.description, 'x-advanced': label.advanced });
  return schema.meta(Object.fromEntries([...entries, ...Object.entries(meta)].filter(([, v]) => v !== undefined)));
}

let writtenSchema: z.ZodType<Written, Written> | undefined;
const written = (): z.ZodType<Written, Written> => (writtenSchema ??= z.union([z.number(), z.string()]));

const withDefault = <Out, In>(schema: z.ZodType<Out, In>, value: In | undefined): z.ZodType<Out, In> =>
  value === undefined ? schema : (schema.prefault(value as never) as z.ZodType<Out, In>);

/** A number or formula, perhaps with a unit. Required unless it has a `default` or is made `.optional()`. */
export function quantity(
  kind: QuantityKind,
  options: QuantityOptions & { readonly default?: Written } = {},
): z.ZodType<Quantity, Written> {
  const schema = written().transform((source) => new Quantity(source, kind, options));
  return labelled(withDefault(schema, options.default), options, {
    'x-kind': 'quantity',
    'x-dimension': kind,
    'x-unit': unitOf(kind),
    'x-variables': options.variables,
    'x-integer': options.integer,
  });
}

/** A whole number, by default at least 1. */
export const count = (options: QuantityOptions & { readonly default?: Written } = {}): z.ZodType<Quantity, Written> =>
  quantity('number', { min: 1, ...options, integer: true });

/** Two or three quantities. */
export function vector(
  kind: QuantityKind,
  options: QuantityOptions & { readonly default?: Written[] } = {},
): z.ZodType<Quantity[], Written[]> {
  const component = quantity(kind, { ...options, title: undefined, description: undefined, default: undefined });
  const meta: FieldMeta = { 'x-kind': 'vector', 'x-dimension': kind, 'x-unit': unitOf(kind) };
  return labelled(withDefault(z.array(component).min(2).max(3), options.default), options, meta);
}

/** A formula in any unit, whose variables are given to `Resolver.expression`. */
export function formula(options: QuantityOptions = {}): z.ZodType<Quantity, Written> {
  const schema = written().transform((source) => new Quantity(source, 'any', options, true));
  return labelled(schema, options, { 'x-kind': 'formula', 'x-variables': options.variables });
}

/** A name or other text. YAML reads `12` as a number, so numbers pass too. */
export const text = (label: Label = {}, meta: FieldMeta = {}): z.ZodType<string, Written> =>
  labelled(written().transform(String), label, meta);

export const boundaryName = (label: Label = {}): z.ZodType<string, Written> => text(label, { 'x-kind': 'boundary' });

export const regionName = (label: Label = {}): z.ZodType<string, Written> => text(label, { 'x-kind': 'region' });

/** A file or folder, relative to the project's directory. */
export const projectFile = (
  options: Label & { readonly folder?: string; readonly extensions?: readonly string[] } = {},
): z.ZodType<string, Written> =>
  text(options, { 'x-kind': 'file', 'x-folder': options.folder, 'x-extensions': options.extensions });

export const choice = <const T extends string>(
  values: readonly T[],
  options: Label & { readonly default?: NoInfer<T> } = {},
): z.ZodType<T, T> => labelled(withDefault(z.enum(values) as z.ZodType<T, T>, options.default), options);

export const flag = (options: Label & { readonly default?: boolean } = {}): z.ZodType<boolean, boolean> =>
  labelled(withDefault(z.boolean(), options.default), options);

/** A group of keys, which refuses any other key. Use `z.discriminatedUnion` or `z.union` for a choice of these. */
export const section = <Shape extends z.ZodRawShape>(
  shape: Shape,
  label: Label = {},
): z.ZodObject<Shape, z.core.$strict> => labelled(z.strictObject(shape), label);
