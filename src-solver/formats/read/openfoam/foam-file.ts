import { IntList, type Ragged, RaggedBuilder } from '../../topology/lists.ts';
import { NodeTable } from '../nodes.ts';
import { Scanner } from '../scanner.ts';
import type { MeshFile } from '../source.ts';

/** The first word of each entry, and the lists of labels among them. */
export type Dictionary = Map<string, string | Int32Array>;

/** One file of a polyMesh: a header, then lists in text or binary. */
export class FoamFile {
  readonly scanner: Scanner;
  private readonly className: string;
  private readonly isBinary: boolean = false;
  private readonly labelBytes: number;
  private readonly scalarBytes: number;

  constructor(file: MeshFile) {
    this.scanner = new Scanner(file, { marks: '(){};"/', comments: true });
    this.scanner.expect('FoamFile');
    const header = this.dictionary();
    const arch = String(header.get('arch'));
    this.className = String(header.get('class'));
    this.isBinary = header.get('format') === 'binary';
    this.scanner.littleEndian = !arch.includes('MSB');
    this.labelBytes = arch.includes('label=64') ? 8 : 4;
    this.scalarBytes = arch.includes('scalar=32') ? 4 : 8;
  }

  points(): Float64Array {
    const { scanner } = this;
    const nodes = new NodeTable();
    const real = (): number => (this.isBinary ? scanner.binaryReal(this.scalarBytes) : scanner.real());
    this.list('points', this.isBinary, () => {
      if (!this.isBinary) scanner.expect('(');
      nodes.place(real(), real(), real());
      if (!this.isBinary) scanner.expect(')');
    });
    return nodes.coordinates();
  }

  /** `most` bounds a list that is written as one value repeated, such as `6{0}`. */
  labels(most: number, into = new IntList()): Int32Array {
    const { scanner } = this;
    const start = scanner.skip();
    const count = scanner.sees('(') ? 0 : scanner.integer();
    if (scanner.accept('{')) {
      if (count > most) scanner.fail(`A list of ${count} labels is too long for this mesh.`);
      const value = scanner.integer();
      scanner.expect('}');
      for (let i = 0; i < count; i++) into.push(value);
    } else {
      scanner.at = start;
      this.list('labels', this.isBinary, () => into.push(this.label()));
    }
    return into.view();
  }

  faces(): Ragged {
    if (this.className.includes('Compact')) return this.compactFaces();
    const faces = new RaggedBuilder();
    const addNode = (): void => faces.items.push(this.label());
    this.list('faces', false, () => {
      const origin = this.scanner.skip();
      this.list('nodes of one face', this.isBinary, addNode);
      faces.end(origin);
    });
    return faces.view();
  }

  /** A list of named dictionaries, as for patches and zones. */
  namedEntries(): { name: string; entries: Dictionary; origin: number }[] {
    const named: { name: string; entries: Dictionary; origin: number }[] = [];
    this.list('entries', false, () => {
      const origin = this.scanner.skip();
      named.push({ name: this.scanner.word(), entries: this.dictionary(), origin });
    });
    return named;
  }

  private label(): number {
    return this.isBinary ? this.scanner.binaryInteger(this.labelBytes) : this.scanner.integer();
  }

  private compactFaces(): Ragged {
    const origin = this.scanner.skip();
    const [start, items] = [this.labels(1), this.labels(0)];
    if (start[0] !== 0 || start.at(-1) !== items.length || start.some((at, face) => at < start[face - 1])) {
      this.scanner.fail("The faces' offsets do not fit the list of their nodes.", undefined, origin);
    }
    return { start, items };
  }

  /** Text lists may leave out their length, and empty binary ones their brackets. */
  private list(what: string, isRaw: boolean, readItem: () => void): void {
    const { scanner } = this;
    if (!isRaw && scanner.accept('(')) {
      while (!scanner.accept(')')) readItem();
      return;
    }
    scanner.isBinary ||= isRaw;
    const count = scanner.fits(scanner.integer(), 2, what);
    if (count === 0 && !scanner.sees('(')) return;
    scanner.expect('(');
    for (let item = 0; item < count; item++) readItem();
    scanner.expect(')');
  }

  private dictionary(): Dictionary {
    const { scanner } = this;
    const entries: Dictionary = new Map();
    scanner.expect('{');
    while (!scanner.accept('}')) {
      if (scanner.accept(';')) continue;
      const key = scanner.word();
      if (key === 'cellLabels') {
        scanner.accept('List<label>');
        entries.set(key, this.labels(1));
      } else entries.set(key, this.firstWordOfValue());
    }
    return entries;
  }

  private firstWordOfValue(): string {
    const first = this.scanner.word();
    for (let word = first, depth = 0; ; word = this.scanner.word()) {
      if (word === '{') depth++;
      if (word === '}' ? --depth <= 0 : word === ';' && depth === 0) return first;
    }
  }
}
