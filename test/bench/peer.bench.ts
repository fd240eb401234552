/**
 * Five cases on one thread, as whole processes, in turn with tuned OpenFOAM where ../shared has it. Both stop by one
 * rule: the quantity stays within 0.1 % of that solver's own converged value. BENCH_CASE picks one case.
 */
import { existsSync } from 'node:fs';
import type { Measurement } from '../support/bench-runner.ts';
import { launch } from '../support/cli.ts';
import { inTurn, runSeconds, timedRun } from '../support/timing.ts';

const PEER = '../shared/peers/openfoam/run';

const CASES = [
  { name: 'cavity-128', source: 'cavity', set: {}, output: 'u_min' },
  { name: 'cavity-256', source: 'cavity', set: { n: 256 }, output: 'u_min' },
  { name: 'heated-cavity-128', source: 'heated-cavity', set: { grading: 1 }, output: 'nusselt' },
  { name: 'step-sa', source: 'test/bench/step-sa', set: {}, output: 'x_reattach' },
  { name: 'cavity3d-48', source: 'cavity-3d', set: {}, output: 'u_min' },
];

/** The loosest tolerance that meets the rule, as do all the tighter ones tried. */
async function toleranceFor({ source, set, output }: (typeof CASES)[number], converged: number): Promise<number> {
  let loosest = 1e-10;
  for (const tolerance of [1e-7, 1e-6, 1e-5, 3e-5, 1e-4, 3e-4, 1e-3, 3e-3, 1e-2]) {
    const { summary } = await timedRun(source, { ...set, 'solver.tolerance': tolerance });
    if (!(Math.abs(summary.outputs[output] / converged - 1) <= 1e-3)) break;
    loosest = tolerance;
  }
  return loosest;
}

async function peerSeconds(name: string): Promise<number> {
  const outcome = await launch(PEER, [name]).catch(() => undefined);
  return outcome?.code === 0 ? JSON.parse(outcome.stdout.trim().split('\n').at(-1)!).wall_s : NaN;
}

export default async function (): Promise<Measurement[]> {
  const rows: Measurement[] = [];
  const ratios: number[] = [];
  if (!existsSync(PEER)) console.log(`  ${PEER} is missing, so these are our figures alone.`);
  for (const one of CASES.filter(({ name }) => name === (process.env.BENCH_CASE ?? name))) {
    const { name, source, set, output } = one;
    const row = (measure: string, value: number, unit: string, target?: string) =>
      rows.push({ measure: `${name}: ${measure}`, value, unit, target });
    const { summary } = await timedRun(source, set);
    const tolerance = await toleranceFor(one, summary.outputs[output]);
    const [near, converged, peer] = await inTurn(
      runSeconds(source, { ...set, 'solver.tolerance': tolerance }),
      runSeconds(source, set),
      () => peerSeconds(name),
    );
    row(`to 0.1 % (tolerance ${tolerance})`, near, 's');
    row(`to ten orders (${summary.steps} steps)`, converged, 's');
    for (const [phase, seconds] of Object.entries(summary.timings)) row(`  ${phase}`, seconds, 's');
    row('peak memory', summary.peakMemoryMB, 'MB');
    if (Number.isNaN(peer)) continue;
    ratios.push(peer / near);
    row('OpenFOAM to 0.1 %', peer, 's');
    row("OpenFOAM's time over ours", peer / near, '', '1.5 or more');
    if (name === 'cavity-256') row("OpenFOAM's time over ours to ten orders", peer / converged, '', '2 or more');
  }
  const mean = ratios.reduce((product, ratio) => product * ratio, 1) ** (1 / ratios.length);
  if (ratios.length === CASES.length)
    rows.push({ measure: 'geometric mean of the ratios', value: mean, unit: '', target: '4 or more' });
  return rows;
}
