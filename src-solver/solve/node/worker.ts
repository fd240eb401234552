/** The entry of a solver thread. */
import { parentPort, workerData } from 'node:worker_threads';
import { PeerFailure, SharedMemoryTransport } from '../../parallel/shared-memory.ts';
import { Partition } from '../partition.ts';
import { followOrders } from '../team.ts';
import { CODEC, type Seat } from './threads.ts';

const { mailboxes, rank, size, spin } = workerData as Seat;
const transport = new SharedMemoryTransport(mailboxes, rank, size, spin);
parentPort!.postMessage('ready');
try {
  followOrders(new Partition(transport), transport, CODEC);
} catch (error) {
  if (!(error instanceof PeerFailure)) transport.fail(error instanceof Error ? error.message : String(error));
}
