/**
 * `npm run bench` and `npm run validate`: bundles a suite's files as the product is bundled, and hands them to its
 * runner. Words after the suite's name pick the files whose names hold one of them.
 */
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildNodeBundles } from './build-node.ts';

const [suite, ...args] = process.argv.slice(2);
const words = args.filter((argument) => !argument.startsWith('-'));
const ending = `.${suite}.ts`;
const all = readdirSync(`test/${suite}`).flatMap((file) =>
  file.endsWith(ending) ? [file.slice(0, -ending.length)] : [],
);
const names = all.filter(
  (name) => words.length === 0 || words.some((word) => (all.includes(word) ? name === word : name.includes(word))),
);
if (names.length === 0) {
  console.error(`Nothing matches. There are: ${all.join(', ')}.`);
  process.exit(2);
}

const outdir = `out/${suite}-bundle`;
rmSync(outdir, { recursive: true, force: true });
const entries = Object.fromEntries(names.map((name) => [`${name}.${suite}`, `test/${suite}/${name}${ending}`]));
await buildNodeBundles(outdir, { ...entries, runner: `test/support/${suite}-runner.ts` });
const files = names.map((name) => resolve(outdir, `${name}.${suite}.mjs`));
const flags = args.filter((argument) => argument.startsWith('-'));
process.exitCode =
  spawnSync(process.execPath, [`${outdir}/runner.mjs`, ...flags, ...files], { stdio: 'inherit' }).status ?? 1;
