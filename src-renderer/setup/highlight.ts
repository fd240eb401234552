export interface Token {
  readonly kind?: 'key' | 'number' | 'comment';
  readonly text: string;
}

const KINDS = ['comment', 'key', 'number'] as const;
const PATTERN = /((?<!\S)#.*)|((?<![\w.-])[\w.-]+(?=:(?:\s|$)))|((?<![\w.])-?\d+\.?\d*(?:e[+-]?\d+)?(?![\w.]))/g;

/** Cuts a line of YAML into pieces to colour. It looks at the line alone, which is enough for a case. */
export function highlight(line: string): Token[] {
  return line
    .split(PATTERN)
    .map((text, index): Token => ({ kind: KINDS[(index % 4) - 1], text }))
    .filter(({ text }) => text);
}
