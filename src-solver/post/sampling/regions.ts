/** Samples of boundaries, volumes and planes. */
import { nodesOf } from '../../mesh/lookup.ts';
import { add, cross, distance, dot, scale, subtract, unit, vectorAt } from '../../mesh/vectors.ts';
import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { boundsOf, lazy, siteOfFace, sitePosition, type Grid } from '../domain.ts';
import { cutCells, planeLevels, type Plane } from '../extract/contour.ts';
import { climb } from './climb.ts';
import { cellFit, faceFit } from './fit.ts';
import { lineSamples } from './line.ts';
import type { Samples } from './samples.ts';
import { facesNear, surfaceNeighbours } from './topology.ts';

const cornersOf = ({ mesh }: Grid, faces: Iterable<number>): Vector3[] =>
  [...new Set([...faces].flatMap((face) => [...nodesOf(mesh, face)]))].map((node) => vectorAt(mesh.nodes, node));

/** Remembers the last answer: from step to step an extreme seldom changes its cell. */
function keepLast<T>(compute: (key: number) => T): (key: number) => T {
  let last: { key: number; value: T } | undefined;
  return (key) => (last = last?.key === key ? last : { key, value: compute(key) }).value;
}

export function boundarySamples(grid: Grid, faces: readonly number[]): Samples {
  const { mesh, geometry } = grid;
  const facesBeside = lazy(() => surfaceNeighbours(mesh, faces));
  const sampleOf = lazy(() => new Map(faces.map((face, sample) => [face, sample])));
  const fitOf = keepLast((face) => faceFit(grid, face, facesBeside()));
  const position = (sample: number): Vector3 => vectorAt(geometry.faceCentre, faces[sample]);
  // An axis has no area, so it is measured by length.
  const isAxis = faces.every((face) => geometry.faceArea[face] === 0);
  const lengthOf = (face: number): number => distance(...(cornersOf(grid, [face]) as [Vector3, Vector3]));
  return {
    count: faces.length,
    position,
    size: (sample) => (isAxis ? lengthOf(faces[sample]) : geometry.faceArea[faces[sample]]),
    area: (sample) => scale(vectorAt(geometry.faceNormal, faces[sample]), geometry.faceArea[faces[sample]]),
    neighbours: (sample) => facesBeside()(faces[sample]).map((face) => sampleOf().get(face)!),
    read: (value) => (sample) => value(siteOfFace(mesh, faces[sample])),
    peak: (value, sign, sample) =>
      climb(fitOf(faces[sample])(value), sign, position(sample), cornersOf(grid, [faces[sample]])),
  };
}

/** Cells, and with no weight the boundary faces beside them, where extremes often lie. */
export function volumeSamples(grid: Grid, cells?: Int32Array): Samples {
  const { mesh, geometry } = grid;
  const sites = cells && withBoundarySites(grid, cells);
  const siteOf = (sample: number): number => (sites ? sites[sample] : sample);
  const around = keepLast((cell) => {
    const facesOf = facesNear(mesh, [cell]);
    return { fit: cellFit(grid, cell, facesOf), corners: cornersOf(grid, facesOf(cell)) };
  });
  return {
    count: sites?.length ?? siteOfFace(mesh, mesh.left.length),
    position: (sample) => sitePosition(grid, siteOf(sample)),
    size: (sample) => (siteOf(sample) < mesh.cellCount ? geometry.cellVolume[siteOf(sample)] : 0),
    read: (value) => (sites ? (sample) => value(sites[sample]) : value),
    peak(value, sign, sample) {
      const site = siteOf(sample);
      const position = sitePosition(grid, site);
      if (site >= mesh.cellCount) return { position, value: value(site) };
      const { fit, corners } = around(site);
      return climb(fit(value), sign, position, corners);
    },
  };
}

function withBoundarySites({ mesh }: Grid, cells: Int32Array): number[] {
  const members = new Set(cells);
  const sites = [...members];
  for (let face = mesh.right.length; face < mesh.left.length; face++) {
    if (members.has(mesh.left[face])) sites.push(siteOfFace(mesh, face));
  }
  return sites;
}

/** The line in which a plane meets a 2-D mesh, directed so that its normal is the plane's. */
function lineOfPlane({ mesh }: Grid, { point, normal }: Plane): [Vector3, Vector3] {
  const { min, max } = boundsOf(mesh.nodes);
  const reach = scale(unit([-normal[1], normal[0], 0]), distance(min, max) + distance(min, point));
  return [subtract(point, reach), add(point, reach)];
}

export function planeSamples(grid: Grid, plane: Plane): Samples {
  if (grid.mesh.dimension === 2) return lineSamples(grid, ...lineOfPlane(grid, plane));
  const normal = unit(plane.normal);
  const cuts = cutCells(grid.mesh, planeLevels(grid.mesh, plane));
  const facesOf = facesNear(grid.mesh, cuts.keys());
  const sections = [...cuts].flatMap(([cell, edges]) => {
    const section = sectionOf(edges, normal);
    return section.size > 0 ? [{ ...section, corners: edges.map(([a]) => a), fit: cellFit(grid, cell, facesOf) }] : [];
  });
  if (sections.length === 0) {
    throw new InputError({ message: 'The plane does not cut the mesh.', hint: 'Check its point and units.' });
  }
  return {
    count: sections.length,
    position: (sample) => sections[sample].centre,
    size: (sample) => sections[sample].size,
    area: (sample) => scale(normal, sections[sample].size),
    read: (value) => (sample) => sections[sample].fit(value)(sections[sample].centre),
    peak: (value, sign, sample) => {
      const { fit, centre, corners } = sections[sample];
      return climb(fit(value), sign, centre, corners);
    },
  };
}

/** The area and centroid of a flat polygon, from its directed edges in any order. */
function sectionOf(edges: readonly (readonly Vector3[])[], normal: Vector3): { size: number; centre: Vector3 } {
  const [[apex]] = edges;
  let size = 0;
  let moment: Vector3 = [0, 0, 0];
  for (const [a, b] of edges) {
    const [u, v] = [subtract(a, apex), subtract(b, apex)];
    const part = dot(cross(u, v), normal) / 2;
    size += part;
    moment = add(moment, scale(add(u, v), part / 3));
  }
  return { size: Math.abs(size), centre: add(apex, scale(moment, 1 / size)) };
}
