import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let folder: string | undefined;

/** The source tree, `dist/` and an installed app all have `resources/` in some folder above this code. */
function findResources(): string {
  for (let above = dirname(fileURLToPath(import.meta.url)); above !== dirname(above); above = dirname(above)) {
    const candidate = join(above, 'resources');
    if (['examples', 'fluids'].some((name) => existsSync(join(candidate, name)))) return candidate;
  }
  throw new Error('The resources folder is missing from this installation.');
}

/** The path of a shipped file, such as `resourcePath('examples', 'cavity')`. */
export const resourcePath = (...parts: string[]): string => join((folder ??= findResources()), ...parts);
