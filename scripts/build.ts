/** Builds `dist/`. With `--if-stale` it does nothing when no source is newer than the last build. */
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'dist/built';
const SOURCES = ['src-solver', 'src-main', 'src-renderer', 'scripts'];

function isStale(): boolean {
  if (!existsSync(STAMP)) return true;
  const built = statSync(STAMP).mtimeMs;
  return SOURCES.filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
    .concat('package-lock.json')
    .some((file) => statSync(file).mtimeMs > built);
}

if (!process.argv.includes('--if-stale') || isStale()) {
  rmSync('dist', { recursive: true, force: true });
  const { buildCommandLine, buildNodeBundles } = await import('./build-node.ts');
  const { buildElectronBundles } = await import('./build-electron.ts');
  const { build: buildWindow } = await import('vite');
  await Promise.all([
    buildNodeBundles(),
    buildCommandLine(),
    buildElectronBundles(),
    buildWindow({ configFile: 'vite.config.ts' }),
  ]);
  if (!process.argv.includes('--if-stale')) (await import('./build-types.ts')).buildTypes();
  writeFileSync(STAMP, '');
}
