/** Carries cell fields from one mesh to another, to start a run from an earlier one. */
import type { Fields, Solution } from '../solve/solution.ts';
import { siteAcross, type Grid, type Scalar } from './domain.ts';
import { scalarsOf } from './fields/flow.ts';
import { cellGradients } from './fields/gradient.ts';
import { CellFinder } from './sampling/cell-finder.ts';

/** For each target cell, the source cell that holds its centre or is nearest, and the step from that cell's centre. */
interface Donors {
  readonly cells: Int32Array;
  readonly steps: Float64Array;
}

/** A 2-D source serves every z of a 3-D target or, if it is axisymmetric, every angle. */
function donorsOf(source: Grid, finder: CellFinder, { mesh, geometry }: Grid): Donors {
  const cells = new Int32Array(mesh.cellCount);
  const steps = new Float64Array(3 * mesh.cellCount);
  const point: [number, number, number] = [0, 0, 0];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    for (let k = 0; k < 3; k++) point[k] = geometry.cellCentre[3 * cell + k];
    if (source.geometry.axisymmetric) point[1] = Math.hypot(point[1], point[2]);
    if (source.mesh.dimension === 2) point[2] = 0;
    const walked = cell > 0 ? finder.walk(cells[cell - 1], point) : -1;
    cells[cell] = walked >= 0 ? walked : finder.nearest(point);
    for (let k = 0; k < 3; k++) steps[3 * cell + k] = point[k] - source.geometry.cellCentre[3 * cells[cell] + k];
  }
  return { cells, steps };
}

/** Linear within the donor, and kept between its neighbours' values so that a shock gives no negative temperature. */
function reconstruct(finder: CellFinder, value: Scalar, gradient: Float64Array, donors: Donors): Scalar {
  const { start, faces } = finder.cellFaces;
  return (cell) => {
    const donor = donors.cells[cell];
    let result = value(donor);
    let [least, most] = [result, result];
    for (let at = start[donor]; at < start[donor + 1]; at++) {
      const other = value(siteAcross(finder.grid.mesh, faces[at], donor));
      least = Math.min(least, other);
      most = Math.max(most, other);
    }
    for (let k = 0; k < 3; k++) result += gradient[3 * donor + k] * donors.steps[3 * cell + k];
    return Number.isFinite(result) ? Math.max(least, Math.min(most, result)) : value(donor);
  };
}

/** Turns radial components into y and z. */
function turnAboutAxis(vectors: Float64Array, centres: Float64Array): void {
  for (let at = 0; at < vectors.length; at += 3) {
    const angle = Math.atan2(centres[at + 2], centres[at + 1]);
    vectors[at + 2] = vectors[at + 1] * Math.sin(angle);
    vectors[at + 1] *= Math.cos(angle);
  }
}

/** Second-order accurate. Cells outside the source mesh take values from its nearest cell. */
export function interpolateFields(
  source: Grid,
  { cells, boundary }: Pick<Solution, 'cells' | 'boundary'>,
  target: Grid,
  names: readonly string[] = Object.keys(cells),
): Fields {
  const finder = new CellFinder(source);
  const donors = donorsOf(source, finder, target);
  const carry = (name: string): Float64Array => {
    const components = scalarsOf(source, cells[name], boundary[name]);
    const width = components.length;
    const result = new Float64Array(width * target.mesh.cellCount);
    cellGradients(source, components).forEach((gradient, k) => {
      if (k >= target.mesh.dimension) return;
      const value = reconstruct(finder, components[k], gradient, donors);
      for (let cell = 0; cell < target.mesh.cellCount; cell++) result[width * cell + k] = value(cell);
    });
    if (width === 3 && source.geometry.axisymmetric) turnAboutAxis(result, target.geometry.cellCentre);
    return result;
  };
  return Object.fromEntries(names.filter((name) => name in cells).map((name) => [name, carry(name)]));
}
