import type { Vector3 } from '../../support/vector.ts';
import { type Curve, spline } from '../blocks/curves.ts';
import { bisect, distribute, refined } from '../blocks/grading.ts';
import type { Grid, GridBoundary } from '../grid/grid.ts';
import { add, between, distance, subtract, unit } from '../vectors.ts';
import { frontOf, marchRays } from './march.ts';
import { closeTail, type Outline } from './outline.ts';

/** Lengths are in metres. Sizes that are left out suit inviscid flow. */
export interface AerofoilSpec {
  readonly outline: Outline;
  readonly topology: 'O' | 'C';
  /** Round the aerofoil, and away from it. */
  readonly cells: readonly [number, number];
  /** Along each side of a C grid's wake. */
  readonly wakeCells?: number;
  /** The distance to the outer boundary; 50 chords if left out. */
  readonly farField?: number;
  /** The height of the cells on the wall. */
  readonly first?: number;
  /** The length of the cells at the leading edge and at the trailing edge. */
  readonly nose?: number;
  readonly tail?: number;
}

export function wakeCellsOf({ topology, wakeCells, cells }: AerofoilSpec): number {
  return topology === 'O' ? 0 : (wakeCells ?? Math.ceil(cells[0] / 4));
}

/** One block with the boundaries `aerofoil`, `far` and, behind a C grid, `outlet`. i runs clockwise, and j outwards. */
export function aerofoilGrid(spec: AerofoilSpec, refine: number): Grid {
  const isC = spec.topology === 'C';
  const outline = isC || !isBlunt(spec.outline) ? closeTail(spec.outline) : spec.outline;
  const surface = spline(outline.toReversed());
  const mean = surface.length / spec.cells[0];
  const { farField = (50 * surface.length) / 2, nose = 0.1 * mean, tail = 0.1 * mean } = spec;
  const { first = Math.min(nose, tail) } = spec;

  const skin = skinNodes(surface, spec.cells[0], nose, tail, refine);
  const wake = isC ? wakeNodes(skin, farField, wakeCellsOf(spec), tail, refine) : [];
  const base = isC ? [] : baseNodes(skin, isBlunt(outline) ? tail : Infinity, refine);
  const wall = isC ? [...wake.toReversed(), ...skin, ...wake] : [...skin.slice(0, -1), ...base];
  const rays = marchRays(frontOf(wall), isC ? 'upright' : 'closed', farField, (0.02 * Math.min(nose, tail)) / refine);
  if (!isC) rays.push(rays[0]);

  const [ni, nj] = [rays.length, refined(spec.cells[1], refine) + 1];
  const points = new Float64Array(3 * ni * nj);
  distribute({ first }, spec.cells[1], farField, refine).forEach((share, j) => {
    rays.forEach((ray, i) => points.set(ray(share * farField), 3 * (i + ni * j)));
  });
  const boundaries: GridBoundary[] = [
    {
      name: 'aerofoil',
      side: 'jmin',
      baffle: true,
      range: [
        [wake.length, 0, 0],
        [ni - 1 - wake.length, 0, 0],
      ],
    },
    { name: 'far', side: 'jmax' },
    { name: 'outlet', side: 'imin' },
    { name: 'outlet', side: 'imax' },
  ];
  return { name: 'aerofoil', size: [ni, nj, 1], points, boundaries };
}

export function isBlunt(outline: Outline): boolean {
  return distance(outline[0], outline.at(-1)!) > 1e-4 * distance(outline[0], outline[outline.length >> 1]);
}

/** From the trailing edge along the lower side and back along the upper, with a node on the leading edge. */
function skinNodes(surface: Curve, cells: number, nose: number, tail: number, refine: number): Vector3[] {
  const trailing = between(surface.at(0), surface.at(1), 0.5);
  const recedes = (share: number): boolean =>
    distance(surface.at(share + 1e-6), trailing) > distance(surface.at(share - 1e-6), trailing);
  const leading = bisect(recedes, 0.25, 0.75);
  const side = (count: number, from: number): Vector3[] => {
    const shares = distribute({ first: tail, last: nose }, count, Math.abs(leading - from) * surface.length, refine);
    return Array.from(shares, (share) => surface.at(from + share * (leading - from)));
  };
  const nodes = [
    ...side(cells >> 1, 0),
    ...side(cells - (cells >> 1), 1)
      .reverse()
      .slice(1),
  ];
  return distance(nodes[0], nodes.at(-1)!) < 1e-9 * surface.length ? nodes.with(-1, nodes[0]) : nodes;
}

/** Across a blunt trailing edge, from its upper corner to just short of its lower; none if `size` is infinite. */
function baseNodes(skin: readonly Vector3[], size: number, refine: number): Vector3[] {
  if (size === Infinity) return [];
  const [upper, lower] = [skin.at(-1)!, skin[0]];
  const cells = refined(Math.min(Math.ceil(distance(upper, lower) / size), skin.length / refine / 4), refine);
  return Array.from({ length: cells }, (_, at) => between(upper, lower, at / cells));
}

/** The cut leaves along the bisector of the trailing edge, and bends to the x direction within a chord. */
function wakeNodes(skin: readonly Vector3[], length: number, cells: number, first: number, refine: number): Vector3[] {
  const edge = skin[0];
  const [dx, dy] = add(unit(subtract(edge, skin[1])), unit(subtract(edge, skin.at(-2)!)));
  const bend = distance(edge, skin[skin.length >> 1]) / 4;
  return Array.from(distribute({ first }, cells, length, refine).subarray(1), (share) =>
    add(edge, [share * length, (-dy / dx) * bend * Math.expm1((-share * length) / bend), 0]),
  );
}
