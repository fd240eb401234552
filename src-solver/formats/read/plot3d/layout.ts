/** Plot3D files do not say which of the format's variants they are. Only one, as a rule, fits the file's length. */
import { type Grid, type Index3, product } from '../../../mesh/grid/grid.ts';

export interface Header {
  readonly dimension: 2 | 3;
  readonly sizes: readonly Index3[];
  /** How many integers it takes. */
  readonly length: number;
  readonly nodeCount: number;
}

/** The ways to read the first integers of a file: with or without a block count, and in 3-D or 2-D. */
export function possibleHeaders(integerAt: (index: number) => number | undefined): Header[] {
  const isCount = (value: number | undefined): value is number => Number.isInteger(value) && value! >= 1;
  const headers: Header[] = [];
  for (const first of [1, 0]) {
    for (const dimension of [3, 2] as const) {
      const blockCount = first === 1 ? integerAt(0) : 1;
      if (!isCount(blockCount)) continue;
      const sizes: Index3[] = [];
      for (let at = first; sizes.length < blockCount; at += dimension) {
        const [ni, nj, nk] = [integerAt(at), integerAt(at + 1), dimension === 3 ? integerAt(at + 2) : 1];
        if (!isCount(ni) || !isCount(nj) || !isCount(nk) || [ni, nj, nk].filter((count) => count > 1).length < 2) break;
        sizes.push([ni, nj, nk]);
      }
      const nodeCount = sizes.reduce((sum, size) => sum + product(size), 0);
      if (sizes.length === blockCount)
        headers.push({ dimension, sizes, length: first + dimension * blockCount, nodeCount });
    }
  }
  return headers;
}

export function describe({ sizes, dimension, nodeCount }: Header): string {
  if (sizes.length > 1) return `${sizes.length} Plot3D blocks of ${nodeCount} nodes in all need`;
  return `A Plot3D block of ${sizes[0].slice(0, dimension).join(' × ')} nodes needs`;
}

export interface BlankedGrid extends Grid {
  /** 1 for a node whose IBLANK is 0. */
  readonly holes?: Uint8Array;
}

export interface Values {
  coordinate(): number;
  /** Left out if the file has no IBLANK. */
  iblank?(): number;
  /** Whether x, y and z alternate plane by plane, and not block by block. */
  readonly byPlanes?: boolean;
}

export function readGrids({ dimension, sizes }: Header, values: Values): BlankedGrid[] {
  return sizes.map((size, block) => {
    const count = product(size);
    const points = new Float64Array(3 * count);
    const holes = values.iblank && new Uint8Array(count);
    const run = values.byPlanes ? size[0] * size[1] : count;
    for (let first = 0; first < count; first += run) {
      for (let axis = 0; axis < dimension; axis++) {
        for (let node = first; node < first + run; node++) points[3 * node + axis] = values.coordinate();
      }
      if (holes) for (let node = first; node < first + run; node++) holes[node] = Number(values.iblank?.() === 0);
    }
    return { name: `block${block + 1}`, size, points, holes };
  });
}
