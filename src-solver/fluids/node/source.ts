/** Finds the fluid that a word on the command line stands for: a built-in name, a fluid file, a project or a table. */
import { readdir, readFile, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { CASE_FILE, LIMITS } from '../../case/limits.ts';
import { InputError, type Diagnostic } from '../../support/errors.ts';
import { explainFileError, ignoreMissing } from '../../support/node/files.ts';
import { closest } from '../../support/suggest.ts';
import { decodeText } from '../../support/text.ts';
import type { FluidSpec } from '../create.ts';
import { isTableName } from '../import/file-names.ts';
import { readTable, type SourceFile } from '../import/import-table.ts';
import type { Answers } from '../import/questions.ts';
import { BUILT_IN_FLUIDS, BUILT_IN_NAMES, isBuiltIn } from '../library/catalogue.ts';
import { BUILT_IN_MECHANISMS, MECHANISM_NAMES, type MechanismName } from '../library/mechanisms.ts';
import { mixtureOf } from '../mixture/mechanism.ts';

export interface LoadedFluid {
  readonly spec: FluidSpec;
  readonly notes: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

export async function readSourceFile(name: string): Promise<SourceFile> {
  try {
    const found = await stat(name);
    if (found.isFile() && found.size <= LIMITS.fileBytes) return { name, bytes: await readFile(name) };
    throw new InputError({
      file: name,
      message: found.isFile() ? 'The file is too large to be a table.' : 'This is not a file.',
    });
  } catch (error) {
    throw explainFileError(error, name);
  }
}

/** The files named, with each folder standing for the tables in it. */
export async function readSourceFiles(paths: readonly string[]): Promise<SourceFile[]> {
  const expand = async (path: string): Promise<string[]> => {
    if (!(await stat(path).catch(ignoreMissing))?.isDirectory()) return [path];
    const names = (await readdir(path)).filter(isTableName).sort();
    if (names.length === 0) throw new InputError({ file: path, message: 'This folder holds no tables.' });
    return names.map((name) => join(path, name));
  };
  return Promise.all((await Promise.all(paths.map(expand))).flat().map(readSourceFile));
}

/** A case, a file with the `fluid:` section alone, or one with just that section's keys. A table keeps its faults. */
export async function fluidOfText(text: string, directory: string, file = CASE_FILE): Promise<LoadedFluid> {
  const [{ located, parseSections }, { projectFiles }, { resolveFluid }, { readTableOf }, { givenTransport }] =
    await Promise.all([
      import('../../case/parse-case.ts'),
      import('../../project/node/project.ts'),
      import('../schema.ts'),
      import('../section/tables.ts'),
      import('../section/transport.ts'),
    ]);
  const isBare = !/^fluid\s*:/m.test(text) && /^(model\s*:|\{)/m.test(text);
  const whole = isBare ? `fluid:\n${text.replace(/^(---|\.\.\.)\s*$/gm, '').replace(/^/gm, '  ')}` : text;
  const inFile = (found: Diagnostic): Diagnostic =>
    found.file === CASE_FILE
      ? { ...found, file, ...(isBare && { line: found.line && found.line - 1, column: undefined }) }
      : found;
  try {
    const {
      value: { fluid },
      resolver,
      locate,
    } = parseSections(whole, ['fluid'], projectFiles(directory));
    const resolve = async (): Promise<FluidSpec> =>
      typeof fluid !== 'string' && fluid.model === 'table'
        ? { model: 'table', table: await readTableOf(fluid, resolver), ...givenTransport(fluid, resolver) }
        : resolveFluid(fluid, resolver);
    const spec = await resolve().catch((error: unknown) => Promise.reject(located(error, locate)));
    return { spec, notes: [], warnings: resolver.warnings.map(locate).map(inFile) };
  } catch (error) {
    throw located(error, inFile);
  }
}

async function fluidOfYaml(file: string): Promise<LoadedFluid> {
  const text = decodeText((await readSourceFile(file)).bytes);
  if (!/^phases\s*:/m.test(text)) return fluidOfText(text, dirname(file), file);
  const { readCantera } = await import('../mixture/read-cantera.ts');
  const { unsupported, ...mechanism } = readCantera(text, file);
  return { spec: mixtureOf(mechanism), notes: [], warnings: unsupported };
}

export async function loadFluid(sources: readonly string[], answers: Answers = {}): Promise<LoadedFluid> {
  const [source] = sources;
  if (sources.length === 1) {
    const name = source.toLowerCase();
    const only = (spec: FluidSpec): LoadedFluid => ({ spec, notes: [], warnings: [] });
    if (isBuiltIn(name)) return only(await BUILT_IN_FLUIDS[name].load());
    if (Object.hasOwn(BUILT_IN_MECHANISMS, name))
      return only(mixtureOf(await BUILT_IN_MECHANISMS[name as MechanismName]()));
    const found = await stat(source).catch(ignoreMissing);
    if (!found) {
      const guess = closest(source, [...BUILT_IN_NAMES, ...MECHANISM_NAMES]);
      const hint = guess ? `Did you mean "${guess}"?` : `The built-in fluids are ${BUILT_IN_NAMES.join(', ')}.`;
      throw new InputError({ message: `"${source}" is neither a built-in fluid nor a file.`, hint });
    }
    if (found.isDirectory() && (await readdir(source)).includes(CASE_FILE)) return fluidOfYaml(join(source, CASE_FILE));
    if (/\.ya?ml$/i.test(source)) return fluidOfYaml(source);
  }
  const { table, notes } = readTable(await readSourceFiles(sources), answers);
  return { spec: { model: 'table', table }, notes, warnings: [] };
}
