/** Gmsh's MSH format, versions 2, 4.0 and 4.1, as text or binary (Gmsh reference manual, "MSH file format"). */
import type { ElementType } from '../element-types.ts';
import { Scanner } from '../scanner.ts';
import type { MeshFile, Parsed } from '../source.ts';
import { GmshContent } from './content.ts';
import { GMSH_TYPES } from './types.ts';

export function readGmsh(file: MeshFile): Parsed {
  return new GmshReader(new Scanner(file)).read();
}

class GmshReader {
  private readonly content = new GmshContent();
  private version = 0;
  private sizeBytes = 8;

  constructor(private readonly scanner: Scanner) {}

  read(): Parsed {
    const { scanner } = this;
    const seen = new Set<string>();
    while (!scanner.atEnd()) {
      scanner.expect('$');
      const section = scanner.line();
      if (this.readSection(section)) scanner.expect(`$End${section}`);
      else scanner.skipPast(`$End${section}`);
      seen.add(section);
    }
    if (!seen.has('Elements')) scanner.unexpected('the section $Elements');
    return { format: `Gmsh ${this.version.toFixed(1)}`, mesh: this.content.toMesh(scanner) };
  }

  private readSection(section: string): boolean {
    const isOld = this.version < 3;
    if (section === 'MeshFormat') this.readFormat();
    else if (section === 'PhysicalNames') this.readNames();
    else if (section === 'Entities' || section === 'PartitionedEntities') this.readEntities(section !== 'Entities');
    else if (isOld && (section === 'Nodes' || section === 'ParametricNodes')) this.readNodeList(section !== 'Nodes');
    else if (section === 'Nodes') this.forEachBlock('nodes', () => this.readNodeBlock());
    else if (section !== 'Elements') return false;
    else if (isOld) this.readElementList();
    else this.forEachBlock('elements', () => this.readElementBlock());
    return true;
  }

  private readonly int = (): number => (this.scanner.isBinary ? this.scanner.binaryInteger(4) : this.scanner.integer());

  private readonly size = (): number =>
    this.scanner.isBinary ? this.scanner.binaryInteger(this.sizeBytes) : this.scanner.integer();

  /** Node and element numbers grew from `int` to `size_t` in version 4.1. */
  private get tag(): () => number {
    return this.version > 4 ? this.size : this.int;
  }

  private real(): number {
    return this.scanner.isBinary ? this.scanner.binaryReal(8) : this.scanner.real();
  }

  /** The bounding box of an empty entity may be infinite. */
  private skipReals(count: number): void {
    if (this.scanner.isBinary) this.scanner.take(8 * count);
    else for (let i = 0; i < count; i++) this.scanner.word();
  }

  private intList(): number[] {
    return Array.from({ length: this.scanner.fits(this.size(), 2, 'tags') }, this.int);
  }

  private checkDimension(dimension: number): number {
    return dimension >= 0 && dimension <= 3 ? dimension : this.scanner.fail(`${dimension} is not a dimension.`);
  }

  private elementType(): ElementType {
    const type = this.int();
    return GMSH_TYPES[type] ?? this.scanner.fail(`Element type ${type} is not known.`, 'Save the mesh at first order.');
  }

  private readFormat(): void {
    const { scanner } = this;
    this.version = scanner.real();
    if (![2, 4].includes(Math.floor(this.version))) {
      scanner.fail(`Version ${this.version} of the Gmsh format cannot be read.`, 'Save it as version 4.1 or 2.2.');
    }
    const isBinary = scanner.integer() !== 0;
    this.sizeBytes = scanner.integer() === 4 ? 4 : 8;
    if (!isBinary) return;
    scanner.skipLine();
    scanner.isBinary = true;
    scanner.littleEndian = scanner.bytes[scanner.at] === 1;
    if (this.int() !== 1) scanner.fail('The mark of the byte order is damaged.');
  }

  private readNames(): void {
    const { scanner } = this;
    for (let left = scanner.fits(scanner.integer(), 4, 'names'); left > 0; left--) {
      // Version 2.0 gives no dimension.
      const numbers = [scanner.integer()];
      if (!scanner.sees('"')) numbers.unshift(scanner.integer());
      const name = scanner.line().replace(/^"(.*)"$/, '$1');
      const { levels } = this.content;
      for (const level of numbers.length > 1 ? [levels[this.checkDimension(numbers[1])]] : levels) {
        level.names.set(numbers[0], name);
      }
    }
  }

  private readEntities(isPartitioned: boolean): void {
    if (isPartitioned) {
      this.size();
      for (let ghosts = 2 * this.size(); ghosts > 0; ghosts--) this.int();
    }
    const counts = this.content.levels.map(() => this.scanner.fits(this.size(), 8, 'entities'));
    counts.forEach((count, dimension) => {
      for (let entity = 0; entity < count; entity++) {
        const tag = this.int();
        const parentDimension = isPartitioned ? this.int() : dimension;
        if (isPartitioned) {
          this.int();
          this.intList();
        }
        this.skipReals(dimension === 0 && this.version > 4 ? 3 : 6);
        const groups = this.intList();
        // A cut between partitions inherits the groups of the volume that it runs through.
        if (parentDimension === dimension) this.content.levels[dimension].groupsOfEntity.set(tag, groups);
        if (dimension > 0) this.intList();
      }
    });
  }

  /** In version 2 a count is text, also in a binary file. */
  private countLine(what: string): number {
    const count = this.scanner.fits(this.scanner.integer(), 8, what);
    this.scanner.skipLine();
    return count;
  }

  private readNodeList(isParametric: boolean): void {
    const { nodes } = this.content;
    for (let left = this.countLine('nodes'); left > 0; left--) {
      nodes.tags.push(this.int());
      nodes.place(this.real(), this.real(), this.real());
      if (!isParametric) continue;
      const dimension = this.checkDimension(this.int());
      this.int();
      this.skipReals(dimension % 3);
    }
  }

  private readElementList(): void {
    const { scanner } = this;
    for (let left = this.countLine('elements'); left > 0;) {
      // Text gives number, type and tag count for each element. Binary gives type, run length and tag count for a run.
      if (!scanner.isBinary) this.int();
      const type = this.elementType();
      const run = scanner.isBinary ? scanner.fits(this.int(), 8, 'elements') : 1;
      const tagCount = this.int();
      for (let element = 0; element < run; element++, left--) {
        const origin = scanner.at;
        if (scanner.isBinary) this.int();
        const group = tagCount > 0 ? this.int() : 0;
        const entity = tagCount > 1 ? this.int() : 0;
        for (let tag = 2; tag < tagCount; tag++) this.int();
        this.content.readElement(type, entity, origin, this.int).join(group);
      }
    }
  }

  /** `readBlock` returns how many items it read. */
  private forEachBlock(what: string, readBlock: () => number): void {
    const origin = this.scanner.at;
    const blocks = this.scanner.fits(this.size(), 8, 'blocks');
    const total = this.scanner.fits(this.size(), 4, what);
    // The range of the numbers that follow.
    if (this.version > 4) for (let bound = 0; bound < 2; bound++) this.size();
    let found = 0;
    for (let block = 0; block < blocks; block++) found += readBlock();
    if (found !== total)
      this.scanner.fail(`The section announces ${total} ${what}, but has ${found}.`, undefined, origin);
  }

  private blockEntity(): { dimension: number; entity: number } {
    const pair = [this.int(), this.int()];
    const [dimension, entity] = this.version > 4 ? pair : pair.reverse();
    return { dimension: this.checkDimension(dimension), entity };
  }

  private readNodeBlock(): number {
    const { nodes } = this.content;
    const { dimension } = this.blockEntity();
    const parameters = this.int() === 0 ? 0 : dimension;
    const count = this.scanner.fits(this.size(), 8, 'nodes');
    if (this.version > 4) for (let node = 0; node < count; node++) nodes.tags.push(this.size());
    for (let node = 0; node < count; node++) {
      if (this.version === 4) nodes.tags.push(this.int());
      nodes.place(this.real(), this.real(), this.real());
      this.skipReals(parameters);
    }
    return count;
  }

  private readElementBlock(): number {
    const { dimension, entity } = this.blockEntity();
    const type = this.elementType();
    const groups = this.content.levels[dimension].groupsOfEntity.get(entity) ?? [];
    const count = this.scanner.fits(this.size(), 2 * type.nodeCount, 'elements');
    for (let element = 0; element < count; element++) {
      this.tag();
      const level = this.content.readElement(type, entity, this.scanner.at, this.tag);
      for (const group of groups) level.join(group);
    }
    return count;
  }
}
