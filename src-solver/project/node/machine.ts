import { availableParallelism, totalmem } from 'node:os';
import type { Setup } from '../../case/resolve-case.ts';
import { estimateMemory, partitionBytes } from '../../solve/memory.ts';
import { joinedRanks } from '../../solve/node/ranks.ts';
import { InputError } from '../../support/errors.ts';

/** No case needs less, so this bounds a mesh before it is built. */
const LEAST_BYTES_PER_CELL = 700;
/** Below this share a thread costs more to start than it saves. */
const CELLS_PER_THREAD = 10_000;

/** Bytes. A container's limit counts, and ALLMACH_MEMORY_MB overrides both. */
export function machineMemory(): number {
  return (
    Number(process.env.ALLMACH_MEMORY_MB) * 2 ** 20 || Math.min(totalmem(), process.constrainedMemory() || Infinity)
  );
}

export const mostCells = (): number => Math.floor(machineMemory() / LEAST_BYTES_PER_CELL);

export function checkMemory({ problem, mesh }: Setup): void {
  // Under MPI the other ranks hold their share of the partitions.
  const elsewhere = partitionBytes(problem, mesh) * (1 - 1 / (joinedRanks()?.count ?? 1));
  const [needed, present] = [estimateMemory(problem, mesh) - elsewhere, machineMemory()];
  if (needed <= present) return;
  const gigabytes = (bytes: number): string => `${(bytes / 2 ** 30).toPrecision(3)} GB`;
  throw new InputError({
    path: ['mesh'],
    message: `The case needs about ${gigabytes(needed)} of memory, and this machine has ${gigabytes(present)}.`,
    hint: `About ${Math.floor((mesh.cellCount * present) / needed)} cells would fit.`,
  });
}

export const defaultThreads = (cells: number): number =>
  Math.max(1, Math.min(availableParallelism(), Math.floor(cells / CELLS_PER_THREAD)));
