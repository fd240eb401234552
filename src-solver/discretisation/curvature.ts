import { dot } from '../kernel/vector.kernel.ts';
import { facesOf } from '../mesh/lookup.ts';
import { groupBy, type Groups } from '../parallel/graph.ts';
import { cellAcross, type ControlVolumes } from './control-volumes.ts';

/** Faces whose normals differ by more than 30° meet at a crease, which has no curvature. */
const SMOOTH = Math.cos(Math.PI / 6);

/**
 * Gives a boundary face's curvature tensor, the gradient of its normal, row by row. Each neighbouring face gives the
 * curvature towards it, and the tensor takes their mean along each direction: exact where neighbours lie at right angles.
 */
export function curvatureOf(volumes: ControlVolumes, sides: Groups, patch: number): (face: number) => number[] {
  const { left, faceNormal, faceCentre, dimension, cellCount } = volumes;
  const faces = facesOf(volumes.patches[patch]);
  const onCell = groupBy(
    faces.map((face) => left[face]),
    cellCount,
  );
  const vectorAt = (values: Float64Array, face: number): number[] => [
    ...values.subarray(3 * face, 3 * face + dimension),
  ];

  const around = (cell: number): number[] =>
    [...sides.members.subarray(sides.start[cell], sides.start[cell + 1])].map((side) => cellAcross(volumes, side));

  return (face) => {
    const [normal, centre] = [faceNormal, faceCentre].map((values) => vectorAt(values, face));
    const facesOn = (cells: number[]): number[] =>
      [...new Set(cells)]
        .flatMap((cell) =>
          [...onCell.members.subarray(onCell.start[cell], onCell.start[cell + 1])].map((k) => faces[k]),
        )
        .filter((other) => other !== face && dot(vectorAt(faceNormal, other), normal) > SMOOTH);
    const near = around(left[face]);
    const adjacent = facesOn(near);
    const bends = (
      adjacent.length > 0 ? adjacent : facesOn(near.flatMap(around).flatMap((cell) => [cell, ...around(cell)]))
    ).map((other) => {
      const way = vectorAt(faceCentre, other).map((value, i) => value - centre[i]);
      const length = Math.hypot(...way);
      const tangent = way.map((value) => value / length);
      return { tangent, curvature: (dot(vectorAt(faceNormal, other), tangent) - dot(normal, tangent)) / length };
    });
    const tensor = new Array<number>(dimension * dimension).fill(0);
    for (const { tangent, curvature } of bends) {
      const alike = bends.reduce((sum, other) => sum + dot(other.tangent, tangent) ** 2, 0);
      tensor.forEach(
        (_, k) => (tensor[k] += (curvature * tangent[Math.floor(k / dimension)] * tangent[k % dimension]) / alike),
      );
    }
    return tensor;
  };
}
