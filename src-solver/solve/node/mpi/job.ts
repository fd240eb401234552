/** A process's part in an MPI job. Rank 0 goes on as an ordinary run, and commands the others. */
import { shareTiles } from '../../../parallel/decomposition.ts';
import { bytesOf } from '../../../parallel/transport.ts';
import { InputError } from '../../../support/errors.ts';
import { Partition } from '../../partition.ts';
import { followOrders, Team } from '../../team.ts';
import { encodeFailure } from '../alarm.ts';
import { startCrew, type Crew } from '../crew.ts';
import { solveAcross, type Ranks } from '../ranks.ts';
import { abandon, CODEC } from '../seat.ts';
import { firstCause } from '../threads.ts';
import { Mpi } from './library.ts';
import { sleep, Transfers } from './transfers.ts';
import { MOST_THREADS, MpiTransport, TAG } from './transport.ts';

/** Each comes with a number: of partitions, or the exit code. */
const COMMAND = { solve: 0, exit: 1 } as const;
/** Time for the launcher to pass on what was printed, before it is told to end the job. */
const LAST_WORDS_MS = 200;

class Job implements Ranks {
  readonly count: number;
  private readonly mpi: Mpi;
  private readonly rank: number;
  /** While it is set the other ranks hear no commands, so that only an abort can end them. */
  private isSolving = false;

  constructor(mpi: Mpi, rank: number, count: number) {
    this.mpi = mpi;
    this.rank = rank;
    this.count = count;
  }

  private command(kind: number, value: number): void {
    const [transfers, bytes] = [new Transfers(this.mpi), bytesOf(Int32Array.of(kind, value))];
    for (let rank = 1; rank < this.count; rank++) transfers.begin('send', bytes, rank, TAG.command);
    transfers.wait();
  }

  /** This rank's share of the partitions, if there are enough to give it one. */
  private takeShare(partitions: number): (Crew & { transport: MpiTransport }) | undefined {
    const { mpi, rank } = this;
    const firstPartitions = shareTiles(partitions, this.count);
    const threads = firstPartitions[rank + 1] - firstPartitions[rank];
    if (threads === 0) return undefined;
    const placement = { library: mpi.file, rank, firstPartitions };
    const crew = startCrew(threads, placement);
    return { ...crew, transport: new MpiTransport(mpi, crew.seat, placement) };
  }

  async withTeam<T>(size: number, lead: (team: Team) => Promise<T>): Promise<T> {
    this.command(COMMAND.solve, size);
    this.isSolving = true;
    const { seat, watched, ended, release, transport } = this.takeShare(size)!;
    try {
      await watched;
      const team = new Team(new Partition(transport), transport, CODEC);
      const result = await lead(team);
      team.dismiss();
      await ended;
      this.isSolving = false;
      return result;
    } catch (error) {
      const cause = firstCause(seat, error);
      abandon(seat, cause);
      release?.();
      throw cause;
    }
  }

  end(exitCode: number): void {
    if (this.isSolving) {
      sleep(LAST_WORDS_MS);
      return this.mpi.abort(exitCode || 1);
    }
    this.command(COMMAND.exit, exitCode);
    this.mpi.finish();
  }

  private async solveShare(partitions: number): Promise<void> {
    const share = this.takeShare(partitions);
    if (!share) return;
    const { seat, watched, ended, transport } = share;
    try {
      await watched;
      followOrders(new Partition(transport), transport, CODEC);
      await ended;
    } catch (error) {
      const cause = firstCause(seat, error);
      const report = cause instanceof InputError ? cause : `On rank ${this.rank}: ${(cause as Error).message}`;
      abandon(seat, report);
      new Transfers(this.mpi).begin('send', encodeFailure(report), 0, TAG.failure).wait();
    }
  }

  async follow(): Promise<never> {
    // A signal to the whole job is for rank 0 to act on, and it needs the others for its checkpoint.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
    const command = new Int32Array(2);
    for (;;) {
      new Transfers(this.mpi).begin('receive', bytesOf(command), 0, TAG.command).wait();
      if (command[0] === COMMAND.exit) break;
      await this.solveShare(command[1]);
    }
    this.mpi.finish();
    process.exit(command[1]);
  }
}

/**
 * Joins the job that the launcher began. It returns only on rank 0, whose solves from then on use all ranks, with up to
 * `threads` threads in each. The others end when it does, with its exit code.
 */
export async function joinJob(threads: number): Promise<void> {
  const mpi = await Mpi.load();
  const { rank, size, allowsThreads } = mpi.start(threads);
  const job = new Job(mpi, rank, size);
  if (rank > 0) return job.follow();
  process.once('exit', (code) => job.end(code));

  const { OMPI_COMM_WORLD_SIZE, PMI_SIZE, SLURM_STEP_NUM_TASKS } = process.env;
  const launched = Number(OMPI_COMM_WORLD_SIZE ?? PMI_SIZE ?? SLURM_STEP_NUM_TASKS);
  if (size === 1 && launched > 1) {
    throw new InputError({
      message: `The launcher started ${launched} processes, but in ${mpi.file} each finds itself alone.`,
      hint: 'Set ALLMACH_MPI_LIBRARY to the library that belongs to the launcher, or give srun the right --mpi option.',
    });
  }
  const most = allowsThreads ? MOST_THREADS : 1;
  if (threads > most) {
    const hint = `Start more ranks, with --threads ${most}.`;
    throw new InputError({ message: `With ${mpi.file}, a rank cannot run ${threads} threads.`, hint });
  }
  solveAcross(job);
}
