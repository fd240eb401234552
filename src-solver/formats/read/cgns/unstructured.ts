import type { Mesh, Region } from '../../../mesh/mesh.ts';
import type { Reporter } from '../../topology/assemble.ts';
import type { NamedBoundary, NamedFaces } from '../../topology/face-matcher.ts';
import { meshFromElements } from '../../topology/from-elements.ts';
import { entryOf, IntList, listCount, RaggedBuilder, selectLists, sequence } from '../../topology/lists.ts';
import { layFlat } from '../nodes.ts';
import { readSection, type Section } from './sections.ts';
import type { CgnsNode } from './tree.ts';
import { NFACE, NGON } from './types.ts';
import { weldZones } from './weld.ts';
import { type Condition, readConditions, readCoordinates } from './zone.ts';

/** Zones are joined where their nodes coincide. */
export function readUnstructuredZones(zones: readonly CgnsNode[], dimension: 2 | 3, reporter: Reporter): Mesh {
  const points = zones.map((zone) => readCoordinates(zone, zone.integers()[0]));
  if (dimension === 2) layFlat(points, reporter);
  const { nodes, numbers } = weldZones(points);
  const content = new Content(dimension);
  zones.forEach((zone, at) => content.addZone(zone, numbers[at], zones.length > 1));
  const polyhedra = { faces: content.faces.view(), cells: content.polyhedra.view() };
  const boundaries = [...content.conditions, ...content.faceSections];
  const elements = { dimension, nodes, cells: content.cells.view(), polyhedra, boundaries, regions: content.regions() };
  return meshFromElements(elements, reporter);
}

/** The elements of all zones, in one numbering of nodes and faces. */
class Content {
  readonly cells = new RaggedBuilder();
  readonly faces = new RaggedBuilder();
  readonly polyhedra = new RaggedBuilder();
  readonly conditions: NamedBoundary[] = [];
  /** These name the faces that no boundary condition does. */
  readonly faceSections: NamedFaces[] = [];
  private readonly runs: { name: string; isPolyhedral: boolean; first: number; end: number }[] = [];
  /** For the zone in hand: each element's index in `faces`, or -1. */
  private faceIndices: { section: Section; indices: Int32Array }[] = [];

  constructor(private readonly dimension: number) {}

  addZone(zone: CgnsNode, numbers: Int32Array, isOneOfMany: boolean): void {
    const sections = zone
      .children('Elements_t')
      .map(readSection)
      .sort((a, b) => a.first - b.first);
    const polyhedral = sections.filter(({ type }) => type === NFACE);
    const before = this.cells.count + this.polyhedra.count;
    const track = (node: CgnsNode, cells: RaggedBuilder, add: () => void): void => {
      const first = cells.count;
      add();
      const name = isOneOfMany ? zone.name : node.name;
      if (cells.count > first)
        this.runs.push({ name, isPolyhedral: cells === this.polyhedra, first, end: cells.count });
    };
    const polygonsAreCells = this.dimension === 2 && polyhedral.length === 0;
    this.faceIndices = [];
    for (const section of sections.filter(({ type }) => type !== NFACE)) {
      if (section.type === NGON) section.dimensions.fill(polygonsAreCells ? 2 : this.dimension - 1);
      track(section.node, this.cells, () => this.addSection(section, numbers));
    }
    for (const section of polyhedral) track(section.node, this.polyhedra, () => this.addPolyhedra(section));
    if (this.cells.count + this.polyhedra.count === before) track(zone, this.polyhedra, () => this.addParents(zone));
    for (const condition of readConditions(zone)) this.addCondition(condition, numbers);
  }

  regions(): Region[] {
    const byName = new Map<string, IntList>();
    for (const { name, isPolyhedral, first, end } of this.runs) {
      const cells = entryOf(byName, name, () => new IntList());
      for (let cell = first; cell < end; cell++) cells.push(cell + (isPolyhedral ? this.cells.count : 0));
    }
    return [...byName].map(([name, cells]) => ({ name, cells: cells.view() }));
  }

  private addSection(section: Section, numbers: Int32Array): void {
    const { node, lists, dimensions } = section;
    const indices = new Int32Array(dimensions.length).fill(-1);
    dimensions.forEach((dimension, element) => {
      const target = dimension === this.dimension ? this.cells : dimension === this.dimension - 1 && this.faces;
      if (!target) return;
      if (target === this.faces) indices[element] = target.count;
      for (let at = lists.start[element]; at < lists.start[element + 1]; at++) {
        target.items.push(numbers[lists.items[at] - 1] ?? node.fail(`Node ${lists.items[at]} is not in the zone.`));
      }
      target.end();
    });
    this.faceIndices.push({ section, indices });
    const faces = selectLists(
      this.faces.view(),
      indices.filter((index) => index >= 0),
    );
    if (listCount(faces) > 0) this.faceSections.push({ name: node.name, faces, ifStray: 'ignore' });
  }

  /** Undefined if no element has this number. */
  private faceIndex(number: number): number | undefined {
    for (const { section, indices } of this.faceIndices) {
      if (number >= section.first && number < section.first + indices.length) return indices[number - section.first];
    }
    return undefined;
  }

  private addPolyhedra({ node, lists }: Section): void {
    for (let cell = 0; cell < listCount(lists); cell++) {
      for (let at = lists.start[cell]; at < lists.start[cell + 1]; at++) {
        const face = this.faceIndex(Math.abs(lists.items[at])) ?? -1;
        if (face < 0) node.fail(`Element ${Math.abs(lists.items[at])} is not a face.`);
        this.polyhedra.items.push(lists.items[at] < 0 ? ~face : face);
      }
      this.polyhedra.end();
    }
  }

  /** Some writers list no polyhedra, and give each face the cells on its two sides. */
  private addParents(zone: CgnsNode): void {
    const facesOfCell = new Map<number, number[]>();
    for (const { section, indices } of this.faceIndices) {
      const parents = (section.node.child('ParentElements') ?? section.node.child('ParentData'))?.integers();
      parents?.subarray(0, 2 * indices.length).forEach((cell, at) => {
        const face = indices[at % indices.length];
        if (cell > 0 && face >= 0) entryOf(facesOfCell, cell, () => []).push(at < indices.length ? face : ~face);
      });
    }
    if (facesOfCell.size === 0) zone.fail(`The zone has no cells of dimension ${this.dimension}.`);
    for (const cell of Int32Array.from(facesOfCell.keys()).sort()) this.polyhedra.add(facesOfCell.get(cell)!);
  }

  private addCondition({ node, name, location, isRange, indices }: Condition, numbers: Int32Array): void {
    const count = isRange ? indices[1] - indices[0] + 1 : indices.length;
    const elementCount = this.faceIndices.reduce((sum, entry) => sum + entry.indices.length, 0);
    if (isRange && !(count >= 0 && count <= numbers.length + elementCount))
      node.fail('The range does not fit the zone.');
    const members = isRange ? sequence(count, indices[0]) : indices;
    // Some writers list elements and leave the location at its default.
    if (location === 'Vertex' && members.every((member) => member >= 1 && member <= numbers.length)) {
      // A section of the same name is surer: nodes alone also catch a face that spans a corner.
      const section = this.faceSections.findLast((faces) => faces.name === node.name || faces.name === name);
      const isOwn = section && this.faceIndices.some((entry) => entry.section.node.name === section.name);
      this.conditions.push(
        isOwn ? { ...section, name } : { name, nodes: members.map((member) => numbers[member - 1]) },
      );
    } else if (location !== 'EdgeCenter' || this.dimension === 2) {
      const faces = members.map((member) => this.faceIndex(member) ?? -1).filter((face) => face >= 0);
      this.conditions.push({ name, faces: selectLists(this.faces.view(), faces), ifStray: 'note' });
    }
  }
}
