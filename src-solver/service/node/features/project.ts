/** Quick work on a project's folder. Whatever needs a mesh belongs to another feature, so that saving never waits. */
import { readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { CASE_FILE } from '../../../case/limits.ts';
import { findInProject } from '../../../project/node/confine.ts';
import { createProject, listExamples } from '../../../project/node/examples.ts';
import { readCaseText, saveCaseText } from '../../../project/node/project.ts';
import { deleteRun, listRuns, readHistory, readLog } from '../../../project/node/runs.ts';
import { RUN_FILES } from '../../../project/records.ts';
import { readStudies } from '../../../study/node/store.ts';
import { InputError } from '../../../support/errors.ts';
import { ignoreMissing } from '../../../support/node/files.ts';
import { isGranted } from '../granted.ts';
import { placeFiles, receiveFile } from '../imports.ts';
import { method } from '../method.ts';
import { watchCase } from '../watch-case.ts';

const project = z.string();
const run = z.string().regex(/^\d+$/);

/** The end of a long log is what matters, and the rest stays in its file. */
const LOG_CHARACTERS = 100_000;

const describeFolder = async (path: string): Promise<{ path: string; isProject: boolean }> => ({
  path,
  isProject: (await stat(join(path, CASE_FILE)).catch(() => undefined)) !== undefined,
});

async function modified(directory: string, id: string, name: string): Promise<number> {
  return (await stat(join(directory, 'runs', id, name)).catch(() => undefined))?.mtimeMs ?? 0;
}

export default {
  examples: method(z.object({}), () => listExamples()),

  /** The folders in a folder, for choosing one where the system's dialog is out of reach. */
  browse: method(z.object({ folder: z.string() }), async ({ folder }, { folders }) => {
    const entries = (await readdir(folder, { withFileTypes: true }).catch(ignoreMissing)) ?? [];
    const names = entries.filter((entry) => entry.isDirectory() && !entry.name.startsWith('.')).map(({ name }) => name);
    return {
      ...(await describeFolder(folder)),
      parent: dirname(folder) !== folder && isGranted(dirname(folder), folders) ? dirname(folder) : undefined,
      children: await Promise.all(names.map(async (name) => ({ name, ...(await describeFolder(join(folder, name))) }))),
    };
  }),

  /** Gives the new project's directory. */
  create: method(
    z.object({
      folder: z.string(),
      name: z.string(),
      source: z.union([z.object({ example: z.string() }), z.object({ text: z.string() })]),
    }),
    async ({ folder, name, source }, { folders }) => {
      const directory = join(folder, name);
      if (!/^[^./\\:*?"<>|\p{Cc}][^/\\:*?"<>|\p{Cc}]*$/u.test(name) || !isGranted(directory, folders)) {
        const hint = 'Leave out / \\ : * ? " < > |, and do not start with a dot.';
        throw new InputError({ message: 'A folder cannot have this name.', hint });
      }
      await createProject(directory, source);
      return directory;
    },
  ),

  /** Gives the text of the case, and from now on tells of changes to it. */
  open: method(z.object({ project }), async ({ project }, { publish }) => {
    const text = await readCaseText(project);
    watchCase(project, () => publish('caseChanged', { project }));
    return text;
  }),

  read: method(z.object({ project }), ({ project }) => readCaseText(project)),

  /** Writes only over the text that the window last saw. Gives what is in the file afterwards. */
  save: method(z.object({ project, text: z.string(), replacing: z.string() }), async ({ project, text, replacing }) => {
    const current = (await findInProject(project, CASE_FILE)) ? await readCaseText(project) : replacing;
    if (current !== replacing) return current;
    await saveCaseText(project, text);
    return text;
  }),

  placeFiles: method(z.object({ project, into: z.string(), names: z.array(z.string()).min(1) }), placeFiles),

  receiveFile: method(
    z.object({ project, name: z.string(), offset: z.int(), size: z.int(), bytes: z.instanceof(Uint8Array) }),
    receiveFile,
  ),

  /** `changed` and `fieldsSaved` tell the window when to read a run again. */
  runs: method(z.object({ project }), async ({ project }) =>
    Promise.all(
      (await listRuns(project)).map(async (info) => ({
        ...info,
        changed:
          (await modified(project, info.id, RUN_FILES.history)) + (await modified(project, info.id, RUN_FILES.log)),
        fieldsSaved: await modified(project, info.id, RUN_FILES.fields),
      })),
    ),
  ),

  progress: method(z.object({ project, run }), async ({ project, run }) => {
    const [{ columns, rows }, log] = await Promise.all([readHistory(project, run), readLog(project, run)]);
    const values = columns.map((name, index) => [name, Float64Array.from(rows, (row) => row[index])] as const);
    return { run, columns: Object.fromEntries(values), log: log.slice(-LOG_CHARACTERS) };
  }),

  studies: method(z.object({ project }), ({ project }) => readStudies(project)),

  deleteRun: method(z.object({ project, run }), ({ project, run }) => deleteRun(project, run)),
};
