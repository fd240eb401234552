import type { Vector3 } from '../../support/vector.ts';
import { coordinatesAlong } from '../blocks/box.ts';
import type { Curve } from '../blocks/curves.ts';
import { distribute, refined } from '../blocks/grading.ts';
import type { Grid, GridBoundary, Index3 } from '../grid/grid.ts';
import { hullShape, type HullShape, type Offsets, type Revolved } from './hull-shape.ts';
import { frontOf, marchRays, type Ray } from './march.ts';

/** Lengths are in metres. Sizes that are left out suit inviscid flow. */
export interface HullSpec {
  readonly body: Offsets | Revolved;
  /** Along the hull, round one side from keel to waterline, and away from it. */
  readonly cells: Index3;
  /** Ahead of the bow, and as many behind the stern. */
  readonly endCells?: number;
  /** The distance to the outer boundaries; 1.5 lengths if left out. */
  readonly farField?: number;
  /** The height of the cells on the hull. */
  readonly first?: number;
  /** The length of the cells at bow and stern. */
  readonly ends?: number;
}

export const endCellsOf = ({ endCells, cells }: HullSpec): number => endCells ?? Math.ceil(cells[0] / 5);

/**
 * An O-H grid below the plane z = 0: blocks ahead of, beside and behind the body, on each side. i runs with x, j from
 * the keel to the waterline and k outwards. Where the body has no breadth, the two sides join on the centre plane.
 *
 * Two marches give the nodes. One, from the waterline, gives each layer's x and its distance from the body, so that
 * lines fan out from bow and stern; the other, from each section, gives the direction in the cross plane.
 */
export function hullGrids(spec: HullSpec, refine: number): Grid[] {
  const shape = hullShape(spec.body);
  const length = shape.stern - shape.bow;
  const { farField = 1.5 * length, ends = (0.25 * length) / spec.cells[0], first = ends } = spec;
  const stations = stationsOf(shape, spec, farField, ends, refine);
  const sections = stations.map((x) =>
    girthNodes(shape.section(Math.min(Math.max(x, shape.bow), shape.stern)), spec.cells[1], refine),
  );
  const breadths = sections.map((nodes) => Math.max(...nodes.map(([y]) => y)));
  const firstStep = (0.05 * ends) / refine;
  const meridians = marchRays(frontOf(stations.map((x, i) => [x, breadths[i], 0])), 'upright', farField, firstStep);

  const layers = distribute({ first }, spec.cells[2], farField, refine);
  const size: Index3 = [stations.length, sections[0].length, layers.length];
  const points = new Float64Array(3 * size[0] * size[1] * size[2]);
  meridians.forEach((meridian, i) => {
    const rays = crossRays(sections[i], farField, firstStep);
    layers.forEach((share, k) => {
      const [x, breadth] = meridian(share * farField);
      rays.forEach((ray, j) => {
        const [y, depth] = ray(breadth - breadths[i]);
        points.set([x, j === 0 ? 0 : y, j === size[1] - 1 ? 0 : -depth], 3 * (i + size[0] * (j + size[1] * k)));
      });
    });
  });
  const endCells = refined(endCellsOf(spec), refine);
  const cuts = [0, endCells, size[0] - 1 - endCells, size[0] - 1];
  return [1, -1].flatMap((side) => [0, 1, 2].map((part) => cutBlock({ size, points }, cuts, part, side)));
}

function stationsOf({ bow, stern }: HullShape, spec: HullSpec, reach: number, ends: number, refine: number): number[] {
  const segments = [
    { to: bow, cells: endCellsOf(spec), grading: { last: ends } },
    { to: stern, cells: spec.cells[0], grading: { first: ends, last: ends } },
    { to: stern + reach, cells: endCellsOf(spec), grading: { first: ends } },
  ];
  return coordinatesAlong({ from: bow - reach, segments }, refine);
}

/** Nodes crowd towards the keel as a section narrows, since the flow turns sharply there. */
function girthNodes(section: Curve, cells: number, refine: number): Vector3[] {
  if (section.length === 0) return Array.from({ length: refined(cells, refine) + 1 }, () => [0, 0, 0]);
  const depth = section.at(0)[1];
  const meanBreadth = [0.1, 0.3, 0.5, 0.7, 0.9].reduce((sum, share) => sum + section.at(share)[0], 0) / 5;
  const narrowness = Math.max(0, 1 - meanBreadth / (0.6 * depth));
  return Array.from(distribute({ ratio: 1 + 3 * narrowness ** 2 }, cells, section.length, refine), (share) => {
    const [y, z] = section.at(share);
    // A sliver of breadth would let nodes of the two sides merge where their faces do not.
    return [y < (0.02 * depth) / refined(cells, refine) ? 0 : y, z, 0];
  });
}

/** A section that has shrunk to a point sends out straight rays. */
function crossRays(section: readonly Vector3[], reach: number, firstStep: number): Ray[] {
  if (section[0][1] > 0) return marchRays(frontOf(section), 'quadrant', reach, firstStep);
  const point = section.map((_, j): Vector3 => {
    const angle = ((Math.PI / 2) * j) / (section.length - 1);
    return [1e-30 * Math.sin(angle), 1e-30 * Math.cos(angle), 0];
  });
  return marchRays(frontOf(point), 'quadrant', reach, firstStep);
}

function cutBlock(whole: Pick<Grid, 'size' | 'points'>, cuts: readonly number[], part: number, side: number): Grid {
  const [wholeCount, nj, nk] = whole.size;
  const ni = cuts[part + 1] - cuts[part] + 1;
  const points = new Float64Array(3 * ni * nj * nk);
  for (let row = 0; row < nj * nk; row++) {
    const start = 3 * (cuts[part] + wholeCount * row);
    points.set(whole.points.subarray(start, start + 3 * ni), 3 * ni * row);
  }
  for (let at = 1; at < points.length; at += 3) points[at] *= side;
  const boundaries: GridBoundary[] = [
    { name: 'hull', side: 'kmin' },
    { name: 'waterplane', side: 'jmax' },
    { name: 'inlet', side: 'imin' },
    { name: 'outlet', side: 'imax' },
    { name: 'far', side: 'kmax' },
  ];
  const name = `${['ahead', 'beside', 'behind'][part]}_${side > 0 ? 'starboard' : 'port'}`;
  return { name, size: [ni, nj, nk], points, boundaries };
}
