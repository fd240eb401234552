/**
 * The entry of the thread that starts the solver's threads and watches over them. A thread that runs out of memory
 * ends without a word, and only its parent is told. The main thread would not hear, since it waits without an event loop.
 */
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { abandon, type Seat } from './seat.ts';

interface Thread {
  readonly worker: Worker;
  /** Settles when the thread ends, with the cause unless it ended by its own choice. */
  readonly ended: Promise<string | undefined>;
}

function startThread(): Thread {
  const worker = new Worker(new URL('./worker.mjs', import.meta.url));
  const ended = new Promise<string | undefined>((settle) => {
    worker.once('message', () => settle(undefined));
    worker.on('error', (error) => settle(error.message));
    worker.once('exit', (code) => settle(`exit code ${code}`));
  });
  return { worker, ended };
}

const waiting = Array.from({ length: workerData as number }, startThread);
parentPort!.postMessage('watching');

parentPort!.once('message', (first: Seat) => {
  const fail = (cause: unknown): void => abandon(first, `A solver thread died: ${cause}`);
  try {
    for (let thread = 1; thread < first.threads; thread++) {
      const { worker, ended } = waiting.shift() ?? startThread();
      worker.postMessage({ ...first, thread });
      void ended.then((cause) => cause === undefined || fail(cause));
    }
  } catch (error) {
    fail(error);
  }
  for (const { worker } of waiting) void worker.terminate();
});
