import { readFile, stat } from 'node:fs/promises';
import { errorCode, explainFileError } from '../../support/node/files.ts';
import { readMesh } from '../read-mesh.ts';
import { fileTooLarge, type ImportedMesh, MAX_FILE_BYTES } from '../read/source.ts';

/** The content of an ordinary file. A folder, a device or a missing file gives undefined. */
export async function readIfFile(path: string): Promise<Uint8Array | undefined> {
  try {
    const entry = await stat(path);
    if (entry.size > MAX_FILE_BYTES) throw fileTooLarge(path);
    return entry.isFile() ? await readFile(path) : undefined;
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')) return undefined;
    throw explainFileError(error, path);
  }
}

/** Reads a mesh file, or an OpenFOAM folder, from anywhere on the disk. */
export function readMeshFile(path: string): Promise<ImportedMesh> {
  return readMesh(path, readIfFile);
}
