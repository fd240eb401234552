import type { Real } from '../kernel/real.ts';
import type { Expression } from './expression.ts';

const PI = 3.141592653589793;

/** Written on the decaying exponential, so that neither it nor its derivative overflows. */
function tanh(a: Real): Real {
  const sign = a < 0 ? -1 : 1;
  const decay = Math.expm1(-2 * sign * a);
  return (-sign * decay) / (2 + decay);
}

/** Divides by the larger of the two, so that the quotient stays finite on both axes. */
function atan2(y: Real, x: Real): Real {
  const halfTurn = y < 0 ? -PI : PI;
  const nearXAxis = Math.atan(y / (Math.abs(x) > 0 ? x : 1)) + (x < 0 ? halfTurn : 0);
  return Math.abs(y) > Math.abs(x) ? halfTurn / 2 - Math.atan(x / y) : nearXAxis;
}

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
  atan2,
  sinh: (a) => (Math.expm1(a) - Math.expm1(-a)) / 2,
  cosh: (a) => (Math.exp(a) + Math.exp(-a)) / 2,
  tanh,
  ln: (a) => Math.log(a),
  log10: (a) => Math.log(a) / Math.log(10),
  ceil: (a) => 0 - Math.floor(-a),
  round: (a) => Math.floor(a + 0.5),
  sign: (a) => (a > 0 ? 1 : a < 0 ? -1 : 0),
  mod: (a, b) => a - b * Math.floor(a / b),
  hypot: (a, b) => Math.sqrt(a * a + b * b),
  clamp: (a, low, high) => Math.min(Math.max(a, low), high),
};

/** The value of a formula, on numbers or inside a traced kernel. */
export function evaluate(expression: Expression, scope: Readonly<Record<string, Real>>): Real {
  if (typeof expression === 'number') return expression;
  if ('variable' in expression) return scope[expression.variable];
  return FUNCTIONS[expression.call](...expression.args.map((argument) => evaluate(argument, scope)));
}
