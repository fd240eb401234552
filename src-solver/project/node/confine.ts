/** Keeps a project's reading and writing inside its directory. */
import { lstat, readdir, readFile, realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { LIMITS } from '../../case/limits.ts';
import { InputError } from '../../support/errors.ts';
import { errorCode, explainFileError, ignoreMissing } from '../../support/node/files.ts';
import { didYouMean } from '../../support/suggest.ts';

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

const absent = (error: unknown): undefined => (errorCode(error) === 'ENOTDIR' ? undefined : ignoreMissing(error));

/** Where `path` really is, or the nearest folder above it that exists. Undefined for a link that leads nowhere. */
async function realPlace(path: string): Promise<string | undefined> {
  const real = await realpath(path).catch(absent);
  if (real !== undefined) return real;
  // Anything but a link was made just now by another writer, and lies where its folder does.
  return (await lstat(path).catch(absent))?.isSymbolicLink() ? undefined : realPlace(dirname(path));
}

/** The path of a name within a project, which need not exist. Refuses a way out by `..` or a link. */
export async function inProject(directory: string, ...parts: string[]): Promise<string> {
  const name = parts.join('/').replaceAll('\\', '/');
  const path = resolve(directory, name);
  const isPlain = !name.includes('\0') && !isAbsolute(name) && !/^[a-z]:/i.test(name) && isWithin(directory, path);
  const [root, real] = isPlain ? await Promise.all([realPlace(resolve(directory)), realPlace(path)]) : [];
  if (root !== undefined && real !== undefined && isWithin(root, real)) return join(directory, name);
  throw new InputError({
    message: `"${name}" ${isPlain ? 'is a link that leads' : 'lies'} outside the project.`,
    hint: 'Copy the file into the project, and name it relative to case.yaml.',
  });
}

/** The names in a project's folder, in order, or undefined if there is no such folder. */
export async function listInProject(directory: string, name: string): Promise<string[] | undefined> {
  return (await readdir(await inProject(directory, name)).catch(absent))?.sort();
}

/** The path of a project's file if it exists. Pipes and devices count as missing, as reading them may never end. */
export async function findInProject(directory: string, ...parts: string[]): Promise<string | undefined> {
  const path = await inProject(directory, ...parts);
  return (await stat(path).catch(absent))?.isFile() ? path : undefined;
}

export async function readInProject(
  directory: string,
  name: string,
  limit: number = LIMITS.fileBytes,
): Promise<Uint8Array> {
  const path = await findInProject(directory, name);
  if (!path) {
    const folder = dirname(name);
    const others = ((await listInProject(directory, folder)) ?? []).map((other) => join(folder, other));
    throw new InputError({ message: `The project has no file "${name}".`, hint: didYouMean(name, others) });
  }
  try {
    if ((await stat(path)).size <= limit) return await readFile(path);
  } catch (error) {
    throw explainFileError(error, path);
  }
  throw new InputError({
    file: path,
    message: `The file is larger than the limit of ${Math.round(limit / 2 ** 20)} MB.`,
  });
}
