/** Fluent's `.msh` and `.cas`: bracketed sections, in text or binary (Fluent user's guide, "Case and Data File Formats"). */
import { IntList, RaggedBuilder } from '../../topology/lists.ts';
import { NodeTable } from '../nodes.ts';
import type { Scanner } from '../scanner.ts';

/** Faces or cells `first` to `last`, in the file's numbering. */
export interface Zone {
  readonly id: number;
  readonly first: number;
  readonly last: number;
  readonly type: number;
}

const [OPEN, CLOSE, QUOTE, BACKSLASH] = [40, 41, 34, 92];
const BINARY_END = 'End of Binary Section';

export class FluentSections {
  dimension = 0;
  readonly nodes = new NodeTable();
  /** In the order of `faceZones`. */
  readonly faces = new RaggedBuilder();
  readonly cells0 = new IntList();
  readonly cells1 = new IntList();
  readonly faceZones: Zone[] = [];
  readonly cellZones: Zone[] = [];
  readonly labels = new Map<number, { type: string; name: string }>();
  /** Ranges of faces that only cover others: refined parents, and the overlaps of a sliding interface. */
  readonly coveringFaces: [first: number, last: number][] = [];
  announcedFaces = 0;
  /** Bytes in a real number of the current section; 0 for text. */
  private realBytes = 0;

  constructor(private readonly scanner: Scanner) {
    while (!scanner.atEnd()) {
      scanner.expect('(');
      // Binary sections add 2000 (single precision) or 3000 (double) to the index.
      const index = scanner.integer();
      this.realBytes = index >= 3000 ? 8 : index >= 2000 ? 4 : 0;
      const hasBody = this.readSection(this.realBytes ? index % 1000 : index);
      if (this.realBytes && (hasBody || !scanner.sees(')'))) {
        scanner.isBinary = true;
        scanner.skipPast(BINARY_END);
      }
      this.skipToClose(index > 1);
    }
  }

  /** Returns whether it has gone into the section's body. */
  private readSection(kind: number): boolean {
    if (kind === 10) return this.readNodes();
    if (kind === 13) return this.readFaces();
    if (kind === 2) this.dimension = this.scanner.integer();
    else if (kind === 4) this.readMachine();
    else if (kind === 12) this.readCells();
    else if (kind === 39 || kind === 45) this.readLabel();
    else if (kind === 59 || kind === 61) {
      const [first, last] = this.header(2);
      this.coveringFaces.push([first, last]);
    }
    return false;
  }

  /** Moves past the bracket that closes the current list. Settings are Scheme, which has escapes; comments have none. */
  private skipToClose(hasEscapes: boolean): void {
    const { scanner } = this;
    let inString = false;
    for (let depth = 1, at = scanner.at; at < scanner.bytes.length; at++) {
      const byte = scanner.bytes[at];
      if (byte === BACKSLASH && hasEscapes) at++;
      else if (byte === QUOTE) inString = !inString;
      else if (byte === OPEN && !inString) depth++;
      else if (byte === CLOSE && !inString && --depth === 0) {
        scanner.at = at + 1;
        return;
      }
    }
    scanner.fail(
      'The file ends before this section is closed.',
      'It may have been cut short. Export or copy it again.',
    );
  }

  private header(least: number): number[] {
    const { scanner } = this;
    const values: number[] = [];
    scanner.expect('(');
    while (values.length < least || !scanner.accept(')')) values.push(scanner.hexadecimal());
    return values;
  }

  /** Zone 0 gives the totals, before or after the data. */
  private zoneHeader(what: string): number[] {
    const values = this.header(3);
    const { length } = this.scanner.bytes;
    if (values[2] > length) this.scanner.fail(`The file announces ${values[2]} ${what}, but has only ${length} bytes.`);
    return values;
  }

  private openBody(count: number, what: string): void {
    this.scanner.isBinary ||= this.realBytes > 0;
    this.scanner.fits(count, 4, what);
    this.scanner.expect('(');
  }

  private closeBody(): void {
    if (!this.realBytes) this.scanner.expect(')');
  }

  private index(): number {
    return this.realBytes ? this.scanner.binaryInteger(4) : this.scanner.hexadecimal();
  }

  private real(): number {
    return this.realBytes ? this.scanner.binaryReal(this.realBytes) : this.scanner.real();
  }

  /** Machine type 60 is the little-endian one. */
  private readMachine(): void {
    if (!this.scanner.accept('(')) return;
    this.scanner.littleEndian = this.scanner.integer() === 60;
    this.skipToClose(false);
  }

  private readNodes(): boolean {
    const [zone, first, last, , axes = this.dimension] = this.zoneHeader('nodes');
    if (zone === 0 || this.scanner.sees(')')) return false;
    if (axes !== 2 && axes !== 3) this.scanner.fail('Nodes must have 2 or 3 coordinates.');
    this.dimension ||= axes;
    this.openBody(last - first + 1, 'nodes');
    for (let tag = first; tag <= last; tag++) {
      this.nodes.tags.push(tag);
      this.nodes.place(this.real(), this.real(), axes === 3 ? this.real() : 0);
    }
    this.closeBody();
    return true;
  }

  private readCells(): void {
    const [id, first, last, type] = this.zoneHeader('cells');
    if (id !== 0) this.cellZones.push({ id, first, last, type });
  }

  private readFaces(): boolean {
    const [id, first, last, type, shape = 0] = this.zoneHeader('faces');
    if (id === 0) this.announcedFaces = last;
    if (id === 0 || this.scanner.sees(')')) return false;
    this.faceZones.push({ id, first, last, type });
    this.openBody(last - first + 1, 'faces');
    for (let face = first; face <= last; face++) {
      const origin = this.realBytes ? this.scanner.at : this.scanner.skip();
      // Mixed (0) and polygonal (5) zones give each face's node count.
      const size = shape >= 2 && shape <= 4 ? shape : this.scanner.fits(this.index(), 2, 'nodes of one face');
      for (let node = 0; node < size; node++) this.faces.items.push(this.index());
      this.faces.end(origin);
      this.cells0.push(this.index());
      this.cells1.push(this.index());
    }
    this.closeBody();
    return true;
  }

  /** Here, and only here, a zone's number is decimal. */
  private readLabel(): void {
    const { scanner } = this;
    scanner.expect('(');
    const [id, type] = [scanner.integer(), scanner.word()];
    if (!scanner.sees(')')) this.labels.set(id, { type, name: scanner.word() });
    this.skipToClose(true);
  }
}
