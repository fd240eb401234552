/** Turns a cell's vectors across a rotationally periodic join. */
import { dot, type Vector } from '../kernel/vector.kernel.ts';
import { mapFields, type Equations, type Fields, type Slopes } from '../physics/variables.ts';

export type Matrix = readonly Vector[];

export const transposed = (matrix: Matrix): Matrix => matrix[0].map((_, j) => matrix.map((row) => row[j]));

const turn = (rotation: Matrix, vector: Vector): Vector => vector.map((_, i) => dot(vector, rotation[i]));

export const turnFields = <T extends Fields>(rotation: Matrix, fields: T): T => ({
  ...fields,
  velocity: turn(rotation, fields.velocity),
});

export const turnEquations = (rotation: Matrix, flux: Equations): Equations => ({
  ...flux,
  momentum: turn(rotation, flux.momentum),
});

/** The velocity gradient turns as R G Rᵀ. */
export function turnSlopes(rotation: Matrix, slopes: Slopes): Slopes {
  const gradients = mapFields(slopes.gradients, (of) => turn(rotation, of(slopes.gradients)));
  const velocity = transposed(transposed(gradients.velocity).map((column) => turn(rotation, column)));
  return { ...slopes, gradients: { ...gradients, velocity } };
}
