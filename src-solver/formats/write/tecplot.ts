/** Tecplot's text format (Tecplot 360 Data Format Guide, chapter 4): one finite-element zone with cell-centred data. */
import type { Mesh } from '../../mesh/mesh.ts';
import type { Fields } from '../../solve/solution.ts';
import { listAt, type Ragged } from '../topology/lists.ts';
import { elementsFromMesh } from '../topology/to-elements.ts';
import { columnName, columnsOf } from './fields.ts';
import { inChunks } from './lines.ts';

/** Smaller cells are written as quadrilaterals or bricks with repeated corners. */
// prettier-ignore
const PADDED: Record<2 | 3, Record<number, readonly number[]>> = {
  2: { 3: [0, 1, 2, 2], 4: [0, 1, 2, 3] },
  3: { 4: [0, 1, 2, 2, 3, 3, 3, 3], 5: [0, 1, 2, 3, 4, 4, 4, 4], 6: [0, 1, 2, 2, 3, 4, 5, 5], 8: [0, 1, 2, 3, 4, 5, 6, 7] },
};

const quote = (text: string): string => `"${text.replace(/["\\\p{Cc}]/gu, ' ')}"`;

function* block(count: number, valueAt: (index: number) => number): Generator<string> {
  yield* inChunks(count, (index) => `${valueAt(index)}${index % 5 === 4 || index === count - 1 ? '\n' : ' '}`);
}

interface Connectivity {
  readonly settings: string;
  readonly chunks: Iterable<string>;
}

function standardCells({ dimension, cellCount }: Mesh, corners: Ragged): Connectivity {
  const areSimplices = corners.items.length === (dimension + 1) * cellCount;
  const types = areSimplices ? ['FETRIANGLE', 'FETETRAHEDRON'] : ['FEQUADRILATERAL', 'FEBRICK'];
  const lineAt = (cell: number): string => {
    const own = Array.from(listAt(corners, cell), (node) => node + 1);
    return `${(areSimplices ? own : PADDED[dimension][own.length].map((at) => own[at])).join(' ')}\n`;
  };
  return { settings: `ZONETYPE=${types[dimension - 2]}`, chunks: inChunks(cellCount, lineAt) };
}

/** Tecplot's left and right are ours. */
function generalCells({ dimension, faceStart, faceNodes, left, right }: Mesh): Connectivity {
  function* chunks(): Generator<string> {
    if (dimension === 3) yield* block(left.length, (face) => faceStart[face + 1] - faceStart[face]);
    const faces = { start: faceStart, items: faceNodes };
    yield* inChunks(
      left.length,
      (face) =>
        `${listAt(faces, face)
          .map((node) => node + 1)
          .join(' ')}\n`,
    );
    yield* block(left.length, (face) => left[face] + 1);
    yield* block(left.length, (face) => (face < right.length ? right[face] + 1 : 0));
  }
  const settings = [
    `ZONETYPE=${dimension === 2 ? 'FEPOLYGON' : 'FEPOLYHEDRON'}`,
    `FACES=${left.length}, TOTALNUMFACENODES=${faceNodes.length}`,
    'NUMCONNECTEDBOUNDARYFACES=0, TOTALNUMBOUNDARYCONNECTIONS=0',
  ];
  return { settings: settings.join('\n'), chunks: chunks() };
}

export function* tecplotChunks(mesh: Mesh, fields: Fields, time?: number): Generator<string> {
  const { dimension, cellCount } = mesh;
  const nodeCount = mesh.nodes.length / 3;
  const coordinates = columnsOf({ position: mesh.nodes }, nodeCount, dimension);
  const columns = columnsOf(fields, cellCount, dimension);
  const { corners, isGeneral } = elementsFromMesh(mesh);
  const { settings, chunks } = isGeneral.includes(1) ? generalCells(mesh) : standardCells(mesh, corners);
  const names = [...coordinates.map(({ axis }) => `${axis}`), ...columns.map(columnName)];
  yield [
    'TITLE = "Allmach solution"',
    `VARIABLES = ${names.map(quote).join(', ')}`,
    `ZONE T="fluid"${time === undefined ? '' : `, STRANDID=1, SOLUTIONTIME=${time}`}`,
    `NODES=${nodeCount}, ELEMENTS=${cellCount}, ${settings}`,
    'DATAPACKING=BLOCK',
    `VARLOCATION=([${dimension + 1}-${names.length}]=CELLCENTERED)`,
    // Without this, Tecplot keeps single precision.
    `DT=(${names.map(() => 'DOUBLE').join(' ')})\n`,
  ].join('\n');
  for (const { valueAt } of coordinates) yield* block(nodeCount, valueAt);
  for (const { valueAt } of columns) yield* block(cellCount, valueAt);
  yield* chunks;
}
