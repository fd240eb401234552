import { deserialize, serialize } from 'node:v8';
import { InputError, type Diagnostic } from '../../support/errors.ts';

const HEADER_BYTES = 8;
export const FAILURE_BYTES = 1 << 16;

/** An error as `FAILURE_BYTES` bytes, in which bad input stays bad input. */
export function encodeFailure(error: unknown): Uint8Array {
  const message = (error instanceof Error ? error.message : String(error)).slice(0, FAILURE_BYTES / 4);
  const full = serialize(error instanceof InputError ? error.diagnostics : message);
  const bytes = new Uint8Array(FAILURE_BYTES);
  bytes.set(full.length <= FAILURE_BYTES ? full : serialize([{ message }]));
  return bytes;
}

export function decodeFailure(bytes: Uint8Array): Error {
  const content = deserialize(bytes) as string | Diagnostic[];
  return typeof content === 'string' ? new Error(content) : new InputError(...content);
}

/** The first error of any thread of a process, where all of them can see it without an event loop. */
export class Alarm {
  readonly buffer: SharedArrayBuffer;
  /** Whether a thread has claimed the alarm, and whether it has finished writing. */
  private readonly flags: Int32Array;
  private readonly bytes: Uint8Array;

  constructor(buffer = new SharedArrayBuffer(HEADER_BYTES + FAILURE_BYTES)) {
    this.buffer = buffer;
    this.flags = new Int32Array(buffer, 0, 2);
    this.bytes = new Uint8Array(buffer, HEADER_BYTES);
  }

  /** Gives whether this error was the first. */
  raise(error: unknown): boolean {
    const bytes = encodeFailure(error);
    if (Atomics.exchange(this.flags, 0, 1) === 1) return false;
    this.bytes.set(bytes);
    Atomics.store(this.flags, 1, 1);
    return true;
  }

  get error(): Error | undefined {
    return Atomics.load(this.flags, 1) === 1 ? decodeFailure(this.bytes.slice()) : undefined;
  }
}
