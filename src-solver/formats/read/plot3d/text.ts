import { Scanner } from '../scanner.ts';
import type { MeshFile } from '../source.ts';
import { type BlankedGrid, describe, type Header, possibleHeaders, readGrids } from './layout.ts';

const STAR = 42;

/** Fortran's list-directed input, in which `3*0.0` is three zeros. */
class ListInput {
  readonly scanner: Scanner;
  private value = 0;
  private repeats = 0;

  constructor(file: MeshFile) {
    this.scanner = new Scanner(file, { blanks: ' \t\r\n,', marks: '*' });
  }

  next(): number {
    if (this.repeats === 0) this.readRun();
    this.repeats--;
    return this.value;
  }

  /** Goes to the end, counting the values. */
  countRest(): number {
    let count = this.repeats;
    for (; !this.scanner.atEnd(); count += this.repeats) this.readRun();
    return count;
  }

  private readRun(): void {
    const { scanner } = this;
    this.value = scanner.real();
    this.repeats = 1;
    if (scanner.bytes[scanner.at] !== STAR) return;
    if (!Number.isInteger(this.value) || this.value < 1)
      scanner.fail(`A value cannot be repeated ${this.value} times.`);
    scanner.at++;
    [this.repeats, this.value] = [this.value, scanner.real()];
  }
}

/** Line ends show where the header stops. Without that, a file cut short could pass for a smaller grid. */
function rankedHeaders(file: MeshFile): Header[] {
  const input = new ListInput(file);
  const { scanner } = input;
  const values: number[] = [];
  const endsLine: boolean[] = [];
  const headers = possibleHeaders((index) => {
    while (values.length <= index && values.length < file.bytes.length && !scanner.atEnd()) {
      values.push(input.next());
      const gap = file.bytes.subarray(scanner.at, scanner.skip());
      endsLine.push(gap.includes(10) || gap.includes(13) || scanner.atEnd());
    }
    return values[index];
  });
  const rank = ({ length, dimension }: Header): number =>
    2 * Number(endsLine[length - 1]) + Number(length > dimension === endsLine[0]);
  headers.sort((a, b) => rank(b) - rank(a));
  return headers.filter((header) => rank(headers[0]) < 3 || rank(header) >= 2);
}

export function readTextGrids(file: MeshFile): BlankedGrid[] {
  const headers = rankedHeaders(file);
  const counter = new ListInput(file);
  const scanner: Scanner = counter.scanner;
  if (headers.length === 0)
    scanner.fail('The file starts with numbers, but not with the block sizes of a Plot3D grid.');
  // From one node to the next at least one coordinate changes, so not even repeats bring a node under two bytes.
  const possible = headers.filter(({ nodeCount }) => 2 * nodeCount <= file.bytes.length);
  if (possible.length === 0) scanner.fits(headers[0].nodeCount, 2, 'nodes');
  const total = counter.countRest();
  for (const header of possible) {
    const extraPerNode = (total - header.length) / header.nodeCount - header.dimension;
    // Some 2-D grids give each block a third size, of 1, and no z.
    const lacksZ = extraPerNode === -1 && header.dimension === 3 && header.sizes.every((size) => size[2] === 1);
    if (extraPerNode !== 0 && extraPerNode !== 1 && !lacksZ) continue;
    const input = new ListInput(file);
    for (let skipped = 0; skipped < header.length; skipped++) input.next();
    const iblank = (): number => {
      const value = input.next();
      return Number.isInteger(value) ? value : input.scanner.fail(`Expected an IBLANK flag but found ${value}.`);
    };
    const values = { coordinate: () => input.next(), iblank: extraPerNode === 1 ? iblank : undefined };
    return readGrids(lacksZ ? { ...header, dimension: 2 } : header, values);
  }
  const [header] = headers;
  const [needed, found] = [header.dimension * header.nodeCount, total - header.length];
  scanner.fail(
    `${describe(header)} ${needed} coordinates, but the file has ${found}.`,
    found < needed ? 'It may have been cut short.' : 'It must be a grid, not a solution, and decimals need a point.',
  );
}
