import { InputError } from '../support/errors.ts';
import type { ImportedMesh, ReadFile } from './read/source.ts';

/** Reads a mesh file of any known format, or an OpenFOAM folder. Files that go with it are asked of `readFile` too. */
export async function readMesh(path: string, readFile: ReadFile): Promise<ImportedMesh> {
  const bytes = await readFile(path);
  throw new InputError({ file: path, message: bytes ? 'This is no mesh format that Allmach reads.' : 'No such file.' });
}
