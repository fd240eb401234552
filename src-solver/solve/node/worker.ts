/** The entry of a solver thread. */
import { parentPort } from 'node:worker_threads';
import { Partition } from '../partition.ts';
import { followOrders } from '../team.ts';
import { abandon, CODEC, localTransport, type Seat } from './seat.ts';

parentPort!.once('message', async (seat: Seat) => {
  try {
    const transport = seat.placement
      ? await (await import('./mpi/transport.ts')).connectThread(seat, seat.placement)
      : localTransport(seat);
    followOrders(new Partition(transport), transport, CODEC);
  } catch (error) {
    abandon(seat, error);
  }
  parentPort!.postMessage('done');
});
