import { InputError, type Place } from '../../support/errors.ts';
import type { Reporter } from '../topology/assemble.ts';
import { decodeName, type MeshFile } from './source.ts';

const [LINE_FEED, RETURN, STAR, PLUS, COMMA, MINUS, DOT, SLASH, ZERO] = [10, 13, 42, 43, 44, 45, 46, 47, 48];
const EXACT_POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];
const CUT_SHORT = 'The file may have been cut short. Export or copy it again.';

export interface Syntax {
  /** Characters that separate tokens; white space if left out. */
  readonly blanks?: string;
  /** Characters that end a token and are tokens themselves. */
  readonly marks?: string;
  /** Whether C++ comments count as blank. */
  readonly comments?: boolean;
}

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

/** Reads text tokens and binary numbers straight from a file's bytes, and names the line or byte of any fault. */
export class Scanner implements Reporter {
  readonly bytes: Uint8Array;
  at = 0;
  /** Once set, places are given as bytes. */
  isBinary = false;
  littleEndian = true;
  private readonly view: DataView;
  /** 1 for a blank, 2 for a mark. */
  private readonly kinds = new Uint8Array(256);
  private readonly comments: boolean;
  private readonly digits: number[] = [];

  constructor(
    readonly file: MeshFile,
    { blanks = ' \t\r\n', marks = '', comments = false }: Syntax = {},
  ) {
    this.bytes = file.bytes;
    this.view = new DataView(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
    this.comments = comments;
    for (const mark of `${marks}\r\n`) this.kinds[mark.charCodeAt(0)] = 2;
    for (const blank of blanks) this.kinds[blank.charCodeAt(0)] = 1;
  }

  locate(origin?: number): Place {
    const { path: file, bytes } = this.file;
    if (origin === undefined) return { file };
    if (this.isBinary) return { file, byte: origin };
    let line = 1;
    for (let at = 0; at < Math.min(origin, bytes.length - 1); at++) {
      if (bytes[at] === LINE_FEED || (bytes[at] === RETURN && bytes[at + 1] !== LINE_FEED)) line++;
    }
    return { file, line };
  }

  note(message: string): void {
    this.file.note(message);
  }

  fail(message: string, hint?: string, at = this.at): never {
    throw new InputError({ ...this.locate(at), message, hint });
  }

  unexpected(wanted: string): never {
    if (this.atEnd()) this.fail(`The file ends where ${wanted} should be.`, CUT_SHORT);
    const start = this.at;
    if (this.atLineEnd()) this.fail(`The line ends where ${wanted} should be.`);
    const found = this.text(start, start + 30).split(/\s/)[0];
    const hint = /^[-+]?\d+,\d/.test(found) ? 'Decimals need a point, not a comma.' : undefined;
    this.fail(`Expected ${wanted} but found '${found}'.`, hint, start);
  }

  /** Refuses a count that the rest of the file has no room for, before anything is allocated for it. */
  fits(count: number, bytesEach: number, what: string): number {
    const left = this.bytes.length - this.at;
    if (count >= 0 && count * bytesEach <= left + 1) return count;
    this.fail(`The file announces ${count} ${what}, but only ${left} bytes follow.`, CUT_SHORT);
  }

  /** Moves past blanks and returns the new position. */
  skip(): number {
    const { bytes, kinds } = this;
    for (;;) {
      let at = this.at;
      while (at < bytes.length && kinds[bytes[at]] === 1) at++;
      this.at = at;
      if (!this.comments || bytes[at] !== SLASH) return at;
      if (bytes[at + 1] === SLASH) this.skipLine();
      else if (bytes[at + 1] === STAR) this.skipPast('*/');
      else return at;
    }
  }

  atEnd(): boolean {
    return this.skip() >= this.bytes.length;
  }

  atLineEnd(): boolean {
    return this.at >= this.bytes.length || this.bytes[this.at] === LINE_FEED || this.bytes[this.at] === RETURN;
  }

  skipLine(): void {
    while (!this.atLineEnd()) this.at++;
    if (this.bytes[this.at] === RETURN) this.at++;
    if (this.bytes[this.at] === LINE_FEED) this.at++;
  }

  skipPast(text: string): void {
    const first = text.charCodeAt(0);
    for (let at = this.bytes.indexOf(first, this.at); at >= 0; at = this.bytes.indexOf(first, at + 1)) {
      if (!this.matches(text, at)) continue;
      this.at = at + text.length;
      return;
    }
    this.fail(`The file ends before the '${text}' that should follow this place.`, CUT_SHORT);
  }

  sees(text: string): boolean {
    return this.matches(text, this.skip());
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at += text.length;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.unexpected(`'${text}'`);
  }

  /** The rest of the line, trimmed. */
  line(): string {
    const start = this.at;
    this.skipLine();
    return this.text(start, this.at);
  }

  /** A run of ordinary characters, what stands between double quotes, or one mark. */
  word(): string {
    if (this.atEnd()) this.unexpected('a word');
    const start = this.at++;
    if (this.matches('"', start)) {
      this.skipPast('"');
      return this.text(start + 1, this.at - 1);
    }
    if (!this.endsToken(start)) while (!this.endsToken(this.at)) this.at++;
    return this.text(start, this.at);
  }

  integer(): number {
    const { bytes } = this;
    const start = this.skip();
    const first = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
    let at = first;
    let value = 0;
    while (isDigit(bytes[at])) value = 10 * value + bytes[at++] - ZERO;
    if (at === first || !this.endsToken(at)) this.unexpected('a whole number');
    this.checkRange(value);
    this.at = at;
    return bytes[start] === MINUS ? -value : value;
  }

  hexadecimal(): number {
    const { bytes } = this;
    let at = this.skip();
    let value = 0;
    for (; ; at++) {
      const letter = (bytes[at] | 32) - 97;
      if (isDigit(bytes[at])) value = 16 * value + bytes[at] - ZERO;
      else if (letter >= 0 && letter < 6) value = 16 * value + 10 + letter;
      else break;
    }
    if (at === this.at || !this.endsToken(at)) this.unexpected('a hexadecimal number');
    this.checkRange(value);
    this.at = at;
    return value;
  }

  /** Also in Fortran's forms: `1.5D-3`, `1.5-103`, and fixed-width fields that run into the next minus sign. */
  real(): number {
    const { bytes } = this;
    const start = this.skip();
    const first = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
    let at = first;
    let mantissa = 0;
    while (isDigit(bytes[at])) mantissa = 10 * mantissa + (bytes[at++] - ZERO);
    const point = bytes[at] === DOT ? at++ : -1;
    while (isDigit(bytes[at])) mantissa = 10 * mantissa + (bytes[at++] - ZERO);
    if (at - first < (point < 0 ? 1 : 2)) this.unexpected('a number');
    const end = at;
    const power = this.exponent(end, point >= 0) - (point < 0 ? 0 : end - point - 1);
    let value: number;
    // Clinger's fast path: two exact doubles give a correctly rounded product or quotient.
    if (mantissa >= 2 ** 53 || Math.abs(power) > 22) value = this.convertExactly(first, end, power);
    else value = power < 0 ? mantissa / EXACT_POWERS[-power] : mantissa * EXACT_POWERS[power];
    if (value === Infinity || !(this.endsToken(this.at) || (point >= 0 && bytes[this.at] === MINUS))) {
      this.at = start;
      this.unexpected('a number');
    }
    return bytes[start] === MINUS ? -value : value;
  }

  binaryInteger(size: number): number {
    const at = this.take(size);
    if (size === 4) return this.view.getInt32(at, this.littleEndian);
    const [low, high] = this.littleEndian ? [at, at + 4] : [at + 4, at];
    const value = this.view.getInt32(high, this.littleEndian) * 2 ** 32 + this.view.getUint32(low, this.littleEndian);
    this.checkRange(Math.abs(value));
    return value;
  }

  binaryReal(size: number): number {
    const at = this.take(size);
    const value =
      size === 4 ? this.view.getFloat32(at, this.littleEndian) : this.view.getFloat64(at, this.littleEndian);
    if (!Number.isFinite(value)) this.fail(`A coordinate is ${value}.`, undefined, at);
    return value;
  }

  /** Moves past binary data and returns where they start. */
  take(size: number): number {
    if (this.at + size > this.bytes.length) this.fail('The file ends in the middle of its binary data.', CUT_SHORT);
    this.at += size;
    return this.at - size;
  }

  /** Reads what follows a mantissa, and leaves the position after it. */
  private exponent(start: number, hasPoint: boolean): number {
    const { bytes } = this;
    const hasLetter = (bytes[start] | 33) === 101; // D, E, d or e
    const sign = hasLetter ? start + 1 : start;
    const first = bytes[sign] === MINUS || bytes[sign] === PLUS ? sign + 1 : sign;
    let at = first;
    let value = 0;
    while (isDigit(bytes[at])) value = Math.min(10 * value + bytes[at++] - ZERO, 1e6);
    const found = hasLetter ? at > first : hasPoint && at - first === 3 && bytes[at] !== DOT && bytes[at] !== COMMA;
    this.at = found ? at : start;
    return !found ? 0 : bytes[sign] === MINUS ? -value : value;
  }

  private convertExactly(first: number, end: number, power: number): number {
    const { bytes, digits } = this;
    if (end - first > 800) return Infinity;
    digits.length = 0;
    for (let at = first; at < end; at++) if (bytes[at] !== DOT) digits.push(bytes[at]);
    return Number(`${String.fromCharCode(...digits)}e${power}`);
  }

  private checkRange(value: number): void {
    if (value >= 2 ** 31) this.fail(`The number ${value} is too large for a count or an index.`);
  }

  private endsToken(at: number): boolean {
    return at >= this.bytes.length || this.kinds[this.bytes[at]] !== 0;
  }

  private matches(text: string, at: number): boolean {
    for (let i = 0; i < text.length; i++) if (this.bytes[at + i] !== text.charCodeAt(i)) return false;
    return true;
  }

  private text(start: number, end: number): string {
    return decodeName(this.bytes.subarray(start, Math.min(end, start + 1000)));
  }
}
