import { PeerFailure } from '../../parallel/shared-memory.ts';
import { ALONE } from '../../parallel/transport.ts';
import { Partition } from '../partition.ts';
import { Team } from '../team.ts';
import { Alarm } from './alarm.ts';
import { startCrew } from './crew.ts';
import { abandon, CODEC, localTransport, type Seat } from './seat.ts';

/** The error that began it, if `error` is only the end of a wait. */
export const firstCause = (seat: Seat, error: unknown): unknown =>
  (error instanceof PeerFailure && new Alarm(seat.alarm).error) || error;

/** Runs `lead` with a team of threads, of which the calling one is the first. It may prepare while the others start. */
export async function withThreads<T>(size: number, lead: (team: () => Promise<Team>) => Promise<T>): Promise<T> {
  if (size === 1) return lead(async () => new Team(new Partition(ALONE), ALONE, CODEC));
  const { seat, watched } = startCrew(size);
  const transport = localTransport(seat);
  try {
    return await lead(() => watched.then(() => new Team(new Partition(transport), transport, CODEC)));
  } catch (error) {
    throw firstCause(seat, error);
  } finally {
    abandon(seat, 'The run is over.');
  }
}
