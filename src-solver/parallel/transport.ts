export interface Message {
  readonly peer: number;
  readonly bytes: Uint8Array;
}

/** All that a partition knows of the others. Threads and MPI are two forms of it. */
export interface Transport {
  readonly rank: number;
  readonly size: number;
  /** Sends and receives at once, and returns when all is done. Messages between two ranks keep their order. */
  exchange(sends: readonly Message[], receives: readonly Message[]): void;
}

export const ALONE: Transport = { rank: 0, size: 1, exchange: () => undefined };

export type NumberArray = Float64Array | Float32Array | Int32Array;

export const bytesOf = (values: NumberArray): Uint8Array =>
  new Uint8Array(values.buffer, values.byteOffset, values.byteLength);

/**
 * Completes `values`, of which rank r holds entries `width · starts[r]` to `width · starts[r + 1]`.
 * In each of log₂ n rounds a rank passes on all it has so far (Bruck et al. 1997).
 */
export function allGather(transport: Transport, values: NumberArray, starts: ArrayLike<number>, width: number): void {
  const { rank, size } = transport;
  const shares = (peer: number, first: number, count: number): Message[] => {
    const share = (from: number, to: number): Message => ({
      peer,
      bytes: bytesOf(values.subarray(width * starts[from], width * starts[to])),
    });
    return first + count <= size ? [share(first, first + count)] : [share(first, size), share(0, first + count - size)];
  };
  for (let held = 1; held < size; held *= 2) {
    const count = Math.min(held, size - held);
    const source = (rank + held) % size;
    transport.exchange(shares((rank + size - held) % size, rank, count), shares(source, source, count));
  }
}
