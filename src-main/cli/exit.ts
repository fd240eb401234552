import { InputError } from '../../src-solver/support/errors.ts';
import { explainFileError } from '../../src-solver/support/node/files.ts';

export const EXIT = { done: 0, bug: 1, badInput: 2, notConverged: 3, interrupted: 130 } as const;

/** Users' text may hold control characters, which a terminal would obey. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

/** Tells the user what went wrong, without a stack trace unless ALLMACH_DEBUG is set. Gives the exit code. */
export function reportFailure(thrown: unknown, asJson: boolean): number {
  const error = explainFileError(thrown);
  const message = error instanceof Error ? error.message : String(error);
  const diagnostics = error instanceof InputError ? error.diagnostics : undefined;
  if (asJson) console.log(JSON.stringify({ error: message, diagnostics }));
  if (diagnostics) {
    console.error(printable(message));
    return EXIT.badInput;
  }
  console.error(`Allmach met a fault of its own: ${printable(message)}`);
  console.error(process.env.ALLMACH_DEBUG ? error : '  Set ALLMACH_DEBUG=1 to see the details for a bug report.');
  return EXIT.bug;
}
