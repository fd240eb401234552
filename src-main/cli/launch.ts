/**
 * Starts the command line from one bundle and V8's cached bytecode for it, so that a small run does not wait for parsing.
 * A cache that is missing, or was made by another version of Node, is only slower.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

/** What scripts/build-node.ts wraps the bundle in. A cached script has no `import` of its own, so it is handed one. */
type Bundle = (require: NodeJS.Require, url: string, load: (name: string) => Promise<unknown>) => void;

const [bundle, cache] = ['./cli.bundle.js', './cli.cache'].map((name) => fileURLToPath(new URL(name, import.meta.url)));
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(bundle, 'latin1'), { filename: bundle, cachedData });
// Set by the build, for the run from which the cache learns what to hold.
if (process.env.ALLMACH_WRITE_CODE_CACHE) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
(script.runInThisContext() as Bundle)(createRequire(import.meta.url), import.meta.url, (name) => import(name));
