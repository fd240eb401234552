/** Builds expressions in code, folding what is constant. */
import { evaluate } from './evaluate.kernel.ts';
import type { Expression } from './expression.ts';

export function call(name: string, ...args: Expression[]): Expression {
  return args.every((argument) => typeof argument === 'number')
    ? evaluate({ call: name, args }, {})
    : { call: name, args };
}

export const plus = (a: Expression, b: Expression): Expression => (a === 0 ? b : b === 0 ? a : call('+', a, b));

export const minus = (a: Expression, b: Expression): Expression => (b === 0 ? a : call('-', a, b));

export const times = (a: Expression, b: Expression): Expression =>
  a === 0 || b === 0 ? 0 : a === 1 ? b : b === 1 ? a : call('*', a, b);
