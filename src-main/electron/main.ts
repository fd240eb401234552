import { fileURLToPath } from 'node:url';
import electron from 'electron';
import { defaultPreferencesFile } from '../host/preferences.ts';
import { startApplication } from './application.ts';

/** This code is bundled into dist/electron. */
const built = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

startApplication(electron, {
  preload: built('preload.cjs'),
  renderer: built('../renderer'),
  // Worker threads and native modules need real files, so the solver is kept beside the archive.
  service: built('../solver/service.mjs').replace(/\bapp\.asar(?=[\\/])/, 'app.asar.unpacked'),
  preferences: defaultPreferencesFile(),
  args: process.argv.slice(process.defaultApp ? 2 : 1),
});
