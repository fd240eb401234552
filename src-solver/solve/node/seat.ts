import { deserialize, serialize } from 'node:v8';
import { SharedMemoryTransport } from '../../parallel/shared-memory.ts';
import type { Codec } from '../team.ts';
import { Alarm } from './alarm.ts';
import type { Placement } from './mpi/transport.ts';

export const CODEC: Codec = { encode: serialize, decode: deserialize };

/** A thread's place among those of its process. */
export interface Seat {
  readonly mailboxes: SharedArrayBuffer;
  readonly alarm: SharedArrayBuffer;
  readonly thread: number;
  readonly threads: number;
  readonly spin: boolean;
  /** The process's place in an MPI job. */
  readonly placement?: Placement;
}

export const localTransport = ({ mailboxes, thread, threads, spin }: Seat): SharedMemoryTransport =>
  new SharedMemoryTransport(mailboxes, thread, threads, spin);

/** Ends the waits of all the process's threads. Only the first cause is kept. */
export function abandon(seat: Seat, cause: unknown): void {
  if (new Alarm(seat.alarm).raise(cause)) localTransport(seat).fail('Another thread failed.');
}
