/**
 * The binary files of a run. Any plain data with typed arrays survives bit for bit:
 *
 *     "ALLMACH\n" | format: u32 | header bytes: u32 | header: JSON | the arrays | SHA-256 of all before
 *
 * All is little-endian. The header is `{arrays: [[type, length], …], value}`; in the value, `{$array: n}` stands for the
 * nth array and `{$number: "Infinity"}` for a number that JSON lacks.
 */
import { createHash, type Hash } from 'node:crypto';
import { open, type FileHandle } from 'node:fs/promises';
import { FORMAT } from '../../case/limits.ts';
import { InputError } from '../../support/errors.ts';
import { explainFileError, writeAtomically, type WriteOptions } from '../../support/node/files.ts';
import { ARRAY_TYPES, type ArrayType } from '../../support/array-types.ts';

const MAGIC = 'ALLMACH\n';
const PREAMBLE_BYTES = 16;
const CHECKSUM_BYTES = 32;
/** One read or one update of a hash takes less than 2 GiB. */
const CHUNK_BYTES = 1 << 28;

type NumberArray = InstanceType<(typeof ARRAY_TYPES)[ArrayType]>;

export class DamagedFileError extends InputError {
  constructor(file: string) {
    super({ file, message: 'The file is damaged or incomplete.', hint: 'Resume the run, or run the case again.' });
  }
}

export function refuseNewerFormat(format: number, file: string): void {
  if (format <= FORMAT) return;
  const message = `This was written in format ${format}, and this version of Allmach reads up to ${FORMAT}.`;
  throw new InputError({ file, message, hint: 'Open it with a newer Allmach.' });
}

export function* bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Generator<Uint8Array> {
  for (let at = 0; at < byteLength; at += CHUNK_BYTES) {
    yield new Uint8Array(buffer, byteOffset + at, Math.min(CHUNK_BYTES, byteLength - at));
  }
}

function* encode(data: unknown): Generator<Uint8Array> {
  const arrays: NumberArray[] = [];
  const value = JSON.stringify(data, (_key, item: unknown) => {
    if (ArrayBuffer.isView(item)) return { $array: arrays.push(item as NumberArray) - 1 };
    if (Object.is(item, -0)) return { $number: '-0' };
    return typeof item === 'number' && !Number.isFinite(item) ? { $number: String(item) } : item;
  });
  const layout = JSON.stringify(arrays.map((array) => [array[Symbol.toStringTag], array.length]));
  const header = Buffer.from(`{"arrays":${layout},"value":${value}}`);
  const preamble = Buffer.alloc(PREAMBLE_BYTES, MAGIC);
  preamble.writeUInt32LE(FORMAT, 8);
  preamble.writeUInt32LE(header.length, 12);
  yield Buffer.concat([preamble, header]);
  for (const array of arrays) yield* bytesOf(array);
}

function* withChecksum(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  const hash = createHash('sha256');
  for (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
  yield hash.digest();
}

export const writeArchive = (file: string, data: unknown, options?: WriteOptions): Promise<void> =>
  writeAtomically(file, withChecksum(encode(data)), options);

/** The same for data that would be stored the same. */
export const fingerprint = (data: unknown): string =>
  Buffer.from([...withChecksum(encode(data))].at(-1)!).toString('hex');

function revive(value: unknown, arrays: readonly NumberArray[]): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => revive(item, arrays));
  if ('$array' in value) return arrays[value.$array as number];
  if ('$number' in value) return Number(value.$number);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revive(item, arrays)]));
}

/** Reads forwards through a file, and allocates nothing that the file is too short to fill. */
class ArchiveReader {
  readonly hash: Hash = createHash('sha256');

  constructor(
    private readonly handle: FileHandle,
    private readonly file: string,
    private remaining: number,
  ) {}

  async array(type: ArrayType, length: number): Promise<NumberArray> {
    const bytes = Object.hasOwn(ARRAY_TYPES, type) ? length * ARRAY_TYPES[type].BYTES_PER_ELEMENT : NaN;
    if (!(Number.isInteger(length) && bytes >= 0 && bytes <= this.remaining)) throw new DamagedFileError(this.file);
    this.remaining -= bytes;
    const array = new ARRAY_TYPES[type](length);
    for (const chunk of bytesOf(array)) {
      for (let filled = 0; filled < chunk.length;) {
        const { bytesRead } = await this.handle.read(chunk, filled, chunk.length - filled);
        if (bytesRead === 0) throw new DamagedFileError(this.file);
        filled += bytesRead;
      }
      this.hash.update(chunk);
    }
    return array;
  }

  async bytes(length: number): Promise<Buffer> {
    return Buffer.from((await this.array('Uint8Array', length)).buffer);
  }
}

async function decode(reader: ArchiveReader, file: string): Promise<unknown> {
  const preamble = await reader.bytes(PREAMBLE_BYTES);
  if (preamble.toString('latin1', 0, 8) !== MAGIC) throw new DamagedFileError(file);
  const text = (await reader.bytes(preamble.readUInt32LE(12))).toString();
  const header = JSON.parse(text) as { arrays: [ArrayType, number][]; value: unknown };
  const arrays: NumberArray[] = [];
  for (const [type, length] of header.arrays) arrays.push(await reader.array(type, length));
  const checksum = reader.hash.copy().digest();
  if (!checksum.equals(await reader.bytes(CHECKSUM_BYTES))) throw new DamagedFileError(file);
  refuseNewerFormat(preamble.readUInt32LE(8), file);
  return revive(header.value, arrays);
}

export async function readArchive<T>(file: string): Promise<T> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(file);
    return (await decode(new ArchiveReader(handle, file, (await handle.stat()).size), file)) as T;
  } catch (error) {
    throw error instanceof SyntaxError || error instanceof TypeError
      ? new DamagedFileError(file)
      : explainFileError(error, file);
  } finally {
    await handle?.close();
  }
}
