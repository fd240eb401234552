import type { Sweep } from '../records.ts';
import { combinations, type Variations } from '../vary.ts';
import { runSeries, type StudyOptions } from './series.ts';
import { saveStudy } from './store.ts';

export interface SweepOptions extends StudyOptions {
  readonly vary: Variations;
}

/** Solves a case for every combination of values. Run again, it takes up where it was. */
export async function sweep(directory: string, options: SweepOptions): Promise<Sweep> {
  return runSeries(directory, combinations(options.vary), options, async (result) => {
    const study = { ...result, keys: Object.keys(options.vary) };
    await saveStudy(directory, 'sweep', study);
    return study;
  });
}
