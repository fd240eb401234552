/** `npm start`, run on the built program. Every run here forbids Electron's download. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from './support.ts';

/** With a shell script in Electron's place. */
function environment(script) {
  const HOME = scratchFolder();
  const ALLMACH_ELECTRON = join(HOME, 'electron');
  writeFileSync(ALLMACH_ELECTRON, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { ...process.env, HOME, ALLMACH_ELECTRON, DISPLAY: 'unused', ELECTRON_SKIP_BINARY_DOWNLOAD: '1' };
}

const start = (args, env) => spawnSync(process.execPath, ['scripts/start.mjs', ...args], { env, encoding: 'utf8' });
const onPosix = test.skipIf(process.platform === 'win32');

onPosix('without arguments it opens Electron, and with them it is the command line', () => {
  const env = { ...environment('echo "window $1$ELECTRON_RUN_AS_NODE"'), ELECTRON_RUN_AS_NODE: '1' };
  expect(start([], env)).toMatchObject({ status: 0, stdout: 'window .\n' });
  expect(start(['--version'], env).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

onPosix('where Electron cannot run it says so and serves', async () => {
  const child = spawn(process.execPath, ['scripts/start.mjs'], { env: environment('exit 1') });
  onTestFinished(() => void child.kill());
  const [[notice], [address]] = await Promise.all([once(child.stderr, 'data'), once(child.stdout, 'data')]);
  expect(String(notice)).toContain('served to your browser instead');
  expect(await (await fetch(String(address).trim())).text()).toContain('<title>Allmach</title>');
});
