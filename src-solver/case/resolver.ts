import type { Expression } from '../formula/expression.ts';
import { parseFormula, parseTerm, type Scope } from '../formula/parse.ts';
import type { Term } from '../formula/term.ts';
import { unitOf } from '../formula/units.ts';
import { InputError, type Diagnostic } from '../support/errors.ts';
import type { Vector3 } from '../support/vector.ts';
import { Quantity } from './quantity.ts';

export type Path = readonly (string | number)[];

/** A place in the case: a path, or any quantity, list or group of keys that the schema gave back. */
export type Where = Path | object;

/** The files of a project, by names relative to its directory. A name that cannot be read gives an `InputError`. */
export interface ProjectFiles {
  read(name: string): Promise<Uint8Array>;
  /** The names directly inside a folder, or undefined if `name` is not a folder. */
  list(name: string): Promise<string[] | undefined>;
}

export interface ResolverOptions {
  readonly parameters?: Readonly<Record<string, string | number>>;
  readonly files?: ProjectFiles;
  /** The path of the data within the case. */
  readonly path?: Path;
}

function rangeFault(value: number, { kind, options }: Quantity): string | undefined {
  const show = (number: number): string => `${Number(number.toPrecision(10))} ${unitOf(kind)}`.trim();
  if (options.integer && Math.abs(value - Math.round(value)) > 1e-9) return `a whole number, not ${show(value)}`;
  if (options.positive && value <= 0) return `above ${show(0)}, not ${show(value)}`;
  if (options.min !== undefined && value < options.min) return `at least ${show(options.min)}, not ${show(value)}`;
  if (options.max !== undefined && value > options.max) return `at most ${show(options.max)}, not ${show(value)}`;
  return undefined;
}

/** Turns what a schema gave back into numbers and expressions. It knows where each part stood, and so do its errors. */
export class Resolver {
  readonly warnings: Diagnostic[] = [];
  private readonly paths = new Map<object, Path>();
  private readonly parameterValues = new Map<string, Term | 'pending'>();

  constructor(
    data: unknown,
    private readonly options: ResolverOptions = {},
  ) {
    this.record(data, options.path ?? []);
  }

  /** The path of `where`, followed by `keys`. */
  pathOf(where: Where, ...keys: Path): Path {
    return [...(this.paths.get(where) ?? (Array.isArray(where) ? (where as Path) : [])), ...keys];
  }

  fail(where: Where, message: string, hint?: string): never {
    throw new InputError({ path: this.pathOf(where), message, hint });
  }

  warn(where: Where, message: string, hint?: string): void {
    this.warnings.push({ path: this.pathOf(where), message, hint });
  }

  /** The value in SI units. */
  number(quantity: Quantity): number;
  number(quantity: Quantity | undefined): number | undefined;
  number(quantity: Quantity | undefined): number | undefined {
    const value = this.expression(quantity);
    return typeof value === 'object' ? this.fail(quantity!, 'This value must be a constant.') : value;
  }

  /** With z = 0 if it has two components. Given the mesh's `dimension`, it must suit that. */
  vector(components: readonly Quantity[], dimension?: 2 | 3): Vector3 {
    this.checkComponents(components, dimension);
    const [x, y, z = 0] = components.map((component) => this.number(component));
    return [x, y, z];
  }

  vectorExpression(components: readonly Quantity[], dimension?: 2 | 3): readonly [Expression, Expression, Expression] {
    this.checkComponents(components, dimension);
    const [x, y, z = 0] = components.map((component) => this.expression(component));
    return [x, y, z];
  }

  /** The formula in SI units, of its field's variables and of `variables`. */
  expression(quantity: Quantity, variables?: readonly string[]): Expression;
  expression(quantity: Quantity | undefined, variables?: readonly string[]): Expression | undefined;
  expression(quantity: Quantity | undefined, variables: readonly string[] = []): Expression | undefined {
    if (!quantity) return undefined;
    const scope = this.scope([...(quantity.options.variables ?? []), ...variables]);
    const value = this.within(quantity, () => parseFormula(quantity.source, quantity.kind, scope));
    if (typeof value !== 'number') return value;
    const fault = rangeFault(value, quantity);
    const hint =
      quantity.kind === 'temperature' ? 'A bare number is in kelvin. For Celsius, write "20 degC".' : undefined;
    if (fault) this.fail(quantity, `This must be ${fault}.`, hint);
    return quantity.options.integer ? Math.round(value) : value;
  }

  /** What the units written in a quantity make it. */
  dimensionOf(quantity: Quantity): Term['dimension'] {
    return this.within(quantity, () => parseTerm(quantity.source, this.scope(quantity.options.variables ?? [])))
      .dimension;
  }

  /** The value of a parameter in SI units. */
  parameter(name: string): number | undefined {
    return this.parameterTerm(name)?.expression as number | undefined;
  }

  /** The bytes of a project's file, named in the case at `where`. */
  async readFile(name: string, where: Where): Promise<Uint8Array> {
    return this.files(where)
      .read(name)
      .catch((error: unknown) => this.rethrow(error, where));
  }

  /** The names directly inside a project's folder, or undefined if `name` is not a folder. */
  async listFolder(name: string, where: Where): Promise<string[] | undefined> {
    return this.files(where)
      .list(name)
      .catch((error: unknown) => this.rethrow(error, where));
  }

  /** Runs `work`, and gives the place `where` to any `InputError` from it that has none. */
  within<T>(where: Where, work: () => T): T {
    try {
      return work();
    } catch (error) {
      return this.rethrow(error, where);
    }
  }

  /** Every quantity in the data, in its order. */
  quantities(): Quantity[] {
    return [...this.paths.keys()].filter((node) => node instanceof Quantity);
  }

  private rethrow(error: unknown, where: Where): never {
    if (!(error instanceof InputError)) throw error;
    const path = this.pathOf(where);
    throw new InputError(...error.diagnostics.map((found) => (found.path || found.file ? found : { ...found, path })));
  }

  private files(where: Where): ProjectFiles {
    return this.options.files ?? this.fail(where, 'Files can be read only from a project directory.');
  }

  private checkComponents(components: readonly Quantity[], dimension?: 2 | 3): void {
    if (dimension === 3 && components.length < 3) {
      this.fail(components, 'The mesh is 3-D, so this needs three components.');
    }
    if (dimension === 2 && components.length > 2 && this.expression(components[2]) !== 0) {
      this.fail(components, 'The mesh is 2-D, so this takes two components.', 'Decimals take a point, as in 1.5.');
    }
  }

  private record(node: unknown, path: Path): void {
    if (typeof node !== 'object' || node === null) return;
    this.paths.set(node, path);
    if (node instanceof Quantity) return;
    for (const [key, child] of Object.entries(node)) this.record(child, [...path, Array.isArray(node) ? +key : key]);
  }

  private scope(variables: readonly string[]): Scope {
    const parameterNames = Object.keys(this.options.parameters ?? {});
    return { parameter: (name) => this.parameterTerm(name), parameterNames, variables };
  }

  /** Parameters may use one another in any order. */
  private parameterTerm(name: string): Term | undefined {
    const { parameters = {} } = this.options;
    if (!Object.hasOwn(parameters, name)) return undefined;
    const known = this.parameterValues.get(name);
    if (known === 'pending') this.fail(['parameters', name], `"${name}" depends on itself.`);
    if (known) return known;
    this.parameterValues.set(name, 'pending');
    try {
      const term = this.within(['parameters', name], () => parseTerm(parameters[name], this.scope([])));
      this.parameterValues.set(name, term);
      return term;
    } catch (error) {
      this.parameterValues.delete(name);
      if (error instanceof RangeError) this.fail(['parameters', name], 'The chain of parameters is too long.');
      throw error;
    }
  }
}
