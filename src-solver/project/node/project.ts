import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';
import { CASE_FILE, LIMITS } from '../../case/limits.ts';
import { located, parseCase } from '../../case/parse-case.ts';
import { resolveCase, resolveCaseMesh, type ResolvedCase, type ResolveOptions } from '../../case/resolve-case.ts';
import type { ProjectFiles } from '../../case/resolver.ts';
import { applySettings, type Settings } from '../../case/settings.ts';
import type { Grid } from '../../post/domain.ts';
import { InputError } from '../../support/errors.ts';
import { writeAtomically } from '../../support/node/files.ts';
import { decodeText } from '../../support/text.ts';
import { findInProject, inProject, listInProject, readInProject } from './confine.ts';
import { checkMemory, mostCells } from './machine.ts';

export interface LoadOptions extends Pick<ResolveOptions, 'grid' | 'unchecked'> {
  /** Stands in for case.yaml. */
  readonly text?: string;
  readonly set?: Settings;
}

export interface LoadedCase extends ResolvedCase {
  /** With the settings put in. */
  readonly text: string;
  /** SHA-256 of that text and of each file read. */
  readonly inputs: Readonly<Record<string, string>>;
}

export const sha256 = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** A project may also be named by its case.yaml. */
export const projectDirectory = (path: string): string => (basename(path) === CASE_FILE ? dirname(path) : path);

export async function readCaseText(directory: string): Promise<string> {
  if (await findInProject(directory, CASE_FILE))
    return decodeText(await readInProject(directory, CASE_FILE, LIMITS.caseBytes));
  const near = (await listInProject(directory, '.'))?.find((name) => /^case\.(yml|yaml\.txt|yaml)$/i.test(name));
  const hint = near ? `Rename ${near} to ${CASE_FILE}.` : 'Make a project with "allmach new EXAMPLE DIR".';
  throw new InputError({ file: directory, message: `There is no ${CASE_FILE} here.`, hint });
}

export async function saveCaseText(directory: string, text: string): Promise<void> {
  await writeAtomically(await inProject(directory, CASE_FILE), text);
}

export function projectFiles(directory: string, onRead?: (name: string, bytes: Uint8Array) => void): ProjectFiles {
  return {
    list: (name) => listInProject(directory, name),
    async read(name) {
      const bytes = await readInProject(directory, name);
      onRead?.(name, bytes);
      return bytes;
    },
  };
}

const textOf = async (directory: string, { text, set }: LoadOptions): Promise<string> =>
  applySettings(text ?? (await readCaseText(directory)), set);

/** Writes settings into case.yaml, keeping its comments. A change that makes the case invalid is refused. */
export async function changeCase(directory: string, set: Settings): Promise<void> {
  const text = await textOf(directory, { set });
  parseCase(text);
  await saveCaseText(directory, text);
}

/** Reads and checks a project's case, with its mesh and fluid. It writes nothing. */
export async function loadCase(directory: string, options: LoadOptions = {}): Promise<LoadedCase> {
  const text = await textOf(directory, options);
  const inputs: Record<string, string> = { [CASE_FILE]: sha256(text) };
  const files = projectFiles(directory, (name, bytes) => (inputs[name] = sha256(bytes)));
  const resolved = await resolveCase(text, { files, grid: options.grid, maxCells: mostCells() });
  try {
    checkMemory(resolved);
  } catch (error) {
    throw located(error, resolved.locate);
  }
  return { ...resolved, text, inputs };
}

/** The mesh of a case, even while its other sections are incomplete. */
export async function loadMesh(directory: string, options: LoadOptions = {}): Promise<Grid> {
  const text = await textOf(directory, options);
  return resolveCaseMesh(text, { files: projectFiles(directory), maxCells: mostCells(), unchecked: options.unchecked });
}
