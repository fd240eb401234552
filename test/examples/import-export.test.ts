import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { allmach } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { su2 } from '../unit/formats/samples.ts';

it('describes a mesh file, and exits 2 for one that is cut short', async () => {
  const folder = scratch({ whole: su2(), cut: su2().slice(0, 200) });
  expect((await allmach('mesh', 'info', join(folder, 'whole'), '--json')).json).toMatchObject({
    dimension: 3,
    cells: 4,
    volume: expect.closeTo(23 / 12, 12),
    boundaries: { floor: 2, unnamed: 12 },
    bounds: { min: [0, 0, 0], max: [2, 1, 2] },
  });
  expect((await allmach('mesh', 'info', join(folder, 'whole'))).stdout).toContain('floor: 2 faces');
  expect(await allmach('mesh', 'info', join(folder, 'cut'))).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/cut:\d+: /),
  });
});

it('exports a run in each format, and solves the same flow on the mesh that it exported', async () => {
  const folder = scratch();
  const project = join(folder, 'cavity');
  const size = ['--set', 'n=16', '--set', 'Re=100', '--json'];
  const first = await allmach('run', project, '--example', 'cavity', ...size);
  for (const [ending, format, start] of [
    ['vtu', 'vtu', '<?xml'],
    ['dat', 'tecplot', 'TITLE'],
    ['csv', 'csv', 'x,y,pressure'],
  ]) {
    const file = join(folder, `fields.${ending}`);
    expect((await allmach('export', project, '--out', file, '--json')).json).toMatchObject({ format, cells: 256 });
    expect(readFileSync(file, 'latin1').startsWith(start)).toBe(true);
  }
  await allmach('export', project, '--format', 'cgns', '--out', join(folder, 'mesh'));
  const imported = scratch({
    'mesh/square.cgns': readFileSync(join(folder, 'mesh')),
    'case.yaml': readFileSync(join(project, 'case.yaml'), 'utf8').replace(
      /^ {2}box:.*\n( {4}.*\n)*/m,
      '  file: mesh/square.cgns\n',
    ),
  });
  const second = await allmach('run', imported, ...size);
  expect(readFileSync(join(imported, 'case.yaml'), 'utf8')).toContain('square.cgns');
  expect(second.json.outputs.u_min).toBeCloseTo(first.json.outputs.u_min, 6);
});

it('writes nothing for a project without results', async () => {
  const folder = scratch();
  await allmach('new', 'cavity', join(folder, 'cavity'));
  const outcome = await allmach('export', join(folder, 'cavity'), '--format', 'vtu', '--out', join(folder, 'a.vtu'));
  expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining('Run the case first') });
  expect(readdirSync(folder)).toEqual(['cavity']);
});
