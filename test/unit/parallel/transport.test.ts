import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { createMailboxes, PeerFailure, SharedMemoryTransport } from '../../../src-solver/parallel/shared-memory.ts';
import { allGather, bytesOf } from '../../../src-solver/parallel/transport.ts';

/** Gives the transport of rank 0. The other ranks run `script`. */
async function team(size: number, script: string) {
  const contents = `
    import { workerData } from 'node:worker_threads';
    import { SharedMemoryTransport } from './shared-memory.ts';
    import { allGather, bytesOf } from './transport.ts';
    const { mailboxes, rank, size } = workerData;
    const transport = new SharedMemoryTransport(mailboxes, rank, size, false);
    ${script}`;
  const stdin = { contents, resolveDir: 'src-solver/parallel' };
  const [{ text }] = buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles;
  const mailboxes = createMailboxes(size);
  for (let rank = 1; rank < size; rank++) {
    const worker = new Worker(text, { eval: true, workerData: { mailboxes, rank, size } });
    onTestFinished(async () => void (await worker.terminate()));
    await once(worker, 'online');
  }
  return new SharedMemoryTransport(mailboxes, 0, size, false);
}

it('swaps messages far larger than its buffers, in order and without deadlock', async () => {
  const transport = await team(
    2,
    `const ours = [1000003, 0, 5].map((length) => Int32Array.from({ length }, (_, k) => length - k));
     const theirs = new Int32Array(700001);
     transport.exchange(ours.map((values) => ({ peer: 0, bytes: bytesOf(values) })), [{ peer: 0, bytes: bytesOf(theirs) }]);
     transport.exchange([{ peer: 0, bytes: bytesOf(theirs) }], []);`,
  );
  const ours = Int32Array.from({ length: 700001 }, (_, k) => 3 * k);
  const [long, short, echo] = [1000003, 5, 700001].map((length) => new Int32Array(length));
  const message = (values) => ({ peer: 1, bytes: bytesOf(values) });
  transport.exchange([message(ours)], [long, short, echo].map(message));
  expect(long.every((value, k) => value === 1000003 - k)).toBe(true);
  expect([...short]).toEqual([5, 4, 3, 2, 1]);
  expect(echo.every((value, k) => value === 3 * k)).toBe(true);
});

it('gathers uneven shares, one of them empty, among five', async () => {
  const starts = [0, 2, 2, 3, 7, 8];
  const transport = await team(
    5,
    `const starts = [${starts}];
     allGather(transport, new Float64Array(16).fill(rank, 2 * starts[rank], 2 * starts[rank + 1]), starts, 2);`,
  );
  const values = new Float64Array(16).fill(9, 0, 4);
  allGather(transport, values, starts, 2);
  expect(values.join('')).toBe('9999223333333344');
});

it('ends a wait with the reason of a peer that failed', async () => {
  const transport = await team(3, `if (rank === 2) setTimeout(() => transport.fail('Out of memory.'), 50);`);
  expect(() => transport.exchange([], [{ peer: 1, bytes: new Uint8Array(1) }])).toThrow(
    new PeerFailure('Out of memory.'),
  );
});
