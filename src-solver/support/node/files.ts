import { mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../errors.ts';

const FAULTS: Readonly<Record<string, readonly [message: string, hint?: string]>> = {
  ENOENT: ['There is no such file or folder.'],
  ENOSPC: ['The disk is full.', 'Free some space and try again. The earlier files are whole.'],
  EDQUOT: ['The disk quota is used up.', 'Free some space and try again. The earlier files are whole.'],
  EFBIG: ['The file is larger than this disk or account allows.', 'The earlier files are whole.'],
  EACCES: ['Permission is denied.', 'Check that the folder is not read-only, or copy the project elsewhere.'],
  EPERM: ['Permission is denied.', 'Check that the folder is not read-only and that no other program holds the file.'],
  EROFS: ['The disk is read-only.', 'Copy the project to a folder that you can write to.'],
  EBUSY: ['Another program holds this file.', 'Close it there and try again.'],
  EISDIR: ['This is a folder, where a file is needed.'],
  ENOTDIR: ['Part of this path is a file, where a folder is needed.'],
  EEXIST: ['A file of this name is in the way.'],
  ELOOP: ['The links in this path go round in a circle.'],
  ENAMETOOLONG: ['The name is too long.'],
  EIO: ['The disk reports a fault.'],
};

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** A file-system error that the user can mend as an `InputError`; any other error as it is. */
export function explainFileError(error: unknown, file = (error as NodeJS.ErrnoException | undefined)?.path): unknown {
  const fault = FAULTS[errorCode(error) ?? ''];
  return fault ? new InputError({ file, message: fault[0], hint: fault[1] }) : error;
}

type Chunk = string | Uint8Array;
export type FileContent = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

export interface WriteOptions {
  /** Where the file that is replaced goes, once the new one is whole. */
  readonly keepOldAs?: string;
  /** Whether to wait until the bytes are on the disk, which guards against a power cut too. True if left out. */
  readonly flush?: boolean;
}

let written = 0;

/** The name of a file that `writeAtomically` had not finished. */
export const isPartialFile = (name: string): boolean => /^\..*\.\d+-\d+\.partial$/.test(name);

/** Writes beside `file` and renames, so that it is always whole: the old one or the new. Makes missing folders. */
export async function writeAtomically(file: string, content: FileContent, options: WriteOptions = {}): Promise<void> {
  const partial = join(dirname(file), `.${basename(file).slice(0, 60)}.${process.pid}-${written++}.partial`);
  try {
    await mkdir(dirname(file), { recursive: true });
    const handle = await open(partial, 'wx');
    try {
      const chunks = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
      for await (const chunk of chunks) await handle.writeFile(chunk);
      if (options.flush ?? true) await handle.sync();
    } finally {
      await handle.close();
    }
    if (options.keepOldAs) await rename(file, options.keepOldAs).catch(ignoreMissing);
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw explainFileError(error, file);
  }
}

/** For `.catch`: a missing file gives undefined. */
export function ignoreMissing(error: unknown): undefined {
  if (errorCode(error) === 'ENOENT') return undefined;
  throw explainFileError(error);
}
