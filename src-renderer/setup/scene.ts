/** Pieces that the mesh view and the partition view both draw. */
import { add, scale } from '../../src-solver/mesh/vectors.ts';
import { parseColour } from '../../src-solver/post/scene/colour-scale.ts';
import type { Layer } from '../../src-solver/post/scene/layer.ts';
import type { BlockSummary } from '../../src-solver/service/preview/mesh-summary.ts';
import type { Vector3 } from '../../src-solver/support/vector.ts';
import { theme } from '../ui/theme.svelte.ts';
import type { Label } from '../viewport/label.ts';

export interface Scene {
  readonly layers: readonly Layer[];
  readonly labels: readonly Label[];
}

export const seriesToken = (index: number): string => `--series-${(index % 8) + 1}`;

/** A token's colour thinned with the view's background, as `#rrggbb`. */
export function tint(token: string, strength: number): string {
  const [colour, background] = [token, '--bg-view'].map((name) => parseColour(theme.colour(name)));
  const mixed = colour.map((part, i) => Math.round(strength * part + (1 - strength) * background[i]));
  return `#${mixed.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
}

/** The colour of each polygon, from the place of its cell in a palette. */
export function paint(cells: Int32Array, palette: readonly string[], placeOf: (cell: number) => number): Uint8Array {
  const colours = palette.map(parseColour);
  const bytes = new Uint8Array(3 * cells.length);
  cells.forEach((cell, k) => bytes.set(colours[placeOf(cell) % colours.length], 3 * k));
  return bytes;
}

export const blockOf = (blocks: readonly BlockSummary[], cell: number): number =>
  blocks.findLastIndex(({ firstCell }) => firstCell <= cell);

const AXIS_TOKENS = ['--error', '--success', '--accent'];

/** A block's i, j and k, drawn from its first cell. */
export function blockAxes({ name, origin, axes, extent }: BlockSummary, shift: Vector3 = [0, 0, 0]): Scene {
  const from = add(origin, shift);
  const arms = axes.flatMap((axis, index) => (axis ? [{ index, to: add(from, scale(axis, 0.3 * extent)) }] : []));
  return {
    layers: arms.map(({ index, to }) => ({
      id: `axis ${index} ${name}`,
      points: Float32Array.of(...from, ...to),
      lines: Int32Array.of(0, 1),
      colour: theme.colour(AXIS_TOKENS[index]),
      lineWidth: 3,
    })),
    labels: arms.map(({ index, to }) => ({
      text: 'ijk'[index],
      position: to,
      colour: theme.colour(AXIS_TOKENS[index]),
    })),
  };
}

export const joinScenes = (scenes: readonly Scene[]): Scene => ({
  layers: scenes.flatMap(({ layers }) => layers),
  labels: scenes.flatMap(({ labels }) => labels),
});
