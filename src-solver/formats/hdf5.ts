import type { File, FS } from 'h5wasm';

export type Hdf5 = typeof import('h5wasm');

let opened = 0;

/**
 * Works on an HDF5 file that exists only in memory, so that the library never sees the disk. With `content` the file is
 * opened for reading. Without, it is made, and its bytes come back too.
 */
export async function withHdf5File<Result>(
  content: Uint8Array | undefined,
  use: (file: File, library: Hdf5) => Result,
): Promise<{ result: Result; bytes: Uint8Array }> {
  const library = await import('h5wasm');
  const module = await library.ready;
  const memory = module.FS as NonNullable<typeof FS>;
  const name = `/file-${opened++}`;
  module.activate_throwing_error_handler();
  if (content) memory.writeFile(name, content, { canOwn: true } as object);
  try {
    // The CGNS library walks groups in the order of creation, and needs that to be recorded.
    const file = new library.File(name, content ? 'r' : 'w', { track_order: !content });
    let result: Result;
    try {
      result = use(file, library);
    } finally {
      file.close();
    }
    return { result, bytes: content ?? memory.readFile(name) };
  } finally {
    memory.unlink(name);
  }
}
