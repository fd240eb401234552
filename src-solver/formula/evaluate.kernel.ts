import type { Real } from '../kernel/real.ts';
import type { Expression } from './expression.ts';

/** What a formula may call. Comparisons give 1 or 0. */
export const FUNCTIONS: Readonly<Record<string, (...args: Real[]) => Real>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  '<': (a, b) => (a < b ? 1 : 0),
  '<=': (a, b) => (a <= b ? 1 : 0),
  '>': (a, b) => (a > b ? 1 : 0),
  '>=': (a, b) => (a >= b ? 1 : 0),
  and: (a, b) => (Math.abs(a) > 0 && Math.abs(b) > 0 ? 1 : 0),
  or: (a, b) => (Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : 0),
  if: (condition, a, b) => (Math.abs(condition) > 0 ? a : b),
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  abs: (a) => Math.abs(a),
  floor: (a) => Math.floor(a),
  sqrt: (a) => Math.sqrt(a),
  exp: (a) => Math.exp(a),
  log: (a) => Math.log(a),
  sin: (a) => Math.sin(a),
  cos: (a) => Math.cos(a),
  tan: (a) => Math.tan(a),
  asin: (a) => Math.asin(a),
  acos: (a) => Math.acos(a),
  atan: (a) => Math.atan(a),
};

/** The value of a formula, on numbers or inside a traced kernel. */
export function evaluate(expression: Expression, scope: Readonly<Record<string, Real>>): Real {
  if (typeof expression === 'number') return expression;
  if ('variable' in expression) return scope[expression.variable];
  return FUNCTIONS[expression.call](...expression.args.map((argument) => evaluate(argument, scope)));
}
