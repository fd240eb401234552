// `npm start`: with arguments the command line, and without them the workbench. Plain JavaScript, to start quickly.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ELECTRON_PACKAGE, installedElectron } from './electron-binary.mjs';

const DOWNLOAD_LIMIT_MS = 180_000;

function fetchElectron() {
  if (process.env.ELECTRON_SKIP_BINARY_DOWNLOAD) return undefined;
  console.error('Fetching the Electron runtime, which is needed once…');
  spawnSync(process.execPath, [join(ELECTRON_PACKAGE, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS });
  return installedElectron();
}

/** Returns once the window has closed, or at once with the reason why there can be none. */
function runElectron() {
  const { ALLMACH_ELECTRON, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'There is no display for an Electron window';
  const binary = ALLMACH_ELECTRON ?? installedElectron() ?? fetchElectron();
  if (!binary) return 'The Electron runtime could not be fetched (that takes a network and Node 22.12 or later)';
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const { status, signal } = spawnSync(binary, ['.'], { stdio: 'inherit', env });
  return status === 0 || signal === 'SIGINT' || signal === 'SIGTERM' ? undefined : 'Electron could not run here';
}

if (process.argv.length === 2) {
  const obstacle = runElectron();
  if (!obstacle) process.exit(0);
  console.error(`${obstacle}, so the workbench is served to your browser instead.`);
  const home = join(homedir(), 'Allmach');
  mkdirSync(home, { recursive: true });
  process.argv.push('serve', home);
}
await import(new URL('../bin/allmach.mjs', import.meta.url).href);
