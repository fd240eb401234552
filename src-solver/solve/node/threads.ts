import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { deserialize, serialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { createMailboxes, SharedMemoryTransport } from '../../parallel/shared-memory.ts';
import { ALONE } from '../../parallel/transport.ts';
import { Partition } from '../partition.ts';
import { Team, type Codec } from '../team.ts';

export const CODEC: Codec = { encode: serialize, decode: deserialize };

/** What a thread is told as it starts. */
export interface Seat {
  readonly mailboxes: SharedArrayBuffer;
  readonly rank: number;
  readonly size: number;
  readonly spin: boolean;
}

/** Beside this bundle; run from source, in the build. */
const workerUrl = (): URL =>
  new URL(import.meta.url.endsWith('.ts') ? '../../../dist/solver/worker.mjs' : './worker.mjs', import.meta.url);

/** Runs `lead` with a team of threads, of which the calling one is the first. It may prepare while the others start. */
export async function withThreads<T>(size: number, lead: (team: Promise<Team>) => Promise<T>): Promise<T> {
  if (size === 1) return lead(Promise.resolve(new Team(new Partition(ALONE), ALONE, CODEC)));
  const mailboxes = createMailboxes(size);
  const spin = size <= availableParallelism();
  const transport = new SharedMemoryTransport(mailboxes, 0, size, spin);
  const workers = Array.from({ length: size - 1 }, (_, index) => {
    const seat: Seat = { mailboxes, rank: index + 1, size, spin };
    return new Worker(workerUrl(), { workerData: seat });
  });
  const team = Promise.all(workers.map((worker) => once(worker, 'message'))).then(
    () => new Team(new Partition(transport), transport, CODEC),
  );
  try {
    return await lead(team);
  } finally {
    transport.fail('The run is over.');
  }
}
