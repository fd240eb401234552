import { readdir, readFile, stat } from 'node:fs/promises';
import { readDocument } from '../../case/document.ts';
import { CASE_FILE } from '../../case/limits.ts';
import { InputError } from '../../support/errors.ts';
import { ignoreMissing, writeAtomically } from '../../support/node/files.ts';
import { resourcePath } from '../../support/node/resources.ts';
import { didYouMean } from '../../support/suggest.ts';
import { findInProject, inProject, readInProject } from './confine.ts';

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly description: string;
}

async function exampleNames(): Promise<string[]> {
  const entries = await readdir(resourcePath('examples'), { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
}

export async function listExamples(): Promise<Example[]> {
  const describe = async (name: string): Promise<Example> => {
    const { data } = readDocument(await readFile(resourcePath('examples', name, CASE_FILE), 'utf8'));
    return { name, title: String(data.title ?? name), description: String(data.description ?? '').trim() };
  };
  return Promise.all((await exampleNames()).map(describe));
}

/** By name within the project. Runs that someone made in a checkout's own copy stay behind. */
async function filesOf(example: string): Promise<Map<string, Uint8Array>> {
  const names = await exampleNames();
  if (!names.includes(example)) {
    throw new InputError({ message: `There is no example "${example}".`, hint: didYouMean(example, names) });
  }
  const files = new Map<string, Uint8Array>();
  for (const name of await readdir(resourcePath('examples', example), { recursive: true })) {
    const path = resourcePath('examples', example, name);
    if (!/^(runs|studies)\b/.test(name) && (await stat(path).catch(ignoreMissing))?.isFile())
      files.set(name, await readFile(path));
  }
  return files;
}

export interface CreateOptions {
  /** Accepts a project that holds this very case already, so that a command can be repeated. */
  readonly reuse?: boolean;
}

/** Makes a project from an example or from the text of a case. It never replaces a file. */
export async function createProject(
  directory: string,
  source: { readonly example: string } | { readonly text: string },
  { reuse }: CreateOptions = {},
): Promise<void> {
  const files =
    'example' in source
      ? await filesOf(source.example)
      : new Map<string, Uint8Array>([[CASE_FILE, Buffer.from(source.text)]]);
  const caseBytes = files.get(CASE_FILE)!;
  if (await findInProject(directory, CASE_FILE)) {
    if (reuse && Buffer.compare(await readInProject(directory, CASE_FILE), caseBytes) === 0) return;
    const hint = reuse ? 'Its case differs from the example. Leave out --example to run it.' : 'Choose another folder.';
    throw new InputError({ file: directory, message: 'There is a project here already.', hint });
  }
  // The case comes last, as it is what makes the folder a project.
  files.delete(CASE_FILE);
  for (const [name, bytes] of files.set(CASE_FILE, caseBytes)) {
    if (!(await findInProject(directory, name)))
      await writeAtomically(await inProject(directory, name), bytes, { flush: false });
  }
}
