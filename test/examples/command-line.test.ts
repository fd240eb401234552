import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { allmach, BIN, launch, setFlags } from '../support/cli.ts';
import { exampleText, scratch, snapshot } from '../support/scratch.ts';

const CAVITY = `format: 1
title: Lid-driven cavity
parameters: { Re: 1000, n: 128 }
mesh:
  box: { size: [1, 1], cells: [n, n] }      # sides xmin, xmax, ymin, ymax
fluid: { model: liquid, density: 1, viscosity: 1 / Re }
physics: { flow: laminar, energy: false }
boundaries:
  ymax: { type: wall, velocity: [1, 0] }
  default: { type: wall }
outputs:
  u_min: { field: velocity.x, line: [[0.5, 0], [0.5, 1]], reduce: min }
`;
const SMALL = setFlags({ n: 16, Re: 100 });

it('lists examples, makes a project, checks it and runs it', async () => {
  const project = join(scratch(), 'new', 'cavity');
  expect((await allmach('examples')).stdout).toMatch(/^cavity +Lid-driven cavity$/m);
  expect((await allmach('new', 'cavity', project)).code).toBe(0);
  expect((await allmach('check', project)).stdout).toMatch(/Size +1 × 1 m[^]*Re +1000[^]*Memory/);
  expect(existsSync(join(project, 'runs'))).toBe(false);

  const { code, json } = await allmach('run', project, ...SMALL, '--json');
  const stored = (name) => readFileSync(join(project, 'runs/0001', name), 'utf8');
  expect([code, json]).toMatchObject([
    0,
    { status: 'converged', cells: 256, fieldHash: expect.stringMatching(/^[\da-f]{64}$/) },
  ]);
  expect(JSON.parse(stored('summary.json'))).toEqual(json);
  expect(stored('case.yaml')).toContain('Re: 100 #');
  expect(stored('history.csv').match(/^0,/gm)).toHaveLength(json.steps);
  expect(readFileSync(join(project, 'case.yaml'), 'utf8')).toBe(exampleText('cavity'));
});

it('gives the same fields on any number of threads', async () => {
  const project = scratch({ 'case.yaml': CAVITY });
  const runs = [];
  for (const threads of ['1', '2', '3', '8'])
    runs.push((await allmach('run', project, '--threads', threads, '--json')).json);
  expect(runs.map(({ threads }) => threads)).toEqual([1, 2, 3, 8]);
  expect(new Set(runs.map(({ fieldHash }) => fieldHash)).size).toBe(1);
});

it('starts from a run on another mesh, and says what that lacked', async () => {
  const project = scratch({ 'case.yaml': CAVITY });
  await allmach('run', project, ...SMALL);
  const heated = setFlags({
    n: 24,
    Re: 100,
    'initial.from': 1,
    'physics.energy': true,
    'fluid.cp': 1,
    'fluid.prandtl': 1,
    'boundaries.ymax.temperature': 300,
  });
  const { code, stderr } = await allmach('run', project, ...heated);
  expect(stderr).toMatch(/from run 0001, interpolated from its 256 cells\. It has no temperature/);
  expect(code).toBe(0);
});

describe('bad input exits 2 before solving', () => {
  const blocks = 'blocks: { a: { corners: [[0, 0], [1, 0], [0, 1], [1, 1]], cells: [4, 4], sides: { jmax: ymax } } }';

  it.each([
    ['a misspelt key', 'viscosity', 'viscocity', /case\.yaml:6:.*\n.*"viscosity"/],
    ['a wrong unit', 'density: 1', 'density: 1 kg', /case\.yaml:6:.*\n.*kg\/m\^3/],
    ['an unnamed boundary', '  default: { type: wall }\n', '', /case\.yaml:8:.*xmin, xmax and ymin/],
    ['a tangled cell', /box.*/, blocks, /case\.yaml:5:.*cell/],
    ['a negative temperature', 'physics: {', 'initial: { temperature: -5 }\nphysics: {', /case\.yaml:7:.*above 0 K/],
    ['no way out', 'wall, velocity: [1, 0]', 'velocity-inlet, speed: 1', /case\.yaml:9:.*no way out/],
    ['a file outside', /box.*/, 'file: ../mesh.msh', /case\.yaml:5:.*outside the project/],
    ['a newer format', 'format: 1', 'format: 2', /newer Allmach/],
  ])('%s', async (_name, old, written, message) => {
    const project = scratch({ 'case.yaml': CAVITY.replace(old, written) });
    const before = snapshot(project);
    const { code, stderr } = await allmach('run', project);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(snapshot(project)).toEqual(before);
  });

  it.each([
    [['--set', 'Ree=1'], /Did you mean "Re"/],
    [['--set', 'Re=1,5'], /comma/],
    [['--set', 'solver.method=newtn'], /Did you mean "newton"/],
    [['--threads', '0'], /whole number/],
    [['--example', 'cavty'], /Did you mean "cavity"/],
    [['--jsn'], /--json/],
  ])('%j', async (flags, message) => {
    expect(await allmach('run', scratch({ 'case.yaml': CAVITY }), ...flags)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });

  it('a case too large for the memory', async () => {
    const env = { ...process.env, ALLMACH_MEMORY_MB: '90' };
    const { code, json } = await launch(process.execPath, [BIN, 'run', scratch({ 'case.yaml': CAVITY }), '--json'], {
      env,
    });
    expect([code, json.error]).toEqual([2, expect.stringMatching(/needs about .* GB of memory/)]);
  });
});

it('gives the same result from Notepad, in a German locale, in a folder of any name', async () => {
  const expected = (await allmach('run', scratch({ 'case.yaml': CAVITY }), ...SMALL, '--json')).json;
  const saved = `\uFEFF${CAVITY.replaceAll('\n', '\r\n')}`;
  const env = { ...process.env, LANG: 'de_DE.UTF-8', LC_ALL: 'de_DE.UTF-8' };
  for (const encoding of ['utf8', 'utf16le'] as const) {
    const name = "Jörg's Strömung 流体 #1 100%";
    const project = join(scratch({ [`${name}/case.yaml`]: Buffer.from(saved, encoding) }), name);
    const { json } = await launch(process.execPath, [BIN, 'run', project, ...SMALL, '--json'], { env });
    expect(json).toMatchObject({ fieldHash: expected.fieldHash, outputs: expected.outputs });
    expect(readFileSync(join(project, 'runs/0001/history.csv'), 'utf8')).toContain(`,${expected.outputs.u_min}\n`);
  }
});
