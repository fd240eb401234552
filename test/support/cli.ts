/** Drives the built command line as a user would. Suites run from the repository's root. */
import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const BIN = resolve('bin/allmach.mjs');

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
  /** Standard output, parsed. */
  readonly json: ReturnType<typeof JSON.parse>;
}

export function launch(
  command: string,
  args: string[],
  options: SpawnOptions = {},
): Promise<Outcome> & { child: ChildProcess } {
  const child = spawn(command, args, options);
  const text = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name]!.setEncoding('utf8').on('data', (part) => (text[name] += part));
  const done = new Promise<Outcome>((finish, fail) => {
    child.on('error', fail);
    child.on('close', (code) =>
      finish({
        code,
        ...text,
        get json() {
          return JSON.parse(text.stdout);
        },
      }),
    );
  });
  return Object.assign(done, { child });
}

export const allmach = (...args: string[]) => launch(process.execPath, [BIN, ...args]);

export const setFlags = (set: Record<string, unknown> = {}) =>
  Object.entries(set).flatMap(([key, value]) => ['--set', `${key}=${value}`]);

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'allmach-'));

export const remove = (path: string) => rmSync(path, { recursive: true, force: true });
