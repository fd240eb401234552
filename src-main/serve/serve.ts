import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../src-solver/support/errors.ts';
import { isProject } from '../host/host-methods.ts';
import { Host } from '../host/host.ts';
import { defaultPreferencesFile } from '../host/preferences.ts';
import { forkService } from './fork-service.ts';
import { startServer } from './server.ts';

/** This code is bundled into dist/solver. */
const built = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Serves the workbench for one project, or for a folder of projects, until the process is interrupted. */
export async function serve(directory: string, port: number): Promise<void> {
  const home = resolve(directory);
  if (!statSync(home, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError({
      file: directory,
      message: 'There is no such folder.',
      hint: 'Name a project, or a folder to keep projects in.',
    });
  }
  const host = new Host({
    kind: 'serve',
    home,
    project: isProject(home) ? home : undefined,
    preferencesFile: defaultPreferencesFile(),
    startProcess: forkService(built('service.mjs')),
  });
  const server = await startServer(host, built('../renderer'), port);
  const interrupted = new Promise((done) =>
    ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((name) => process.once(name, done)),
  );
  console.log(server.address);
  console.error(`Open this address in a browser. The workbench can use ${home}. Ctrl+C ends it.`);
  await interrupted;
  await server.close();
}
