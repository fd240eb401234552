import type { Group } from 'h5wasm';
import { withHdf5File } from '../../hdf5.ts';

export interface TreeNode {
  readonly name: string;
  readonly label: string;
  readonly value?: string | Int32Array | Float32Array | Float64Array;
  /** In CGNS's order, fastest index first; one dimension if left out. */
  readonly shape?: readonly number[];
  /** May be a generator, so that large arrays exist one at a time. */
  readonly children?: Iterable<TreeNode>;
}

export function treeNode(
  name: string,
  label: string,
  value?: TreeNode['value'],
  children?: Iterable<TreeNode>,
): TreeNode {
  return { name, label, value, children };
}

const characters = (text: string): Int8Array => new Int8Array(new TextEncoder().encode(text));

function describe(group: Group, name: string, label: string, type: string): void {
  group.create_attribute('name', name, [], 'A33');
  group.create_attribute('label', label, [], 'A33');
  group.create_attribute('type', type, [], 'A3');
}

function writeNode(parent: Group, { name, label, value, shape, children = [] }: TreeNode): void {
  const group = parent.create_group(name, true);
  const data = typeof value === 'string' ? characters(value) : value;
  const type = data instanceof Int32Array ? 'I4' : data && { 1: 'C1', 4: 'R4', 8: 'R8' }[data.BYTES_PER_ELEMENT];
  describe(group, name, label, type ?? 'MT');
  group.create_attribute('flags', Int32Array.of(1));
  if (data) group.create_dataset({ name: ' data', data, shape: shape?.toReversed() });
  for (const child of children) writeNode(group, child);
}

/** Lays out a tree as the CGNS standard's mapping to HDF5 says. */
export async function treeToBytes(nodes: Iterable<TreeNode>): Promise<Uint8Array> {
  const { bytes } = await withHdf5File(undefined, (file) => {
    describe(file, 'HDF5 MotherNode', 'Root Node of HDF5 File', 'MT');
    file.create_dataset({ name: ' format', data: characters('IEEE_LITTLE_32\0') });
    file.create_dataset({ name: ' hdf5version', data: characters('HDF5 Version 1.8.0'.padEnd(33, '\0')) });
    for (const node of nodes) writeNode(file, node);
  });
  return bytes;
}

/** Makes names that CGNS accepts, and that no sibling has: at most 32 printable ASCII characters, without a slash. */
export function nameMaker(...reserved: string[]): (wanted: string) => string {
  const taken = new Set(reserved);
  return (wanted) => {
    const plain = wanted.trim().replace(/[^ -~]|\/|^\.|^$/gu, '_');
    let name = plain.slice(0, 32).trimEnd();
    for (let copy = 2; taken.has(name); copy++) name = `${plain.slice(0, 31 - `${copy}`.length)}_${copy}`;
    taken.add(name);
    return name;
  };
}
