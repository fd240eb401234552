/**
 * One writer for each run. A process first leaves a file with its name and then looks for those of others, so two that
 * start together may both give way but never both go on. A killed process leaves a file that the next one ignores.
 */
import { createHash } from 'node:crypto';
import { readdir, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname, uptime } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { errorCode, explainFileError, ignoreMissing } from '../../support/node/files.ts';

const LOCK = /^lock\.(\w+)\.(\d+)\.\w+$/;
const HEARTBEAT_MS = 30_000;
/** A process on another machine cannot be asked, so it counts as gone after this silence. */
const SILENCE_MS = 600_000;

const machine = (): string => createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

function exists(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

async function isLive(folder: string, name: string): Promise<boolean> {
  const [, host, pid] = LOCK.exec(name)!;
  const age = Date.now() - ((await stat(join(folder, name)).catch(ignoreMissing))?.mtimeMs ?? -Infinity);
  if (host !== machine()) return age < SILENCE_MS;
  // A process number may have been used before: before the machine started, or in a container before we did.
  return Number(pid) === process.pid ? age < 1000 * process.uptime() : age < 1000 * uptime() && exists(Number(pid));
}

async function locksIn(folder: string): Promise<{ name: string; isLive: boolean }[]> {
  const names = (await readdir(folder)).filter((name) => LOCK.test(name));
  return Promise.all(names.map(async (name) => ({ name, isLive: await isLive(folder, name) })));
}

export const isLocked = async (folder: string): Promise<boolean> => (await locksIn(folder)).some((lock) => lock.isLive);

export class Lock {
  private readonly name = `lock.${machine()}.${process.pid}.${Math.random().toString(36).slice(2)}`;
  private heartbeat?: NodeJS.Timeout;

  /** `folder` must follow if the folder is renamed. */
  private constructor(public folder: string) {}

  static async take(folder: string): Promise<Lock> {
    const lock = new Lock(folder);
    await writeFile(lock.file, '', { flag: 'wx' }).catch((error: unknown) => {
      throw explainFileError(error, folder);
    });
    const others = (await locksIn(folder)).filter(({ name }) => name !== lock.name);
    const holder = others.find((other) => other.isLive);
    if (holder) {
      await lock.release();
      const hint = `Wait for it or stop it. If it is gone, delete ${holder.name} there.`;
      throw new InputError({ file: folder, message: 'Another process is working on this.', hint });
    }
    await Promise.all(others.map(({ name }) => rm(join(folder, name), { force: true })));
    const beat = (): void => void utimes(lock.file, new Date(), new Date()).catch(() => undefined);
    lock.heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
    return lock;
  }

  async release(): Promise<void> {
    clearInterval(this.heartbeat);
    await rm(this.file, { force: true }).catch(() => undefined);
  }

  private get file(): string {
    return join(this.folder, this.name);
  }
}
