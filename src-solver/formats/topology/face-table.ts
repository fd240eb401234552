import { RaggedBuilder } from './lists.ts';

/** Finds faces by their set of nodes, in constant time however many faces meet at a node. */
export class FaceTable {
  readonly faces = new RaggedBuilder();
  /** Face index plus one; 0 is free. */
  private readonly slots: Int32Array;
  private readonly slotsPerNode: number;

  constructor(mostFaces: number, nodeCount: number) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1.25 * mostFaces + 16)));
    this.slotsPerNode = this.slots.length / nodeCount;
  }

  /** The face's index, or -1. */
  find(face: Int32Array, length: number): number {
    return this.slots[this.slotOf(face, length)] - 1;
  }

  findOrAdd(face: Int32Array, length: number): number {
    const slot = this.slotOf(face, length);
    if (this.slots[slot] === 0) {
      this.faces.add(face, length);
      this.slots[slot] = this.faces.count;
    }
    return this.slots[slot] - 1;
  }

  /** Whether the given nodes go round in the same direction as those stored for the face. */
  runsSameWay(index: number, face: Int32Array, length: number): boolean {
    const items = this.faces.items.data;
    const first = this.faces.start.data[index];
    if (length === 2) return items[first] === face[0];
    let at = 0;
    while (at < length && items[first + at] !== face[0]) at++;
    return items[first + ((at + 1) % length)] === face[1];
  }

  /** Double hashing. The first probe follows the lowest node, which keeps neighbouring faces close in memory. */
  private slotOf(face: Int32Array, length: number): number {
    let lowest = face[0];
    let hash = 0;
    for (let i = 0; i < length; i++) {
      lowest = Math.min(lowest, face[i]);
      const mixed = Math.imul(face[i] + 1, 0x9e3779b1);
      hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
    }
    const mask = this.slots.length - 1;
    const step = (hash >>> 4) | 1;
    let slot = (Math.floor(lowest * this.slotsPerNode) + (hash >>> 27)) & mask;
    while (this.slots[slot] !== 0 && !this.hasNodes(this.slots[slot] - 1, face, length)) slot = (slot + step) & mask;
    return slot;
  }

  private hasNodes(index: number, face: Int32Array, length: number): boolean {
    const items = this.faces.items.data;
    const first = this.faces.start.data[index];
    const end = this.faces.start.data[index + 1];
    if (end - first !== length) return false;
    for (let i = 0; i < length; i++) {
      let at = first;
      while (at < end && items[at] !== face[i]) at++;
      if (at === end) return false;
    }
    return true;
  }
}
