/** What the methods for structured blocks need to know of them. */
import type { Groups } from '../parallel/graph.ts';

import { dot } from '../kernel/vector.kernel.ts';
import type { ModelSpec } from '../physics/model.kernel.ts';
import { cellAcross, facesOnPatches, type ControlVolumes } from './control-volumes.ts';

/** Gives the grid direction, 0 to 2, that a face crosses in its left cell's block: the one that best points at it. */
export function gridDirectionOf({
  blocks,
  left,
  cellCentre,
  faceCentre,
  dimension,
}: ControlVolumes): (face: number) => number {
  return (face) => {
    const cell = left[face];
    const { cells: counts, firstCell } = blocks.findLast((block) => block.firstCell <= cell)!;
    const toFace = [0, 1, 2].map((i) => faceCentre[3 * face + i] - cellCentre[3 * cell + i]);
    const alignments = [1, counts[0], counts[0] * counts[1]].slice(0, dimension).map((stride, direction) => {
      const index = Math.floor((cell - firstCell) / stride) % counts[direction];
      const [from, to] = [index > 0 ? cell - stride : cell, index + 1 < counts[direction] ? cell + stride : cell];
      // A direction one cell thick takes the faces that no other points at.
      if (from === to) return Math.SQRT1_2;
      const line = [0, 1, 2].map((i) => cellCentre[3 * to + i] - cellCentre[3 * from + i]);
      return (
        Math.abs(line.reduce((sum, value, i) => sum + value * toFace[i], 0)) /
        (Math.hypot(...line) * Math.hypot(...toFace))
      );
    });
    return alignments.indexOf(Math.max(...alignments));
  };
}

/** For each cell, how many cells lie between it and these boundary faces; −1 where they cannot be reached. */
export function layersFrom(
  volumes: ControlVolumes,
  { start, members: sides }: Groups,
  faces: readonly number[],
): Int32Array {
  const layers = new Int32Array(volumes.cellCount).fill(-1);
  const queue = [...new Set(faces.map((face) => volumes.left[face]))];
  for (const cell of queue) layers[cell] = 0;
  for (const cell of queue) {
    for (let k = start[cell]; k < start[cell + 1]; k++) {
      const other = cellAcross(volumes, sides[k]);
      if (layers[other] < 0) layers[queue[queue.push(other) - 1]] = layers[cell] + 1;
    }
  }
  return layers;
}

/** Each cell's plane for space marching, counted from those faces of the supersonic inlets that face the stream. */
export function marchingPlanes(
  { boundaries, reference }: ModelSpec,
  volumes: ControlVolumes,
  sides: Groups,
): Int32Array {
  const inlets = boundaries.flatMap(({ type }, patch) => (type === 'supersonic-inlet' ? patch : []));
  const facesStream = (face: number): boolean =>
    dot(reference.velocity, [...volumes.faceNormal.subarray(3 * face, 3 * face + 3)]) <
    -0.5 * Math.hypot(...reference.velocity);
  return layersFrom(volumes, sides, facesOnPatches(volumes, inlets).filter(facesStream)).map((layer) =>
    Math.max(0, layer),
  );
}
