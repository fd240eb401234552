/** Draws a quantity over the (T, p) plane, with a run's states and the findings on top. */
import type { Finding } from '../../src-solver/fluids/table/check.ts';
import { intervalOf } from '../../src-solver/support/search.ts';
import { type PropertyTable } from '../../src-solver/fluids/table/table.ts';
import { paletteIndex, paletteOf, shareOn, type ColourScale } from '../../src-solver/post/scene/colour-scale.ts';
import { theme } from '../ui/theme.svelte.ts';
import { spansDecades } from './quantities.ts';
import type { Spot } from './selection.ts';

export type States = Pick<PropertyTable, 'pressures' | 'temperatures'>;

/** A scale that spans all the values given, leaving out what is not a number. */
export function scaleOver(...lists: readonly (Float64Array | undefined)[]): ColourScale {
  let [min, max] = [Infinity, -Infinity];
  for (const values of lists)
    for (const value of values ?? [])
      if (Number.isFinite(value)) [min, max] = [Math.min(min, value), Math.max(max, value)];
  if (min > max) [min, max] = [0, 0];
  return { title: '', map: 'viridis', min, max, log: spansDecades(min, max) };
}

export interface Plane {
  readonly x: ColourScale;
  readonly y: ColourScale;
}

const valueAt = ({ min, max, log }: ColourScale, share: number): number =>
  log ? min * (max / min) ** share : min + share * (max - min);

function nearest(axis: Float64Array, value: number): number {
  const k = intervalOf(axis, value);
  return value > (axis[k] + axis[k + 1]) / 2 ? k + 1 : k;
}

/** `across` and `up` are shares of the plane. */
export const spotAt = (table: PropertyTable, { x, y }: Plane, across: number, up: number): Spot => ({
  row: nearest(table.temperatures, valueAt(x, across)),
  column: nearest(table.pressures, valueAt(y, up)),
});

/** The node nearest each pixel along an axis, or −1 beyond the table. */
function nodesAlong(axis: Float64Array, scale: ColourScale, pixels: number): number[] {
  return Array.from({ length: pixels }, (_, pixel) => {
    const value = valueAt(scale, (pixel + 0.5) / pixels);
    return axis.length > 1 && (value < axis[0] || value > axis[axis.length - 1]) ? -1 : nearest(axis, value);
  });
}

export function drawField(
  context: CanvasRenderingContext2D,
  table: PropertyTable,
  plane: Plane,
  values: Float64Array,
  scale: ColourScale,
): void {
  const { width, height } = context.canvas;
  const [rows, columns] = [
    nodesAlong(table.temperatures, plane.x, width),
    nodesAlong(table.pressures, plane.y, height).reverse(),
  ];
  const [palette, share] = [paletteOf(scale.map), shareOn(scale)];
  const image = context.createImageData(width, height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const value = rows[x] < 0 || columns[y] < 0 ? NaN : values[columns[y] * table.temperatures.length + rows[x]];
      if (!Number.isFinite(value)) continue;
      image.data.set(palette[paletteIndex(share(value))], at);
      image.data[at + 3] = 255;
    }
  }
  context.putImageData(image, 0, 0);
}

const MOST_MARKS = 2000;

export function drawMarks(
  context: CanvasRenderingContext2D,
  table: PropertyTable,
  plane: Plane,
  findings: readonly Finding[],
  states?: States,
): void {
  const { width, height } = context.canvas;
  const [across, up] = [shareOn(plane.x), shareOn(plane.y)];
  const square = (p: number, T: number, size: number): void => {
    const side = size * devicePixelRatio;
    context.fillRect(across(T) * width - side / 2, (1 - up(p)) * height - side / 2, side, side);
  };
  // A dark rim keeps the marks visible on every colour of the map, and beside it.
  for (const [colour, size] of [
    ['#000', 4],
    ['#fff', 2],
  ] as const) {
    context.fillStyle = colour;
    states?.pressures.forEach((p, cell) => square(p, states.temperatures[cell], size));
  }
  const colours = { error: theme.colour('--error'), warning: theme.colour('--series-2') };
  const rows = table.temperatures.length;
  for (const { node, severity } of findings.slice(0, MOST_MARKS).toReversed()) {
    context.fillStyle = colours[severity];
    square(table.pressures[Math.floor(node / rows)], table.temperatures[node % rows], findings.length > 20 ? 3 : 7);
  }
}
