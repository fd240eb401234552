import { InputError, type Diagnostic } from '../../src-solver/support/errors.ts';

export interface Problem extends Diagnostic {
  readonly severity: 'error' | 'warning';
}

export const asErrors = (diagnostics: readonly Diagnostic[]): Problem[] =>
  diagnostics.map((diagnostic) => ({ ...diagnostic, severity: 'error' }));

export function problemsOf(error: unknown): Problem[] {
  return asErrors(error instanceof InputError ? error.diagnostics : [{ message: (error as Error).message }]);
}

/** The mesh's preview and the whole check can both find the same fault. */
export function withoutRepeats(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [`${problem.path} ${problem.message}`, problem])).values()];
}

export const sentenceOf = ({ message, hint }: Diagnostic): string => (hint ? `${message} ${hint}` : message);
