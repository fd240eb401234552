import { unwatchFile, watchFile } from 'node:fs';
import { join } from 'node:path';
import { CASE_FILE } from '../../case/limits.ts';

const INTERVAL_MS = 400;
/** More than anyone has open in windows at once. */
const MOST_WATCHED = 8;

const watched = new Set<string>();

/** By polling, which also works on network drives and across an editor's rename. */
export function watchCase(directory: string, onChange: () => void): void {
  const file = join(directory, CASE_FILE);
  for (const old of [file, ...[...watched].slice(0, 1 - MOST_WATCHED)]) {
    watched.delete(old);
    unwatchFile(old);
  }
  watched.add(file);
  watchFile(file, { interval: INTERVAL_MS, persistent: false }, onChange);
}
