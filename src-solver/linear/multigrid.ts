import type { Floats } from '../kernel/wasm/heap.ts';
import type { Hierarchy } from '../parallel/decomposition.ts';
import { sequence } from '../parallel/graph.ts';
import { Tiling } from '../parallel/tiling.ts';
import { allGather } from '../parallel/transport.ts';
import { coarseLevel, replicatedLevel, wholeTiling, type CoarseLevel } from './coarse-level.ts';
import { DenseSolver } from './dense.ts';
import type { BlockMatrix } from './matrix.ts';
import { ROW_WIDTH, RowEntry } from './pattern.ts';

interface Level extends CoarseLevel {
  readonly fine: BlockMatrix;
  readonly work: Floats;
  /** The coarse right-hand side and solution, and the same for the second visit of a W-cycle. */
  readonly b: Floats;
  readonly x: Floats;
  readonly secondB: Floats;
  readonly secondX: Floats;
  /** Where the coarse level is gathered from all partitions, how its rows are shared among them. */
  readonly gathered?: Tiling;
}

/** Constant interpolation makes a coarse level too stiff for diffusion, so its correction is stretched (Braess 1995). */
const OVERCORRECTION = 1.25;

/** Agglomeration multigrid: coarse blocks are sums of fine blocks, and the smoother is each tile's ILU. */
export class Multigrid {
  private readonly levels: Level[] = [];
  private readonly coarsest: DenseSolver;

  /** For a level that is shared out, `hierarchy.parents` holds only this partition's cells. */
  constructor(matrix: BlockMatrix, firstTiles: Int32Array, { tileStarts, parents, replicated }: Hierarchy) {
    const { transport } = matrix.tiling;
    let fine = matrix;
    parents.forEach((ownParents, level) => {
      const tiling =
        level + 1 < tileStarts.length
          ? new Tiling(transport, firstTiles, tileStarts[level + 1])
          : wholeTiling(1 + ownParents.reduce((a, b) => Math.max(a, b)));
      const gathered = level + 2 === tileStarts.length ? tiling : undefined;
      const coarse = gathered ? replicatedLevel(fine, ownParents, replicated) : coarseLevel(fine, ownParents, tiling);
      const [b, x, secondB, secondX] = Array.from({ length: 4 }, () => coarse.matrix.vector());
      this.levels.push({ ...coarse, fine, work: fine.vector(), b, x, secondB, secondX, gathered });
      fine = coarse.matrix;
    });
    this.coarsest = new DenseSolver(fine);
  }

  /** For each row of the finest matrix, the diagonal slot of its parent. */
  coarseDiagonals(): Int32Array {
    const { fine, targets } = this.levels[0];
    const { rows, rowCount } = fine.pattern;
    return sequence(rowCount).map((row) => targets[rows[ROW_WIDTH * row + RowEntry.diagonal]]);
  }

  /**
   * Takes up new values in the finest matrix. `pinned` is for a matrix that leaves the pressure level free.
   * `stiffen` may add to the blocks of the first coarse level.
   */
  factorise(pinned: boolean, stiffen: (values: Floats) => void): void {
    for (const { fine, matrix, targets, gathered } of this.levels) {
      const { routines, size } = fine.algebra;
      fine.factorise('incomplete');
      matrix.values.fill(0);
      routines.coarsen(0, fine.pattern.slotCount, targets.byteOffset, fine.values.byteOffset, matrix.values.byteOffset);
      if (fine === this.levels[0].fine) stiffen(matrix.values);
      if (!gathered) continue;
      const firstSlots = gathered.rankStart.map((row) => matrix.pattern.rows[ROW_WIDTH * row]);
      allGather(gathered.transport, matrix.values, firstSlots, size * size);
    }
    this.coarsest.factorise(pinned);
  }

  /** One W-cycle for A x = b, from x = 0. It smooths only on the way up: half the work, for a tenth more iterations. */
  cycle(b: Floats, x: Floats, depth = 0): void {
    if (depth === this.levels.length) return this.coarsest.solve(b, x);
    const level = this.levels[depth];
    const { fine, matrix, parents, gathered } = level;
    const { algebra } = fine;
    const coarseCount = matrix.pattern.rowCount;
    level.b.fill(0);
    algebra.routines.restrict(0, fine.pattern.rowCount, parents.byteOffset, b.byteOffset, level.b.byteOffset);
    if (gathered) allGather(gathered.transport, level.b, gathered.rankStart, algebra.size);

    this.cycle(level.b, level.x, depth + 1);
    if (depth + 1 < this.levels.length) {
      matrix.defect(level.b, level.x, level.secondB);
      this.cycle(level.secondB, level.secondX, depth + 1);
      algebra.addScaled(level.x, 1, level.secondX, coarseCount);
    }
    algebra.setScaled(level.x, OVERCORRECTION, level.x, coarseCount);
    algebra.routines.prolong(0, fine.pattern.rowCount, parents.byteOffset, level.x.byteOffset, x.byteOffset);
    fine.smooth(b, x, level.work);
  }
}
