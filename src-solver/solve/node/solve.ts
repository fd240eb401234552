import { setImmediate } from 'node:timers/promises';
import type { Geometry, Mesh } from '../../mesh/mesh.ts';
import { workerCountFor } from '../../parallel/decomposition.ts';
import { drive } from '../drive.ts';
import { partitionBytes } from '../memory.ts';
import type { Problem } from '../problem.ts';
import { setUp } from '../setup.ts';
import type { SolveOptions, SolveResult } from '../solution.ts';
import { isSerial } from '../suitability.ts';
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

export function solve(
  problem: Problem,
  mesh: Mesh,
  geometry: Geometry,
  options: SolveOptions = {},
): Promise<SolveResult> {
  return withThreads(threadCount(problem, mesh, options.threads ?? 1), async (team) => {
    const setup = setUp(problem, mesh, geometry);
    return drive(setup, await team, options, setImmediate);
  });
}
