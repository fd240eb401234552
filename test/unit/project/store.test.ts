import fc from 'fast-check';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DamagedFileError, readArchive, writeArchive } from '../../../src-solver/project/node/archive.ts';
import { readInProject } from '../../../src-solver/project/node/confine.ts';
import { createProject } from '../../../src-solver/project/node/examples.ts';
import { isLocked, Lock } from '../../../src-solver/project/node/lock.ts';
import { changeCase, loadCase, readCaseText } from '../../../src-solver/project/node/project.ts';
import { RunFolder } from '../../../src-solver/project/node/run-folder.ts';
import { scratch, snapshot } from '../../support/scratch.ts';
import { CHANNEL } from '../case/support.ts';

describe('archives', () => {
  const data = {
    numbers: { cfl: Infinity, low: -Infinity, none: NaN, zero: -0, third: 1 / 3 },
    arrays: [Float64Array.of(1, 2, 3).subarray(1), Int32Array.of(-1), new Float64Array(0)],
  };

  it('keep every bit', async () => {
    const file = join(scratch(), 'a.bin');
    await writeArchive(file, data);
    expect(await readArchive(file)).toEqual(data);
  });

  it('notice any changed byte and any cut', async () => {
    const file = join(scratch(), 'a.bin');
    await writeArchive(file, data);
    const whole = readFileSync(file);
    const isNoticed = async (at, flip) => {
      writeFileSync(
        file,
        flip === 0 ? whole.subarray(0, at) : whole.map((byte, index) => (index === at ? byte ^ flip : byte)),
      );
      await expect(readArchive(file)).rejects.toThrow(DamagedFileError);
    };
    await fc.assert(fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), isNoticed), { seed: 1, numRuns: 400 });
  });
});

describe('a project', () => {
  it('reads nothing outside its directory', async () => {
    const root = scratch({ 'other.csv': 'x', 'project/mesh/own.csv': 'y', 'project-2/a.csv': 'z' });
    const project = join(root, 'project');
    symlinkSync(join(root, 'other.csv'), join(project, 'link.csv'));
    symlinkSync(root, join(project, 'up'));
    symlinkSync('mesh/own.csv', join(project, 'inner.csv'));
    for (const name of [
      '../other.csv',
      'mesh\\..\\..\\other.csv',
      '../project-2/a.csv',
      join(root, 'other.csv'),
      'link.csv',
      'up/other.csv',
    ]) {
      await expect(readInProject(project, name)).rejects.toThrow(/outside the project/);
    }
    for (const name of ['inner.csv', 'mesh\\own.csv']) expect(String(await readInProject(project, name))).toBe('y');
  });

  it('writes nothing outside its directory', async () => {
    const [project, outside] = [scratch(), scratch()];
    symlinkSync(outside, join(project, 'runs'));
    await expect(RunFolder.create(project, (folder) => folder.write('a', ''))).rejects.toThrow(/outside the project/);
    expect(snapshot(outside)).toEqual({});
  });

  it('gives runs that start together a number each', async () => {
    const project = scratch();
    const runs = await Promise.all(
      [1, 2, 3, 4].map(() => RunFolder.create(project, (folder) => folder.write('a', ''))),
    );
    expect(runs.map(({ folder }) => folder.id).sort()).toEqual(['0001', '0002', '0003', '0004']);
    await Promise.all(runs.map(({ lock }) => lock.release()));
  });

  it('lets one writer at a time hold a folder', async () => {
    const folder = scratch();
    const lock = await Lock.take(folder);
    await expect(Lock.take(folder)).rejects.toThrow(/Another process/);
    await lock.release();
    expect(await isLocked(folder)).toBe(false);
  });

  it('is never made over another', async () => {
    const project = scratch({ 'case.yaml': CHANNEL });
    await expect(createProject(project, { example: 'cavity' }, { reuse: true })).rejects.toThrow(/already/);
    expect(snapshot(project)).toEqual({ 'case.yaml': CHANNEL });
  });

  it('takes valid changes only', async () => {
    const project = scratch({ 'case.yaml': CHANNEL });
    await changeCase(project, { U: 3 });
    await expect(changeCase(project, { U: '3 kg' })).rejects.toThrow(/velocity/);
    expect(await readCaseText(project)).toBe(CHANNEL.replace('U: 2', 'U: 3'));
  });

  it('refuses a mesh beyond the memory before building it', async () => {
    const loading = loadCase(scratch({ 'case.yaml': CHANNEL }), { set: { 'mesh.box.cells': '[1e6, 1e6]' } });
    await expect(loading).rejects.toThrow(/case\.yaml:4:.*cells/);
  });
});
