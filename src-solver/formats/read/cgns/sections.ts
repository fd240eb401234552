import { type Ragged, RaggedBuilder, listCount } from '../../topology/lists.ts';
import type { CgnsNode } from './tree.ts';
import { CGNS_TYPES, MIXED, NFACE, NGON } from './types.ts';

/** A run of numbered elements. */
export interface Section {
  readonly node: CgnsNode;
  readonly type: number;
  /** The number of the first. */
  readonly first: number;
  /** Corner nodes, or for `NFACE` signed faces, by the file's numbers. */
  readonly lists: Ragged;
  /** Of each element; a mixed section may hold both cells and faces. */
  readonly dimensions: Uint8Array;
}

export function readSection(node: CgnsNode): Section {
  const [type] = node.integers();
  const [first, last] = node.need('ElementRange').integers();
  const data = node.need('ElementConnectivity').integers();
  const count = last - first + 1;
  const misfit = (): never => node.fail(`The connectivity does not fit the ${count} elements of the range.`);
  if (!(count >= 0 && count <= data.length)) misfit();
  const dimensions = new Uint8Array(count);
  const isPolygonal = type === NGON || type === NFACE;

  // Version 4 moved the lengths of polygons and polyhedra from the connectivity to an array of offsets.
  const start = isPolygonal ? node.child('ElementStartOffset')?.integers() : undefined;
  if (start) {
    const lists = { start, items: data };
    const isSorted = start.every((offset, at) => (at === 0 ? offset === 0 : offset >= start[at - 1]));
    if (listCount(lists) !== count || start[count] !== data.length || !isSorted) misfit();
    return { node, type, first, lists, dimensions };
  }
  const lists = new RaggedBuilder();
  for (let element = 0, at = 0; element < count; element++) {
    const lead = type === MIXED || isPolygonal ? (data[at++] ?? misfit()) : type;
    const shape = isPolygonal ? undefined : (CGNS_TYPES[lead] ?? node.fail(`Element type ${lead} is not known.`));
    const length = shape?.nodeCount ?? lead;
    if (length < 0 || at + length > data.length) misfit();
    for (let corner = 0; corner < (shape?.corners ?? length); corner++) lists.items.push(data[at + corner]);
    lists.end();
    dimensions[element] = shape?.dimension ?? 0;
    at += length;
  }
  return { node, type, first, lists: lists.view(), dimensions };
}
