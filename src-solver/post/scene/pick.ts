import { add, scale, vectorAt } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { project, type Camera, type Size } from './camera.ts';
import { forEachTriangle, type Layer } from './layer.ts';

export interface Hit {
  readonly layer: string;
  /** The index of the polygon or segment in its layer. */
  readonly cell: number;
  readonly position: Vector3;
  readonly value?: number;
}

/** How near a line the pointer must be, and how far behind a surface the line may lie [pixels]. */
const REACH = 6;

interface Candidate {
  /** The highest wins. */
  readonly rank: number;
  readonly layer: Layer;
  readonly cell: number;
  readonly corners: readonly number[];
  readonly weights: readonly number[];
}

function candidatesIn(layer: Layer, screen: Float64Array, x: number, y: number): Candidate[] {
  const found: Candidate[] = [];
  const offer = (cell: number, corners: number[], weights: number[], bonus: number): void => {
    const depth = corners.reduce((sum, corner, k) => sum + weights[k] * screen[3 * corner + 2], 0);
    found.push({ rank: depth + bonus, layer, cell, corners, weights });
  };
  const areaTo = (a: number, b: number): number =>
    (screen[3 * a] - x) * (screen[3 * b + 1] - y) - (screen[3 * b] - x) * (screen[3 * a + 1] - y);
  if (layer.polygons) {
    forEachTriangle(layer.polygons, (a, b, c, polygon) => {
      const u = areaTo(b, c);
      const v = areaTo(c, a);
      const w = areaTo(a, b);
      const sum = u + v + w;
      if (u / sum >= 0 && v / sum >= 0 && w / sum >= 0) offer(polygon, [a, b, c], [u / sum, v / sum, w / sum], 0);
    });
  }
  for (let at = 0; layer.lines && at < layer.lines.length; at += 2) {
    const [a, b] = [layer.lines[at], layer.lines[at + 1]];
    const [toX, toY] = [x - screen[3 * a], y - screen[3 * a + 1]];
    const [dx, dy] = [screen[3 * b] - screen[3 * a], screen[3 * b + 1] - screen[3 * a + 1]];
    const share = Math.max(0, Math.min(1, (toX * dx + toY * dy) / (dx * dx + dy * dy) || 0));
    const miss = Math.hypot(toX - share * dx, toY - share * dy);
    if (miss < REACH) offer(at / 2, [a, b], [1 - share, share], 2 * REACH - miss);
  }
  return found;
}

/** What is drawn at a pixel. Of layers in one plane, the later wins, as it does on the screen. */
export function pick(layers: readonly Layer[], camera: Camera, size: Size, x: number, y: number): Hit | undefined {
  const candidates = layers
    .filter((layer) => layer.pickable ?? layer.polygons !== undefined)
    .flatMap((layer) => candidatesIn(layer, project(camera, size, layer.points), x, y));
  if (candidates.length === 0) return undefined;
  const { layer, cell, corners, weights } = candidates.reduce((best, next) =>
    next.rank > best.rank - 1e-6 ? next : best,
  );
  const { values, cellValues, points } = layer;
  return {
    layer: layer.id,
    cell,
    position: corners.map((corner, k) => scale(vectorAt(points, corner), weights[k])).reduce(add),
    value: values ? corners.reduce((sum, corner, k) => sum + weights[k] * values[corner], 0) : cellValues?.[cell],
  };
}
