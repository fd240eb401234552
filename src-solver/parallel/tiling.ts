import { allGather, type Transport } from './transport.ts';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** How the cells of one level, numbered tile by tile, are shared out. */
export class Tiling {
  readonly transport: Transport;
  /** The first cell of each rank, in the whole mesh's numbering. */
  readonly rankStart: Int32Array;
  /** The first cell of each of this rank's tiles, in its own numbering. */
  readonly tileStart: Int32Array;
  readonly ownCount: number;
  private readonly firstTiles: Int32Array;

  /** Rank r owns tiles `firstTiles[r]` to `firstTiles[r + 1]`. */
  constructor(transport: Transport, firstTiles: Int32Array, tileStart: Int32Array) {
    const { rank } = transport;
    this.transport = transport;
    this.firstTiles = firstTiles;
    this.rankStart = firstTiles.map((tile) => tileStart[tile]);
    this.tileStart = tileStart.slice(firstTiles[rank], firstTiles[rank + 1] + 1).map((at) => at - this.rankStart[rank]);
    this.ownCount = this.rankStart[rank + 1] - this.rankStart[rank];
  }

  forEachTile(visit: (start: number, end: number) => void): void {
    for (let tile = 1; tile < this.tileStart.length; tile++) visit(this.tileStart[tile - 1], this.tileStart[tile]);
  }

  /** Combines a few numbers from every tile of the mesh, always in tile order, so the bits ignore who owns a tile. */
  reduce(operations: readonly ('add' | 'max')[], ofTile: (start: number, end: number) => ArrayLike<number>): number[] {
    const { transport, firstTiles } = this;
    const width = operations.length;
    const partials = new Float64Array(width * firstTiles[transport.size]);
    let tile = firstTiles[transport.rank];
    this.forEachTile((start, end) => partials.set(ofTile(start, end), width * tile++));
    allGather(transport, partials, firstTiles, width);
    return operations.map((operation, k) => {
      let total = 0;
      for (let at = k; at < partials.length; at += width) {
        total = operation === 'add' ? total + partials[at] : Math.max(total, partials[at]);
      }
      return total;
    });
  }
}
