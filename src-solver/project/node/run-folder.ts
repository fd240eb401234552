import { appendFileSync } from 'node:fs';
import { mkdir, readFile, rename, rm } from 'node:fs/promises';
import { InputError } from '../../support/errors.ts';
import {
  errorCode,
  explainFileError,
  isPartialFile,
  writeAtomically,
  type FileContent,
  type WriteOptions,
} from '../../support/node/files.ts';
import { didYouMean } from '../../support/suggest.ts';
import { DamagedFileError, readArchive, refuseNewerFormat, writeArchive } from './archive.ts';
import { findInProject, inProject, listInProject } from './confine.ts';
import { isLocked, Lock } from './lock.ts';

const RUNS = 'runs';
const DRAFT_LIFETIME_MS = 86_400_000;

export async function runIds(directory: string): Promise<string[]> {
  const names = (await listInProject(directory, RUNS)) ?? [];
  return names.filter((name) => /^\d{4,}$/.test(name)).sort((a, b) => Number(a) - Number(b));
}

/** A folder of files that we write, such as `runs/0001`. Every name is kept inside the project. */
export class StoreFolder {
  constructor(
    readonly directory: string,
    readonly name: string,
  ) {}

  path(file = '.'): Promise<string> {
    return inProject(this.directory, this.name, file);
  }

  find(file: string): Promise<string | undefined> {
    return findInProject(this.directory, this.name, file);
  }

  async readText(file: string): Promise<string | undefined> {
    const path = await this.find(file);
    return path && readFile(path, 'utf8');
  }

  /** Undefined if the file is missing or damaged. */
  async readJson<T extends { format: number }>(file: string): Promise<T | undefined> {
    const text = await this.readText(file);
    let value: T | null;
    try {
      value = JSON.parse(text ?? 'null') as T | null;
    } catch {
      return undefined;
    }
    if (typeof value?.format !== 'number') return undefined;
    refuseNewerFormat(value.format, await this.path(file));
    return value;
  }

  /** Undefined if the file is missing, or if it is damaged and `onDamage` is there to hear of it. */
  async readArchive<T>(file: string, onDamage?: (file: string) => void): Promise<T | undefined> {
    const path = await this.find(file);
    try {
      return path ? await readArchive<T>(path) : undefined;
    } catch (error) {
      if (!(error instanceof DamagedFileError && onDamage)) throw error;
      return void onDamage(file);
    }
  }

  async write(file: string, content: FileContent, options?: WriteOptions): Promise<void> {
    await writeAtomically(await this.path(file), content, options);
  }

  async writeJson(file: string, value: unknown, options?: WriteOptions): Promise<void> {
    await this.write(file, `${JSON.stringify(value, undefined, 2)}\n`, options);
  }

  async writeArchive(file: string, value: unknown, options?: WriteOptions): Promise<void> {
    await writeArchive(await this.path(file), value, options);
  }

  /** A function that adds to the end of a file. */
  async appender(file: string): Promise<(text: string) => void> {
    const path = await this.path(file);
    return (text) => {
      try {
        appendFileSync(path, text);
      } catch (error) {
        throw explainFileError(error, path);
      }
    };
  }

  async remove(file: string): Promise<void> {
    await rm(await this.path(file), { force: true, recursive: true });
  }

  /** Makes the folder if need be, and clears what a killed writer left in it. */
  async lock(): Promise<Lock> {
    const path = await this.path();
    await mkdir(path, { recursive: true }).catch((error: unknown) => Promise.reject(explainFileError(error)));
    const lock = await Lock.take(path);
    for (const name of (await listInProject(this.directory, this.name)) ?? [])
      if (isPartialFile(name)) await this.remove(name);
    return lock;
  }

  async isLocked(): Promise<boolean> {
    return isLocked(await this.path());
  }
}

export class RunFolder extends StoreFolder {
  constructor(
    directory: string,
    readonly id: string,
  ) {
    super(directory, `${RUNS}/${id}`);
  }

  /** By its number, in any spelling. */
  static async open(directory: string, run: string | number): Promise<RunFolder> {
    const ids = await runIds(directory);
    const id = ids.find((candidate) => Number(candidate) === Number(run));
    if (id) return new RunFolder(directory, id);
    throw new InputError({ message: `The project has no run "${run}".`, hint: didYouMean('', ids) });
  }

  /** Takes the next number. The folder is filled under another name first, so that no run is ever seen half made. */
  static async create(
    directory: string,
    fill: (folder: StoreFolder) => Promise<void>,
  ): Promise<{ folder: RunFolder; lock: Lock }> {
    const draft = new StoreFolder(directory, `${RUNS}/.new-${Date.now()}-${Math.random().toString(36).slice(2)}`);
    const lock = await draft.lock();
    try {
      await removeDeadDrafts(directory);
      await fill(draft);
      for (let number = Number((await runIds(directory)).at(-1) ?? 0) + 1; ; number++) {
        const folder = new RunFolder(directory, String(number).padStart(4, '0'));
        if (!(await moveUnlessTaken(await draft.path(), await folder.path()))) continue;
        lock.folder = await folder.path();
        return { folder, lock };
      }
    } catch (error) {
      await lock.release();
      await draft.remove('.');
      throw error;
    }
  }
}

/** Drafts left by a killed process. No live one takes this long to fill its own. */
async function removeDeadDrafts(directory: string): Promise<void> {
  for (const name of (await listInProject(directory, RUNS)) ?? []) {
    const made = /^\.new-(\d+)-\w+$/.exec(name)?.[1];
    if (Date.now() - Number(made) > DRAFT_LIFETIME_MS) await new StoreFolder(directory, `${RUNS}/${name}`).remove('.');
  }
}

async function moveUnlessTaken(from: string, to: string): Promise<boolean> {
  try {
    await rename(from, to);
    return true;
  } catch (error) {
    // Windows says EPERM where others say that the folder is not empty.
    const isTaken =
      ['ENOTEMPTY', 'EEXIST'].includes(errorCode(error) ?? '') ||
      (errorCode(error) === 'EPERM' && (await listInProject(to, '.')));
    if (isTaken) return false;
    throw explainFileError(error, to);
  }
}
