import * as z from 'zod';
import { reportHtml } from '../../../study/node/report.ts';
import { method } from '../method.ts';

export default {
  html: method(z.object({ project: z.string(), run: z.string() }), ({ project, run }) => reportHtml(project, { run })),
};
