import type { Mpi } from './library.ts';

/** MPI counts in 32 bits. */
const MOST_BYTES = 2 ** 30;
/** Most waits within a step are shorter than this, and waking from a sleep would add to them. */
const SPIN_MS = 0.25;
/** A longer wait sleeps for this share of its length so far, which frees the core and delays the rank but little. */
const SLEEP_SHARE = 1 / 32;
const LONGEST_SLEEP_MS = 2;

const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));
export const sleep = (ms: number): unknown => Atomics.wait(NEVER_WOKEN, 0, 0, ms);

/** One thread's sends and receives in flight. */
export class Transfers {
  private readonly mpi: Mpi;
  private requests = new Uint8Array(0);
  private slots: Uint8Array[] = [];
  /** MPI holds bare addresses, so the buffers must be kept from the garbage collector. */
  private readonly held: ArrayBufferLike[] = [];

  constructor(mpi: Mpi) {
    this.mpi = mpi;
  }

  private grow(): void {
    const { requestBytes } = this.mpi;
    const count = 2 * this.slots.length + 16;
    const requests = new Uint8Array(new ArrayBuffer(count * requestBytes));
    requests.set(this.requests);
    this.requests = requests;
    this.slots = Array.from({ length: count }, (_, slot) => requests.subarray(slot * requestBytes));
  }

  begin(direction: 'send' | 'receive', bytes: Uint8Array, rank: number, tag: number): this {
    for (let at = 0; at < bytes.length; at += MOST_BYTES) {
      if (this.held.length === this.slots.length) this.grow();
      // Asking for its buffer also moves a small array off V8's heap, where its address could change.
      const slot = this.held.push(bytes.buffer) - 1;
      const piece = bytes.length <= MOST_BYTES ? bytes : bytes.subarray(at, at + MOST_BYTES);
      this.mpi.begin(direction, piece, rank, tag, this.slots[slot]);
    }
    return this;
  }

  /** Returns when all are through. During a long wait `check` is called, which may throw to end it. */
  wait(check?: () => void): void {
    const { mpi, requests, held } = this;
    if (held.length === 0) return;
    const began = performance.now();
    while (!mpi.areDone(requests, held.length)) {
      const waited = performance.now() - began;
      if (waited < SPIN_MS) continue;
      check?.();
      sleep(Math.min(SLEEP_SHARE * waited, LONGEST_SLEEP_MS));
    }
    held.length = 0;
  }
}
