import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { kernelPluginForEsbuild } from './overload-operators.ts';

const OUTDIR = 'dist/solver';

const forNode = (): BuildOptions => ({
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['koffi', 'h5wasm', 'electron'],
  plugins: [kernelPluginForEsbuild()],
  logLevel: 'warning',
});

/** The library and the solver's processes. The files are `.mjs` because an installed app unpacks them without package.json. */
export async function buildNodeBundles(outdir = OUTDIR, moreEntries: Record<string, string> = {}): Promise<void> {
  await build({
    ...forNode(),
    entryPoints: {
      ...moreEntries,
      index: 'src-solver/index.ts',
      supervisor: 'src-solver/solve/node/supervisor.ts',
      worker: 'src-solver/solve/node/worker.ts',
      service: 'src-solver/service/node/main.ts',
    },
    outdir,
    outExtension: { '.js': '.mjs' },
    splitting: true,
    format: 'esm',
    // CommonJS dependencies call `require`, which an ES module lacks.
    banner: {
      js: "import { createRequire as $require } from 'node:module'; const require = $require(import.meta.url);",
    },
  });
}

/** Leaves the fluids' tables in `resources/`, where they are read only by the runs that use them. */
const dataStaysOutside: Plugin = {
  name: 'data-stays-outside',
  setup(bundler) {
    bundler.onResolve({ filter: /\/resources\/.*\.json$/ }, ({ path, kind }) =>
      kind === 'require-call'
        ? { path, external: true }
        : { path: path.replace(/^[./]*/, '../../'), namespace: 'data' },
    );
    bundler.onLoad({ filter: /./, namespace: 'data' }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)});`,
    }));
  },
};

/** Solves a small case, so that the cache holds the bytecode of all that a run calls. */
function writeCodeCache(): void {
  const scratch = mkdtempSync(join(tmpdir(), 'allmach-build-'));
  const run = ['run', join(scratch, 'case'), '--example', 'heated-cavity', '--set', 'n=32', '--threads', '1'];
  try {
    const env = { ...process.env, ALLMACH_WRITE_CODE_CACHE: '1' };
    execFileSync(process.execPath, [join(OUTDIR, 'cli.mjs'), ...run], { env, stdio: 'pipe' });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The command line as one function in one file, and src-main/cli/launch.ts to start it. */
export async function buildCommandLine(): Promise<void> {
  await build({
    ...forNode(),
    entryPoints: ['src-main/cli/launch.ts'],
    outfile: join(OUTDIR, 'cli.mjs'),
    format: 'esm',
  });
  const { outputFiles } = await build({
    ...forNode(),
    entryPoints: ['src-main/cli/main.ts'],
    format: 'cjs',
    write: false,
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: 'none',
    plugins: [kernelPluginForEsbuild(), dataStaysOutside],
    define: { 'import.meta.url': '$url' },
  });
  // Pure ASCII is read without decoding. Only regular expressions still hold anything else.
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const body = outputFiles[0].text.replaceAll(/\bimport\("/g, '$$import("').replaceAll(/[\u0080-\uffff]/g, escaped);
  writeFileSync(join(OUTDIR, 'cli.bundle.js'), `(function (require, $url, $import) {${body}\n})`);
  writeCodeCache();
}
