/** Surfaces that carry a field. Each cell or face is a fan of triangles about its centre, whatever its shape. */
import { nodesOf } from '../../mesh/lookup.ts';
import { between, distance, dot, vectorAt } from '../../mesh/vectors.ts';
import { siteOfFace, type Grid, type Scalar } from '../domain.ts';
import { trianglesOf, type Shape } from '../scene/layer.ts';
import { ShapeBuilder, type Surface } from './builder.ts';
import { forEachCut } from './contour.ts';
import { nodeValues } from './node-values.ts';

type Numbers = Float32Array | Float64Array | number[];

/**
 * Makes a fan's centre the running mean of its corners, of which `corner` is number `count`. The cell's own value would
 * stand out from its smoothed nodes wherever the field curves, and make iso-lines zigzag.
 */
function blend(points: Numbers, values: Numbers, centre: number, corner: number, count: number): void {
  for (let k = 0; k < 3; k++) points[3 * centre + k] += (points[3 * corner + k] - points[3 * centre + k]) / count;
  values[centre] += (values[corner] - values[centre]) / count;
}

/** The whole of a 2-D mesh. Its points are the nodes and then the cell centres. */
export function planarSurface(grid: Grid, value: Scalar): Surface {
  const { nodes, faceStart, faceNodes, left, right, cellCount } = grid.mesh;
  const nodeCount = nodes.length / 3;
  const points = new Float32Array(3 * (nodeCount + cellCount));
  points.set(nodes);
  const values = new Float64Array(nodeCount + cellCount);
  values.set(nodeValues(grid, value));

  const corners = new Uint32Array(3 * (left.length + right.length));
  const counts = new Uint16Array(cellCount);
  let end = 0;
  [left, right].forEach((cells, flip) => {
    for (let face = 0; face < cells.length; face++) {
      const [from, centre] = [faceNodes[faceStart[face] + flip], nodeCount + cells[face]];
      corners[end++] = from;
      corners[end++] = faceNodes[faceStart[face] + 1 - flip];
      corners[end++] = centre;
      blend(points, values, centre, from, ++counts[cells[face]]);
    }
  });
  return { points, values, polygons: trianglesOf(corners), meshLines: new Uint32Array(faceNodes) };
}

/** Adds one patch, with points of its own so that a jump to the next patch stays sharp. */
function addPatch(builder: ShapeBuilder, { mesh, geometry }: Grid, faces: readonly number[], value: Scalar): void {
  const pointOf = new Map<number, number>();
  const weights = new Map<number, number>();
  const first = builder.triangles.length;
  for (const face of faces) {
    const centre = vectorAt(geometry.faceCentre, face);
    const own = value(siteOfFace(mesh, face));
    const middle = builder.point(centre, own);
    const corners = Array.from(nodesOf(mesh, face), (node) => {
      const position = vectorAt(mesh.nodes, node);
      const point = pointOf.get(node) ?? builder.point(position);
      const weight = 1 / distance(position, centre);
      pointOf.set(node, point);
      weights.set(point, (weights.get(point) ?? 0) + weight);
      builder.values[point] += weight * own;
      return point;
    });
    corners.forEach((corner, k) => {
      const next = corners[(k + 1) % corners.length];
      if (mesh.dimension === 2) return void builder.lines.push(corner, middle);
      builder.triangles.push(corner, next, middle);
      builder.lines.push(corner, next);
    });
  }
  for (const [point, weight] of weights) builder.values[point] /= weight;
  const { points, values, triangles } = builder;
  for (let at = first, count = 0; at < triangles.length; at += 3) {
    count = triangles[at + 2] === triangles[at - 1] ? count + 1 : 1;
    blend(points, values, triangles[at + 2], triangles[at], count);
  }
}

function buildPatches(grid: Grid, patches: readonly (readonly number[])[], value: Scalar): ShapeBuilder {
  const builder = new ShapeBuilder();
  for (const faces of patches) addPatch(builder, grid, faces, value);
  return builder;
}

/** Boundary faces of a 3-D mesh, given patch by patch. */
export const boundarySurface = (grid: Grid, patches: readonly (readonly number[])[], value: Scalar): Surface =>
  buildPatches(grid, patches, value).toSurface();

/** Boundary faces of a 2-D mesh. */
export const boundaryLines = (grid: Grid, patches: readonly (readonly number[])[], value: Scalar): Shape =>
  buildPatches(grid, patches, value).toLines();

/** Where `levels` is zero in a 3-D mesh: a slice or an iso-surface. */
export function levelSurface(grid: Grid, levels: Float64Array, value: Scalar): Surface {
  const { nodes, cellCount } = grid.mesh;
  const cuts: number[] = [];
  const isUsed = new Uint8Array(levels.length);
  forEachCut(grid.mesh, levels, (cell, a, b, c, d) => {
    cuts.push(cell, a, b, c, d);
    isUsed[a] = isUsed[b] = isUsed[c] = isUsed[d] = 1;
  });
  const atNodes = nodeValues(grid, value, isUsed);

  const builder = new ShapeBuilder();
  const pointOfEdge = new Map<number, number>();
  const pointBetween = (a: number, b: number): number => {
    const key = Math.min(a, b) * levels.length + Math.max(a, b);
    if (!pointOfEdge.has(key)) {
      const share = levels[a] / (levels[a] - levels[b]);
      const position = between(vectorAt(nodes, a), vectorAt(nodes, b), share);
      pointOfEdge.set(key, builder.point(position, atNodes[a] + share * (atNodes[b] - atNodes[a])));
    }
    return pointOfEdge.get(key)!;
  };

  const centres = new Int32Array(cellCount);
  const counts = new Uint16Array(cellCount);
  for (let at = 0; at < cuts.length; at += 5) {
    const cell = cuts[at];
    const from = pointBetween(cuts[at + 1], cuts[at + 2]);
    const to = pointBetween(cuts[at + 3], cuts[at + 4]);
    if (counts[cell]++ === 0) centres[cell] = builder.point([0, 0, 0]);
    blend(builder.points, builder.values, centres[cell], from, counts[cell]);
    builder.triangles.push(from, to, centres[cell]);
    builder.lines.push(from, to);
  }
  return builder.toSurface();
}

/** Faces that meet at more than about 35° make an edge of the outline. */
const CREASE_COSINE = 0.82;

/** The boundary of a 2-D mesh; in 3-D, the creases of the boundary and the borders of its patches. */
export function outline({ mesh, geometry }: Grid, omitted: readonly string[] = []): Shape {
  const builder = new ShapeBuilder();
  const add = (a: number, b: number): void =>
    builder.polyline([vectorAt(mesh.nodes, a), vectorAt(mesh.nodes, b)], () => 0);
  const firstFaceAt = new Map<number, number>();
  for (const { firstFace, faceCount } of mesh.patches.filter(({ name }) => !omitted.includes(name))) {
    for (let face = firstFace; face < firstFace + faceCount; face++) {
      nodesOf(mesh, face).forEach((node, k, corners) => {
        const next = corners[(k + 1) % corners.length];
        if (mesh.dimension === 2) return k === 0 ? add(node, next) : undefined;
        const key = Math.min(node, next) * (mesh.nodes.length / 3) + Math.max(node, next);
        const other = firstFaceAt.get(key);
        if (other === undefined) return void firstFaceAt.set(key, face);
        const cosine = dot(vectorAt(geometry.faceNormal, face), vectorAt(geometry.faceNormal, other));
        if (other < firstFace || cosine < CREASE_COSINE) add(node, next);
      });
    }
  }
  return { ...builder.toLines(), values: undefined };
}
