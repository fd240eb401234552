/** The share of each cell that lies in a source's region. */
import { nodesOf } from '../../mesh/lookup.ts';
import type { Geometry, Mesh } from '../../mesh/mesh.ts';
import { between, cross, distance, dot, norm, subtract, vectorAt } from '../../mesh/vectors.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { SourceEntry } from '../sections/sources.ts';
import { valueAt, type Context } from './context.ts';

type Region = NonNullable<SourceEntry['region']>;
type Test = (point: Vector3) => boolean;

function testsOf({ box, sphere, cylinder, where }: Region, { resolver, mesh: { dimension } }: Context): Test[] {
  const tests: Test[] = [];
  if (box) {
    const [a, b] = [resolver.vector(box.min, dimension), resolver.vector(box.max, dimension)];
    tests.push((point) => point.every((value, k) => (value - a[k]) * (value - b[k]) <= 0));
  }
  if (sphere) {
    const [centre, radius] = [resolver.vector(sphere.centre, dimension), resolver.number(sphere.radius)];
    tests.push((point) => distance(point, centre) <= radius);
  }
  if (cylinder) {
    const [from, to] = [resolver.vector(cylinder.from, dimension), resolver.vector(cylinder.to, dimension)];
    const [axis, radius] = [subtract(to, from), resolver.number(cylinder.radius)];
    tests.push((point) => {
      const along = dot(subtract(point, from), axis) / dot(axis, axis);
      return along >= 0 && along <= 1 && distance(point, between(from, to, along)) <= radius;
    });
  }
  if (where) {
    const condition = resolver.expression(where);
    tests.push((point) => valueAt(condition, point) > 0);
  }
  return tests;
}

/**
 * The barycentric centroids of the equal parts of a simplex cut n times each way (Freudenthal's subdivision). In the
 * simplex 0 < u < v < … < 1 they are the points in steps of 1/(n corners) whose remainders are 1, 2, … in some order.
 */
function latticeOf(corners: number, n: number): number[][] {
  const steps = n * corners;
  let points = [[0]];
  for (let axis = 1; axis < corners; axis++) {
    points = points.flatMap((point) =>
      Array.from({ length: steps }, (_, step) => step)
        .filter((step) => step > point.at(-1)! && point.every((other) => (step - other) % corners !== 0))
        .map((step) => [...point, step]),
    );
  }
  return points.map((point) => point.map((step, k) => ((point[k + 1] ?? steps) - step) / steps));
}

/** The triangles (2-D) or tetrahedra between a cell's centre and one of its faces, with their sizes. */
function simplicesOf(
  mesh: Mesh,
  geometry: Geometry,
  cell: number,
  face: number,
): { corners: Vector3[]; size: number }[] {
  const apex = vectorAt(geometry.cellCentre, cell);
  const nodes = Array.from(nodesOf(mesh, face), (node) => vectorAt(mesh.nodes, node));
  const span = (a: Vector3, b: Vector3): Vector3 => cross(subtract(a, apex), subtract(b, apex));
  if (mesh.dimension === 2) return [{ corners: [apex, ...nodes], size: norm(span(nodes[0], nodes[1])) }];
  const middle = vectorAt(geometry.faceCentre, face);
  return nodes.map((node, index) => {
    const next = nodes[(index + 1) % nodes.length];
    return { corners: [apex, middle, node, next], size: Math.abs(dot(span(node, next), subtract(middle, apex))) };
  });
}

/** A cell whose nodes and centre disagree is sampled, so that a total does not jump as the mesh is refined. */
function sharesWhere(isInside: Test, { mesh, geometry }: Context): Float64Array {
  const shares = new Float64Array(mesh.cellCount).map((_, cell) =>
    Number(isInside(vectorAt(geometry.cellCentre, cell))),
  );
  const nodes = new Uint8Array(mesh.nodes.length / 3).map((_, node) => Number(isInside(vectorAt(mesh.nodes, node))));
  const eachSide = (visit: (cell: number, face: number) => void): void =>
    [mesh.left, mesh.right].forEach((cells) => cells.forEach(visit));

  const cut = new Map<number, { inside: number; whole: number }>();
  eachSide((cell, face) => {
    for (let at = mesh.faceStart[face]; at < mesh.faceStart[face + 1]; at++) {
      if (nodes[mesh.faceNodes[at]] !== shares[cell]) cut.set(cell, { inside: 0, whole: 0 });
    }
  });
  const lattice = mesh.dimension === 2 ? latticeOf(3, 8) : latticeOf(4, 3);
  eachSide((cell, face) => {
    const sums = cut.get(cell);
    if (!sums) return;
    for (const { corners, size } of simplicesOf(mesh, geometry, cell, face)) {
      for (const weights of lattice) {
        const point: [number, number, number] = [0, 0, 0];
        for (let k = 0; k < corners.length; k++)
          for (let axis = 0; axis < 3; axis++) point[axis] += weights[k] * corners[k][axis];
        const weight = geometry.axisymmetric ? size * point[1] : size;
        sums.whole += weight;
        if (isInside(point)) sums.inside += weight;
      }
    }
  });
  for (const [cell, { inside, whole }] of cut) shares[cell] = inside / whole;
  return shares;
}

function membersOf(region: Region, name: string, { mesh, resolver }: Context): Float64Array {
  const members = new Float64Array(mesh.cellCount);
  const block = mesh.blocks.find((candidate) => candidate.name === name);
  const zone = mesh.regions.find((candidate) => candidate.name === name);
  if (zone) zone.cells.forEach((cell) => (members[cell] = 1));
  else if (block) members.fill(1, block.firstCell, block.firstCell + block.cells.reduce((a, b) => a * b));
  else {
    const hint = didYouMean(
      name,
      [...mesh.regions, ...mesh.blocks].map((part) => part.name),
    );
    resolver.fail(resolver.pathOf(region, 'name'), `The mesh has no block or region "${name}".`, hint);
  }
  return members;
}

export function regionShares(region: Region, context: Context): Float64Array {
  const tests = testsOf(region, context);
  const members = region.name === undefined ? undefined : membersOf(region, region.name, context);
  const shares =
    members && tests.length === 0 ? members : sharesWhere((point) => tests.every((test) => test(point)), context);
  members?.forEach((member, cell) => (shares[cell] *= member));
  if (shares.some((share) => share > 0)) return shares;
  return context.resolver.fail(region, 'The region holds no part of any cell.', 'Check its position and units.');
}
