import type { Mesh } from './mesh.ts';

const LEAF_SIZE = 4;

/** A bounding-box tree over some faces of a mesh, as segments in 2-D and as fans of triangles in 3-D. */
export class SurfaceTree {
  /** Three corners for each piece; a segment repeats its second. */
  private readonly corners: Float64Array;
  private readonly faceOfPiece: Int32Array;
  private readonly order: Int32Array;
  /** Low and high corner of each node. Node n has children 2n and 2n + 1, which halve its part of `order`. */
  private readonly boxes: Float64Array;
  private readonly planar: boolean;
  private readonly point = new Float64Array(3);
  private nearestPiece = 0;
  private nearestSquared = 0;

  constructor(mesh: Mesh, faces: ArrayLike<number>) {
    [this.corners, this.faceOfPiece] = cutIntoPieces(mesh, faces);
    const count = this.faceOfPiece.length;
    this.planar = mesh.dimension === 2;
    this.order = this.faceOfPiece.map((_, piece) => piece);
    this.boxes = new Float64Array(6 * 2 ** (2 + Math.ceil(Math.log2(1 + count / LEAF_SIZE))));
    this.build(1, 0, count);
  }

  /** The face that the last call of `distanceTo` found nearest. */
  get nearestFace(): number {
    return this.faceOfPiece[this.nearestPiece];
  }

  /** The search starts from the last answer, so it is quickest for points that lie close to one another. */
  distanceTo(x: number, y: number, z: number): number {
    if (this.order.length === 0) return Infinity;
    this.point[0] = x;
    this.point[1] = y;
    this.point[2] = z;
    this.nearestSquared = this.squaredToPiece(this.nearestPiece);
    this.search(1, 0, this.order.length);
    return Math.sqrt(this.nearestSquared);
  }

  private build(node: number, start: number, end: number): void {
    const { corners, order } = this;
    const box = this.boxes
      .subarray(6 * node, 6 * node + 6)
      .fill(Infinity, 0, 3)
      .fill(-Infinity, 3);
    for (let at = start; at < end; at++) {
      for (let entry = 0; entry < 9; entry++) {
        box[entry % 3] = Math.min(box[entry % 3], corners[9 * order[at] + entry]);
        box[3 + (entry % 3)] = Math.max(box[3 + (entry % 3)], corners[9 * order[at] + entry]);
      }
    }
    if (end - start <= LEAF_SIZE) return;
    const widths = [0, 1, 2].map((axis) => box[3 + axis] - box[axis]);
    const axis = widths.indexOf(Math.max(...widths));
    const key = (at: number): number => corners[at] + corners[at + 3] + corners[at + 6];
    order.subarray(start, end).sort((a, b) => key(9 * a + axis) - key(9 * b + axis));
    this.build(2 * node, start, (start + end) >> 1);
    this.build(2 * node + 1, (start + end) >> 1, end);
  }

  private search(node: number, start: number, end: number): void {
    if (end - start <= LEAF_SIZE) {
      for (let at = start; at < end; at++) {
        const squared = this.squaredToPiece(this.order[at]);
        if (squared >= this.nearestSquared) continue;
        this.nearestSquared = squared;
        this.nearestPiece = this.order[at];
      }
      return;
    }
    const middle = (start + end) >> 1;
    const toLow = this.squaredToBox(2 * node);
    const toHigh = this.squaredToBox(2 * node + 1);
    if (toLow <= toHigh && toLow < this.nearestSquared) this.search(2 * node, start, middle);
    if (toHigh < this.nearestSquared) this.search(2 * node + 1, middle, end);
    if (toLow > toHigh && toLow < this.nearestSquared) this.search(2 * node, start, middle);
  }

  private squaredToBox(node: number): number {
    const { boxes, point } = this;
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) {
      const below = boxes[6 * node + axis] - point[axis];
      const above = point[axis] - boxes[6 * node + 3 + axis];
      if (below > 0) squared += below * below;
      else if (above > 0) squared += above * above;
    }
    return squared;
  }

  private squaredToPiece(piece: number): number {
    const { corners, point } = this;
    return this.planar
      ? squaredToSegment(point, corners, 9 * piece, 9 * piece + 3)
      : squaredToTriangle(point, corners, 9 * piece);
  }
}

function cutIntoPieces(mesh: Mesh, faces: ArrayLike<number>): [corners: Float64Array, faceOfPiece: Int32Array] {
  const { nodes, faceStart, faceNodes } = mesh;
  const corners: number[] = [];
  const faceOfPiece: number[] = [];
  for (const face of Array.from(faces)) {
    const loop = Array.from(faceNodes.subarray(faceStart[face], faceStart[face + 1]), (node) => [
      nodes[3 * node],
      nodes[3 * node + 1],
      nodes[3 * node + 2],
    ]);
    const mean = [0, 1, 2].map((axis) => loop.reduce((sum, point) => sum + point[axis], 0) / loop.length);
    const pieces =
      loop.length <= 3
        ? [[loop[0], loop[1], loop[loop.length - 1]]]
        : loop.map((point, at) => [mean, point, loop[(at + 1) % loop.length]]);
    for (const [a, b, c] of pieces) {
      corners.push(...a, ...b, ...c);
      faceOfPiece.push(face);
    }
  }
  return [Float64Array.from(corners), Int32Array.from(faceOfPiece)];
}

// prettier-ignore
function squaredToSegment(p: Float64Array, c: Float64Array, a: number, b: number): number {
  const ex = c[b] - c[a], ey = c[b + 1] - c[a + 1], ez = c[b + 2] - c[a + 2];
  const px = p[0] - c[a], py = p[1] - c[a + 1], pz = p[2] - c[a + 2];
  const along = px * ex + py * ey + pz * ez, length = ex * ex + ey * ey + ez * ez;
  const share = along <= 0 ? 0 : along >= length ? 1 : along / length;
  const dx = px - share * ex, dy = py - share * ey, dz = pz - share * ez;
  return dx * dx + dy * dy + dz * dz;
}

/** To the triangle's plane if the foot lies inside it, and else to the nearest edge that the foot lies beyond. */
// prettier-ignore
function squaredToTriangle(p: Float64Array, c: Float64Array, a: number): number {
  const ux = c[a + 3] - c[a], uy = c[a + 4] - c[a + 1], uz = c[a + 5] - c[a + 2];
  const vx = c[a + 6] - c[a], vy = c[a + 7] - c[a + 1], vz = c[a + 8] - c[a + 2];
  const px = p[0] - c[a], py = p[1] - c[a + 1], pz = p[2] - c[a + 2];
  const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
  const wx = ny * pz - nz * py, wy = nz * px - nx * pz, wz = nx * py - ny * px;
  // The foot's barycentric coordinates along u and v, times |n|².
  const whole = nx * nx + ny * ny + nz * nz;
  const s = vx * wx + vy * wy + vz * wz, t = -(ux * wx + uy * wy + uz * wz);
  const height = nx * px + ny * py + nz * pz;
  if (s > 0 && t > 0 && s + t < whole) return (height * height) / whole;
  return Math.min(
    t <= 0 ? squaredToSegment(p, c, a, a + 3) : Infinity,
    s <= 0 ? squaredToSegment(p, c, a, a + 6) : Infinity,
    s + t >= whole ? squaredToSegment(p, c, a + 3, a + 6) : Infinity,
  );
}
