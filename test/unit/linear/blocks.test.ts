import { describe, expect, it } from 'vitest';
import { Heap } from '../../../src-solver/kernel/wasm/heap.ts';
import { Algebra } from '../../../src-solver/linear/algebra.ts';
import { DenseSolver } from '../../../src-solver/linear/dense.ts';
import { Gmres } from '../../../src-solver/linear/gmres.ts';
import { BlockMatrix } from '../../../src-solver/linear/matrix.ts';
import { buildPattern, findSlot } from '../../../src-solver/linear/pattern.ts';
import { Halo } from '../../../src-solver/parallel/halo.ts';
import { Tiling } from '../../../src-solver/parallel/tiling.ts';
import { ALONE } from '../../../src-solver/parallel/transport.ts';
import { noise, range } from '../solve/lattice.ts';
import { largest, sum } from '../solve/support.ts';

const CELLS = 15;

/** A random system on a grid `width` cells wide, in blocks and as plain rows, with the solution `exact`. */
function system(size, precision, width, tileStart = [0, CELLS]) {
  const [heap, random] = [new Heap(), noise(size)];
  const links = range(CELLS).flatMap((cell) => [
    ...((cell + 1) % width ? [[cell, cell + 1]] : []),
    ...(cell + width < CELLS ? [[cell, cell + width]] : []),
  ]);
  const pairs = links.flatMap((link) => [link, link.toReversed()]);
  const tiling = new Tiling(ALONE, Int32Array.of(0, tileStart.length - 1), Int32Array.from(tileStart));
  const [from, to] = [0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  const pattern = buildPattern(heap, tiling.tileStart, CELLS, from, to);
  const algebra = new Algebra(heap, size, precision);
  const matrix = new BlockMatrix(algebra, pattern, tiling, new Halo(ALONE, tiling.rankStart, new Int32Array()), CELLS);

  const rows = range(CELLS * size).map(() => new Array(CELLS * size).fill(0));
  for (const [i, j] of [...pairs, ...range(CELLS).map((cell) => [cell, cell])]) {
    for (const k of range(size * size)) {
      const [r, c] = [k % size, Math.floor(k / size)];
      const value = Math.fround(random() + (i === j && r === c ? 5 * size : 0));
      rows[i * size + r][j * size + c] = matrix.values[findSlot(pattern, i, j) * size * size + k] = value;
    }
  }
  const product = (x) => rows.map((row) => sum(row.map((value, k) => value * x[k])));
  const [exact, b, x, work] = range(4).map(() => matrix.vector());
  exact.set(range(CELLS * size).map(random));
  b.set(product(exact));
  return { matrix, algebra, tiling, product, exact, b, x, work };
}

const distance = (a, b) => largest([...a].map((value, k) => value - b[k]));

describe.each([
  ...[1, 2, 3, 4, 5, 6, 7, 9, 14].map((size) => ({ size, precision: 'single', tolerance: 2e-6 })),
  ...[1, 3, 4, 5, 14].map((size) => ({ size, precision: 'double', tolerance: 1e-14 })),
])('blocks of $size in $precision precision', ({ size, precision, tolerance }) => {
  it('multiply and add as plain arithmetic does, and touch nothing beyond their range', () => {
    const { matrix, algebra, product, exact, b, x, work } = system(size, precision, 5);
    matrix.defect(x, exact, work);
    expect(
      distance(
        work,
        product(exact).map((value) => -value),
      ),
    ).toBeLessThan(10 * size * tolerance);
    const squares = [...exact.subarray(2 * size, 13 * size)].map((value) => value * value);
    expect(algebra.dot(exact, exact, 2, 13) / sum(squares) - 1).toSatisfy((error) => Math.abs(error) < tolerance);
    algebra.setScaled(x, 3, exact, 11);
    algebra.addScaled(x, -0.5, b, 7);
    const expected = [...exact].map((value, k) => (k < 11 * size ? 3 * value : 0) - (k < 7 * size ? 0.5 * b[k] : 0));
    expect(distance(x, expected)).toBeLessThan(size * tolerance);
  });

  it('factorise exactly along a line, where nothing is dropped', () => {
    const { matrix, exact, b, x } = system(size, precision, 1);
    matrix.factorise('incomplete');
    matrix.solveApproximately(b, x);
    expect(distance(x, exact)).toBeLessThan(tolerance);
  });

  it('are solved by smoothing across tiles, by red-black sweeps and by dense elimination', () => {
    const { matrix, algebra, exact, b, x, work } = system(size, precision, 5, [0, 4, 11, CELLS]);
    matrix.factorise('incomplete');
    for (let sweep = 0; sweep < 40; sweep++) matrix.smooth(b, x, work);
    expect(distance(x, exact)).toBeLessThan(tolerance);

    const colours = [0, 1].map((odd) => algebra.heap.adopt(Int32Array.from(range(CELLS).filter((k) => k % 2 === odd))));
    matrix.factorise('diagonal');
    x.fill(0);
    for (let sweep = 0; sweep < 40; sweep++) for (const cells of colours) matrix.relax(b, x, cells);
    expect(distance(x, exact)).toBeLessThan(tolerance);

    const dense = new DenseSolver(matrix);
    dense.factorise(false);
    dense.solve(b, x.fill(0));
    expect(distance(x, exact)).toBeLessThan(tolerance);
  });
});

describe('GMRES', () => {
  function solveBy(operator, tolerance, iterations, scale = 1) {
    const { algebra, tiling, product, b, x } = system(3, 'double', 5, [0, 6, CELLS]);
    const apply = operator ?? product;
    const gmres = new Gmres(algebra, tiling, CELLS);
    gmres.rightHandSide.set(b.map((value) => scale * value));
    const plain = { precondition: (v, z) => z.set(v), apply: (z, w) => w.set(apply(z)) };
    const result = gmres.solve(plain, x, tolerance, iterations);
    return { ...result, x, left: Math.hypot(...apply(x).map((value, k) => value - b[k])) / Math.hypot(...b) };
  }

  it('takes as many iterations as the matrix has distinct eigenvalues', () => {
    const { iterations, left } = solveBy((x) => x.map((value, k) => value * [1, -3, 40, 7][k % 4]), 1e-10, 20);
    expect(iterations).toBe(4);
    expect(left).toBeLessThan(1e-10);
  });

  it('reports the true reduction when it runs out of iterations', () => {
    const { iterations, reduction, left } = solveBy(undefined, 0, 3);
    expect(iterations).toBe(3);
    expect(reduction).toBeCloseTo(left, 12);
  });

  it('gives zero for a zero right-hand side, and no NaN for a broken matrix', () => {
    expect(largest(solveBy(undefined, 0.1, 5, 0).x)).toBe(0);
    const broken = solveBy((x) => x.map(() => NaN), 0.1, 5);
    expect([largest(broken.x), broken.reduction]).toEqual([0, 1]);
  });
});
