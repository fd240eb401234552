import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { launch } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';

const SCRIPT = /```js\n([^]*?)```/.exec(readFileSync('docs/library.md', 'utf8'))![1];

it("the manual's script runs", async () => {
  const script = SCRIPT.replace("'allmach'", `'${pathToFileURL('dist/solver/index.mjs')}'`);
  const cwd = scratch({ 'script.mjs': script });
  expect(await launch(process.execPath, ['script.mjs'], { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/converged.*-0\.2/),
  });
});

// Installing needs the registry and a minute or two, so it runs only when asked for.
describe.runIf(process.env.ALLMACH_TEST_INSTALL)('installed outside the checkout', { timeout: 900_000 }, () => {
  async function npm(cwd, ...args) {
    const outcome = await launch('npm', args, { cwd, shell: process.platform === 'win32' });
    expect(outcome.code, outcome.stderr).toBe(0);
  }

  async function pack() {
    const folder = scratch();
    await npm('.', 'pack', '--pack-destination', folder);
    return join(folder, `allmach-${JSON.parse(readFileSync('package.json', 'utf8')).version}.tgz`);
  }

  it.each([
    ['npm pack', pack],
    ['a git URL', async () => `git+${pathToFileURL('.')}`],
  ])('from %s, it runs, serves and has types', async (_name, source) => {
    const cwd = scratch({ 'package.json': '{ "type": "module" }', 'script.mjs': SCRIPT });
    await npm(cwd, 'install', '--no-audit', '--no-fund', await source());
    const node = (...args) => launch(process.execPath, args, { cwd });
    const bin = 'node_modules/allmach/bin/allmach.mjs';
    expect((await node(bin, 'run', 'one', '--example', 'cavity', '--threads', '2', '--json')).json).toMatchObject({
      status: 'converged',
      threads: 2,
    });
    expect((await node('script.mjs')).code).toBe(0);

    writeFileSync(
      join(cwd, 'script.ts'),
      `${SCRIPT}\n// @ts-expect-error: a status is text\nconst status: number = summary.status;`,
    );
    const types = await node(
      resolve('node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      'script.ts',
    );
    expect(types.stdout).toBe('');

    const server = node(bin, 'serve', 'one');
    const printed = await new Promise((heard) => server.child.stdout.once('data', heard));
    const address = new URL(/http\S+/.exec(String(printed))![0]);
    const page = await fetch(address, { redirect: 'manual' }).finally(() => server.child.kill());
    await server;
    expect(page.status).toBeLessThan(400);
  });
});
