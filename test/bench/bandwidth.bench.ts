/** The smoother's sweep beside a plain copy, on one thread and on arrays far larger than the cache. */
import type { Precision } from '../../src-solver/kernel/wasm/code.ts';
import { Heap } from '../../src-solver/kernel/wasm/heap.ts';
import { Algebra } from '../../src-solver/linear/algebra.ts';
import { BlockMatrix } from '../../src-solver/linear/matrix.ts';
import { buildPattern, findSlot } from '../../src-solver/linear/pattern.ts';
import { simpleBox } from '../../src-solver/mesh/blocks/box.ts';
import { buildBlockMesh } from '../../src-solver/mesh/blocks/build.ts';
import { tileCountFor } from '../../src-solver/parallel/decomposition.ts';
import { sequence } from '../../src-solver/parallel/graph.ts';
import { Halo } from '../../src-solver/parallel/halo.ts';
import { Tiling } from '../../src-solver/parallel/tiling.ts';
import { ALONE } from '../../src-solver/parallel/transport.ts';
import type { Measurement } from '../support/bench-runner.ts';
import { median, REPEATS, SCALE } from '../support/timing.ts';

const SIDE = Math.round(80 * SCALE);
/** The first calls run code that V8 has not optimised yet. */
const WARM_UP = 3;

function gigabytesPerSecond(bytes: number, work: () => void): number {
  const seconds = Array.from({ length: WARM_UP + REPEATS }, () => {
    const start = performance.now();
    work();
    return (performance.now() - start) / 1000;
  });
  return bytes / 1e9 / median(seconds.slice(WARM_UP));
}

/** A diagonally dominant matrix with the pattern of a cube of hexahedra. */
function cubeMatrix(size: number, precision: Precision): BlockMatrix {
  const { left, right, cellCount } = buildBlockMesh({ box: simpleBox([1, 1, 1], [SIDE, SIDE, SIDE]) });
  const from = sequence(2 * right.length).map((pair) => (pair & 1 ? right : left)[pair >> 1]);
  const to = from.map((_, pair) => from[pair ^ 1]);
  const tiles = tileCountFor(cellCount);
  const tiling = new Tiling(
    ALONE,
    Int32Array.of(0, tiles),
    sequence(tiles + 1).map((tile) => (tile * cellCount) / tiles),
  );
  const heap = new Heap();
  const pattern = buildPattern(heap, tiling.tileStart, cellCount, from, to);
  const halo = new Halo(ALONE, tiling.rankStart, new Int32Array());
  const matrix = new BlockMatrix(new Algebra(heap, size, precision), pattern, tiling, halo, cellCount);
  matrix.values.fill(-0.1 / size);
  for (let cell = 0; cell < cellCount; cell++) {
    for (let k = 0; k < size; k++) matrix.values[findSlot(pattern, cell, cell) * size * size + k * (size + 1)] = 1;
  }
  matrix.factorise('incomplete');
  return matrix;
}

/** Counts each array once, and x twice as it is read and written: the least that must pass through memory. */
function sweepRate(size: number, precision: Precision): number {
  const matrix = cubeMatrix(size, precision);
  const [b, x, work] = [matrix.vector().fill(1), matrix.vector(), matrix.vector()];
  const { rows, slotCount } = matrix.pattern;
  const inverses = size * b.byteLength;
  const bytes = matrix.values.byteLength + inverses + rows.byteLength + 4 * slotCount + 4 * b.byteLength;
  return gigabytesPerSecond(bytes, () => matrix.smooth(b, x, work));
}

export default async function (): Promise<Measurement[]> {
  const [source, target] = [1, 2].map((value) => new Uint8Array(500 * SIDE ** 3).fill(value));
  const copy = gigabytesPerSecond(2 * source.length, () => target.set(source));
  const rows: Measurement[] = [{ measure: 'plain copy, bytes read and written', value: copy, unit: 'GB/s' }];
  for (const [size, precision] of [
    [4, 'single'],
    [5, 'single'],
    [5, 'double'],
  ] as const) {
    const rate = sweepRate(size, precision);
    rows.push(
      {
        measure: `sweep, ${SIDE ** 3} cells, ${size} × ${size} blocks, ${precision} precision`,
        value: rate,
        unit: 'GB/s',
      },
      { measure: "  as a share of the copy's", value: (100 * rate) / copy, unit: '%' },
    );
  }
  return rows;
}
