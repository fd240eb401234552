import { call } from '../service/client.ts';

const CHUNK_BYTES = 16 * 2 ** 20;

/**
 * Copies files into a folder of the project, and gives their names there. Nothing is overwritten: if a name is taken,
 * they all go into a new subfolder, so that files which refer to one another still do.
 */
export async function importFiles(project: string, into: string, files: readonly File[]): Promise<string[]> {
  const names = await call('project.placeFiles', {
    project,
    into,
    names: files.map((file) => file.webkitRelativePath || file.name),
  });
  for (const [index, file] of files.entries()) {
    let offset = 0;
    do {
      const bytes = new Uint8Array(await file.slice(offset, offset + CHUNK_BYTES).arrayBuffer());
      const task = `Copying ${file.name} (${Math.round((100 * offset) / (file.size || 1))} %)`;
      await call('project.receiveFile', { project, name: names[index], offset, bytes, size: file.size }, { task });
      offset += CHUNK_BYTES;
    } while (offset < file.size);
  }
  return names;
}
