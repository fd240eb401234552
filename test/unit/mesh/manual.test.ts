import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { meshOf } from './support.ts';

const page = readFileSync(new URL('../../../docs/meshing.md', import.meta.url), 'utf8');
const samples = [...page.matchAll(/```yaml\nmesh:\n(.*?)```/gs)].map(([, yaml]) => yaml);

it.each(samples.filter((yaml) => !yaml.includes('file:')))('builds sample %# of the manual', async (yaml) => {
  const { mesh } = await meshOf(yaml);
  expect(mesh.patches.filter(({ name }) => /[ijk]m(in|ax)$/.test(name))).toEqual([]);
});
