import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Grid, Scalar } from '../domain.ts';
import { cellFit, faceFit } from './fit.ts';
import { faceRadius, heightAbove, locateCell, nearestOnFaces } from './locate.ts';
import { facesNear, patchNeighbours } from './topology.ts';

export type Probe = (value: Scalar) => number;

/** A point this share of a face's size beyond it still counts as on it: flat faces cut across a curved wall. */
const CHORD_GAP = 0.25;

/** Reads boundary values at the point of `faces` that is nearest to `point`. */
export function boundaryProbe(grid: Grid, faces: readonly number[], point: Vector3): Probe {
  const { face, at } = nearestOnFaces(grid, faces, point);
  const fit = faceFit(grid, face, patchNeighbours(grid.mesh, face));
  return (value) => fit(value)(at);
}

export function pointProbe(grid: Grid, point: Vector3): Probe {
  const { cell, outside } = locateCell(grid, point);
  const facesOf = facesNear(grid.mesh, [cell]);
  const faces = [...facesOf(cell)];
  if (outside > CHORD_GAP * Math.max(...faces.map((face) => faceRadius(grid, face)))) {
    const message = `The point (${point.slice(0, grid.mesh.dimension).join(', ')}) is outside the mesh.`;
    throw new InputError({ message, hint: 'Check it and its units, or name a boundary to read at its nearest point.' });
  }
  // Values on an axis are only copies of the cells', so the fit in the volume does better there.
  const touched = faces.filter(
    (face) =>
      face >= grid.mesh.right.length &&
      grid.geometry.faceArea[face] > 0 &&
      heightAbove(grid, face, point) > -1e-9 * faceRadius(grid, face),
  );
  if (touched.length > 0) return boundaryProbe(grid, touched, point);
  const fit = cellFit(grid, cell, facesOf);
  return (value) => fit(value)(point);
}
