import * as z from 'zod';
import { EXPORT_FORMAT_NAMES, EXPORT_FORMATS } from '../../../formats/export-formats.ts';
import { exportSolution } from '../../../formats/export-solution.ts';
import { readResults } from '../../../project/node/results.ts';
import { RunFolder } from '../../../project/node/run-folder.ts';
import { method } from '../method.ts';

/** A larger file would weigh on the window's memory, so it stays on the disk. */
const MOST_CELLS_SENT = 300_000;

const request = z.object({
  project: z.string(),
  run: z.string(),
  frame: z.int().nonnegative().optional(),
  format: z.enum(EXPORT_FORMAT_NAMES),
});

export default {
  /** Gives the file's content, or for a large mesh its path in the run's folder. */
  fields: method(request, async ({ project, run, frame, format }) => {
    const results = await readResults(project, { run, frame });
    const name = `fields${frame === undefined ? '' : `-${frame}`}.${EXPORT_FORMATS[format][0]}`;
    const content = exportSolution(results, format);
    if (results.mesh.cellCount > MOST_CELLS_SENT) {
      const folder = await RunFolder.open(project, run);
      await folder.write(name, content);
      return { path: await folder.path(name) };
    }
    const chunks: (string | Uint8Array)[] = [];
    for await (const chunk of content) chunks.push(chunk);
    return { name, chunks };
  }),
};
