/** The view of a run before the user has chosen one, and the settings with which new items begin. */
import { between, subtract } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Bounds } from '../domain.ts';
import type { Plane } from '../extract/contour.ts';
import type { Overview } from './overview.ts';
import type { Item, ItemGeometry, View } from './view.ts';

export const UNIT_VECTORS: readonly Vector3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const middlePlane = ({ min, max }: Bounds, axis = 2): Plane => ({
  normal: UNIT_VECTORS[axis],
  point: between(min, max, 0.5),
});

/** Across the flow of a duct: along y, through the middle. */
export function middleLine({ min, max }: Bounds): [Vector3, Vector3] {
  const [x, , z] = between(min, max, 0.5);
  return [
    [x, min[1], z],
    [x, max[1], z],
  ];
}

function geometryOf(kind: ItemGeometry['kind'], overview: Overview, field: string, level: number): ItemGeometry {
  switch (kind) {
    case 'slice':
      return { kind, plane: middlePlane(overview.subject) };
    case 'iso-surface':
      return { kind, field, level };
    case 'iso-lines':
      return { kind, count: 16 };
    case 'vectors':
      return { kind, vector: 'velocity', count: 24, size: 1 };
    case 'streamlines':
      return { kind, vector: 'velocity', count: 24 };
    default:
      return { kind };
  }
}

export function newItem(kind: ItemGeometry['kind'], overview: Overview, field = 'velocity', level = 0): Item {
  const isSurface = ['surface', 'slice', 'iso-surface'].includes(kind);
  const coloured = isSurface || (kind === 'streamlines' && overview.dimension === 3);
  return { geometry: geometryOf(kind, overview, field, level), visible: true, coloured, meshLines: false, opacity: 1 };
}

/** A body in a stream shows its own surface; any other 3-D flow is cut open across its thinnest extent. */
function itemsOf(overview: Overview): Item[] {
  const [surface, outline, slice] = (['surface', 'outline', 'slice'] as const).map((kind) => newItem(kind, overview));
  if (overview.dimension === 2) return [surface, outline];
  if (overview.body.length > 0) return [{ ...surface, geometry: { kind: 'surface', boundaries: overview.body } }];
  const extent = subtract(overview.bounds.max, overview.bounds.min);
  const axis = [2, 1, 0].find((k) => extent[k] < 1.01 * Math.min(...extent));
  const cut: Item = { ...slice, geometry: { kind: 'slice', plane: middlePlane(overview.bounds, axis) } };
  return [{ ...surface, visible: false }, cut, outline];
}

export function defaultView(overview: Overview): View {
  const { mainField: field, axisymmetric, mirrors } = overview;
  return {
    format: 1,
    dimension: overview.dimension,
    field,
    colourMap: field === 'temperature' ? 'inferno' : 'viridis',
    log: false,
    mirrors: axisymmetric ? mirrors.filter(({ isAxis }) => isAxis).map(({ name }) => name) : [],
    revolve: 0,
    items: itemsOf(overview),
    plots: [],
  };
}
