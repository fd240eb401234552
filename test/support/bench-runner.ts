/** Runs each benchmark in a process of its own, so that none inherits another's heap or compiled code. */
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { printTable } from '../../src-main/cli/print.ts';
import { showNumber } from '../../src-solver/support/format.ts';

export interface Measurement {
  measure: string;
  value: number;
  unit: string;
  target?: string;
}

const [runner, ...args] = process.argv.slice(1);
if (args[0] === '--child') {
  const measurements: Measurement[] = await (await import(pathToFileURL(args[1]).href)).default();
  printTable(
    measurements.map(({ measure, value, unit, target }) => [
      `  ${measure}`,
      `${showNumber(value, 3)} ${unit}`,
      target ? `target: ${target}` : '',
    ]),
  );
} else {
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
  for (const file of args.filter((argument) => !argument.startsWith('-'))) {
    console.log(`\n${basename(file, '.bench.mjs')}`);
    if (spawnSync(process.execPath, ['--expose-gc', runner, '--child', file], { stdio: 'inherit' }).status !== 0)
      process.exitCode = 1;
  }
}
