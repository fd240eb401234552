import { chmodSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { readResults } from '../../src-solver/project/node/results.ts';
import { listRuns, readHistory } from '../../src-solver/project/node/runs.ts';
import { allmach, BIN, launch, setFlags } from '../support/cli.ts';
import { exampleText, scratch, snapshot } from '../support/scratch.ts';

const isWindows = process.platform === 'win32';
const cavity = (n = 32) => scratch({ 'case.yaml': exampleText('cavity').replace('n: 128', `n: ${n}`) });
const run = (project, ...flags) => allmach('run', project, '--json', ...flags);
const started = (running) => new Promise((resolve) => running.child.stderr.once('data', resolve));
const change = (file, edit) => writeFileSync(file, edit(readFileSync(file, 'latin1')), 'latin1');

/** The steps and residuals; outputs are recorded only as time allows. */
async function course(project, id) {
  const { columns, rows } = await readHistory(project, id);
  return rows.map((row) => row.filter((_, index) => !columns[index].startsWith('outputs.')));
}

describe('resuming', () => {
  it.skipIf(isWindows)('after Ctrl+C gives the same fields and history, on other threads too', async () => {
    const project = cavity(96);
    const whole = (await run(project)).json;
    const running = run(project, '--threads', '2');
    await started(running);
    await setTimeout(300 * whole.seconds);
    running.child.kill('SIGINT');
    expect(await running).toMatchObject({ code: 130, json: { status: 'stopped' } });
    const resumed = (await run(project, '--resume', '--threads', '1')).json;
    expect(resumed).toMatchObject({ run: '0002', status: 'converged', steps: whole.steps, fieldHash: whole.fieldHash });
    expect(await course(project, 2)).toEqual(await course(project, 1));
  });

  it('goes past a limit of steps, and from the previous checkpoint if the last is damaged', async () => {
    const project = cavity();
    const { fieldHash } = (await run(project)).json;
    expect((await run(project, '--set', 'solver.maxSteps=2', '--checkpoint-every', '0')).code).toBe(3);
    change(join(project, 'runs/0002/checkpoint.bin'), (text) => `${text.slice(0, 5000)}damage${text.slice(5006)}`);
    const { stderr, json } = await run(project, '--resume');
    expect(stderr).toMatch(/checkpoint\.bin is damaged.*previous checkpoint/);
    expect(json).toMatchObject({ status: 'converged', fieldHash });
  });

  it('extends a run in time, with its frames, history and statistics', async () => {
    const project = cavity(12);
    const timed = (end) =>
      setFlags({
        time: `{ end: ${end}, step: 0.125, saveEvery: 0.5 }`,
        'outputs.u_mean': '{ history: u_min, reduce: mean, from: 0 }',
      });
    const { fieldHash, outputs } = (await run(project, ...timed(2))).json;
    await run(project, ...timed(1));
    const resumed = (await run(project, '--resume', '--set', 'time.end=2')).json;
    expect(resumed).toMatchObject({
      status: 'finished',
      time: 2,
      fieldHash,
      outputs: { ...outputs, u_mean: outputs.u_mean ?? NaN },
    });
    expect(await readHistory(project, 2)).toEqual(await readHistory(project, 1));
    const { frames, solution } = await readResults(project, { frame: 3 });
    expect([frames, solution.time]).toEqual([[0, 0.5, 1, 1.5, 2], 1.5]);
    expect(readFileSync(join(project, 'runs/0002/series.pvd'), 'utf8').match(/frames\/\d+\.vtu/g)).toHaveLength(5);
  });

  it('keeps to the case that the run began with', async () => {
    const project = cavity();
    const { fieldHash } = (await run(project, '--resume')).json;
    expect(await run(project, '--resume', '--set', 'Re=10')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/no longer/),
    });
    change(join(project, 'case.yaml'), (text) => text.replace('Re: 1000', 'Re: 10'));
    expect((await run(project, '--resume')).json).toMatchObject({
      fieldHash,
      warnings: [expect.stringMatching(/has changed/)],
    });
  });
});

it('runs at once in one project each get their own folder', async () => {
  const project = cavity(48);
  const summaries = (await Promise.all([run(project), run(project), run(project)])).map(({ json }) => json);
  expect(summaries.map((summary) => summary.run).sort()).toEqual(['0001', '0002', '0003']);
  expect(new Set(summaries.map(({ fieldHash }) => fieldHash)).size).toBe(1);
  expect((await listRuns(project)).map(({ status }) => status)).toEqual(Array(3).fill('converged'));
});

it('a run that is going on cannot be resumed', async () => {
  const project = cavity(256);
  const running = run(project, '--threads', '1', '--set', 'solver.method=red-black');
  await started(running);
  const second = await run(project, '--resume');
  running.child.kill('SIGKILL');
  await running;
  expect(second).toMatchObject({ code: 2, stderr: expect.stringMatching(/Another process/) });
  expect(await listRuns(project)).toMatchObject([{ status: 'interrupted' }]);
});

it('case.yaml is whole whenever its saving is killed', async () => {
  const project = cavity();
  const texts = ['a', 'b'].map((letter) => `${exampleText('cavity')}# ${letter.repeat(200_000)}\n`);
  const script = `import { saveCaseText } from '${pathToFileURL('dist/solver/index.mjs')}';
    for (let k = 0; ; k++) { await saveCaseText(process.argv[2], ${JSON.stringify(texts)}[k % 2]); console.error(k); }`;
  const saver = join(scratch({ 'save.mjs': script }), 'save.mjs');
  for (const delay of [0, 3, 7, 12]) {
    const saving = launch(process.execPath, [saver, project]);
    await started(saving);
    await setTimeout(delay);
    saving.child.kill('SIGKILL');
    await saving;
    expect(texts.includes(readFileSync(join(project, 'case.yaml'), 'utf8'))).toBe(true);
  }
});

describe.skipIf(isWindows)('a disk that takes no more leaves the old files whole', () => {
  it.each([[[]], [['--resume']]])('when it is full %j', async (flags) => {
    const project = cavity();
    await run(project, '--set', 'solver.maxSteps=2');
    const before = snapshot(project);
    // A limit on the size of files fails writes part of the way through, as a full disk does.
    const outcome = await launch('sh', [
      '-c',
      'ulimit -f 16; exec "$@"',
      'sh',
      process.execPath,
      BIN,
      'run',
      project,
      ...flags,
    ]);
    expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(/larger than this disk/) });
    for (const name of ['case.yaml', 'runs/0001/checkpoint.bin', 'runs/0001/fields.bin', 'runs/0001/setup.bin']) {
      expect(snapshot(project)[name]).toBe(before[name]);
    }
    expect(Object.keys(snapshot(project)).sort()).toEqual(Object.keys(before).sort());
    expect((await run(project, '--resume')).json).toMatchObject({ run: '0001', status: 'converged' });
  });

  it('when it is read-only', async ({ skip }) => {
    const project = cavity();
    const before = snapshot(project);
    // Permissions do not bind root.
    const user = process.getuid!() === 0 ? { uid: 65534, gid: 65534 } : {};
    const as = (...args) => launch(process.execPath, [BIN, ...args], user);
    if ((await as('--version').catch(() => undefined))?.code !== 0) skip('An ordinary user cannot read this checkout.');
    chmodSync(project, 0o555);
    const [checked, refused] = [await as('check', project), await as('run', project)];
    chmodSync(project, 0o755);
    expect([checked.code, refused.code, refused.stderr]).toEqual([0, 2, expect.stringMatching(/Permission is denied/)]);
    expect(snapshot(project)).toEqual(before);
  });
});

describe('a project of format 1', () => {
  function fixture() {
    const project = scratch();
    cpSync('test/fixtures/format-1', project, { recursive: true });
    return project;
  }

  it('opens, reports and resumes', async () => {
    const project = fixture();
    const [{ summary }] = await listRuns(project);
    const { mesh, solution } = await readResults(project);
    expect([summary.status, mesh.cellCount, solution.cells.velocity.length]).toEqual(['stalled', 64, 192]);
    expect((await allmach('report', project, '--out', join(project, 'report.html'))).code).toBe(0);
    const [resumed, fresh] = [(await run(project, '--resume')).json, (await run(project)).json];
    expect(resumed).toMatchObject({
      run: '0001',
      status: 'converged',
      outputs: { u_min: expect.closeTo(fresh.outputs.u_min, 7) },
    });
  });

  it('is refused unchanged if its run claims a newer format', async () => {
    const project = fixture();
    change(join(project, 'runs/0001/run.json'), (text) => text.replace('"format": 1', '"format": 2'));
    const before = snapshot(project);
    expect(await run(project, '--resume')).toMatchObject({ code: 2, stderr: expect.stringMatching(/newer Allmach/) });
    expect(snapshot(project)).toEqual(before);
  });
});
