import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Host } from '../../../src-main/host/host.ts';

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'allmach-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A host whose service processes only record their orders, so that a test can play their part. */
export function hostWithFakeProcesses(overrides = {}) {
  const home = scratchFolder();
  const processes = [];
  const startProcess = (feature, listener) => {
    const fake = { feature, orders: [], killed: false, ...listener };
    processes.push(fake);
    const kill = () => {
      fake.killed = true;
      listener.onExit();
    };
    return { send: (order) => fake.orders.push(order), kill };
  };
  const host = new Host({ kind: 'serve', home, preferencesFile: join(home, 'p.json'), startProcess, ...overrides });
  return { host, home, processes };
}
