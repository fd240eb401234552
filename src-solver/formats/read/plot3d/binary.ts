import { Scanner } from '../scanner.ts';
import type { MeshFile } from '../source.ts';
import { type BlankedGrid, describe, type Header, possibleHeaders, readGrids } from './layout.ts';

/** A file as Fortran records, each between two markers that give its length. A stream is one record without markers. */
interface Records {
  readonly littleEndian: boolean;
  readonly markerBytes: number;
  readonly lengths: readonly number[];
  /** Where the chain of markers breaks, if it does. */
  readonly brokenAt?: number;
}

function findRecords(view: DataView, littleEndian: boolean, markerBytes: number): Records {
  if (markerBytes === 0) return { littleEndian, markerBytes, lengths: [view.byteLength] };
  const markerAt = (at: number): number => {
    if (at + markerBytes > view.byteLength) return -1;
    return markerBytes === 4 ? view.getInt32(at, littleEndian) : Number(view.getBigInt64(at, littleEndian));
  };
  const lengths: number[] = [];
  for (let at = 0; at < view.byteLength;) {
    const length = markerAt(at);
    if (length <= 0 || markerAt(at + markerBytes + length) !== length) {
      return { littleEndian, markerBytes, lengths, brokenAt: at };
    }
    lengths.push(length);
    at += length + 2 * markerBytes;
  }
  return { littleEndian, markerBytes, lengths };
}

/** Reads on through the records as if there were no markers. */
class RecordInput {
  readonly scanner: Scanner;
  private record = 0;
  private end: number;

  constructor(
    file: MeshFile,
    private readonly records: Records,
  ) {
    this.scanner = new Scanner(file);
    this.scanner.isBinary = true;
    this.scanner.littleEndian = records.littleEndian;
    this.scanner.at = records.markerBytes;
    this.end = records.markerBytes + records.lengths[0];
  }

  integer(): number {
    return this.ready().binaryInteger(4);
  }

  real(size: number): number {
    return this.ready().binaryReal(size);
  }

  private ready(): Scanner {
    if (this.scanner.at === this.end) {
      this.scanner.at += 2 * this.records.markerBytes;
      this.end = this.scanner.at + this.records.lengths[++this.record];
    }
    return this.scanner;
  }
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function headersOf(file: MeshFile, records: Records): Header[] {
  const input = new RecordInput(file, records);
  const most = Math.floor(sum(records.lengths) / 4);
  const values: number[] = [];
  const headers = possibleHeaders((index) => {
    while (values.length <= index && values.length < most) values.push(input.integer());
    return values[index];
  });
  if (records.markerBytes === 0) return headers;
  const [first, second] = records.lengths;
  return headers.filter(({ length, dimension }) =>
    length === dimension
      ? first === 4 * length
      : first === 4 && second <= 4 * (length - 1) && second % (4 * dimension) === 0,
  );
}

function readIfItFits(file: MeshFile, records: Records, header: Header): BlankedGrid[] | undefined {
  const { dimension, length, nodeCount, sizes } = header;
  const bytesPerNode = (sum(records.lengths) - 4 * length) / nodeCount;
  const precision = [8, 4].find((size) => [0, 4].includes(bytesPerNode - size * dimension));
  if (!precision) return undefined;
  const input = new RecordInput(file, records);
  for (let skipped = 0; skipped < length; skipped++) input.integer();
  const dataRecords = records.lengths.length - (length > dimension ? 2 : 1);
  return readGrids(header, {
    coordinate: () => input.real(precision),
    iblank: bytesPerNode > precision * dimension ? () => input.integer() : undefined,
    // Three records for three planes might as well be x, y and z, which is the commoner.
    byPlanes: dataRecords === sum(sizes.map((size) => size[2])) && sizes.some((size) => size[2] !== 3),
  });
}

/** Undefined if the file does not start like a Plot3D grid. */
export function readBinaryGrids(file: MeshFile): BlankedGrid[] | undefined {
  const view = new DataView(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const readings = [4, 8, 0]
    .flatMap((markerBytes) => [true, false].map((littleEndian) => findRecords(view, littleEndian, markerBytes)))
    .filter(({ lengths }) => lengths.every((length) => length % 4 === 0) || lengths.length === 1)
    .flatMap((records) => headersOf(file, records).map((header) => ({ records, header })));
  for (const { records, header } of readings) {
    const grids = records.brokenAt === undefined ? readIfItFits(file, records, header) : undefined;
    if (grids) return grids;
  }
  // Any bytes read as some integers, so a stream's sizes must look like sizes before the file is called a damaged grid.
  const likely = readings.find(
    ({ records, header }) => records.markerBytes || header.sizes.flat().every((count) => count < 2 ** 20),
  );
  if (!likely) return undefined;
  const { records, header } = likely;
  const { scanner } = new RecordInput(file, records);
  const hint = 'The file may have been cut short, or hold a solution and not a grid.';
  if (records.brokenAt !== undefined)
    scanner.fail('The Fortran record that starts here has no end.', hint, records.brokenAt);
  const [single, found] = [4 * header.dimension * header.nodeCount, sum(records.lengths) - 4 * header.length];
  const message = `${describe(header)} ${single} or ${2 * single} bytes of coordinates, but the file has ${found}.`;
  return scanner.fail(message, hint, file.bytes.length);
}
