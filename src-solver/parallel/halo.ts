import { intervalOf } from '../support/search.ts';
import { allGather, bytesOf, type Message, type NumberArray, type Transport } from './transport.ts';

interface Link {
  readonly peer: number;
  readonly cells: Int32Array;
}

interface Parcel extends Link, Message {
  readonly values: NumberArray;
}

/** Keeps up the copies of other partitions' cells. Locally a partition's own cells come first, then these. */
export class Halo {
  private readonly transport: Transport;
  private readonly outgoing: Link[];
  private readonly incoming: Link[];
  private readonly parcels = new Map<string, readonly [Parcel[], Parcel[]]>();

  /** Rank r owns cells `starts[r]` to `starts[r + 1]`; `ids` are those that this rank copies. All ranks take part. */
  constructor(transport: Transport, starts: Int32Array, ids: Int32Array) {
    const { rank, size } = transport;
    this.transport = transport;
    const ownCount = starts[rank + 1] - starts[rank];
    const wanted = Array.from({ length: size }, (): number[] => []);
    ids.forEach((id, index) => wanted[intervalOf(starts, id)].push(index));

    const counts = new Int32Array(size * size);
    wanted.forEach((cells, peer) => (counts[rank * size + peer] = cells.length));
    allGather(transport, counts, [...wanted.keys(), size], size);

    const links = (cellsOf: (peer: number) => Int32Array): Link[] =>
      wanted.map((_, peer) => ({ peer, cells: cellsOf(peer) })).filter(({ cells }) => cells.length > 0);
    const asMessage = ({ peer, cells }: Link): Message => ({ peer, bytes: bytesOf(cells) });
    const requests = links((peer) => Int32Array.from(wanted[peer], (index) => ids[index] - starts[peer]));
    this.incoming = links((peer) => Int32Array.from(wanted[peer], (index) => ownCount + index));
    this.outgoing = links((peer) => new Int32Array(counts[peer * size + rank]));
    transport.exchange(requests.map(asMessage), this.outgoing.map(asMessage));
  }

  private parcelsFor(like: NumberArray, width: number): readonly [Parcel[], Parcel[]] {
    const Values = like.constructor as new (length: number) => NumberArray;
    const key = `${Values.name} ${width}`;
    const wrap = (link: Link): Parcel => {
      const values = new Values(width * link.cells.length);
      return { ...link, values, bytes: bytesOf(values) };
    };
    if (!this.parcels.has(key)) this.parcels.set(key, [this.outgoing.map(wrap), this.incoming.map(wrap)]);
    return this.parcels.get(key)!;
  }

  /** Refreshes the halo of a field with `width` numbers a cell. */
  update(field: NumberArray, width: number): void {
    if (this.outgoing.length + this.incoming.length === 0 || width === 0) return;
    const [sends, receives] = this.parcelsFor(field, width);
    for (const { cells, values } of sends) {
      for (let i = 0, at = 0; i < cells.length; i++) {
        for (let k = cells[i] * width, end = k + width; k < end; k++) values[at++] = field[k];
      }
    }
    this.transport.exchange(sends, receives);
    for (const { cells, values } of receives) {
      for (let i = 0, at = 0; i < cells.length; i++) {
        for (let k = cells[i] * width, end = k + width; k < end; k++) field[k] = values[at++];
      }
    }
  }
}
