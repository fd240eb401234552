import type { Command } from 'commander';

/** Before `run` reads its case, starts its threads and, with --mpi, joins the other ranks. */
async function startWorkers(run: Command): Promise<void> {
  const { mpi, threads = 1 } = run.opts<{ mpi?: boolean; threads?: number }>();
  if (threads > 1) (await import('../../../src-solver/solve/node/crew.ts')).prepareThreads(threads);
  if (!mpi) return;
  // A launcher usually gives each rank one core.
  run.setOptionValue('threads', threads);
  await (await import('../../../src-solver/solve/node/mpi/job.ts')).joinJob(threads);
}

export function addParallelOptions(program: Command): void {
  program.commands
    .find((command) => command.name() === 'run')!
    .option('--mpi', 'share the work among the ranks of mpirun or srun, each with --threads (1 by default)')
    .hook('preAction', startWorkers);
}
