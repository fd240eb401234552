/** NASA Langley's neutral map file (`.nmf`), which names ranges of the sides of Plot3D blocks. */
import { type Grid, type GridBoundary, type Index3, SIDES } from '../../../mesh/grid/grid.ts';
import { withoutAxis } from '../grids.ts';
import { Scanner } from '../scanner.ts';
import type { MeshFile } from '../source.ts';

interface Entry {
  readonly name: string;
  /** Block, face, and the first and last node along each of the face's two indices. */
  readonly numbers: readonly number[];
  readonly origin: number;
}

/** Joins are found by geometry, so their lines add nothing. */
const JOIN = /^one[-_ ]to[-_ ]one$/i;

/** Gives the grids their boundaries. */
export function applyNeutralMap<G extends Grid>(file: MeshFile, grids: readonly G[]): G[] {
  const scanner: Scanner = new Scanner(file, { blanks: ' \t\r\n,\\', marks: '#' });
  const skipComments = (): void => {
    while (scanner.sees('#')) scanner.skipLine();
  };
  skipComments();
  const blockCount = scanner.integer();
  const mend = 'Use the map that belongs to this grid, or remove it.';
  if (blockCount !== grids.length)
    scanner.fail(`The map has ${blockCount} blocks, and the grid ${grids.length}.`, mend);
  const blocks = grids.map((grid) => {
    skipComments();
    scanner.integer();
    const size: Index3 = [scanner.integer(), scanner.integer(), scanner.integer()];
    // NASA gives a 2-D grid and its extrusion by one cell the same map.
    const extruded = size.findLastIndex(
      (count, axis) => count === 2 && `${size.toSpliced(axis, 1)},1` === `${grid.size}`,
    );
    if (`${size}` !== `${grid.size}` && extruded < 0) {
      scanner.fail(
        `The map gives ${grid.name} ${size.join(' × ')} nodes, and the grid ${grid.size.join(' × ')}.`,
        mend,
      );
    }
    return { size, extruded, boundaries: [] as GridBoundary[] };
  });
  const entries: Entry[] = [];
  for (skipComments(); !scanner.atEnd(); skipComments()) entries.push(readEntry(scanner));
  const countsEdges = blocks.every(({ size }) => size[2] === 1) && entries.every(({ numbers }) => numbers[1] <= 4);
  for (const entry of entries.filter(({ name }) => !JOIN.test(name))) {
    const block = blocks[entry.numbers[0] - 1];
    const boundary = block && boundaryOf(entry, block.size, countsEdges);
    if (!boundary) scanner.fail(`The range of '${entry.name}' lies on no side of a block.`, undefined, entry.origin);
    block.boundaries.push(boundary);
  }
  return blocks.map(({ boundaries, extruded }, at) => ({
    ...grids[at],
    boundaries: extruded < 0 ? boundaries : withoutAxis(boundaries, extruded),
  }));
}

function readEntry(scanner: Scanner): Entry {
  const origin = scanner.at;
  const match = /^(?:'([^']+)'|"([^"]+)"|([^\s,]+))((?:[\s,]+\d+){6})(?![^\s,\\#])/.exec(scanner.line());
  if (!match) scanner.fail('Expected a name, a block, a face and two ranges of indices.', undefined, origin);
  return { name: (match[1] ?? match[2] ?? match[3]).trim(), numbers: match[4].match(/\d+/g)!.map(Number), origin };
}

/**
 * Faces 1 to 6 are kmin, kmax, imin, imax, jmin and jmax, and their ranges follow the other two indices cyclically.
 * Maps of 2-D grids may instead count the four edges: imin, imax, jmin, jmax.
 */
function boundaryOf({ name, numbers }: Entry, size: Index3, countsEdges: boolean): GridBoundary | undefined {
  const [, face, ...limits] = numbers;
  if (face < 1 || face > 6) return undefined;
  const side = countsEdges ? face - 1 : (face + 3) % 6;
  const axis = side >> 1;
  const along = countsEdges ? [1 - axis, 2] : [(axis + 1) % 3, (axis + 2) % 3];
  if (limits.some((limit, at) => limit < 1 || limit > size[along[at >> 1]])) return undefined;
  const [from, to] = [0, 1].map((end): Index3 => {
    const index: [number, number, number] = [0, 0, 0];
    along.forEach((other, at) => (index[other] = limits[2 * at + end] - 1));
    return index;
  });
  return { name, side: SIDES[side], range: [from, to], baffle: !/^patched$/i.test(name) };
}
