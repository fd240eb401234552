import { Model } from '../physics/model.kernel.ts';
import { imbalanceOf, troubleOf } from './conclude.ts';
import type { Run } from './run.ts';
import type { Setup } from './setup.ts';
import type { SolveOptions, SolveResult, StepReport } from './solution.ts';
import { MarchingRun } from './space-marching.ts';
import { UnsteadyRun } from './time/unsteady.ts';
import { SteadyRun } from './steady.ts';
import { Stopwatch } from './stopwatch.ts';
import type { Team } from './team.ts';

/** Solves a case with a team that is ready. `pause` lets the host handle signals and messages between steps. */
export async function drive(
  setup: Setup,
  team: Team,
  options: SolveOptions,
  pause: () => Promise<void>,
): Promise<SolveResult> {
  const clock = new Stopwatch();
  team.all('configure', setup.spec);
  const model = new Model(setup.spec);
  const Kind = setup.spec.time ? UnsteadyRun : setup.spec.solver.method === 'space-marching' ? MarchingRun : SteadyRun;
  const run: Run = clock.time('run', () => new Kind(setup, team, model, options));
  const announce = async (report: StepReport): Promise<void> => {
    await options.onStep?.(report, { solution: () => run.solution(), checkpoint: () => run.checkpoint() });
    await pause();
  };
  if (run.opening) await announce(run.opening);
  while (!run.status && !options.signal?.aborted) await announce(clock.time('run', () => run.advance()));

  const { status = 'stopped', steps, residualDrop } = run;
  const checkpoint = run.checkpoint();
  const stage = run.finalStage();
  const solution = run.solution();
  const timings = team.own.timings();
  const elsewhere = clock.seconds.run - Object.values(timings).reduce((sum, seconds) => sum + seconds, 0);
  return {
    status,
    steps,
    residualDrop,
    threads: team.size,
    imbalance: imbalanceOf(setup, stage, solution),
    solution,
    checkpoint,
    trouble:
      status === 'stalled' || status === 'diverged'
        ? troubleOf(setup, stage, run.isAtStepLimit ? 'limit' : status)
        : undefined,
    timings: { partitioning: elsewhere, ...timings },
  };
}
