import { intervalOf } from '../../../support/search.ts';
import { PeerFailure } from '../../../parallel/shared-memory.ts';
import type { Message, Transport } from '../../../parallel/transport.ts';
import { Alarm, decodeFailure, FAILURE_BYTES } from '../alarm.ts';
import { localTransport, type Seat } from '../seat.ts';
import { Mpi } from './library.ts';
import { Transfers } from './transfers.ts';

/** Above these, a tag names the two threads. MPI promises tags up to 32767, which is room for `MOST_THREADS`. */
export const TAG = { command: 0, failure: 1, threads: 2 } as const;
export const MOST_THREADS = 180;

export interface Placement {
  /** The MPI library's file. */
  readonly library: string;
  readonly rank: number;
  /** MPI rank r runs partitions `firstPartitions[r]` to `firstPartitions[r + 1]`, one on each thread. */
  readonly firstPartitions: Int32Array;
}

/** Partitions in other processes are reached through MPI, by each thread for itself, and the rest through shared memory. */
export class MpiTransport implements Transport {
  readonly rank: number;
  readonly size: number;
  private readonly mpi: Mpi;
  private readonly placement: Placement;
  private readonly local: Transport;
  private readonly alarm: Alarm;
  private readonly transfers: Transfers;

  constructor(mpi: Mpi, seat: Seat, placement: Placement) {
    this.rank = placement.firstPartitions[placement.rank] + seat.thread;
    this.size = placement.firstPartitions.at(-1)!;
    this.mpi = mpi;
    this.placement = placement;
    this.local = localTransport(seat);
    this.alarm = new Alarm(seat.alarm);
    this.transfers = new Transfers(mpi);
  }

  /** Begins the messages that leave this process, and gives the others, addressed by thread. */
  private route(direction: 'send' | 'receive', messages: readonly Message[]): Message[] {
    const { firstPartitions, rank } = this.placement;
    const own = this.local.rank;
    const staying: Message[] = [];
    for (const { peer, bytes } of messages) {
      const process = intervalOf(firstPartitions, peer);
      const thread = peer - firstPartitions[process];
      const pair = direction === 'send' ? own * MOST_THREADS + thread : thread * MOST_THREADS + own;
      if (process === rank) staying.push({ peer: thread, bytes });
      else this.transfers.begin(direction, bytes, process, TAG.threads + pair);
    }
    return staying;
  }

  private readonly checkThreads = (): void => {
    if (this.alarm.error) throw new PeerFailure('Another thread failed.');
  };

  /** Other ranks report their failures to the first. */
  private readonly checkJob = (): void => {
    const { mpi } = this;
    this.checkThreads();
    if (this.placement.rank !== 0 || !mpi.hasMessage(TAG.failure)) return;
    const report = new Uint8Array(FAILURE_BYTES);
    new Transfers(mpi).begin('receive', report, mpi.anySource, TAG.failure).wait(this.checkThreads);
    throw decodeFailure(report);
  };

  exchange(sends: readonly Message[], receives: readonly Message[]): void {
    const localReceives = this.route('receive', receives);
    const localSends = this.route('send', sends);
    if (localSends.length + localReceives.length > 0) this.local.exchange(localSends, localReceives);
    this.transfers.wait(this.checkJob);
  }
}

/** For a thread other than the main one, which needs its own bindings. */
export const connectThread = async (seat: Seat, placement: Placement): Promise<Transport> =>
  new MpiTransport(await Mpi.load([placement.library]), seat, placement);
