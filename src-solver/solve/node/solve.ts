import { setImmediate } from 'node:timers/promises';
import type { Geometry, Mesh } from '../../mesh/mesh.ts';
import { workerCountFor } from '../../parallel/decomposition.ts';
import { InputError } from '../../support/errors.ts';
import { drive } from '../drive.ts';
import { partitionBytes } from '../memory.ts';
import type { Problem } from '../problem.ts';
import { setUp } from '../setup.ts';
import type { SolveOptions, SolveResult } from '../solution.ts';
import { isSerial } from '../suitability.ts';
import { joinedRanks, type Ranks } from './ranks.ts';
import { withThreads } from './threads.ts';

/** A WebAssembly memory ends at 4 GB. The margin covers halos and long linear solves. */
const MOST_PARTITION_BYTES = 2.5e9;

/** As many threads as are wanted and can share the mesh evenly, or more if that is what it takes to hold it. */
function threadCount(problem: Problem, mesh: Mesh, wanted: number): number {
  if (isSerial(problem.solver)) return 1;
  const needed = partitionBytes(problem, mesh) / MOST_PARTITION_BYTES;
  const most = workerCountFor(mesh.cellCount, Infinity);
  while (workerCountFor(mesh.cellCount, wanted) < Math.min(needed, most)) wanted++;
  return workerCountFor(mesh.cellCount, wanted);
}

/** A rank cannot start more threads than it was given, since it may have no cores for them. */
function partitionCount(problem: Problem, mesh: Mesh, ranks: Ranks, threads: number): number {
  if (isSerial(problem.solver) && ranks.count > 1) {
    const message = `The method ${problem.solver.method} runs on one thread, so it cannot be shared among ranks.`;
    throw new InputError({ path: ['solver', 'method'], message, hint: 'Run it without --mpi.' });
  }
  const count = threadCount(problem, mesh, ranks.count * threads);
  if (count <= ranks.count * threads) return count;
  throw new InputError({
    message: `This mesh needs at least ${count} partitions, since each holds at most 4 GB.`,
    hint: 'Start more ranks, or give each more --threads.',
  });
}

export async function solve(
  problem: Problem,
  mesh: Mesh,
  geometry: Geometry,
  options: SolveOptions = {},
): Promise<SolveResult> {
  const { threads = 1 } = options;
  const ranks = joinedRanks();
  if (ranks) {
    // Bad input found before the other ranks are at work lets them end quietly.
    const setup = setUp(problem, mesh, geometry);
    const size = partitionCount(problem, mesh, ranks, threads);
    return ranks.withTeam(size, (team) => drive(setup, team, options, setImmediate));
  }
  return withThreads(threadCount(problem, mesh, threads), async (team) => {
    const setup = setUp(problem, mesh, geometry);
    return drive(setup, await team(), options, setImmediate);
  });
}
