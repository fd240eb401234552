import { build } from 'esbuild';
import { kernelPluginForEsbuild } from './overload-operators.ts';

/** Everything that runs under Node. The files are `.mjs` because an installed app unpacks them without package.json. */
export async function buildNodeBundles(
  outdir = 'dist/solver',
  moreEntries: Record<string, string> = {},
): Promise<void> {
  await build({
    entryPoints: {
      ...moreEntries,
      index: 'src-solver/index.ts',
      cli: 'src-main/cli/main.ts',
      worker: 'src-solver/solve/node/worker.ts',
      supervisor: 'src-solver/solve/node/supervisor.ts',
      service: 'src-solver/service/node/main.ts',
    },
    outdir,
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
