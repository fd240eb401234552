import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../support/errors.ts';

/** Where a path leads once links are followed. Its last parts need not exist yet. */
function realLocation(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync.native(path);
  return join(realLocation(dirname(path)), basename(path));
}

export function isGranted(path: string, folders: readonly string[]): boolean {
  if (!isAbsolute(path) || path.split(/[\\/]/).includes('..')) return false;
  const location = realLocation(resolve(path));
  return folders.some((folder) => {
    const way = relative(realLocation(folder), location);
    return way.split(sep)[0] !== '..' && !isAbsolute(way);
  });
}

/** Refuses a call whose `project`, `folder` or `file` lies outside the granted folders. */
export function checkPaths(params: unknown, folders: readonly string[]): void {
  for (const key of ['project', 'folder', 'file']) {
    const path = (params as Record<string, unknown> | undefined)?.[key];
    if (typeof path !== 'string' || isGranted(path, folders)) continue;
    throw new InputError({
      file: path,
      message: 'This is outside the folders that the workbench was given.',
      hint: 'Open its folder first, or start `allmach serve` with a folder that holds it.',
    });
  }
}
