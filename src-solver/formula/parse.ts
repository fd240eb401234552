import { closest, didYouMean, listOf } from '../support/suggest.ts';
import { FUNCTIONS } from './evaluate.kernel.ts';
import type { Expression } from './expression.ts';
import { UnitReader } from './parse-unit.ts';
import { apply, negate, withUnit, type Term } from './term.ts';
import { refuse, Tokens } from './tokens.ts';
import { describeDimension, describeKind, QUANTITIES, sameDimension, type QuantityKind } from './units.ts';

export const MAX_FORMULA_LENGTH = 4000;
export const MAX_FORMULA_DEPTH = 64;
/** A long sum is a deep tree too, which whatever walks it must have the stack for. */
export const MAX_FORMULA_TERMS = 500;

export interface Scope {
  /** A parameter's value, or undefined if there is none of that name. A variable of the same name hides it. */
  readonly parameter?: (name: string) => Term | undefined;
  /** For hints. */
  readonly parameterNames?: readonly string[];
  readonly variables?: readonly string[];
}

const STANDARD_VARIABLES = ['x', 'y', 'z', 't', 'p', 'T'];

/** From the loosest binding to the tightest. */
const OPERATORS = [['or'], ['and'], ['<', '<=', '>', '>='], ['+', '-'], ['*', '/']];

export function refuseDecimalComma(): never {
  return refuse('A comma stands inside a number.', 'Write decimals with a point (1.5), and no thousands separator.');
}

/** Recursive descent. A unit may follow a number, a name or a bracket, and binds tighter than any operator. */
class Parser {
  private readonly units: UnitReader;
  private depth = 0;
  private terms = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly scope: Scope,
  ) {
    this.units = new UnitReader(tokens, (name) => this.names().includes(name));
  }

  whole(): Term {
    const term = this.binary(0);
    if (this.tokens.peek().kind !== 'end') this.unexpected();
    return term;
  }

  private names(): string[] {
    return [...(this.scope.parameterNames ?? []), ...(this.scope.variables ?? [])];
  }

  private unexpected(): never {
    if (this.tokens.atDecimalComma()) refuseDecimalComma();
    const { kind, text } = this.tokens.peek();
    if (kind === 'end') refuse('The formula ends too soon.', 'Look for a missing value or closing bracket.');
    return refuse(`"${text}" is out of place in the formula.`, 'Look for a missing operator or bracket.');
  }

  private binary(level: number): Term {
    if (level === OPERATORS.length) return this.unary();
    let term = this.binary(level + 1);
    for (let count = 0, sign; (sign = this.tokens.accept(...OPERATORS[level])); count++) {
      if (count > 0 && /[<>]/.test(sign)) refuse('Comparisons cannot be chained.', 'Write "a < x and x < b".');
      term = apply(sign, term, this.binary(level + 1));
    }
    return term;
  }

  private unary(): Term {
    if (++this.depth > MAX_FORMULA_DEPTH) refuse(`The formula nests more than ${MAX_FORMULA_DEPTH} deep.`);
    if (++this.terms > MAX_FORMULA_TERMS) refuse(`The formula has more than ${MAX_FORMULA_TERMS} terms.`);
    const sign = this.tokens.accept('-', '+');
    const term = sign ? this.unary() : this.power();
    this.depth--;
    return sign === '-' ? negate(term) : term;
  }

  private power(): Term {
    const value = this.primary();
    const base = this.units.isAhead() ? withUnit(value, this.units.read()) : value;
    return this.tokens.accept('^') ? apply('^', base, this.unary()) : base;
  }

  private primary(): Term {
    const { kind, text } = this.tokens.peek();
    if (kind !== 'number' && kind !== 'name' && text !== '(') this.unexpected();
    this.tokens.next();
    if (kind === 'number') return { expression: Number(text), dimension: 'factor' };
    if (kind === 'name') return this.tokens.accept('(') ? this.call(text) : this.name(text);
    const term = this.binary(0);
    return this.tokens.accept(')') ? { ...term, offset: undefined } : this.unexpected();
  }

  private call(name: string): Term {
    if (!Object.hasOwn(FUNCTIONS, name)) {
      const known = Object.keys(FUNCTIONS).filter((key) => /^[a-z]/.test(key) && key !== 'and' && key !== 'or');
      const hint = this.names().includes(name) ? `To multiply, write "${name} * (".` : didYouMean(name, known);
      refuse(`"${name}" is not a known function.`, hint);
    }
    const args: Term[] = [];
    let hasTightComma = false;
    do {
      args.push(this.binary(0));
      hasTightComma ||= this.tokens.atDecimalComma();
    } while (this.tokens.accept(','));
    if (!this.tokens.accept(')')) this.unexpected();

    const { length } = FUNCTIONS[name];
    if (args.length === length) return apply(name, ...args);
    if (args.length > length && hasTightComma) refuseDecimalComma();
    if (args.length > 2 && ['min', 'max', 'hypot'].includes(name)) return args.reduce((a, b) => apply(name, a, b));
    return refuse(`${name} takes ${length} value${length > 1 ? 's' : ''}, not ${args.length}.`);
  }

  private name(name: string): Term {
    const { parameter, variables = [] } = this.scope;
    const value = parameter?.(name);
    if (value && variables.includes(name) && STANDARD_VARIABLES.includes(name)) {
      refuse(`"${name}" is both a parameter and a variable here.`, 'Rename the parameter.');
    }
    if (variables.includes(name)) return { expression: { variable: name }, dimension: 'unknown' };
    if (value)
      return { expression: value.expression, dimension: value.dimension === 'factor' ? 'unknown' : value.dimension };
    if (name === 'pi' || name === 'π') return { expression: Math.PI, dimension: 'factor' };
    if (STANDARD_VARIABLES.includes(name)) {
      const allowed = variables.length > 0 ? `It may use ${listOf(variables, 'and')}.` : 'It must be a constant.';
      refuse(`This value cannot depend on ${name}.`, allowed);
    }
    const guess = closest(name, this.names());
    return refuse(`"${name}" is not defined.`, guess ? `Did you mean "${guess}"?` : 'Add it under "parameters".');
  }
}

/** A formula with its dimension. Faults are `InputError`s without a place. */
export function parseTerm(source: string | number, scope: Scope = {}): Term {
  if (typeof source === 'string' && source.length > MAX_FORMULA_LENGTH) {
    refuse(`The formula is longer than ${MAX_FORMULA_LENGTH} characters.`, 'Move parts of it into parameters.');
  }
  const term: Term =
    typeof source === 'number'
      ? { expression: source, dimension: 'factor' }
      : new Parser(new Tokens(source), scope).whole();
  if (typeof term.expression === 'number' && !Number.isFinite(term.expression)) {
    refuse(`"${source}" has no finite value.`, 'Look for a division by zero or the root of a negative number.');
  }
  return term;
}

/** A number or formula in SI units, whose written units must suit `kind`. A constant comes back as a number. */
export function parseFormula(source: string | number, kind: QuantityKind = 'any', scope: Scope = {}): Expression {
  const { expression, dimension } = parseTerm(source, scope);
  if (kind !== 'any' && typeof dimension !== 'string' && !sameDimension(dimension, QUANTITIES[kind].dimension)) {
    const { unit } = QUANTITIES[kind];
    refuse(
      `"${source}" is ${describeDimension(dimension)}, but ${describeKind(kind)} is needed.`,
      unit ? `Use a unit such as ${unit}, or none for SI.` : 'Leave the unit out.',
    );
  }
  return expression;
}
