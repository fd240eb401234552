import type { Mesh } from '../../mesh/mesh.ts';
import { InputError } from '../../support/errors.ts';
import { decodeText } from '../../support/text.ts';

/** Gives a file's bytes, or undefined if the path is a folder or nothing. */
export type ReadFile = (path: string) => Promise<Uint8Array | undefined>;

export interface ImportedMesh {
  /** In the file's own units. */
  readonly mesh: Mesh;
  /** For people, such as `Gmsh 4.1`. */
  readonly format: string;
  /** Every file that was read: those that must be copied with the mesh. */
  readonly files: readonly string[];
  /** What was left out or assumed, as sentences. */
  readonly notes: readonly string[];
}

export type Parsed = Pick<ImportedMesh, 'mesh' | 'format'>;

/** A file's content, unzipped and in a one-byte encoding. */
export interface MeshFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  note(message: string): void;
  /** Opens a file that goes with this one, or the same with `.gz` added. */
  open(path: string): Promise<MeshFile | undefined>;
}

/** The most that one buffer, and an offset kept in 32 bits, can hold. */
export const MAX_FILE_BYTES = 2 ** 31 - 1;

export function fileTooLarge(file: string): InputError {
  return new InputError({
    file,
    message: 'The file holds more than 2 GiB, the limit for one mesh file.',
    hint: 'A binary format takes less room than text.',
  });
}

async function gunzip(file: string, bytes: Uint8Array): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const reader = new Blob([bytes as Uint8Array<ArrayBuffer>])
    .stream()
    .pipeThrough(new DecompressionStream('gzip'))
    .getReader();
  try {
    for (let next = await reader.read(); !next.done && length <= MAX_FILE_BYTES; next = await reader.read()) {
      chunks.push(next.value);
      length += next.value.length;
    }
  } catch {
    throw new InputError({ file, message: 'The gzip data are damaged or cut short.', hint: 'Copy the file again.' });
  }
  if (length > MAX_FILE_BYTES) throw fileTooLarge(file);
  return joinBytes(chunks);
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

/** Stricter than the guess in `decodeText`, since binary files are full of zero bytes too. */
function isUtf16(bytes: Uint8Array): boolean {
  const head = bytes.subarray(bytes[0] + bytes[1] === 0xff + 0xfe ? 2 : 0, 12);
  const isWide = (zeroAt: number): boolean => head.every((byte, at) => (at % 2 === zeroAt) === (byte === 0));
  return head.length >= 10 && (isWide(0) || isWide(1));
}

export async function unpack(path: string, stored: Uint8Array): Promise<Uint8Array> {
  if (stored.length > MAX_FILE_BYTES) throw fileTooLarge(path);
  const bytes = stored[0] === 0x1f && stored[1] === 0x8b ? await gunzip(path, stored) : stored;
  if (isUtf16(bytes)) return new TextEncoder().encode(decodeText(bytes));
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

/** A name from a file, made safe to show in a terminal. */
export function decodeName(bytes: Uint8Array): string {
  return decodeText(bytes)
    .replace(/\p{Cc}/gu, ' ')
    .trim();
}
