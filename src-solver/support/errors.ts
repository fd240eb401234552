/** Where in the user's input a problem lies. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly byte?: number;
  /** The keys that lead to it in the case, such as `['boundaries', 'inlet', 'velocity', 0]`. */
  readonly path?: readonly (string | number)[];
}

export interface Diagnostic extends Place {
  /** The cause, as a sentence. */
  readonly message: string;
  /** A likely mend, as a sentence. */
  readonly hint?: string;
}

export function formatDiagnostic({ file, line, column, byte, path, message, hint }: Diagnostic): string {
  const position = [file, line, line === undefined ? undefined : column].filter((part) => part !== undefined).join(':');
  const place = [position, byte === undefined ? '' : `byte ${byte}`, path?.join('.')].filter(Boolean);
  return [...place, message].join(': ') + (hint ? `\n  ${hint}` : '');
}

/** A fault in what the user gave us: exit code 2. Any other error is our bug. */
export class InputError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
    this.name = 'InputError';
    this.diagnostics = diagnostics;
  }
}
