import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const ALLMACH = fileURLToPath(new URL('../bin/allmach.mjs', import.meta.url));

export interface ServedWorkbench {
  readonly address: string;
  /** What the server and its processes have written to standard error. */
  errors(): string;
  stop(): Promise<void>;
}

/** Starts the built `allmach serve`, for tests and for taking pictures. `config` keeps it off the user's preferences. */
export async function serveWorkbench(directory: string, config: string): Promise<ServedWorkbench> {
  const child = spawn(process.execPath, [ALLMACH, 'serve', directory], {
    env: { ...process.env, ALLMACH_CONFIG: config },
  });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const exited = once(child, 'exit');
  const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof address !== 'string') throw new Error(`allmach serve did not start: ${errors}`);
  return {
    address,
    errors: () => errors,
    async stop() {
      child.kill('SIGTERM');
      await exited;
    },
  };
}
