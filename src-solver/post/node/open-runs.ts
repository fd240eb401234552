/** Keeps the runs that are being looked at in memory, and notices when their fields are written anew. */
import { stat } from 'node:fs/promises';
import { readFrame, readResults, type Results } from '../../project/node/results.ts';
import { RunFolder } from '../../project/node/run-folder.ts';
import { RUN_FILES } from '../../project/records.ts';
import { ignoreMissing } from '../../support/node/files.ts';
import { Flow } from '../fields/flow.ts';
import { Extractor } from '../scene/extractor.ts';

export interface Source {
  readonly project: string;
  readonly run: string;
  /** Left out, the last state. */
  readonly frame?: number;
}

interface Kept {
  readonly stamp: string;
  readonly results: Promise<Results>;
  shown?: { readonly frame?: number; readonly extractor: Promise<Extractor> };
}

/** Enough for two runs side by side. */
const MOST_KEPT = 2;

async function stampOf(folder: RunFolder): Promise<string> {
  const files = [RUN_FILES.setup, RUN_FILES.fields, RUN_FILES.frameTimes];
  const found = await Promise.all(files.map(async (file) => stat(await folder.path(file)).catch(ignoreMissing)));
  return found.map((file) => `${file?.ino} ${file?.mtimeMs}`).join();
}

export class OpenRuns {
  /** The one used longest ago comes first. */
  private readonly kept = new Map<string, Kept>();

  async open({ project, run, frame }: Source): Promise<{ results: Results; extractor: Extractor }> {
    const key = JSON.stringify([project, run]);
    const stamp = await stampOf(await RunFolder.open(project, run));
    const known = this.kept.get(key);
    const kept = known?.stamp === stamp ? known : { stamp, results: readResults(project, { run }) };
    this.kept.delete(key);
    this.kept.set(key, kept);
    for (const old of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.kept.delete(old);

    try {
      const results = await kept.results;
      if (!kept.shown || kept.shown.frame !== frame)
        kept.shown = { frame, extractor: extractorOf(project, results, frame) };
      return { results, extractor: await kept.shown.extractor };
    } catch (error) {
      this.kept.delete(key);
      throw error;
    }
  }
}

/** A frame that the run has not reached gives its last state, as when a short run stands beside a long one. */
async function extractorOf(project: string, results: Results, frame?: number): Promise<Extractor> {
  const saved = frame === undefined ? undefined : await readFrame(project, results.run, frame);
  return new Extractor(new Flow(results, saved ?? results.solution), results.parameters);
}
