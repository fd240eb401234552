import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readMeshFile } from '../../../src-solver/formats/node/read-mesh-file.ts';
import { boundariesOf, cellVolumes } from './meshes.ts';

const FOLDER = '../shared/reference/meshes';
const isThere = existsSync(`${FOLDER}/expected.csv`);
const rows = isThere ? readFileSync(`${FOLDER}/expected.csv`, 'utf8').trim().split(/\r?\n/).slice(1) : [];

describe('meshes written by other tools', () => {
  if (!isThere) it.skip(`needs ${FOLDER}, which is not part of the repository`);

  for (const [file, dimension, , cells, volume, boundaries] of rows.map((row) => row.split(','))) {
    if (file.includes('_adf')) {
      it(`${file} is refused with the way to convert it`, async () => {
        await expect(readMeshFile(`${FOLDER}/${file}`)).rejects.toThrow(/ADF.*cgnsconvert/s);
      });
      continue;
    }
    it(`${file} has its published cells, volume and boundaries`, async () => {
      const { mesh, notes } = await readMeshFile(`${FOLDER}/${file}`);
      const volumes = cellVolumes(mesh);
      expect([mesh.dimension, mesh.cellCount, notes]).toEqual([Number(dimension), Number(cells), []]);
      expect(volumes.filter((value) => !(value > 0))).toEqual([]);
      expect(volumes.reduce((sum, value) => sum + value) / Number(volume)).toBeCloseTo(1, 8);
      if (!boundaries) return;
      const named = boundaries.split(';').map((entry) => entry.split(':'));
      expect(boundariesOf(mesh)).toEqual(Object.fromEntries(named.map(([name, faces]) => [name, Number(faces)])));
    });
  }
});
