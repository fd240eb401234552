import type { Message, Transport } from './transport.ts';

/** Counters sit a cache line apart, so that no two threads write to one line. */
const LINE = 16;
const FAILURE_TEXT_BYTES = 4096;
/** How often a thread looks again before it sleeps. Waking takes tens of microseconds, longer than most waits. */
const SPINS = 20_000;

const ringBytes = (size: number): number => (size <= 8 ? 1 << 18 : 1 << 15);
const counterCount = (size: number): number => LINE * (1 + size + 2 * size * size);

export const createMailboxes = (size: number): SharedArrayBuffer =>
  new SharedArrayBuffer(4 * counterCount(size) + FAILURE_TEXT_BYTES + size * size * ringBytes(size));

/** Another thread's error, which ends this thread's wait. */
export class PeerFailure extends Error {}

/** Threads of one process, with a ring buffer for each ordered pair. */
export class SharedMemoryTransport implements Transport {
  readonly rank: number;
  readonly size: number;
  /** The failure's length; then a doorbell and a sleep flag for each rank; then bytes written and read for each ring. */
  private readonly counters: Int32Array;
  private readonly failureText: Uint8Array;
  private readonly rings: Uint8Array;
  private readonly capacity: number;
  private readonly spins: number;
  private readonly moved: number[] = [];

  /** Threads that outnumber the cores should not spin, since the one awaited may need the core. */
  constructor(mailboxes: SharedArrayBuffer, rank: number, size: number, spin: boolean) {
    this.rank = rank;
    this.size = size;
    this.capacity = ringBytes(size);
    this.spins = spin ? SPINS : 0;
    this.counters = new Int32Array(mailboxes, 0, counterCount(size));
    this.failureText = new Uint8Array(mailboxes, this.counters.byteLength, FAILURE_TEXT_BYTES);
    this.rings = new Uint8Array(mailboxes, this.counters.byteLength + FAILURE_TEXT_BYTES);
  }

  private ring(rank: number): void {
    const bell = LINE * (1 + rank);
    Atomics.add(this.counters, bell, 1);
    if (Atomics.load(this.counters, bell + 1)) Atomics.notify(this.counters, bell);
  }

  /** Moves as much of a message as the ring allows, from byte `done` on, and gives the new count. */
  private move({ peer, bytes }: Message, done: number, sending: boolean): number {
    const { counters, capacity, rank, size } = this;
    const pair = sending ? rank * size + peer : peer * size + rank;
    const written = LINE * (1 + size + 2 * pair);
    const mine = sending ? written : written + LINE;
    while (done < bytes.length) {
      const filled = (Atomics.load(counters, written) - Atomics.load(counters, written + LINE)) | 0;
      const at = counters[mine] & (capacity - 1);
      const count = Math.min(bytes.length - done, sending ? capacity - filled : filled, capacity - at);
      if (count === 0) break;
      const start = pair * capacity + at;
      if (sending) this.rings.set(bytes.subarray(done, done + count), start);
      else bytes.set(this.rings.subarray(start, start + count), done);
      Atomics.add(counters, mine, count);
      this.ring(peer);
      done += count;
    }
    return done;
  }

  /** Gives whether all the messages are through. A message waits for earlier ones of its peer. */
  private moveAll(messages: readonly Message[], first: number, sending: boolean): boolean {
    const { moved } = this;
    let finished = true;
    for (let i = 0; i < messages.length; i++) {
      let blocked = false;
      for (let j = 0; !finished && j < i; j++) {
        blocked ||= messages[j].peer === messages[i].peer && moved[first + j] < messages[j].bytes.length;
      }
      if (!blocked) moved[first + i] = this.move(messages[i], moved[first + i], sending);
      if (moved[first + i] < messages[i].bytes.length) finished = false;
    }
    return finished;
  }

  exchange(sends: readonly Message[], receives: readonly Message[]): void {
    const { counters } = this;
    const bell = LINE * (1 + this.rank);
    for (let i = 0; i < sends.length + receives.length; i++) this.moved[i] = 0;
    for (;;) {
      const rung = Atomics.load(counters, bell);
      const sent = this.moveAll(sends, 0, true);
      if (this.moveAll(receives, sends.length, false) && sent) return;
      const failure = Atomics.load(counters, 0);
      if (failure > 0) throw new PeerFailure(new TextDecoder().decode(this.failureText.slice(0, failure)));
      for (let spin = 0; spin < this.spins && Atomics.load(counters, bell) === rung; spin++);
      Atomics.store(counters, bell + 1, 1);
      Atomics.wait(counters, bell, rung);
      Atomics.store(counters, bell + 1, 0);
    }
  }

  /** Makes every other thread's wait throw, so that none hangs. */
  fail(reason: string): void {
    const text = new TextEncoder().encode(reason || 'A thread failed.').subarray(0, FAILURE_TEXT_BYTES);
    this.failureText.set(text);
    Atomics.compareExchange(this.counters, 0, 0, text.length);
    for (let rank = 0; rank < this.size; rank++) this.ring(rank);
  }
}
