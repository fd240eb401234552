/** A field along a line or a wall, for plots and tables. */
import { nodesOf } from '../../mesh/lookup.ts';
import { between, distance, vectorAt } from '../../mesh/vectors.ts';
import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { siteOfFace, type Grid, type Scalar } from '../domain.ts';
import { faceFit } from '../sampling/fit.ts';
import { lineSamples } from '../sampling/line.ts';
import { surfaceNeighbours } from '../sampling/topology.ts';
import { planeLevels, type Plane } from './contour.ts';

/** A row of NaN parts two stretches. */
export type Curve = Readonly<Record<'distance' | 'x' | 'y' | 'z' | 'value', Float64Array>>;

interface Row {
  readonly position: Vector3;
  readonly distance: number;
  readonly value: number;
}

const GAP: Row = { position: [NaN, NaN, NaN], distance: NaN, value: NaN };

function curveOf(rows: readonly Row[]): Curve {
  const column = (of: (row: Row) => number): Float64Array => Float64Array.from(rows, of);
  const [x, y, z] = [0, 1, 2].map((axis) => column(({ position }) => position[axis]));
  return { distance: column((row) => row.distance), x, y, z, value: column((row) => row.value) };
}

/** A row for each cell that the line crosses, and for each boundary that it meets. */
export function lineCurve(grid: Grid, from: Vector3, to: Vector3, value: Scalar): Curve {
  const samples = lineSamples(grid, from, to);
  const read = samples.read(value);
  const rows = Array.from({ length: samples.count }, (_, sample) => {
    const position = samples.position(sample);
    const row = { position, distance: distance(from, position), value: read(sample) };
    return sample > 0 && !samples.neighbours!(sample).includes(sample - 1) ? [GAP, row] : [row];
  });
  return curveOf(rows.flat());
}

/** A face's stretch of a wall's curve. It meets others where their keys agree. */
interface Link {
  readonly keys: readonly [from: number, to: number];
  readonly ends: readonly [Vector3, Vector3];
  read(): number;
}

/** Joins links end to start: open chains from their heads, and then loops. */
function chained(links: readonly Link[]): Row[] {
  const startingAt = new Map(links.map((link) => [link.keys[0], link]));
  const ends = new Set(links.map(({ keys }) => keys[1]));
  const unused = new Set(links);
  const rows: Row[] = [];
  let travelled = 0;
  for (const head of [...links.filter(({ keys }) => !ends.has(keys[0])), ...links]) {
    if (unused.has(head) && rows.length > 0) rows.push(GAP);
    for (let link: Link | undefined = head; link && unused.delete(link); link = startingAt.get(link.keys[1])) {
      const length = distance(...link.ends);
      rows.push({ position: between(...link.ends, 0.5), distance: travelled + length / 2, value: link.read() });
      travelled += length;
    }
  }
  return rows;
}

function linksOnPlane(grid: Grid, faces: readonly number[], plane: Plane, value: Scalar): Link[] {
  const { mesh } = grid;
  const levels = planeLevels(mesh, plane);
  const neighbours = surfaceNeighbours(mesh, faces);
  return faces.flatMap((face): Link[] => {
    const edges = Array.from(nodesOf(mesh, face), (node, k) => [nodesOf(mesh, face).at(k - 1)!, node]);
    const crossings = [
      edges.find(([a, b]) => levels[a] > 0 && levels[b] <= 0),
      edges.find(([a, b]) => levels[a] <= 0 && levels[b] > 0),
    ].filter((edge) => edge !== undefined);
    if (crossings.length < 2) return [];
    const [first, last] = crossings.map(([a, b]) => ({
      key: Math.min(a, b) * levels.length + Math.max(a, b),
      at: between(vectorAt(mesh.nodes, a), vectorAt(mesh.nodes, b), levels[a] / (levels[a] - levels[b])),
    }));
    const read = (): number => faceFit(grid, face, neighbours)(value)(between(first.at, last.at, 0.5));
    return [{ keys: [first.key, last.key], ends: [first.at, last.at], read }];
  });
}

/** Along boundary faces in their order on the wall. In 3-D, along the line in which `plane` cuts them. */
export function wallCurve(grid: Grid, faces: readonly number[], plane: Plane, value: Scalar): Curve {
  const { mesh } = grid;
  if (faces.length === 0) throw new InputError({ message: 'Choose a boundary to plot along.' });
  const linkOf = (face: number): Link => {
    const [from, to] = nodesOf(mesh, face);
    const ends = [vectorAt(mesh.nodes, from), vectorAt(mesh.nodes, to)] as const;
    return { keys: [from, to], ends, read: () => value(siteOfFace(mesh, face)) };
  };
  const links = mesh.dimension === 2 ? faces.map(linkOf) : linksOnPlane(grid, faces, plane, value);
  if (links.length === 0) throw new InputError({ message: 'The plane does not cut this boundary.' });
  return curveOf(chained(links));
}
