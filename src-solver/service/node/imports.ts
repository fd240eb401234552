/** Copies files that the user picked in the window into a project, piece by piece. */
import { existsSync } from 'node:fs';
import { appendFile, mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { LIMITS } from '../../case/limits.ts';
import { inProject } from '../../project/node/confine.ts';
import { InputError } from '../../support/errors.ts';

/** Names within the project that are all free: in the folder `into`, or else in `into/2`, `into/3`… */
export async function placeFiles(request: { project: string; into: string; names: string[] }): Promise<string[]> {
  const { project, into, names } = request;
  for (let attempt = 1; ; attempt++) {
    const placed = names.map((name) => (attempt === 1 ? `${into}/${name}` : `${into}/${attempt}/${name}`));
    const paths = await Promise.all(placed.map((name) => inProject(project, name)));
    if (!paths.some((path) => existsSync(path))) return placed;
  }
}

export interface FilePiece {
  readonly project: string;
  readonly name: string;
  readonly offset: number;
  readonly bytes: Uint8Array;
  /** Of the whole file. */
  readonly size: number;
}

/** The file gets its name only once it is whole, and never replaces another. */
export async function receiveFile({ project, name, offset, bytes, size }: FilePiece): Promise<void> {
  const [path, partial] = await Promise.all([inProject(project, name), inProject(project, `${name}.partial`)]);
  if (existsSync(path)) throw new InputError({ file: name, message: 'The project has a file of this name already.' });
  if (size > LIMITS.fileBytes) {
    const limit = Math.round(LIMITS.fileBytes / 2 ** 20);
    throw new InputError({ file: name, message: `The file is larger than the limit of ${limit} MB.` });
  }
  try {
    await mkdir(dirname(path), { recursive: true });
    await appendFile(partial, bytes, { flag: offset === 0 ? 'w' : 'a' });
    if (offset + bytes.length >= size) await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true });
    throw error;
  }
}
