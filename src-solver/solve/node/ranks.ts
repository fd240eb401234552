/** MPI belongs to a process as a whole, so whether solves use it is no option of each. */
import type { Team } from '../team.ts';

/** The processes of an MPI job, as its first sees them. */
export interface Ranks {
  readonly count: number;
  /** Runs `lead` with a team of `size` partitions, shared evenly among the ranks. */
  withTeam<T>(size: number, lead: (team: Team) => Promise<T>): Promise<T>;
}

let joined: Ranks | undefined;

export function solveAcross(ranks: Ranks): void {
  joined = ranks;
}

export const joinedRanks = (): Ranks | undefined => joined;
