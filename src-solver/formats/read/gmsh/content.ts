import type { Mesh } from '../../../mesh/mesh.ts';
import { meshFromElements } from '../../topology/from-elements.ts';
import { entryOf, IntList, RaggedBuilder, selectLists } from '../../topology/lists.ts';
import type { ElementType } from '../element-types.ts';
import { layFlat, NodeTable } from '../nodes.ts';
import type { Scanner } from '../scanner.ts';

const SAVE_CELLS = 'Gmsh saves only what is in a physical group: add a Physical Volume, or in 2-D a Physical Surface.';

/** What a file says of one dimension: points, curves, surfaces or volumes. */
class Level {
  readonly elements = new RaggedBuilder();
  readonly names = new Map<number, string>();
  readonly groupsOfEntity = new Map<number, number[]>();
  /** Element indices, by physical group and by geometric entity. */
  readonly groups = new Map<number, IntList>();
  readonly entities = new Map<number, IntList>();

  /** Puts the latest element in a physical group. A negative number only turns it round. */
  join(group: number): void {
    if (group !== 0) entryOf(this.groups, Math.abs(group), () => new IntList()).push(this.elements.count - 1);
  }

  named(): { name: string; members: Int32Array }[] {
    return [...this.groups]
      .sort(([a], [b]) => a - b)
      .map(([tag, members]) => ({ name: this.names.get(tag) || `physical_${tag}`, members: members.view() }));
  }

  repeatsLast(corners: Int32Array, length: number): boolean {
    const { start, items, count } = this.elements;
    if (count === 0 || items.length - start.data[count - 1] !== length) return false;
    for (let i = 0; i < length; i++) if (items.data[items.length - length + i] !== corners[i]) return false;
    return true;
  }
}

/** Gathers the sections of a Gmsh file of any version. */
export class GmshContent {
  readonly nodes = new NodeTable();
  readonly levels = [new Level(), new Level(), new Level(), new Level()];
  private readonly corners = new Int32Array(8);

  /** Reads an element's nodes. Version 2 repeats an element for each further group that it is in. */
  readElement(type: ElementType, entity: number, origin: number, readTag: () => number): Level {
    const level = this.levels[type.dimension];
    for (let node = 0; node < type.nodeCount; node++) {
      const tag = readTag();
      if (node < type.corners) this.corners[node] = tag;
    }
    if (level.repeatsLast(this.corners, type.corners)) return level;
    level.elements.add(this.corners, type.corners, origin);
    if (type.dimension < 3) entryOf(level.entities, entity, () => new IntList()).push(level.elements.count - 1);
    return level;
  }

  toMesh(scanner: Scanner): Mesh {
    const dimension = this.levels[3].elements.count > 0 ? 3 : 2;
    const [outer, inner] = this.levels.slice(dimension - 1);
    if (inner.elements.count === 0) scanner.fail('The file has no cells.', SAVE_CELLS);
    const [faces, cells] = [outer.elements.view(), inner.elements.view()];
    this.nodes.resolve(scanner, cells, faces);
    const nodes = this.nodes.coordinates();
    if (dimension === 2) layFlat([nodes], scanner, SAVE_CELLS);
    const boundaries = [
      ...outer
        .named()
        .map(({ name, members }) => ({ name, faces: selectLists(faces, members), ifStray: 'note' as const })),
      ...[...outer.entities].map(([tag, members]) => ({
        name: `${dimension === 2 ? 'curve' : 'surface'}_${tag}`,
        faces: selectLists(faces, members.view()),
        ifStray: 'ignore' as const,
      })),
    ];
    const regions = inner.named().map(({ name, members }) => ({ name, cells: members }));
    return meshFromElements({ dimension, nodes, cells, boundaries, regions }, scanner);
  }
}
