import * as icons from 'lucide';
import type { RunListing, RunProgress } from '../project/runs.svelte.ts';

export const STATUSES: Record<RunListing['status'], { title: string; icon: icons.IconNode; colour: string }> = {
  running: { title: 'Running', icon: icons.LoaderCircle, colour: 'var(--accent)' },
  converged: { title: 'Converged', icon: icons.CircleCheck, colour: 'var(--success)' },
  finished: { title: 'Finished', icon: icons.CircleCheck, colour: 'var(--success)' },
  stopped: { title: 'Stopped', icon: icons.CirclePause, colour: 'var(--text-muted)' },
  interrupted: { title: 'Interrupted', icon: icons.ZapOff, colour: 'var(--warning)' },
  stalled: { title: 'Stalled', icon: icons.TriangleAlert, colour: 'var(--warning)' },
  diverged: { title: 'Diverged', icon: icons.CircleX, colour: 'var(--error)' },
};

/** The last value in a column of the history. */
export const latest = (progress: RunProgress | undefined, column: string): number | undefined =>
  progress?.columns[column]?.findLast(Number.isFinite);

export function describeRun({ id, status, summary }: RunListing, progress: RunProgress | undefined): string {
  const { title } = STATUSES[status];
  if (summary && status !== 'running' && status !== 'interrupted') {
    return `${title} after ${summary.steps} ${summary.steps === 1 ? 'step' : 'steps'}`;
  }
  const step = progress?.run === id ? latest(progress, 'step') : undefined;
  if (step === undefined) return title;
  return latest(progress, 'stage') ? `${title} on a coarse mesh` : `${title} at step ${step}`;
}
