/** From a view and its extracted parts to layers. The window and pictures share it, and so look alike. */
import { add, dot, subtract } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { boundsOf, type Bounds } from '../domain.ts';
import { reflect } from '../extract/symmetry.ts';
import { describeField } from '../fields/catalogue.ts';
import { sceneStep, type Camera, type Size } from './camera.ts';
import type { ColourScale } from './colour-scale.ts';
import type { Part } from './extractor.ts';
import { rangeOfValues, type Layer, type Shape } from './layer.ts';
import type { Overview } from './overview.ts';
import type { Extraction, Item, View } from './view.ts';

export interface Drawing {
  readonly item: Item;
  readonly parts: readonly Part[];
}

export const isRevolved = (view: View, overview: Overview): boolean => overview.axisymmetric && view.revolve > 0;

export const dimensionOf = (view: View, overview: Overview): 2 | 3 =>
  isRevolved(view, overview) ? 3 : overview.dimension;

function withImages(view: View, overview: Overview, points: Vector3[]): Vector3[] {
  const mirrors = overview.mirrors.filter(({ name }) => view.mirrors.includes(name));
  return mirrors.reduce((all, { plane }) => all.flatMap((at) => [at, reflect(at, plane)]), points);
}

/** The point of the mesh that a point in a mirrored or revolved view stands for. */
export function originalOf(view: View, overview: Overview, point: Vector3): Vector3 {
  if (isRevolved(view, overview)) return [point[0], Math.hypot(point[1], point[2]), 0];
  const planes = overview.mirrors.filter(({ name }) => view.mirrors.includes(name)).map(({ plane }) => plane);
  return planes.reduceRight(
    (at, plane) => (dot(plane.normal, subtract(at, plane.point)) > 0 ? reflect(at, plane) : at),
    point,
  );
}

/** The subject with its mirror images, or turned about the axis. */
export function subjectOf(view: View, overview: Overview): Bounds {
  const { min, max } = overview.subject;
  if (isRevolved(view, overview)) return { min: [min[0], -max[1], -max[1]], max: [max[0], max[1], max[1]] };
  return boundsOf(withImages(view, overview, [min, max]).flat());
}

/** The part of a 2-D mesh that a camera sees, itself or in a mirror. Undefined in 3-D, and if it sees none. */
export function windowOf(view: View, overview: Overview, camera: Camera, size: Size): Bounds | undefined {
  if (dimensionOf(view, overview) === 3) return undefined;
  const half = sceneStep(camera, size, size.width / 2, -size.height / 2);
  const seen = boundsOf(withImages(view, overview, [subtract(camera.centre, half), add(camera.centre, half)]).flat());
  const [left, bottom] = [0, 1].map((k) => Math.max(seen.min[k], overview.bounds.min[k]));
  const [right, top] = [0, 1].map((k) => Math.min(seen.max[k], overview.bounds.max[k]));
  return left < right && bottom < top ? { min: [left, bottom, 0], max: [right, top, 0] } : undefined;
}

/** Holds only what the item's shapes depend on, so that two requests that are equal give equal shapes. */
export function extractionOf(view: View, { geometry }: Item, window?: Bounds): Extraction {
  const { field, unit, mirrors, revolve, items } = view;
  const shown = items.filter(({ visible }) => visible).map((item) => item.geometry);
  const [slices, surfaces] = ['slice', 'surface'].map((kind) => shown.filter((other) => other.kind === kind));
  const carriers = [slices, surfaces].find(({ length }) => length > 0) ?? [{ kind: 'surface' }];
  return {
    ...(geometry.kind === 'outline' ? { field: '0' } : { field, unit }),
    mirrors,
    revolve,
    geometry,
    carriers: geometry.kind === 'iso-lines' || geometry.kind === 'vectors' ? carriers : undefined,
    window: geometry.kind === 'vectors' || geometry.kind === 'streamlines' ? window : undefined,
  };
}

export const colouredParts = (drawings: readonly Drawing[]): Part[] =>
  drawings.flatMap(({ item, parts }) => (item.coloured ? parts : []));

/** At most this ratio between the ends of an automatic logarithmic scale: below it there is only round-off. */
const WIDEST_LOG_RANGE = 1e8;

/** Undefined if nothing has a value. */
export function scaleOf(view: View, shapes: readonly Pick<Shape, 'values'>[]): ColourScale | undefined {
  const range = rangeOfValues(shapes);
  if (range.min > range.max) return undefined;
  const { label, unit } = describeField(view.field);
  const log = view.log && (view.max ?? range.max) > 0;
  const isCentred = !log && view.colourMap === 'diverging' && range.min < 0 && range.max > 0;
  const reach = Math.max(-range.min, range.max);
  const max = view.max ?? (isCentred ? reach : range.max);
  const lowest = log ? Math.max(range.leastPositive, max / WIDEST_LOG_RANGE) : isCentred ? -reach : range.min;
  const min = view.min !== undefined && (!log || view.min > 0) ? view.min : lowest;
  return { title: label, unit: view.unit ?? unit, map: view.colourMap, min: Math.min(min, max), max, log };
}

const BARE_SURFACE = '#b4bcc9';
const MESH_LINE = '#10141a';

/** `ink` draws lines on the background; lines on a surface are white or black, whichever shows on it. */
export function layersOf(drawings: readonly Drawing[], scale: ColourScale | undefined, ink: string): Layer[] {
  const isPainted = colouredParts(drawings).some(({ polygons, values }) => polygons && values);
  const isBare = drawings.some(({ parts }) => parts.some(({ polygons }) => polygons)) && !isPainted;
  const isPale = isBare || ['diverging', 'grey', 'turbo'].includes(scale?.map ?? '');
  const onSurface = isPale ? MESH_LINE : '#ffffff';
  const layers = drawings.flatMap(({ item, parts }, index) =>
    parts.flatMap(({ meshLines, values, ...shape }, k): Layer[] => {
      const { kind } = item.geometry;
      const id = `${index}.${k}`;
      const paint = item.coloured && values && scale ? { values, scale } : {};
      if (!shape.polygons) {
        const colour = (isPainted || isBare) && kind !== 'outline' ? onSurface : ink;
        const lineWidth = kind === 'surface' ? 5 : paint.scale ? 2 : 1;
        return [{ id, ...shape, ...paint, colour, lineWidth, pickable: paint.scale !== undefined }];
      }
      const surface = {
        id,
        ...shape,
        ...paint,
        colour: BARE_SURFACE,
        opacity: item.opacity,
        smooth: kind === 'iso-surface',
      };
      const mesh = { id: `${id}.mesh`, points: shape.points, lines: meshLines, colour: MESH_LINE, opacity: 0.45 };
      return item.meshLines ? [surface, mesh] : [surface];
    }),
  );
  return [...layers.filter(({ polygons }) => polygons), ...layers.filter(({ polygons }) => !polygons)];
}
