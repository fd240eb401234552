import type { Mesh } from '../../../mesh/mesh.ts';
import { NFACE, NGON } from '../../read/cgns/types.ts';
import { listCount, type Ragged, selectLists, sequence } from '../../topology/lists.ts';
import { elementsFromMesh, faceOf } from '../../topology/to-elements.ts';
import { type TreeNode, treeNode } from './tree.ts';

/** By dimension and number of corners. */
const SHAPES: Record<number, Record<number, readonly [type: number, name: string] | undefined>> = {
  1: { 2: [3, 'Edges'] },
  2: { 3: [5, 'Triangles'], 4: [7, 'Quadrilaterals'] },
  3: { 4: [10, 'Tetrahedra'], 5: [12, 'Pyramids'], 6: [14, 'Prisms'], 8: [17, 'Hexahedra'] },
};

export interface Layout {
  readonly sections: readonly TreeNode[];
  /** The mesh's cells in the order of the file. */
  readonly cellOrder: Int32Array;
  /** The first and last element of each patch. */
  readonly patchRanges: readonly Int32Array[];
}

class Sections {
  readonly nodes: TreeNode[] = [];
  /** The number of the last element so far. */
  last = 0;

  constructor(private readonly nameOf: (wanted: string) => string) {}

  add(name: string, type: number, { start, items }: Ragged, encode = (item: number): number => item + 1): void {
    const range = Int32Array.of(this.last + 1, this.last + start.length - 1);
    this.last = range[1];
    this.nodes.push(
      treeNode(this.nameOf(name), 'Elements_t', Int32Array.of(type, 0), [
        treeNode('ElementRange', 'IndexRange_t', range),
        ...(type === NGON || type === NFACE ? [treeNode('ElementStartOffset', 'DataArray_t', start)] : []),
        treeNode('ElementConnectivity', 'DataArray_t', items.map(encode)),
      ]),
    );
  }

  /** A section for each shape, which more readers take than a mixed one. Returns the indices in their new order. */
  addByShape(lists: Ragged, indices: Int32Array, dimension: number, prefix?: string): Int32Array {
    const order = new Int32Array(indices.length);
    let placed = 0;
    for (const [corners, shape] of Object.entries(SHAPES[dimension])) {
      const members = indices.filter((index) => lists.start[index + 1] - lists.start[index] === Number(corners));
      if (!shape || members.length === 0) continue;
      const name = prefix && members.length === indices.length ? prefix : `${prefix ?? ''} ${shape[1]}`;
      this.add(name, shape[0], selectLists(lists, members));
      order.set(members, placed);
      placed += members.length;
    }
    return order;
  }
}

export function layOutSections(mesh: Mesh, nameOf: (wanted: string) => string): Layout {
  const { corners, faces: cellFaces, isGeneral } = elementsFromMesh(mesh);
  const faces = { start: mesh.faceStart, items: mesh.faceNodes };
  const sections = new Sections(nameOf);
  let cellOrder = sequence(listCount(corners));
  if (mesh.dimension === 3 && isGeneral.includes(1)) {
    // Polyhedra may not share a zone with standard cells, so all are given by their faces.
    sections.add('Faces', NGON, faces);
    sections.add('Polyhedra', NFACE, cellFaces, (face) => (face < 0 ? -1 : 1) * (faceOf(face) + 1));
    const patchRanges = mesh.patches.map(({ firstFace, faceCount }) =>
      Int32Array.of(firstFace + 1, firstFace + faceCount),
    );
    return { sections: sections.nodes, cellOrder, patchRanges };
  }
  if (isGeneral.includes(1)) sections.add('Polygons', NGON, corners);
  else cellOrder = sections.addByShape(corners, cellOrder, mesh.dimension);
  const patchRanges = mesh.patches.map(({ name, firstFace, faceCount }) => {
    sections.addByShape(faces, sequence(faceCount, firstFace), mesh.dimension - 1, name);
    return Int32Array.of(sections.last - faceCount + 1, sections.last);
  });
  return { sections: sections.nodes, cellOrder, patchRanges };
}
