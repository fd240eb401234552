/** Starts threads. It loads none of the solver, so that it can be called before anything else has loaded. */
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { createMailboxes } from '../../parallel/shared-memory.ts';
import { Alarm } from './alarm.ts';
import type { Placement } from './mpi/transport.ts';
import type { Seat } from './seat.ts';

/** The threads of one solve in one process. */
export interface Crew {
  /** The calling thread's, which is the first. */
  readonly seat: Seat;
  /** Settles once the others are watched over. Only then is it safe to wait for them. */
  readonly watched: Promise<unknown>;
  /** Settles once they have all ended. */
  readonly ended: Promise<unknown>;
  /** Lets the process end though they have not. */
  readonly release?: () => void;
}

type Supervisor = Omit<Crew, 'seat'> & { readonly worker: Worker };

let prepared: Supervisor | undefined;

function startSupervisor(threads: number): Supervisor {
  // Beside this bundle; run from source, in the build.
  const path = import.meta.url.endsWith('.ts') ? '../../../dist/solver/supervisor.mjs' : './supervisor.mjs';
  const worker = new Worker(new URL(path, import.meta.url), { workerData: threads - 1 });
  const watched = once(worker, 'message');
  // Whoever needs the threads meets the error; if nobody does, it does not matter.
  watched.catch(() => undefined);
  return { worker, watched, ended: new Promise((settle) => worker.once('exit', settle)) };
}

/** Lets the next solve's threads load while the case is read and meshed. The number need not prove right. */
export function prepareThreads(threads: number): void {
  if (threads < 2 || prepared) return;
  prepared = startSupervisor(Math.min(threads, availableParallelism()));
  prepared.worker.unref();
}

/** Nobody waits for the threads to load: what is sent to them meanwhile lies in their mailboxes. */
export function startCrew(threads: number, placement?: Placement): Crew {
  const spin = threads <= availableParallelism();
  const seat = { mailboxes: createMailboxes(threads), alarm: new Alarm().buffer, thread: 0, threads, spin, placement };
  if (threads === 1) return { seat, watched: Promise.resolve(), ended: Promise.resolve() };
  const { worker, ...progress } = prepared ?? startSupervisor(threads);
  prepared = undefined;
  worker.ref();
  worker.postMessage(seat);
  return { seat, ...progress, release: () => worker.unref() };
}
