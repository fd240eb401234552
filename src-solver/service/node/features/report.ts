/** Files made from a finished run. */
import * as z from 'zod';
import { EXPORT_FORMAT_NAMES, EXPORT_FORMATS } from '../../../formats/export-formats.ts';
import { exportResults } from '../../../formats/node/export-results.ts';
import { inProject } from '../../../project/node/confine.ts';
import { reportHtml } from '../../../study/node/report.ts';
import { method } from '../method.ts';

const request = z.object({ project: z.string(), run: z.string().regex(/^\d+$/) });

export default {
  html: method(request, ({ project, run }) => reportHtml(project, { run })),

  /** Into the run's own folder, since such a file can be too large to pass through the window. Gives its path. */
  export: method(request.extend({ format: z.enum(EXPORT_FORMAT_NAMES) }), async ({ project, run, format }) => {
    const file = await inProject(project, 'runs', run, `export.${EXPORT_FORMATS[format][0]}`);
    await exportResults(project, file, format, { run });
    return file;
  }),
};
