/** What kernel code may use beside arithmetic and `Math`. See docs/kernels.md. */
import { Traced, type Term } from './graph.ts';
import * as op from './operators.ts';
import { differencer, differentiator, substituter } from './rewrite.ts';

/** A number, or while a kernel is traced a stand-in for one. Only `*.kernel.ts` files may do arithmetic on it. */
export type Real = number;

export const asReal = (term: Term): Real => term as Real;

export const freshInput = (): Real => asReal(new Traced('input'));

export const isConstant = (value: Real): boolean => typeof value === 'number';

/** The same value, which differentiation treats as a constant. */
export const frozen = (value: Real): Real => asReal(op.frozen(value));

/** `table[index]` for a whole-numbered index, clamped to the table. The table must not change afterwards. */
export const lookup = (table: Float64Array, index: Real): Real => asReal(op.lookup(table, index));

type VectorFunction = (inputs: Real[]) => Real[];

const pairs = (keys: readonly Real[], values: readonly Real[]): Map<Term, Term> =>
  new Map(keys.map((key, index) => [key, values[index]]));

/** The values of `f` at a point and their exact derivatives, `partials[output][input]`. */
export function withPartials(f: VectorFunction, at: readonly Real[]): { values: Real[]; partials: Real[][] } {
  const inputs = at.map(freshInput);
  const outputs = f(inputs);
  const atPoint = substituter(pairs(inputs, at));
  const byInput = inputs.map((input) => differentiator(pairs([input], [1])));
  return {
    values: outputs.map((output) => asReal(atPoint(output))),
    partials: outputs.map((output) => byInput.map((derivative) => asReal(atPoint(derivative(output))))),
  };
}

/** f(base + change) − f(base), accurate even when the change is lost in the round-off of the base. */
export function changeOf(f: VectorFunction, base: readonly Real[], change: readonly Real[]): Real[] {
  const inputs = base.map(freshInput);
  const outputs = f(inputs);
  const moved = base.map((value, index) => asReal(op.add(value, change[index])));
  const [before, after] = [base, moved].map((point) => substituter(pairs(inputs, point)));
  const difference = differencer(pairs(inputs, change), before, after);
  return outputs.map((output) => asReal(difference(output)));
}

/** The derivatives of traced outputs by values that a loop has read, column by column: `[input][output]`. */
export function jacobianColumns(outputs: readonly Real[], inputs: readonly Real[]): Real[][] {
  return inputs.map((input) => {
    const derivative = differentiator(pairs([input], [1]));
    return outputs.map((output) => asReal(derivative(output)));
  });
}
