import { StoreFolder } from '../../project/node/run-folder.ts';
import { toCsv } from '../../support/csv.ts';
import { chartSvg } from '../chart.ts';
import type { GridStudy, Sweep } from '../records.ts';
import { pointRows, studyCharts } from '../views.ts';

const folderOf = (directory: string): StoreFolder => new StoreFolder(directory, 'studies');

/** The project's latest study of each kind. */
export async function readStudies(directory: string): Promise<{ grid?: GridStudy; sweep?: Sweep }> {
  const folder = folderOf(directory);
  return { grid: await folder.readJson<GridStudy>('grid.json'), sweep: await folder.readJson<Sweep>('sweep.json') };
}

/** Writes studies/KIND.json and .csv, and a chart for each output in studies/KIND/. */
export async function saveStudy(directory: string, kind: 'grid' | 'sweep', study: GridStudy | Sweep): Promise<void> {
  const folder = folderOf(directory);
  await folder.writeJson(`${kind}.json`, study);
  await folder.write(`${kind}.csv`, toCsv(pointRows(study)), { flush: false });
  await folder.remove(kind);
  for (const chart of studyCharts(study)) {
    const name = chart.y.label.replace(/[^\p{L}\d_-]/gu, '_').slice(0, 60);
    await folder.write(`${kind}/${name}.svg`, chartSvg(chart).text, { flush: false });
  }
}
