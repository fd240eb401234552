/** The entry of a solver thread. */
import { parentPort } from 'node:worker_threads';
import { Partition } from '../partition.ts';
import { followOrders } from '../team.ts';
import { sleep } from './mpi/transfers.ts';
import { abandon, CODEC, localTransport, type Seat } from './seat.ts';

/** MPI may still write into the buffers of a failed thread, so it keeps them until the job is aborted. */
function fail(seat: Seat, cause: unknown): void {
  abandon(seat, cause);
  if (seat.placement) sleep(Infinity);
}

parentPort!.once('message', async (seat: Seat) => {
  const onExit = (code: number): void => fail(seat, `A solver thread died: exit code ${code}`);
  process.once('exit', onExit);
  try {
    const transport = seat.placement
      ? await (await import('./mpi/transport.ts')).connectThread(seat, seat.placement)
      : localTransport(seat);
    followOrders(new Partition(transport), transport, CODEC);
  } catch (error) {
    fail(seat, error);
  }
  process.off('exit', onExit);
  parentPort!.postMessage('done');
});
