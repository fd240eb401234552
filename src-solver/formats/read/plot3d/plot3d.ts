import { joinGrids } from '../grids.ts';
import { Scanner } from '../scanner.ts';
import type { MeshFile, Parsed } from '../source.ts';
import { readBinaryGrids } from './binary.ts';
import { cutHoles } from './holes.ts';
import { applyNeutralMap } from './neutral-map.ts';
import { readTextGrids } from './text.ts';

/** Undefined if a binary file is not Plot3D, which has no signature. A map file of the same name gives the boundaries. */
export async function readPlot3d(file: MeshFile, isText: boolean): Promise<Parsed | undefined> {
  const bare = isText ? readTextGrids(file) : readBinaryGrids(file);
  if (!bare) return undefined;
  const stem = file.path.replace(/\.gz$/i, '').replace(/\.[^./\\]*$/, '');
  const map = (await file.open(`${stem}.nmf`)) ?? (await file.open(`${stem}.NMF`));
  const grids = map ? applyNeutralMap(map, bare) : bare;
  const reporter = new Scanner(file);
  return { format: 'Plot3D', mesh: cutHoles(joinGrids(grids, reporter), grids, reporter) };
}
