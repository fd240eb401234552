import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { writeAtomically } from '../../../support/node/files.ts';
import { decodeText } from '../../../support/text.ts';
import { isGranted } from '../granted.ts';
import { method } from '../method.ts';

const project = z.string();
const caseFile = (directory: string): string => join(directory, 'case.yaml');

export default {
  read: method(z.object({ project }), async ({ project }) => decodeText(await readFile(caseFile(project)))),

  save: method(z.object({ project, text: z.string() }), ({ project, text }) =>
    writeAtomically(caseFile(project), text),
  ),

  /** The folders in a folder, for choosing one where the system's dialog is out of reach. */
  browse: method(z.object({ folder: z.string() }), async ({ folder }, { folders }) => {
    const entries = existsSync(folder) ? await readdir(folder, { withFileTypes: true }) : [];
    const describe = (path: string): { path: string; isProject: boolean } => ({
      path,
      isProject: existsSync(join(path, 'case.yaml')),
    });
    return {
      ...describe(folder),
      parent: dirname(folder) !== folder && isGranted(dirname(folder), folders) ? dirname(folder) : undefined,
      children: entries
        .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
        .map(({ name }) => ({ name, ...describe(join(folder, name)) })),
    };
  }),
};
