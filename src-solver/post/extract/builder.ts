import type { Vector3 } from '../../support/vector.ts';
import { trianglesOf, type Shape } from '../scene/layer.ts';

/** Triangles, with the edges of the mesh that lie on them. */
export interface Surface extends Shape {
  readonly meshLines: Uint32Array;
}

/** Gathers a shape whose size is not known beforehand. */
export class ShapeBuilder {
  readonly points: number[] = [];
  readonly values: number[] = [];
  readonly triangles: number[] = [];
  readonly lines: number[] = [];

  /** Gives the new point's index. */
  point(position: Vector3, value = 0): number {
    this.points.push(position[0], position[1], position[2]);
    return this.values.push(value) - 1;
  }

  polyline(positions: readonly Vector3[], valueAt: (index: number) => number): void {
    positions.forEach((position, index) => {
      const point = this.point(position, valueAt(index));
      if (index > 0) this.lines.push(point - 1, point);
    });
  }

  toLines(): Shape {
    const { points, values, lines } = this;
    return { points: new Float32Array(points), values: new Float64Array(values), lines: new Uint32Array(lines) };
  }

  toSurface(): Surface {
    const { points, values, lines } = this.toLines();
    return { points, values, polygons: trianglesOf(new Uint32Array(this.triangles)), meshLines: lines as Uint32Array };
  }
}
