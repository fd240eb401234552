const LINES_PER_CHUNK = 2048;

/** Joins many lines into few strings, so that a file is written in large pieces yet never held whole. */
export function* inChunks(count: number, lineAt: (index: number) => string): Generator<string> {
  for (let first = 0; first < count; first += LINES_PER_CHUNK) {
    let chunk = '';
    for (let index = first; index < Math.min(first + LINES_PER_CHUNK, count); index++) chunk += lineAt(index);
    yield chunk;
  }
}
