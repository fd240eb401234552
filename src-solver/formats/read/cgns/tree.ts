/** The CGNS tree in HDF5: a node is a group with a `label` attribute and its value in the data set ` data`. */
import type { Group } from 'h5wasm';
import { InputError } from '../../../support/errors.ts';
import type { Hdf5 } from '../../hdf5.ts';
import { decodeName, MAX_FILE_BYTES, type MeshFile } from '../source.ts';

type Numbers = Int8Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

/** Deflate shrinks nothing by more than this. */
const BEST_COMPRESSION = 1032;

export class CgnsNode {
  private below?: CgnsNode[];

  constructor(
    private readonly file: MeshFile,
    private readonly library: Hdf5,
    private readonly group: Group,
    readonly name = '',
  ) {}

  /** Nodes have no lines or useful bytes, so the place is the path in the tree. */
  fail(message: string, hint?: string): never {
    throw new InputError({ file: this.file.path, path: [this.group.path], message, hint });
  }

  children(label: string): CgnsNode[] {
    return this.all().filter((node) => node.attribute('label') === label);
  }

  child(name: string): CgnsNode | undefined {
    return this.all().find((node) => node.name === name);
  }

  need(name: string): CgnsNode {
    return this.child(name) ?? this.fail(`The node ${name} is missing.`);
  }

  text(): string {
    const { buffer, byteOffset, byteLength } = this.values();
    return decodeName(new Uint8Array(buffer, byteOffset, byteLength));
  }

  integers(): Int32Array {
    const values = this.values();
    if (values instanceof Int32Array) return values;
    return new Int32Array(values.length).map((_, at) => {
      const value = Number(values[at]);
      return value === (value | 0) ? value : this.fail(`${value} is no count or index.`);
    });
  }

  reals(): Float32Array | Float64Array {
    const values = this.values();
    if (!(values instanceof Float32Array || values instanceof Float64Array)) this.fail('Expected real numbers.');
    const bad = values.findIndex((value) => !Number.isFinite(value));
    return bad < 0 ? values : this.fail(`Value ${bad + 1} is ${values[bad]}.`);
  }

  private attribute(name: string): unknown {
    return this.group.attrs[name]?.value;
  }

  private all(): CgnsNode[] {
    return (this.below ??= this.group.keys().flatMap((name) => {
      const entry = this.group.get(name);
      if (!(entry instanceof this.library.Group)) return [];
      const node = new CgnsNode(this.file, this.library, entry, decodeName(new TextEncoder().encode(name)));
      return node.attribute('type') === 'LK' ? node.followLink() : node;
    }));
  }

  /** Links within the file are followed. Those to other files, as a rule to solutions, are left out. */
  private followLink(): CgnsNode[] {
    const target = this.group.keys().includes(' file') ? undefined : this.group.get(' link');
    if (target instanceof this.library.Group) return [new CgnsNode(this.file, this.library, target, this.name)];
    this.file.note(`${this.group.path} is a link to another file, which is not followed.`);
    return [];
  }

  private values(): Numbers {
    const data = this.group.keys().includes(' data') ? this.group.get(' data') : undefined;
    if (!(data instanceof this.library.Dataset)) return new Int32Array(0);
    const { total_size: count, size } = data.metadata;
    const room = this.file.bytes.length * (data.filters.length > 0 ? BEST_COMPRESSION : 1);
    if (count < 0 || count * size > Math.min(room, MAX_FILE_BYTES)) {
      this.fail(`The node announces ${count} values, which the file has no room for.`);
    }
    const { value } = data;
    if (typeof value === 'number') return Float64Array.of(value);
    if (!ArrayBuffer.isView(value)) this.fail('Expected an array of numbers.');
    return value as Numbers;
  }
}
