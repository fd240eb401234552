import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ELECTRON_PACKAGE = 'node_modules/electron';

/** Reads what the package's installer leaves, since loading the package itself would start a download. */
export function installedElectron() {
  const note = join(ELECTRON_PACKAGE, 'path.txt');
  const binary = existsSync(note) && join(ELECTRON_PACKAGE, 'dist', readFileSync(note, 'utf8').trim());
  return binary && existsSync(binary) ? binary : undefined;
}
