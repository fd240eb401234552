import { build } from 'esbuild';
import { kernelPluginForEsbuild } from './overload-operators.ts';

/** Everything that runs under Node. The files are `.mjs` because an installed app unpacks them without package.json. */
export async function buildNodeBundles(): Promise<void> {
  await build({
    entryPoints: {
      cli: 'src-main/cli/main.ts',
      worker: 'src-solver/solve/node/worker.ts',
      service: 'src-solver/service/node/main.ts',
    },
    outdir: 'dist/solver',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: ['koffi', 'h5wasm', 'electron'],
    // CommonJS dependencies call `require`, which an ES module lacks.
    banner: {
      js: "import { createRequire as $require } from 'node:module'; const require = $require(import.meta.url);",
    },
    plugins: [kernelPluginForEsbuild()],
    logLevel: 'warning',
  });
}
