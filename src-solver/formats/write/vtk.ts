/** VTK's XML formats: an unstructured grid with raw appended data, and a collection of those in time. */
import type { Mesh } from '../../mesh/mesh.ts';
import type { Fields } from '../../solve/solution.ts';
import { IntList } from '../topology/lists.ts';
import { type CellLists, elementsFromMesh, faceSize, outwardNode } from '../topology/to-elements.ts';

type Values = Float64Array | Int32Array | Uint8Array;

const POLYGON = 7;
const WEDGE = 13;
const POLYHEDRON = 42;
const TYPE_BY_CORNERS: Record<2 | 3, Record<number, number>> = {
  2: { 3: 5, 4: 9 },
  3: { 4: 10, 5: 14, 6: WEDGE, 8: 12 },
};

function escapeXml(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function cellArrays(mesh: Mesh): Record<string, Values> {
  const cells = elementsFromMesh(mesh);
  const { start, items } = cells.corners;
  const general = mesh.dimension === 2 ? POLYGON : POLYHEDRON;
  const types = cells.isGeneral.map((isGeneral, cell) =>
    isGeneral ? general : TYPE_BY_CORNERS[mesh.dimension][start[cell + 1] - start[cell]],
  );
  // VTK's wedge is the mirror image of everyone else's prism.
  types.forEach((type, cell) => {
    if (type === WEDGE)
      for (const triangle of [0, 3])
        items
          .subarray(start[cell] + triangle)
          .subarray(1, 3)
          .reverse();
  });
  const polyhedra = types.includes(POLYHEDRON) ? polyhedronArrays(mesh, cells) : {};
  return { connectivity: items, offsets: start.subarray(1), types, ...polyhedra };
}

function polyhedronArrays(mesh: Mesh, { faces, isGeneral }: CellLists): Record<string, Values> {
  const stream = new IntList();
  const faceoffsets = new Int32Array(mesh.cellCount).fill(-1);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!isGeneral[cell]) continue;
    stream.push(faces.start[cell + 1] - faces.start[cell]);
    for (const face of faces.items.subarray(faces.start[cell], faces.start[cell + 1])) {
      stream.push(faceSize(mesh, face));
      for (let i = 0; i < faceSize(mesh, face); i++) stream.push(outwardNode(mesh, face, i));
    }
    faceoffsets[cell] = stream.length;
  }
  return { faces: stream.view(), faceoffsets };
}

/** The bytes of a `.vtu` file, piece by piece. The fields are cell data, and are not copied. */
export function* vtuChunks(mesh: Mesh, fields: Fields, time?: number): Generator<Uint8Array> {
  const cells = cellArrays(mesh);
  // Stored last to first. meshio renumbers the offsets as it reads, and in any other order can mistake one for another.
  const appended = [mesh.nodes, ...Object.values(cells), ...Object.values(fields)].reverse();
  let offset = appended.reduce((sum, values) => sum + 8 + values.byteLength, 0);
  const declare = (name: string, values: Values, components = 1): string => {
    offset -= 8 + values.byteLength;
    const type = values instanceof Float64Array ? 'Float64' : values instanceof Int32Array ? 'Int32' : 'UInt8';
    const shape = components > 1 ? ` NumberOfComponents="${components}"` : '';
    return `<DataArray type="${type}" Name="${escapeXml(name)}"${shape} format="appended" offset="${offset}"/>`;
  };
  const timeValue = `<DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${time}</DataArray>`;
  const header = [
    '<?xml version="1.0"?>',
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">',
    '<UnstructuredGrid>',
    ...(time === undefined ? [] : [`<FieldData>${timeValue}</FieldData>`]),
    `<Piece NumberOfPoints="${mesh.nodes.length / 3}" NumberOfCells="${mesh.cellCount}">`,
    `<Points>${declare('Points', mesh.nodes, 3)}</Points>`,
    '<Cells>',
    ...Object.entries(cells).map(([name, values]) => declare(name, values)),
    '</Cells>',
    '<CellData Scalars="pressure" Vectors="velocity">',
    ...Object.entries(fields).map(([name, values]) => declare(name, values, values.length / mesh.cellCount)),
    '</CellData>',
    '</Piece>',
    '</UnstructuredGrid>',
    '<AppendedData encoding="raw">',
    '_',
  ];
  const encoder = new TextEncoder();
  yield encoder.encode(header.join('\n'));
  for (const values of appended) {
    yield new Uint8Array(BigUint64Array.of(BigInt(values.byteLength)).buffer);
    yield new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  }
  yield encoder.encode('\n</AppendedData>\n</VTKFile>\n');
}

/** A `.pvd` file. Each `file` is relative to it. */
export function pvdText(frames: readonly { readonly time: number; readonly file: string }[]): string {
  return [
    '<?xml version="1.0"?>',
    '<VTKFile type="Collection" version="1.0" byte_order="LittleEndian">',
    '<Collection>',
    ...frames.map(({ time, file }) => `<DataSet timestep="${time}" part="0" file="${escapeXml(file)}"/>`),
    '</Collection>',
    '</VTKFile>',
    '',
  ].join('\n');
}
