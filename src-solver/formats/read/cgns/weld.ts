import { sequence } from '../../topology/lists.ts';
import { extentOf } from '../nodes.ts';

/** Of the whole mesh's size. Zones cut from one mesh share their nodes exactly, and wall cells can be very thin. */
const TOLERANCE = 1e-11;

/** Lists the nodes of all zones, and gives nodes of different zones that coincide one number. */
export function weldZones(points: readonly Float64Array[]): { nodes: Float64Array; numbers: Int32Array[] } {
  if (points.length === 1) return { nodes: points[0], numbers: [sequence(points[0].length / 3)] };
  const starts = [0];
  for (const { length } of points) starts.push(starts.at(-1)! + length / 3);
  const total = starts.at(-1)!;
  const nodes = new Float64Array(3 * total);
  const zoneOf = new Int32Array(total);
  points.forEach((own, zone) => {
    nodes.set(own, 3 * starts[zone]);
    zoneOf.fill(zone, starts[zone], starts[zone + 1]);
  });

  // Sorted along a slanted line, which no row of nodes is likely to cross squarely, twins are next to each other.
  const key = new Float64Array(total).map(
    (_, node) => 0.4812118 * nodes[3 * node] + 0.6931472 * nodes[3 * node + 1] + 0.5363771 * nodes[3 * node + 2],
  );
  const order = sequence(total).sort((a, b) => key[a] - key[b]);
  const reach = TOLERANCE * Math.max(...extentOf(points));
  const number = sequence(total);
  order.forEach((node, at) => {
    for (let before = at - 1; before >= Math.max(at - 64, 0) && key[node] - key[order[before]] <= reach; before--) {
      const other = order[before];
      const isNear = [0, 1, 2].every((axis) => Math.abs(nodes[3 * node + axis] - nodes[3 * other + axis]) <= reach);
      if (isNear && zoneOf[other] !== zoneOf[node]) number[node] = number[other];
    }
  });
  return { nodes, numbers: points.map((_, zone) => number.subarray(starts[zone], starts[zone + 1])) };
}
