import { InputError } from '../support/errors.ts';

export interface Token {
  readonly kind: 'number' | 'name' | 'sign' | 'end';
  readonly text: string;
  readonly afterSpace: boolean;
}

export function refuse(message: string, hint?: string): never {
  throw new InputError({ message, hint });
}

/** What a word processor or a data sheet puts in place of our signs. */
const SPELLINGS: Readonly<Record<string, string>> = {
  '**': '^',
  '²': '^2',
  '³': '^3',
  '−': '-',
  '×': '*',
  '·': '*',
  '≤': '<=',
  '≥': '>=',
  '&&': ' and ',
  '||': ' or ',
};

const TOKEN =
  /(\s*)(?:((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|([\p{L}_][\p{L}\d_]*(?:\.\p{L}[\p{L}\d_]*)*|°[CFR]?|%)|(<=|>=|[-+*/^<>(),])|(\S))/guy;

/** A cursor over the tokens of a formula. */
export class Tokens {
  private readonly list: Token[] = [];
  private position = 0;

  constructor(source: string) {
    const text = source.replace(/\*\*|&&|\|\||[²³−×·≤≥]/g, (sign) => SPELLINGS[sign]).trim();
    for (const [, space, number, name, sign, stray] of text.matchAll(TOKEN)) {
      if (stray) refuse(`A formula cannot hold "${stray}".`);
      const kind = number ? 'number' : name ? 'name' : 'sign';
      this.list.push({ kind, text: number ?? name ?? sign, afterSpace: space !== '' });
    }
  }

  peek(ahead = 0): Token {
    return this.list[this.position + ahead] ?? { kind: 'end', text: '', afterSpace: false };
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Takes the next token if it is one of `texts`. */
  accept(...texts: string[]): string | undefined {
    return texts.includes(this.peek().text) ? this.next().text : undefined;
  }

  /** Whether the next token is a comma squeezed between two numbers, as in "1,5". */
  atDecimalComma(): boolean {
    const [before, comma, after] = [this.peek(-1), this.peek(), this.peek(1)];
    const isTight = !comma.afterSpace && !after.afterSpace;
    return comma.text === ',' && isTight && before.kind === 'number' && after.kind === 'number';
  }
}
