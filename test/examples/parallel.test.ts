import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { allmach, BIN, launch, setFlags } from '../support/cli.ts';
import { findLauncher, MPI_KINDS, onRanks } from '../support/mpi.ts';
import { exampleText, scratch } from '../support/scratch.ts';

/** The cavity has two tiles at n = 32, four at n = 40 and six at n = 48. */
const cavity = (n, set = {}) => [
  'run',
  scratch({ 'case.yaml': exampleText('cavity') }),
  '--json',
  ...setFlags({ n, 'solver.tolerance': 1e-5, ...set }),
];
const ENDLESS = { 'solver.method': 'explicit', 'solver.maxSteps': 1e7, 'solver.tolerance': 1e-14 };

const hashes = new Map();
async function hashOnOneThread(n) {
  if (!hashes.has(n)) hashes.set(n, (await allmach(...cavity(n), '--threads', '1')).json.fieldHash);
  expect(hashes.get(n)).toMatch(/^[\da-f]{64}$/);
  return hashes.get(n);
}

/** Node options that make the first solver thread do `deed` in mid-run; under MPI, only the one of rank 1. */
function sabotage(deed) {
  const script = `
    const { OMPI_COMM_WORLD_RANK, PMI_RANK } = process.env;
    if (require('node:worker_threads').threadId === 2 && (OMPI_COMM_WORLD_RANK ?? PMI_RANK ?? '1') === '1') {
      const { add } = Atomics;
      let calls = 0;
      Atomics.add = (...args) => { if (++calls === 500) { ${deed} } return add(...args); };
    }`;
  return ['--require', join(scratch({ 'sabotage.cjs': script }), 'sabotage.cjs')];
}
const FILL_THE_HEAP = 'for (const kept = []; ; ) kept.push(new Array(1e4).fill(0.5));';

/** Starts a run that would not end, and gives each rank's process id once it is stepping. */
async function endlessRun(launcher) {
  const folder = scratch({
    'note.cjs': `require('node:fs').writeFileSync(__dirname + '/' + (process.env.OMPI_COMM_WORLD_RANK ?? process.env.PMI_RANK), String(process.pid));`,
  });
  const args = cavity(32, ENDLESS);
  const job = onRanks(launcher, 2, ['--require', join(folder, 'note.cjs')])(...args, '--checkpoint-every', '0.1');
  onTestFinished(() => void job.child.kill());
  const run = join(args[1], 'runs/0001');
  while (!existsSync(join(run, 'checkpoint.bin')) && job.child.exitCode === null) await delay(50);
  return { job, run, pids: ['0', '1'].map((rank) => Number(readFileSync(join(folder, rank), 'utf8'))) };
}

describe('threads', () => {
  it('give the same bits as one', async () => {
    const { json } = await allmach(...cavity(48), '--threads', '3');
    expect(json).toMatchObject({ threads: 3, fieldHash: await hashOnOneThread(48) });
  });

  it.each([
    ['throws', 'throw new Error("Out of order");', /Out of order/],
    ['exits', 'process.exit(0);', /solver thread died/],
    ['runs out of memory', FILL_THE_HEAP, /solver thread died.*memory/],
  ])('end with an error when one %s', async (_, deed, message) => {
    const node = ['--max-old-space-size=100', ...sabotage(deed)];
    const { code, stderr } = await launch(process.execPath, [...node, BIN, ...cavity(32), '--threads', '2']);
    expect(stderr).toMatch(message);
    expect(code).toBe(1);
  });
});

it('says what to do when MPI is missing', async () => {
  const env = { ...process.env, ALLMACH_MPI_LIBRARY: join(scratch(), 'libmpi.so') };
  const { code, stderr } = await launch(process.execPath, [BIN, ...cavity(16), '--mpi'], { env });
  expect(stderr).toMatch(/No MPI library could be loaded[^]*Install Open MPI or MPICH/);
  expect(code).toBe(2);
});

describe.for(MPI_KINDS)('%s', (kind) => {
  const launcher = findLauncher(kind);
  const withMpi = (name, test) =>
    it(name, ({ skip }) => (launcher ? test() : skip(`The mpirun of ${kind} is not installed.`)));

  for (const [name, n, ranks, threads, partitions] of [
    ['two ranks', 48, 2, 1, 2],
    ['three ranks of two threads', 48, 3, 2, 6],
    ['three ranks that share four tiles', 40, 3, 2, 4],
    ['more ranks than tiles', 32, 3, 1, 2],
  ]) {
    withMpi(`gives the bits of one thread on ${name}, and reports once`, async () => {
      const args = cavity(n);
      const { code, json } = await onRanks(launcher, ranks)(...args, '--threads', String(threads));
      expect(code).toBe(0);
      expect(json).toMatchObject({ status: 'converged', threads: partitions, fieldHash: await hashOnOneThread(n) });
      expect(readdirSync(join(args[1], 'runs'))).toEqual(['0001']);
    });
  }

  withMpi('resumes a checkpoint on another number of ranks', async () => {
    const args = cavity(48, { 'solver.maxSteps': 1 });
    expect((await onRanks(launcher, 2)(...args)).code).toBe(3);
    const { json, stderr } = await onRanks(launcher, 3)('run', args[1], '--resume', '--json');
    expect(stderr).toContain('from its checkpoint');
    expect(json).toMatchObject({ run: '0001', threads: 3, fieldHash: await hashOnOneThread(48) });
  });

  withMpi('ends with code 2 on bad input', async () => {
    const { code, stdout } = await onRanks(launcher, 3)(...cavity(32, { 'physics.flow': 'laminr' }));
    expect(stdout.match(/"diagnostics"/g)).toHaveLength(1);
    expect(code).toBe(2);
  });

  withMpi('stops with a checkpoint when every rank is sent SIGTERM', async () => {
    const { job, run, pids } = await endlessRun(launcher);
    for (const pid of pids) process.kill(pid, 'SIGTERM');
    expect((await job).code).toBe(130);
    expect(JSON.parse(readFileSync(join(run, 'summary.json'), 'utf8')).status).toBe('stopped');
  });

  withMpi('ends with an error when a rank is killed', async () => {
    const { job, pids } = await endlessRun(launcher);
    process.kill(pids[1], 'SIGKILL');
    expect((await job).code).toBeGreaterThan(0);
  });

  withMpi('names the rank whose thread died', async () => {
    const { code, stderr } = await onRanks(launcher, 2, sabotage('process.exit(0);'))(...cavity(40), '--threads', '2');
    expect(stderr).toContain('On rank 1: A solver thread died');
    expect(code).toBe(1);
  });
});
