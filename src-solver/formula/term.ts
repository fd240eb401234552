/** Arithmetic on parsed formulas: folds constants and follows dimensions. */
import { call } from './build.ts';
import type { Expression } from './expression.ts';
import { refuse } from './tokens.ts';
import { combine, describeDimension, DIMENSIONLESS, sameDimension, type Dimension, type Unit } from './units.ts';

export interface Term {
  readonly expression: Expression;
  /**
   * A bare number is SI of whatever its place needs. Written out it is a `factor`, which keeps the dimension of what it
   * multiplies; in a parameter or a variable it is `unknown`, and so is any product with it.
   */
  readonly dimension: Dimension | 'factor' | 'unknown';
  /** The zero of the scale [K], for a temperature written in degC or degF. */
  readonly offset?: number;
}

const isKnown = (dimension: Term['dimension']): dimension is Dimension => typeof dimension !== 'string';

function productOf(a: Term['dimension'], b: Term['dimension'], power: number): Term['dimension'] {
  if (a === 'unknown' || b === 'unknown') return 'unknown';
  if (b === 'factor') return a;
  return combine(a === 'factor' ? DIMENSIONLESS : a, b, power);
}

function commonOf(terms: readonly Term[]): Term['dimension'] {
  const dimensions = terms.map((term) => term.dimension);
  const [first, ...others] = dimensions.filter(isKnown);
  const clash = others.find((other) => !sameDimension(first, other));
  if (clash) refuse(`The formula mixes ${describeDimension(first)} with ${describeDimension(clash)}.`);
  return first ?? (dimensions.includes('unknown') ? 'unknown' : 'factor');
}

function powerOf(base: Term['dimension'], power: Expression): Term['dimension'] {
  if (!isKnown(base)) return base;
  return typeof power === 'number' ? combine(DIMENSIONLESS, base, power) : 'unknown';
}

function dimensionOf(name: string, args: readonly Term[]): Term['dimension'] {
  const [a, b] = args;
  if (name === '*' || name === '/') return productOf(a.dimension, b.dimension, name === '*' ? 1 : -1);
  if (name === '^' || name === 'sqrt') return powerOf(a.dimension, b?.expression ?? 0.5);
  if (name === 'if') return commonOf(args.slice(1));
  if (['+', '-', 'min', 'max', 'abs', 'hypot', 'mod', 'clamp'].includes(name)) return commonOf(args);
  if (['floor', 'ceil', 'round'].includes(name)) return a.dimension;
  if (['<', '<=', '>', '>=', 'atan2'].includes(name)) commonOf(args);
  else if (name !== 'sign' && isKnown(a.dimension) && !sameDimension(a.dimension, DIMENSIONLESS)) {
    refuse(`${name} takes a pure number, not ${describeDimension(a.dimension)}.`);
  }
  return 'factor';
}

export function apply(name: string, ...args: Term[]): Term {
  if (name === '+' && args.every((term) => term.offset)) {
    refuse('Two temperatures in degrees cannot be added.', 'Write the difference in K.');
  }
  return { expression: call(name, ...args.map((term) => term.expression)), dimension: dimensionOf(name, args) };
}

const factor = (value: number): Term => ({ expression: value, dimension: 'factor' });

/** `-10 degC` lies ten degrees below the scale's zero, not below absolute zero. */
export function negate(term: Term): Term {
  const { expression } = apply('-', factor(2 * (term.offset ?? 0)), term);
  return { ...term, expression };
}

export function withUnit(term: Term, { scale, offset, dimension }: Unit): Term {
  if (isKnown(term.dimension)) {
    refuse('A unit follows a value that has one already.', 'Give the parameter as a bare number.');
  }
  const scaled = scale === 1 ? term : apply('*', term, factor(scale));
  return { expression: (offset ? apply('+', scaled, factor(offset)) : scaled).expression, dimension, offset };
}
