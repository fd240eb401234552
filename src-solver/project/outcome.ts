import type { Summary } from './records.ts';

/** How a run ended, in a sentence or two. */
export function describeOutcome({ status, steps, time, residualDrop, seconds, trouble }: Summary): string {
  const effort = `${steps} step${steps === 1 ? '' : 's'} and ${seconds.toFixed(seconds < 10 ? 2 : 0)} s`;
  const drop = `the residual fell ${residualDrop.toFixed(1)} orders`;
  const reached = time === undefined ? drop : `t = ${Number(time.toPrecision(6))} s`;
  switch (status) {
    case 'converged':
      return `Converged in ${effort}; ${drop}.`;
    case 'finished':
      return `Reached ${reached} in ${effort}.`;
    case 'stopped':
      return `Stopped after ${effort}; ${reached}. The run can be resumed.`;
    case 'stalled':
    case 'diverged':
      return [`The run ${status} after ${effort}; ${reached}.`, trouble?.message, 'The last good state is kept.']
        .filter(Boolean)
        .join(' ');
  }
}
