import { build, type BuildOptions } from 'esbuild';

/** The Electron host. The solver is not part of it: the host starts dist/solver/service.mjs. */
export async function buildElectronBundles(): Promise<void> {
  const common: BuildOptions = { bundle: true, platform: 'node', target: 'node22', logLevel: 'warning' };
  await Promise.all([
    build({
      ...common,
      entryPoints: ['src-main/electron/main.ts'],
      outfile: 'dist/electron/main.mjs',
      format: 'esm',
      // The host needs only the features' names, and never loads one.
      external: ['electron', './features/*'],
    }),
    // A sandboxed preload script cannot be an ES module.
    build({
      ...common,
      entryPoints: ['src-main/electron/preload.ts'],
      outfile: 'dist/electron/preload.cjs',
      format: 'cjs',
      external: ['electron'],
    }),
  ]);
}
