import type { CgnsNode } from './tree.ts';

/** x, y, z of each of a zone's nodes. */
export function readCoordinates(zone: CgnsNode, count: number): Float64Array {
  const grid = zone.need('GridCoordinates');
  if (grid.child('CoordinateR')) grid.fail('The coordinates are not Cartesian.', 'Export the mesh in x, y and z.');
  const read = (name: string): ArrayLike<number> => {
    const array = grid.need(`Coordinate${name}`);
    const values = array.reals();
    if (values.length === count) return values;
    return array.fail(`There are ${values.length} values for ${count} nodes.`, 'Export the mesh without rind planes.');
  };
  const [x, y] = [read('X'), read('Y')];
  const z = grid.child('CoordinateZ') && read('Z');
  const points = new Float64Array(3 * count);
  for (let node = 0; node < count; node++) {
    points[3 * node] = x[node];
    points[3 * node + 1] = y[node];
    points[3 * node + 2] = z?.[node] ?? 0;
  }
  return points;
}

export interface Condition {
  readonly node: CgnsNode;
  readonly name: string;
  /** `Vertex`, `FaceCenter` and so on. */
  readonly location: string;
  /** Whether `indices` holds a first and a last index, and not all of them. */
  readonly isRange: boolean;
  readonly indices: Int32Array;
}

/** A zone's boundary conditions. Meshers keep the user's name in the family, and number the conditions themselves. */
export function readConditions(zone: CgnsNode): Condition[] {
  return (zone.child('ZoneBC')?.children('BC_t') ?? []).map((node) => {
    const set =
      ['PointRange', 'PointList', 'ElementRange', 'ElementList'].map((name) => node.child(name)).find(Boolean) ??
      node.fail('The boundary condition has no PointRange or PointList.');
    const family = node.child('FamilyName')?.text().split('/').at(-1);
    return {
      node,
      name: family && family !== 'Unspecified' ? family : node.name,
      location: set.name.startsWith('Element') ? 'FaceCenter' : (node.child('GridLocation')?.text() ?? 'Vertex'),
      isRange: set.name.endsWith('Range'),
      indices: set.integers(),
    };
  });
}
