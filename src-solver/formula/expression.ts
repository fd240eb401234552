/** A parsed formula in SI units, with the case's parameters already put in. Plain data, so it can cross threads. */
export type Expression = number | Variable | Call;

export interface Variable {
  /** `x`, `y`, `z` [m], `t` [s], `p` [Pa, absolute], `T` [K], or what the formula's place adds. */
  readonly variable: string;
}

export interface Call {
  /** A key of `FUNCTIONS` in evaluate.kernel.ts; operators are calls too. */
  readonly call: string;
  readonly args: readonly Expression[];
}

export function usesVariable(expression: Expression, name: string): boolean {
  if (typeof expression === 'number') return false;
  if ('variable' in expression) return expression.variable === name;
  return expression.args.some((argument) => usesVariable(argument, name));
}
