/** Runs make.ts, which traces kernels and so must be bundled first. */
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { kernelPluginForEsbuild } from '../overload-operators.ts';

const outfile = resolve('out/make-fluid-library.mjs');
await build({
  entryPoints: ['scripts/fluid-library/make.ts'],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  plugins: [kernelPluginForEsbuild()],
});
await import(pathToFileURL(outfile).href);
