import { bytesOf, type Transport } from '../parallel/transport.ts';
import type { Partition } from './partition.ts';

/** Turns values with typed arrays into bytes and back. */
export interface Codec {
  encode(value: unknown): Uint8Array;
  decode(bytes: Uint8Array): unknown;
}

type Method = keyof Partition;
type Order = readonly [method: Method, args: readonly unknown[], wantsReply: boolean] | 'stop';

function send(transport: Transport, peers: readonly number[], bytes: Uint8Array): void {
  const length = bytesOf(Float64Array.of(bytes.length));
  transport.exchange(
    peers.flatMap((peer) => [
      { peer, bytes: length },
      { peer, bytes },
    ]),
    [],
  );
}

function receive(transport: Transport, peer: number): Uint8Array {
  const length = new Float64Array(1);
  transport.exchange([], [{ peer, bytes: bytesOf(length) }]);
  const bytes = new Uint8Array(length[0]);
  transport.exchange([], [{ peer, bytes }]);
  return bytes;
}

const perform = (partition: Partition, method: Method, args: readonly unknown[]): unknown =>
  (partition[method] as (...values: readonly unknown[]) => unknown)(...args);

/** What every rank but the first does for the whole run. */
export function followOrders(partition: Partition, transport: Transport, codec: Codec): void {
  for (;;) {
    const order = codec.decode(receive(transport, 0)) as Order;
    if (order === 'stop') return;
    const result = perform(partition, order[0], order[1]);
    if (order[2]) send(transport, [0], codec.encode(result));
  }
}

/** The first rank's hold on all partitions, its own included. */
export class Team {
  readonly size: number;
  readonly own: Partition;
  private readonly transport: Transport;
  private readonly codec: Codec;
  private readonly others: number[];

  constructor(own: Partition, transport: Transport, codec: Codec) {
    this.size = transport.size;
    this.own = own;
    this.transport = transport;
    this.codec = codec;
    this.others = Array.from({ length: this.size - 1 }, (_, index) => index + 1);
  }

  private order(peers: readonly number[], order: Order): void {
    if (peers.length > 0) send(this.transport, peers, this.codec.encode(order));
  }

  /** Calls a method everywhere, and gives the first rank's result. */
  all<M extends Method>(method: M, ...args: Parameters<Partition[M]>): ReturnType<Partition[M]> {
    this.order(this.others, [method, args, false]);
    return perform(this.own, method, args) as ReturnType<Partition[M]>;
  }

  /** Calls a method everywhere, each rank with its own arguments, which are made one rank at a time. */
  each<M extends Method>(method: M, argsOf: (rank: number) => Parameters<Partition[M]>): void {
    for (const rank of this.others) this.order([rank], [method, argsOf(rank), false]);
    perform(this.own, method, argsOf(0));
  }

  /** Calls a method everywhere, and hands each result to `take` in the order of the ranks. */
  gather<M extends Method>(
    method: M,
    take: (result: ReturnType<Partition[M]>, rank: number) => void,
    ...args: Parameters<Partition[M]>
  ): void {
    type Result = ReturnType<Partition[M]>;
    this.order(this.others, [method, args, true]);
    take(perform(this.own, method, args) as Result, 0);
    for (const rank of this.others) take(this.codec.decode(receive(this.transport, rank)) as Result, rank);
  }

  dismiss(): void {
    this.order(this.others, 'stop');
  }
}
