import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { recentProjectSchema, themeSchema } from '../../src-solver/service/host-methods.ts';

// Loose, so that what a newer release has stored is written back untouched.
const preferencesSchema = z.looseObject({
  format: z.number().catch(1),
  theme: themeSchema.catch('system'),
  recent: z.array(recentProjectSchema).catch([]),
});

export type Preferences = z.infer<typeof preferencesSchema>;

export function defaultPreferencesFile(): string {
  const { ALLMACH_CONFIG, APPDATA, XDG_CONFIG_HOME } = process.env;
  const system =
    process.platform === 'darwin'
      ? join(homedir(), 'Library', 'Application Support')
      : (APPDATA ?? XDG_CONFIG_HOME ?? join(homedir(), '.config'));
  return join(ALLMACH_CONFIG ?? join(system, 'allmach'), 'preferences.json');
}

/** A missing or damaged file gives the defaults. */
export function readPreferences(file: string): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return preferencesSchema.parse({});
  }
}

/** A read-only home folder, as on many clusters, costs a warning and nothing else. */
export function updatePreferences(file: string, change: (current: Preferences) => Partial<Preferences>): void {
  const current = readPreferences(file);
  const draft = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, JSON.stringify({ ...current, ...change(current) }, null, 2));
    renameSync(draft, file);
  } catch (error) {
    console.error(`Preferences were not saved: ${(error as Error).message}`);
  }
}
