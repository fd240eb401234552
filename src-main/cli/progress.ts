import type { StepReport } from '../../src-solver/solve/solution.ts';
import { printable } from './exit.ts';

const BAR_WIDTH = 20;
const REDRAW_MS = 100;
/** Between lines in a log file or a pipe. */
const LINE_MS = 2000;

/** Shows a run on standard error: one live line on a terminal, and a line now and then elsewhere. */
export class Progress {
  private readonly isLive = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private shownAt = this.isLive ? -Infinity : performance.now();
  private outputs = '';
  private goal: { tolerance: number; end?: number } = { tolerance: 1e-10 };

  start(tolerance: number, end?: number): void {
    this.goal = { tolerance, end };
    this.outputs = '';
  }

  step(report: StepReport, outputs?: Readonly<Record<string, number>>): void {
    if (outputs)
      this.outputs = Object.entries(outputs)
        .map(([name, value]) => `  ${name} ${value.toPrecision(6)}`)
        .join('');
    if (performance.now() - this.shownAt < (this.isLive ? REDRAW_MS : LINE_MS)) return;
    this.shownAt = performance.now();
    const { stage, step, time, residuals } = report;
    const worst = Math.max(...Object.values(residuals));
    const state = time === undefined ? `residual ${worst.toExponential(1)}` : `t ${time.toPrecision(4)} s`;
    const line = printable(`${stage > 0 ? `coarse mesh ${stage}, ` : ''}step ${step}  ${state}${this.outputs}`);
    if (!this.isLive) return console.error(line);
    const share =
      time === undefined ? (stage > 0 ? 0 : Math.log(worst) / Math.log(this.goal.tolerance)) : time / this.goal.end!;
    const bar = '█'.repeat(Math.round(BAR_WIDTH * Math.min(1, Math.max(0, share || 0)))).padEnd(BAR_WIDTH, '░');
    process.stderr.write(`\r\x1b[K${`${bar} ${line}`.slice(0, (process.stderr.columns || 80) - 1)}`);
  }

  /** Takes the place of the live line. */
  log(line: string): void {
    this.clear();
    console.error(printable(line));
  }

  clear(): void {
    if (this.isLive) process.stderr.write('\r\x1b[K');
  }
}
