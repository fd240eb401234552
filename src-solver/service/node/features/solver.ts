/** Runs and studies. They go on when the window closes, and end with a checkpoint when the application does. */
import * as z from 'zod';
import { runProject } from '../../../project/node/run.ts';
import { studyGrid } from '../../../study/node/grid-study.ts';
import { sweep } from '../../../study/node/sweep.ts';
import type { StudyPoint } from '../../../study/records.ts';
import { parseVary } from '../../../study/vary.ts';
import { InputError } from '../../../support/errors.ts';
import { method, type CallContext } from '../method.ts';

const project = z.string();
const threads = z.int().min(1).max(1024).optional();

/** How often a running solve saves its fields for the results view [s]. */
const FIELDS_EVERY = 1;

let current: { project: string; controller: AbortController } | undefined;

/** One job at a time, since a solve blocks this process and takes all the cores it is given. */
async function exclusively<Result>(
  project: string,
  { signal }: CallContext,
  job: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  if (current) throw new InputError({ message: `The solver is busy with ${current.project}.`, hint: 'Stop it first.' });
  current = { project, controller: new AbortController() };
  try {
    return await job(AbortSignal.any([signal, current.controller.signal]));
  } finally {
    current = undefined;
  }
}

const reportPoints =
  ({ progress }: CallContext) =>
  (points: readonly StudyPoint[]): void => {
    const done = points.filter(({ status }) => status !== 'pending').length;
    progress(`Solving ${Math.min(done + 1, points.length)} of ${points.length}`, done / points.length);
  };

export default {
  run: method(z.object({ project, resume: z.boolean(), threads }), ({ project, resume, threads }, context) =>
    exclusively(project, context, (signal) =>
      runProject(project, { resume, threads, signal, fieldsEvery: FIELDS_EVERY }),
    ),
  ),

  /** By refining the case's mesh, or on mesh `files` of the project. */
  studyGrid: method(
    z.object({
      project,
      threads,
      levels: z.int().optional(),
      ratio: z.number().optional(),
      files: z.array(z.string()).optional(),
    }),
    ({ project, files, ...options }, context) =>
      exclusively(project, context, (signal) =>
        studyGrid(project, {
          ...options,
          vary: files && { 'mesh.file': files },
          signal,
          onPoint: reportPoints(context),
        }),
      ),
  ),

  /** Each of `vary` is `KEY=a,b,c`. */
  sweep: method(z.object({ project, threads, vary: z.array(z.string()) }), ({ project, threads, vary }, context) =>
    exclusively(project, context, (signal) =>
      sweep(project, { threads, vary: parseVary(vary), signal, onPoint: reportPoints(context) }),
    ),
  ),

  /** False if this process is not working on the project. */
  stop: method(z.object({ project }), ({ project }) => {
    if (current?.project !== project) return false;
    current.controller.abort();
    return true;
  }),
};
