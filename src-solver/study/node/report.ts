import { CASE_FILE } from '../../case/limits.ts';
import { readView } from '../../post/node/saved-view.ts';
import { readResults } from '../../project/node/results.ts';
import { RunFolder } from '../../project/node/run-folder.ts';
import { describeRun, readHistory } from '../../project/node/runs.ts';
import type { GridStudy, Sweep } from '../records.ts';
import { reportPage } from '../report/page.ts';
import { picturesOf } from '../report/pictures.ts';
import { readStudies } from './store.ts';

export interface ReportOptions {
  /** Left out, the latest run that has results. */
  readonly run?: string | number;
}

/** One self-contained HTML page on a run, with the studies that were made of the same case. */
export async function reportHtml(directory: string, options: ReportOptions = {}): Promise<string> {
  const results = await readResults(directory, options);
  const folder = new RunFolder(directory, results.run);
  const run = await describeRun(folder);
  const { grid, sweep } = await readStudies(directory);
  const concernsRun = (study?: GridStudy | Sweep): boolean =>
    study !== undefined &&
    (study.caseHash === run.inputs[CASE_FILE] || study.points.some((point) => point.run === run.id));
  return reportPage({
    run,
    results,
    history: await readHistory(directory, run.id),
    caseText: (await folder.readText(CASE_FILE)) ?? '',
    pictures: picturesOf(results, await readView(directory)),
    grid: concernsRun(grid) && Object.keys(grid!.outputs).length > 0 ? grid : undefined,
    sweep: concernsRun(sweep) ? sweep : undefined,
  });
}
