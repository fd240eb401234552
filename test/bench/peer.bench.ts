/**
 * Five cases on one thread, as whole processes, in turn with tuned OpenFOAM where ../shared has it. Both stop by one
 * rule: the quantity stays within 0.1 % of that solver's own converged value. BENCH_CASE picks cases, with commas.
 */
import { existsSync } from 'node:fs';
import type { Measurement } from '../support/bench-runner.ts';
import { launch } from '../support/cli.ts';
import { inTurn, SCALE, SCALED, timedRun, type Seconds } from '../support/timing.ts';

const PEER = '../shared/peers/openfoam/run';

const CASES = [
  { name: 'cavity-128', source: 'cavity', set: { n: 128 }, output: 'u_min' },
  { name: 'cavity-256', source: 'cavity', set: { n: 256 }, output: 'u_min' },
  { name: 'heated-cavity-128', source: 'heated-cavity', set: { n: 128, grading: 1 }, output: 'nusselt' },
  { name: 'step-sa', source: 'test/bench/cases/step-sa', set: {}, output: 'x_reattach' },
  { name: 'cavity3d-48', source: 'cavity-3d', set: { n: 48 }, output: 'u_min' },
];
type Case = (typeof CASES)[number];

const TOLERANCES = [1e-8, 1e-7, 1e-6, 3e-6, 1e-5, 3e-5, 1e-4, 3e-4, 1e-3, 3e-3, 1e-2, 3e-2, 0.1];

const ours = ({ source, set }: Case, tolerance?: number) =>
  timedRun(source, { ...SCALED, ...set, ...(tolerance && { 'solver.tolerance': tolerance }) });

/** The loosest tolerance that meets the rule, as do all the tighter ones. */
async function toleranceFor(one: Case): Promise<number> {
  const quantity = async (tolerance?: number) => (await ours(one, tolerance)).summary.outputs[one.output];
  const converged = await quantity();
  let loosest = 1e-10;
  for (const tolerance of TOLERANCES) {
    if (!(Math.abs((await quantity(tolerance)) / converged - 1) <= 1e-3)) break;
    loosest = tolerance;
  }
  return loosest;
}

interface PeerRun extends Seconds {
  cells: number;
  quantity: number;
  peakMB: number;
}

/** The peer times its solver alone, without its mesher. */
async function peerRun({ name, output }: Case): Promise<PeerRun> {
  const { code, stdout, stderr } = await launch(PEER, [name]);
  if (code !== 0) throw new Error(`OpenFOAM failed on ${name}:\n${stderr}`);
  const { wall_s, cpu_s, peak_mb, cells, quantities } = JSON.parse(stdout.trim().split('\n').at(-1)!);
  return { wall: wall_s, cpu: cpu_s, peakMB: peak_mb, cells, quantity: quantities[output] };
}

async function compare(one: Case, withPeer: boolean): Promise<{ rows: Measurement[]; ratio?: Seconds }> {
  const rows: Measurement[] = [];
  const row = (measure: string, value: number, unit: string, target?: string) =>
    rows.push({ measure: `${one.name}: ${measure}`, value, unit, target });
  const times = (measure: string, { wall, cpu }: Seconds, unit = 's', target?: string) => {
    row(`${measure}, wall`, wall, unit, target);
    row(`${measure}, CPU`, cpu, unit, target);
  };
  const tolerance = await toleranceFor(one);
  const [near, full, peer] = await inTurn(
    () => ours(one, tolerance),
    () => ours(one),
    async (): Promise<Partial<PeerRun> & Seconds> => (withPeer ? peerRun(one) : { wall: NaN, cpu: NaN }),
  );
  const converged = full.summary.outputs[one.output];
  times(`to 0.1 % (tolerance ${tolerance}, ${near.summary.steps} steps)`, near);
  times(`to ten orders (${full.summary.steps} steps)`, full);
  for (const [phase, seconds] of Object.entries(full.summary.timings)) row(`  ${phase}`, seconds, 's');
  row('peak memory', full.summary.peakMemoryMB, 'MB');
  if (!withPeer) return { rows };

  if (peer.cells !== full.summary.cells) throw new Error(`${one.name}: the two meshes differ in size.`);
  const ratio = { wall: peer.wall / near.wall, cpu: peer.cpu / near.cpu };
  row(`${one.output} = ${converged.toPrecision(6)}, off OpenFOAM's by`, 100 * (converged / peer.quantity! - 1), '%');
  times('OpenFOAM to 0.1 %', peer);
  row("OpenFOAM's peak memory", peer.peakMB!, 'MB');
  times("OpenFOAM's time over ours", ratio, '', '1.5 or more');
  const target = one.name === 'cavity-256' ? '2 or more' : undefined;
  row("OpenFOAM's time over ours to ten orders, wall", peer.wall / full.wall, '', target);
  return { rows, ratio };
}

async function reasonToGoAlone(): Promise<string | undefined> {
  if (SCALE !== 1) return 'The meshes are scaled';
  if (!existsSync(PEER)) return `${PEER} is missing`;
  return (await launch('sh', ['-c', 'command -v simpleFoam'])).code === 0 ? undefined : 'OpenFOAM is not installed';
}

export default async function (): Promise<Measurement[]> {
  const alone = await reasonToGoAlone();
  if (alone) console.log(`  ${alone}, so these are our figures alone.`);
  const rows: Measurement[] = [];
  const ratios: Seconds[] = [];
  for (const one of CASES.filter(({ name }) => process.env.BENCH_CASE?.split(',').includes(name) ?? true)) {
    try {
      const { rows: own, ratio } = await compare(one, !alone);
      rows.push(...own);
      if (ratio) ratios.push(ratio);
    } catch (error) {
      console.error((error as Error).message);
      process.exitCode = 1;
    }
  }
  if (ratios.length < CASES.length) return rows;
  for (const [kind, label] of [
    ['wall', 'wall'],
    ['cpu', 'CPU'],
  ] as const) {
    const value = ratios.reduce((product, ratio) => product * ratio[kind], 1) ** (1 / ratios.length);
    rows.push({ measure: `geometric mean of the ratios, ${label}`, value, unit: '', target: '4 or more' });
  }
  return rows;
}
