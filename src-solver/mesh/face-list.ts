import type { Mesh } from './mesh.ts';

type Faces = Pick<Mesh, 'faceStart' | 'faceNodes' | 'left' | 'right'>;

/** The face arrays of a mesh, filled in order: interior faces first. Sizes are upper bounds. */
export class FaceList {
  count = 0;
  private interiorCount = 0;
  private readonly faces: Faces;

  constructor(faceCount: number, interiorCount: number, nodeCount: number) {
    this.faces = {
      faceStart: new Int32Array(faceCount + 1),
      faceNodes: new Int32Array(nodeCount),
      left: new Int32Array(faceCount),
      right: new Int32Array(interiorCount),
    };
  }

  /** Adds the face with the nodes `nodes[start .. end)`; `right` is −1 on the boundary. */
  add(nodes: ArrayLike<number>, start: number, end: number, left: number, right: number): void {
    const { faceStart, faceNodes } = this.faces;
    let at = faceStart[this.count];
    for (let node = start; node < end; node++) faceNodes[at++] = nodes[node];
    this.faces.left[this.count] = left;
    if (right >= 0) this.faces.right[this.interiorCount++] = right;
    faceStart[++this.count] = at;
  }

  finish(): Faces {
    const { faceStart, faceNodes, left, right } = this.faces;
    const trim = (array: Int32Array, length: number): Int32Array =>
      array.length === length ? array : array.slice(0, length);
    return {
      faceStart: trim(faceStart, this.count + 1),
      faceNodes: trim(faceNodes, faceStart[this.count]),
      left: trim(left, this.count),
      right: trim(right, this.interiorCount),
    };
  }
}
