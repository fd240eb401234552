import { type Grid, type Index3, product, SIDES } from '../grid/grid.ts';
import { type BlockSpec, cornerAt } from './block.ts';
import type { MeshedEdge } from './edges.ts';

/**
 * Fills a block from its edges by transfinite interpolation (Gordon and Hall). The blending weights follow the spacing
 * along the edges (Soni), so grading carries into the interior. A side depends on its own edges alone, which makes
 * neighbours agree.
 */
export function fillBlock(block: BlockSpec, edges: readonly MeshedEdge[]): Grid {
  const dimension = block.cells.length;
  const perAxis = edges.length / dimension;
  const count = (axis: number): number => edges[axis * perAxis]?.shares.length ?? 1;
  const size: Index3 = [count(0), count(1), count(2)];
  const corners = Float64Array.from(
    Array.from({ length: 2 ** dimension }, (_, bits) => cornerAt(block, [bits & 1, (bits >> 1) & 1, bits >> 2])).flat(),
  );
  const blender = new Blender(edges, corners, dimension);
  const points = new Float64Array(3 * product(size));
  const index = new Int32Array(3);
  for (let node = 0; 3 * node < points.length; node++) {
    index[0] = node % size[0];
    index[1] = Math.floor(node / size[0]) % size[1];
    index[2] = Math.floor(node / (size[0] * size[1]));
    blender.place(index, points, 3 * node);
  }
  const boundaries = SIDES.flatMap((side) => {
    const name = block.sides?.[side];
    return name === undefined ? [] : [{ name, side, baffle: block.baffles?.includes(side) }];
  });
  return { name: block.name, size, points, boundaries };
}

class Blender {
  /** Where the node lies in the unit square or cube; it starts from the last node's. */
  private readonly position = new Float64Array(3);
  private readonly perAxis: number;

  constructor(
    private readonly edges: readonly MeshedEdge[],
    private readonly corners: Float64Array,
    private readonly dimension: number,
  ) {
    this.perAxis = edges.length / dimension;
  }

  /** The sum of the blends of the edges along each axis, less the corners, which all blends but one count again. */
  place(index: Int32Array, out: Float64Array, at: number): void {
    const { edges, corners, dimension, perAxis } = this;
    this.locate(index);
    for (let edge = 0; edge < edges.length; edge++) {
      const axis = Math.floor(edge / perAxis);
      const weight = this.weight(edge % perAxis, axis);
      const point = edges[edge].points[index[axis]];
      for (let c = 0; c < 3; c++) out[at + c] += weight * point[c];
    }
    for (let corner = 0; 3 * corner < corners.length; corner++) {
      const weight = (dimension - 1) * this.weight(corner, -1);
      for (let c = 0; c < 3; c++) out[at + c] -= weight * corners[3 * corner + c];
    }
  }

  /** Each coordinate is the blend of its edges' shares, weighted by the others: a fixed point, found by iteration. */
  private locate(index: Int32Array): void {
    const { edges, position, perAxis } = this;
    for (let pass = 0, change = 1; change > 1e-15 && pass < 200; pass++) {
      change = 0;
      for (let axis = 0; axis < this.dimension; axis++) {
        const first = edges[axis * perAxis].shares[index[axis]];
        let share = first;
        for (let bits = 1; bits < perAxis; bits++) {
          const excess = edges[axis * perAxis + bits].shares[index[axis]] - first;
          if (excess !== 0) share += this.weight(bits, axis) * excess;
        }
        change += Math.abs(share - position[axis]);
        position[axis] = share;
      }
    }
  }

  /** The multilinear weight of the edge along `skipped`, or the corner, whose bits say at which ends it lies. */
  private weight(bits: number, skipped: number): number {
    let weight = 1;
    for (let axis = 0; axis < this.dimension; axis++) {
      if (axis === skipped) continue;
      weight *= bits & 1 ? this.position[axis] : 1 - this.position[axis];
      bits >>= 1;
    }
    return weight;
  }
}
