/** Gambit's neutral format (Gambit user's guide, appendix C). */
import type { Region } from '../../mesh/mesh.ts';
import { cross, norm, subtract, vectorAt } from '../../mesh/vectors.ts';
import type { NamedBoundary } from '../topology/face-matcher.ts';
import { meshFromElements } from '../topology/from-elements.ts';
import { IntList, listAt, RaggedBuilder, raggedFrom } from '../topology/lists.ts';
import { SOLID_FACES } from '../topology/shapes.ts';
import { indexTags, layFlat, NodeTable } from './nodes.ts';
import { Scanner } from './scanner.ts';
import type { MeshFile, Parsed } from './source.ts';

const END = 'ENDOFSECTION';

/** Where the corners are in an element's nodes, by type and node count. Gambit numbers a brick row by row. */
// prettier-ignore
const CORNERS: Readonly<Record<number, Record<number, number[] | undefined> | undefined>> = {
  1: { 2: [0, 1], 3: [0, 2] },
  2: { 4: [0, 1, 2, 3], 8: [0, 2, 4, 6], 9: [0, 2, 4, 6] },
  3: { 3: [0, 1, 2], 6: [0, 2, 4], 7: [0, 2, 4] },
  4: { 8: [0, 1, 3, 2, 4, 5, 7, 6], 20: [0, 2, 7, 5, 12, 14, 19, 17], 27: [0, 2, 8, 6, 18, 20, 26, 24] },
  5: { 6: [0, 1, 2, 3, 4, 5], 15: [0, 2, 5, 9, 11, 14], 18: [0, 2, 5, 12, 14, 17] },
  6: { 4: [0, 1, 2, 3], 10: [0, 2, 5, 9] },
  7: { 5: [0, 1, 3, 2, 4], 13: [0, 2, 7, 5, 12], 14: [0, 2, 8, 6, 13], 18: [0, 2, 7, 5, 17], 19: [0, 2, 8, 6, 18] },
};

/** Gambit's face numbers are those of `SOLID_FACES`, but for a brick. */
const BRICK_FACES = [1, 2, 3, 4, 0, 5];

export function readGambit(file: MeshFile): Parsed {
  return new GambitReader(new Scanner(file)).read();
}

class GambitReader {
  private readonly nodes = new NodeTable();
  /** By dimension. Only the highest holds cells. */
  private readonly levels = [0, 1, 2, 3].map(() => ({ elements: new RaggedBuilder(), tags: new IntList() }));
  private readonly boundaries: NamedBoundary[] = [];
  private readonly regions: Region[] = [];
  private cellIndex: (tag: number) => number = () => -1;

  constructor(private readonly scanner: Scanner) {}

  private get dimension(): 2 | 3 {
    return this.levels[3].tags.length > 0 ? 3 : 2;
  }

  read(): Parsed {
    const { scanner, boundaries, regions } = this;
    scanner.skipPast('NUMNP');
    scanner.skipLine();
    const [nodeCount, elementCount, , setCount, axes] = [0, 1, 2, 3, 4].map(() => scanner.integer());
    if (axes !== 2 && axes !== 3) scanner.fail('NDFCD must be 2 or 3.');
    scanner.fits(nodeCount, 6, 'nodes');
    scanner.fits(elementCount, 10, 'elements');
    scanner.skipPast(END);
    while (!scanner.atEnd()) {
      const title = scanner.line();
      if (title.startsWith('/')) continue;
      if (title.startsWith('NODAL COORDINATES')) this.readNodes(nodeCount, axes);
      else if (title.startsWith('ELEMENTS/CELLS')) this.readElements(elementCount);
      else if (title.startsWith('ELEMENT GROUP')) this.readGroup();
      else if (title.startsWith('BOUNDARY CONDITIONS')) this.readBoundary();
      else {
        scanner.skipPast(END);
        continue;
      }
      scanner.expect(END);
    }
    if (this.levels[this.dimension].tags.length === 0) scanner.unexpected('the cells');
    if (boundaries.length < setCount) scanner.unexpected(`boundary set ${boundaries.length + 1} of ${setCount}`);
    const cells = this.levels[this.dimension].elements.view();
    const lists = boundaries.map((set) =>
      'faces' in set ? set.faces : { ...raggedFrom([set.nodes]), items: set.nodes },
    );
    this.nodes.resolve(scanner, cells, ...lists);
    const nodes = this.nodes.coordinates();
    if (this.dimension === 2) layFlat([nodes], scanner);
    const mesh = meshFromElements({ dimension: this.dimension, nodes, cells, boundaries, regions }, scanner);
    return { format: 'Gambit', mesh };
  }

  private readNodes(count: number, axes: number): void {
    const { scanner, nodes } = this;
    for (let node = 0; node < count; node++) {
      nodes.tags.push(scanner.integer());
      nodes.place(scanner.real(), scanner.real(), axes === 3 ? scanner.real() : 0);
      scanner.skipLine();
    }
  }

  private readElements(count: number): void {
    const { scanner } = this;
    const nodes = new Int32Array(27);
    const nodeIndex = indexTags(this.nodes.tags.view());
    const goRound: boolean[] = [];
    for (let element = 0; element < count; element++) {
      const origin = scanner.skip();
      const [tag, type, nodeCount] = [scanner.integer(), scanner.integer(), scanner.integer()];
      const corners = CORNERS[type]?.[nodeCount] ?? scanner.fail(`No element of type ${type} has ${nodeCount} nodes.`);
      for (let node = 0; node < nodeCount; node++) nodes[node] = scanner.integer();
      // Gmsh numbers the base of a pyramid or brick round its edge, and not row by row. The first of each tells.
      if (nodeCount === 5 || (type === 4 && nodeCount === 8)) {
        goRound[type] ??= this.goesRound(nodes.subarray(0, 4).map(nodeIndex));
        if (goRound[type]) for (const at of [2, 6]) [nodes[at], nodes[at + 1]] = [nodes[at + 1], nodes[at]];
      }
      const { elements, tags } = this.levels[type === 1 ? 1 : type <= 3 ? 2 : 3];
      for (const corner of corners) elements.items.push(nodes[corner]);
      elements.end(origin);
      tags.push(tag);
    }
    this.cellIndex = indexTags(this.levels[this.dimension].tags.view());
  }

  /** Of the two orders of four corners, the one that does not cross itself spans the larger area. */
  private goesRound(corners: Int32Array): boolean {
    const [a, b, c, d] = Array.from(corners, (node) => vectorAt(this.nodes.coordinates(), node));
    return norm(cross(subtract(c, a), subtract(d, b))) > norm(cross(subtract(d, a), subtract(c, b)));
  }

  private readGroup(): void {
    const scanner: Scanner = this.scanner;
    const origin = scanner.skip();
    const header = /GROUP:\s*(\d+)\s+ELEMENTS:\s*(\d+).*NFLAGS:\s*(\d+)/.exec(scanner.line());
    if (!header) scanner.fail('Expected the line GROUP: … ELEMENTS: … MATERIAL: … NFLAGS: …', undefined, origin);
    const name = scanner.line() || `group_${header[1]}`;
    const count = scanner.fits(Number(header[2]), 2, 'elements');
    // Some writers announce no flags and write one, so the members are counted from the end.
    const numbers = new IntList();
    while (!scanner.sees(END)) numbers.push(scanner.integer());
    if (numbers.length < count) scanner.fail(`Group '${name}' lists fewer than the ${count} elements it announces.`);
    const members = numbers.view().subarray(numbers.length - count);
    this.regions.push({ name, cells: members.map(this.cellIndex).filter((cell) => cell >= 0) });
  }

  private readBoundary(): void {
    const scanner: Scanner = this.scanner;
    const origin = scanner.skip();
    const line = scanner.line();
    // The name is 32 columns wide and may hold blanks and digits, so wider gaps are tried first.
    const header =
      /^(.*?\S)\s{2,}([01])\s+(\d+)\s+(\d+)(\s+\d+)*$/.exec(line) ?? /^(.*?\S)\s+([01])\s+(\d+)\s+(\d+)/.exec(line);
    if (!header) scanner.fail("Expected a boundary's name, its kind (0 or 1) and two counts.", undefined, origin);
    const [name, byFaces, valueCount] = [header[1], header[2] === '1', Number(header[4])];
    const faces = new RaggedBuilder();
    for (let left = scanner.fits(Number(header[3]), 2, 'boundary entries'); left > 0; left--) {
      if (byFaces) this.readFace(faces);
      else faces.items.push(scanner.integer());
      for (let value = 0; value < valueCount; value++) scanner.real();
    }
    this.boundaries.push(byFaces ? { name, faces: faces.view() } : { name, nodes: faces.items.view() });
  }

  private readFace(faces: RaggedBuilder): void {
    const scanner: Scanner = this.scanner;
    const origin = scanner.skip();
    const [tag, , number] = [scanner.integer(), scanner.integer(), scanner.integer()];
    if (this.cellIndex(tag) < 0) scanner.fail(`Cell ${tag} is used but never defined.`);
    const corners = listAt(this.levels[this.dimension].elements.view(), this.cellIndex(tag));
    const side =
      this.dimension === 3
        ? SOLID_FACES[corners.length]?.[corners.length === 8 ? BRICK_FACES[number - 1] : number - 1]
        : number >= 1 && number <= corners.length && [number - 1, number % corners.length];
    if (!side) scanner.fail(`Cell ${tag} has no face ${number}.`);
    for (const corner of side) faces.items.push(corners[corner]);
    faces.end(origin);
  }
}
