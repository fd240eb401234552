import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { changeCase } from '../../src-solver/project/node/project.ts';
import { allmach } from './cli.ts';

/** Replaces the ideal gas of a `channel-bump` project by a table made from it, as a user would. */
export async function useTableOfOwnFluid(directory: string): Promise<void> {
  const file = 'fluids/gas.csv';
  mkdirSync(join(directory, 'fluids'), { recursive: true });
  const range = ['--p', '0.2 bar,2 bar', '--T', '180,400'];
  const { code, stderr } = await allmach('fluid', 'tabulate', directory, ...range, '--out', join(directory, file));
  if (code !== 0) throw new Error(stderr);
  await changeCase(directory, { fluid: { model: 'table', file } });
}
