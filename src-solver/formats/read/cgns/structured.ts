import { type Grid, type GridBoundary, type Index3, product, SIDES } from '../../../mesh/grid/grid.ts';
import type { CgnsNode } from './tree.ts';
import { type Condition, readConditions, readCoordinates } from './zone.ts';

export function readStructuredZone(zone: CgnsNode, dimension: number): Grid {
  const counts = zone.integers().subarray(0, dimension);
  if (counts.length < dimension || counts.some((count) => count < 1)) zone.fail("The zone's sizes are not valid.");
  const size: Index3 = [counts[0], counts[1], counts[2] ?? 1];
  const points = readCoordinates(zone, product(size));
  const boundaries = readConditions(zone).flatMap((condition) => boundaryOf(condition, size, dimension));
  return { name: zone.name, size, points, boundaries };
}

function boundaryOf(
  { node, name, location, isRange, indices }: Condition,
  size: Index3,
  dimension: number,
): GridBoundary[] {
  const low: [number, number, number] = [Infinity, Infinity, dimension === 2 ? 0 : Infinity];
  const high: [number, number, number] = [0, 0, 0];
  indices.forEach((index, at) => {
    const axis = at % dimension;
    if (index < 1 || index > size[axis]) node.fail(`The index ${index} lies outside the zone.`);
    low[axis] = Math.min(low[axis], index - 1);
    high[axis] = Math.max(high[axis], index - 1);
  });
  if (!isRange && indices.length !== dimension * product(low.map((first, axis) => high[axis] - first + 1))) {
    node.fail('The listed points do not fill a rectangle.', 'Export boundary conditions as ranges.');
  }
  // Faces and cells are counted by their lowest node, so their ranges stop one node short.
  const short = location === 'Vertex' ? 0 : 1;
  const isSide = (axis: number): boolean =>
    size[axis] > 1 && low[axis] === high[axis] && (low[axis] === 0 || low[axis] >= size[axis] - 1 - short);
  const stated = ['IFaceCenter', 'JFaceCenter', 'KFaceCenter'].indexOf(location);
  const sides = (stated < 0 ? [0, 1, 2] : [stated]).filter(isSide);
  // A range of faces one cell wide is ambiguous, unless an index lies past the last cell.
  const axis =
    sides.find((other) => low[other] === size[other] - 1) ?? sides.find((other) => size[other] > 2) ?? sides[0];
  if (axis === undefined) return [];
  const end: Index3 = [high[0] + short, high[1] + short, high[2] + short];
  return [{ name, side: SIDES[2 * axis + Number(low[axis] > 0)], range: [low, end], baffle: true }];
}
