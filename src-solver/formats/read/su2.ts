/** SU2's native format: `KEY= value` lines, each followed by its records, one to a line. */
import type { NamedBoundary, NamedFaces } from '../topology/face-matcher.ts';
import { meshFromElements } from '../topology/from-elements.ts';
import { entryOf, listAt, listCount, type Ragged, RaggedBuilder } from '../topology/lists.ts';
import {
  HEXAHEDRON,
  LINE,
  PRISM,
  PYRAMID,
  QUADRILATERAL,
  type Shape,
  TETRAHEDRON,
  TRIANGLE,
} from '../topology/shapes.ts';
import { Scanner } from './scanner.ts';
import type { MeshFile, Parsed } from './source.ts';

/** By VTK's type numbers. */
const SHAPES: Readonly<Record<number, Shape | undefined>> = {
  3: LINE,
  5: TRIANGLE,
  9: QUADRILATERAL,
  10: TETRAHEDRON,
  12: HEXAHEDRON,
  13: PRISM,
  14: PYRAMID,
};

export function readSu2(file: MeshFile): Parsed {
  const scanner: Scanner = new Scanner(file, { blanks: ' \t', marks: '=%' });
  let dimension: 2 | 3 | undefined;
  let nodes: Float64Array | undefined;
  let cells: Ragged | undefined;
  let markers: Markers | undefined;
  // Data that a mesh does not need, such as deformation boxes, follow keys of their own.
  let inOtherData = false;
  for (skipEmptyLines(scanner); !scanner.atEnd(); nextLine(scanner)) {
    const key = scanner.word().toUpperCase();
    if (!scanner.accept('=')) {
      if (inOtherData) continue;
      scanner.fail('This line is neither a keyword nor one of the records announced.', 'Check the count above it.');
    }
    inOtherData = !['NDIME', 'NPOIN', 'NELEM', 'NMARK'].includes(key);
    if (key === 'MARKER_TAG') scanner.fail('There are more markers than NMARK announces.');
    if (inOtherData) continue;
    const count = scanner.integer();
    if (key === 'NDIME' && dimension) {
      file.note('The file has several zones. Only the first is read.');
      break;
    }
    if (key === 'NDIME') dimension = count === 2 || count === 3 ? count : scanner.fail('NDIME must be 2 or 3.');
    else if (!dimension) scanner.fail(`NDIME must come before ${key}.`);
    else if (key === 'NPOIN') nodes = readPoints(scanner, count, dimension);
    else if (key === 'NELEM') cells = readElements(scanner, count, dimension);
    else markers = readMarkers(scanner, count, dimension);
  }
  if (!dimension || !nodes || !cells || !markers) {
    scanner.unexpected(!dimension ? 'NDIME' : !cells ? 'NELEM' : !nodes ? 'NPOIN' : 'NMARK');
  }
  const boundaries = movePastHalos(markers, cells);
  return { format: 'SU2', mesh: meshFromElements({ dimension, nodes, cells, boundaries }, scanner) };
}

function skipEmptyLines(scanner: Scanner): void {
  while (!scanner.atEnd() && (scanner.atLineEnd() || scanner.sees('%'))) scanner.skipLine();
}

/** Drops what is left of a line, such as the optional index of a record. */
function nextLine(scanner: Scanner): void {
  scanner.skipLine();
  skipEmptyLines(scanner);
}

function readPoints(scanner: Scanner, count: number, dimension: number): Float64Array {
  const nodes = new Float64Array(3 * scanner.fits(count, 2 * dimension, 'points'));
  for (let node = 0; node < count; node++) {
    nextLine(scanner);
    for (let axis = 0; axis < dimension; axis++) nodes[3 * node + axis] = scanner.real();
  }
  return nodes;
}

function readElements(scanner: Scanner, count: number, dimension: number): Ragged {
  scanner.fits(count, 6, 'elements');
  const elements = new RaggedBuilder();
  for (let element = 0; element < count; element++) {
    nextLine(scanner);
    const origin = scanner.at;
    const type = scanner.integer();
    const shape = SHAPES[type];
    if (shape?.dimension !== dimension) scanner.fail(`Type ${type} is not a ${dimension}-D element of SU2.`);
    for (let corner = 0; corner < shape.corners; corner++) elements.items.push(scanner.integer());
    elements.end(origin);
  }
  return elements.view();
}

interface Markers {
  readonly named: NamedFaces[];
  /** In the old periodic form, the nodes that are copies of others, by the number of the motion that makes them. */
  readonly halos: Map<number, Set<number>>;
}

function readMarkers(scanner: Scanner, count: number, dimension: number): Markers {
  const expectKey = (key: string): void => {
    nextLine(scanner);
    scanner.expect(key);
    scanner.expect('=');
  };
  const markers: Markers = { named: [], halos: new Map() };
  for (let marker = 0; marker < count; marker++) {
    expectKey('MARKER_TAG');
    const start = scanner.at;
    const name = scanner.line().replace(/\s*%.*/, '') || `marker_${marker + 1}`;
    scanner.at = start;
    expectKey('MARKER_ELEMS');
    const size = scanner.fits(scanner.integer(), 4, 'elements');
    if (name !== 'SEND_RECEIVE') {
      markers.named.push({ name, faces: readElements(scanner, size, dimension - 1) });
      continue;
    }
    expectKey('SEND_TO');
    const receives = scanner.integer() < 0;
    for (let line = 0; line < size; line++) {
      nextLine(scanner);
      const [, node, motion] = [scanner.integer(), scanner.integer(), scanner.integer()];
      if (receives) entryOf(markers.halos, motion, () => new Set()).add(node);
    }
  }
  return markers;
}

/** The old periodic form lays a row of halo cells over a marker. They are kept, so the marker moves to their far side. */
function movePastHalos({ named, halos }: Markers, cells: Ragged): NamedBoundary[] {
  const boundaries: NamedBoundary[] = [...named];
  for (const halo of halos.values()) {
    const covered = new Set<number>();
    for (let cell = 0; cell < listCount(cells); cell++) {
      const corners = listAt(cells, cell);
      if (corners.some((node) => halo.has(node))) for (const node of corners) covered.add(node);
    }
    const buried = named.findIndex(
      ({ faces: { items } }) => items.length > 0 && items.every((node) => covered.has(node) && !halo.has(node)),
    );
    if (buried >= 0) boundaries[buried] = { name: named[buried].name, nodes: Int32Array.from(halo) };
  }
  return boundaries;
}
