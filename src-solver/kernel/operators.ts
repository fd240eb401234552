/**
 * What the operators of a `*.kernel.ts` file become (scripts/overload-operators.ts). Numbers are computed at once and
 * traced values recorded. Terms that a constant 0 or 1 removes are dropped, which is what specialises a kernel.
 */
import { HOST_FUNCTIONS, idOf, record, Traced, type HostFunction, type Term } from './graph.ts';

export type Condition = boolean | Traced;

const isNegation = (term: Term): term is Traced => term instanceof Traced && term.operation === 'neg';

export function add(a: Term, b: Term): Term {
  // Also joins strings, as the `+` it replaces does.
  if (!(a instanceof Traced) && !(b instanceof Traced)) return a + b;
  if (a === 0) return b;
  if (b === 0) return a;
  if (isNegation(b)) return sub(a, b.a);
  if (isNegation(a)) return sub(b, a.a);
  return idOf(a) < idOf(b) ? record('add', a, b) : record('add', b, a);
}

export function sub(a: Term, b: Term): Term {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (b === 0) return a;
  if (a === 0) return neg(b);
  if (a === b) return 0;
  return isNegation(b) ? add(a, b.a) : record('sub', a, b);
}

export function mul(a: Term, b: Term): Term {
  if (typeof a === 'number' && typeof b === 'number') return a * b;
  if (idOf(a) > idOf(b)) return mul(b, a);
  if (a === 0) return 0;
  if (a === 1) return b;
  if (a === -1) return neg(b);
  if (isNegation(a)) return neg(mul(a.a, b));
  if (isNegation(b)) return neg(mul(a, b.a));
  return record('mul', a, b);
}

/** A traced quotient is a product with the reciprocal, which quotients and their derivatives then share. */
export function div(a: Term, b: Term): Term {
  if (typeof b === 'number') return typeof a === 'number' ? a / b : mul(a, 1 / b);
  return mul(a, record('div', 1, b));
}

export function neg(a: Term): Term {
  if (typeof a === 'number') return -a;
  return a.operation === 'neg' ? a.a : record('neg', a);
}

const LARGEST_MULTIPLIED_POWER = 16;

export function pow(base: Term, exponent: Term): Term {
  if (typeof exponent !== 'number') return math.exp(mul(exponent, math.log(base)));
  if (typeof base === 'number') return base ** exponent;
  if (!Number.isInteger(2 * exponent) || Math.abs(exponent) > LARGEST_MULTIPLIED_POWER) {
    return math.exp(mul(exponent, math.log(base)));
  }
  if (exponent < 0) return div(1, pow(base, -exponent));
  if (exponent === 0) return 1;
  if (!Number.isInteger(exponent)) return mul(pow(base, exponent - 0.5), math.sqrt(base));
  const root = pow(base, Math.floor(exponent / 2));
  return mul(mul(root, root), exponent % 2 ? base : 1);
}

export const less = (a: Term, b: Term): Condition =>
  a instanceof Traced || b instanceof Traced ? record('less', a, b) : a < b;
export const lessOrEqual = (a: Term, b: Term): Condition =>
  a instanceof Traced || b instanceof Traced ? record('lessOrEqual', a, b) : a <= b;
export const greater = (a: Term, b: Term): Condition => less(b, a);
export const greaterOrEqual = (a: Term, b: Term): Condition => lessOrEqual(b, a);

export const not = (a: unknown): Condition => (a instanceof Traced ? record('not', a) : !a);

export function and(a: unknown, later: () => unknown): unknown {
  if (!(a instanceof Traced)) return a && later();
  const b = later();
  return b instanceof Traced ? record('and', a, b) : b && a;
}

export function or(a: unknown, later: () => unknown): unknown {
  if (!(a instanceof Traced)) return a || later();
  const b = later();
  return b instanceof Traced ? record('or', a, b) : b || a;
}

const CONDITIONS = new Set(['less', 'lessOrEqual', 'and', 'or', 'not']);

export function select(condition: Condition, a: Term, b: Term): Term {
  if (!(condition instanceof Traced)) return condition ? a : b;
  if (!CONDITIONS.has(condition.operation)) throw new Error('A traced number is no condition: compare it.');
  return a === b ? a : record('select', condition, a, b);
}

/** `condition ? a : b`. A traced condition evaluates both sides, which must be numbers. */
export function choose(condition: Condition, a: () => Term, b: () => Term): Term {
  if (condition instanceof Traced) return select(condition, a(), b());
  return condition ? a() : b();
}

export function known(condition: unknown): unknown {
  if (condition instanceof Traced) throw new Error('A kernel cannot branch on a traced value: use `? :`.');
  return condition;
}

type Unary = (a: Term) => Term;

function unary(name: HostFunction | 'sqrt' | 'abs' | 'floor'): Unary {
  const compute = Math[name];
  return (a) => (typeof a === 'number' ? compute(a) : record(name, a));
}

function extreme(name: 'min' | 'max'): (...terms: Term[]) => Term {
  const pair = (a: Term, b: Term): Term =>
    typeof a === 'number' && typeof b === 'number' ? Math[name](a, b) : record(name, a, b);
  return (...terms) => terms.reduce(pair);
}

const hosted = Object.fromEntries(HOST_FUNCTIONS.map((name) => [name, unary(name)])) as Record<HostFunction, Unary>;

/** Stands in for `Math`. What is not listed here works on constants only. */
export const math = Object.setPrototypeOf(
  {
    ...hosted,
    sqrt: unary('sqrt'),
    abs: unary('abs'),
    floor: unary('floor'),
    min: extreme('min'),
    max: extreme('max'),
    pow,
  },
  Math,
) as Record<HostFunction | 'sqrt' | 'abs' | 'floor', Unary> & Record<'min' | 'max', (...terms: Term[]) => Term>;

export const frozen = (a: Term): Term => (typeof a === 'number' || a.operation === 'frozen' ? a : record('frozen', a));

/** The index is clamped, so that a NaN or a wild iterate cannot read outside the table. */
export const entry = (table: Float64Array, index: number): number =>
  table[index > 0 ? Math.min(Math.trunc(index), table.length - 1) : 0];

export const lookup = (table: Float64Array, index: Term): Term =>
  typeof index === 'number' ? entry(table, index) : record('lookup', index, 0, 0, table);
