/**
 * Tries an installed command line: it solves an example, exports it, and serves the workbench.
 * Given the path of an installed `allmach`, it tries that. Otherwise it first packages the app against a stand-in for
 * Electron, which checks the set of files. That package is no app and is deleted afterwards.
 */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { extractAll } from '@electron/asar';
import { build, Platform } from 'electron-builder';
import config from '../electron.config.ts';

function makeStandIn(folder: string): string {
  for (const name of ['resources', 'locales']) mkdirSync(join(folder, name), { recursive: true });
  writeFileSync(join(folder, 'version'), createRequire(import.meta.url)('electron/package.json').version);
  const script = '#!/bin/sh\n[ "$ELECTRON_RUN_AS_NODE" = 1 ] && exec node "$@"\n';
  writeFileSync(join(folder, 'electron'), script, { mode: 0o755 });
  return folder;
}

/** Returns the packaged command line. */
async function packageAgainstStandIn(scratch: string): Promise<string> {
  let output = '';
  await build({
    targets: Platform.LINUX.createTarget('dir'),
    publish: 'never',
    config: {
      ...config,
      electronDist: makeStandIn(join(scratch, 'stand-in')),
      electronFuses: null,
      directories: { ...config.directories, output: join(scratch, 'release') },
      afterPack: ({ appOutDir }) => void (output = appOutDir),
    },
  });
  const app = join(scratch, "Zoë's programs");
  renameSync(output, app);
  const archive = join(scratch, 'archive');
  extractAll(join(app, 'resources', 'app.asar'), archive);
  const { main } = JSON.parse(readFileSync(join(archive, 'package.json'), 'utf8'));
  for (const file of [main, 'dist/electron/preload.cjs', 'dist/renderer/index.html']) {
    assert.ok(readFileSync(join(archive, file)).length > 0, `${file} is empty`);
  }
  // Only MPI runs load the native module, so no command below would miss it.
  const solver = join(app, 'resources', 'app.asar.unpacked', 'dist', 'solver');
  execFileSync(process.execPath, ['--input-type=module', '-e', "import 'koffi'"], { cwd: solver });
  return join(app, 'resources', 'bin', 'allmach');
}

/** Windows starts a `.cmd` file only through its shell. */
const commandLine = (program: string, args: string[]): [string, string[]] =>
  process.platform === 'win32' ? ['cmd.exe', ['/c', program, ...args]] : [program, args];

function checkSolver(program: string, cwd: string): void {
  const run = (line: string): Record<string, unknown> =>
    JSON.parse(execFileSync(...commandLine(program, `${line} --json`.split(' ')), { cwd, encoding: 'utf8' }));
  const { status, cells, threads } = run('run cavity --example cavity --set n=128 --threads 2');
  assert.deepEqual({ status, cells, threads }, { status: 'converged', cells: 128 * 128, threads: 2 });
  run('export cavity --out cavity.cgns');
  assert.equal(run('mesh info cavity.cgns').cells, cells);
}

async function checkServer(program: string, cwd: string): Promise<void> {
  const server = spawn(program, ['serve'], { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(server, 'exit');
  try {
    const [address] = await once(createInterface(server.stdout), 'line', { signal: AbortSignal.timeout(60_000) });
    const page = await fetch(address);
    assert.equal(page.status, 200);
    assert.match(await page.text(), /<script/);
  } finally {
    server.kill();
    await ended;
  }
}

// Outside the checkout, where Node cannot fall back on its node_modules.
const scratch = mkdtempSync(join(tmpdir(), 'allmach-package-'));
try {
  const program = process.argv[2] ? resolve(process.argv[2]) : await packageAgainstStandIn(scratch);
  checkSolver(program, scratch);
  // On Windows, ending the shell would leave the server running.
  if (process.platform !== 'win32') await checkServer(program, scratch);
  console.log('The packaged command line works.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
