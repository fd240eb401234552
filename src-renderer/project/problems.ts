import { childOf } from '../forms/values.ts';
import { InputError, type Diagnostic } from '../../src-solver/support/errors.ts';

export interface Problem extends Diagnostic {
  readonly severity: 'error' | 'warning';
  /** Nothing is wrong but that it has not been filled in yet. */
  readonly isGap?: boolean;
}

export const asErrors = (diagnostics: readonly Diagnostic[]): Problem[] =>
  diagnostics.map((diagnostic) => ({ ...diagnostic, severity: 'error' }));

const NEXT_STEPS: Readonly<Record<string, string>> = {
  mesh: 'Choose a kind of mesh, or import one.',
  fluid: 'Choose a fluid or a model.',
  boundaries: 'Click a boundary and choose its type.',
};

/** The checker tells how to write what is missing in YAML, which is no help beside an empty control. */
export function wordedForForms(problem: Problem, data: unknown): Problem {
  const { path = [] } = problem;
  const isEmpty = path.reduce(childOf, data) === '' || / is missing\.$| has no value\.$/.test(problem.message);
  if (!isEmpty) return problem;
  const hint = path.length === 1 ? NEXT_STEPS[path[0]] : undefined;
  return { ...problem, isGap: true, hint, message: hint ? `The case has no ${path[0]} yet.` : 'This needs a value.' };
}

export function problemsOf(error: unknown): Problem[] {
  return asErrors(error instanceof InputError ? error.diagnostics : [{ message: (error as Error).message }]);
}

/** The mesh's preview and the whole check can both find the same fault. */
export function withoutRepeats(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [`${problem.path} ${problem.message}`, problem])).values()];
}

export const sentenceOf = ({ message, hint }: Diagnostic): string => (hint ? `${message} ${hint}` : message);
