import { createFluid } from '../fluids/create.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Problem } from './problem.ts';
import { precisionFor } from './setup.ts';

/** Node.js and the compiled kernels. */
const PROGRAM_BYTES = 80e6;
/** The vectors of a usual linear solve: two for each GMRES iteration, and a few more. */
const LINEAR_VECTORS = 40;

/** The bytes that the partitions hold between them. */
export function partitionBytes(problem: Problem, mesh: Mesh): number {
  const { physics, fluid, time } = problem;
  const { dimension, cellCount } = mesh;
  const carried = createFluid(fluid).mixture?.carried.length ?? 0;
  const size =
    1 +
    dimension +
    +physics.energy +
    carried +
    +(physics.flow === 'spalart-allmaras') +
    +(physics.radiation?.model === 'p1');
  const real = precisionFor(problem) === 'single' ? 4 : 8;
  const faces = mesh.right.length;
  const links = faces < 0.8 * dimension * cellCount ? (dimension + 1) ** 2 : 2 * dimension;
  const properties = physics.energy ? 5 + 2 * carried : 0;
  const fields = 2 * (2 * size + properties + dimension * (size + (physics.energy ? 2 : 0))) + size * (time ? 6 : 1);
  const perCell = 8 * (fields + 6 + dimension) + links * (4 + 8 * dimension) + LINEAR_VECTORS * size * real;
  // Coarse levels add a third in two dimensions and a seventh in three.
  const matrix = ((2 * cellCount + 2 * faces) * (size * size * real + 12)) / (1 - 0.5 ** dimension);
  return cellCount * perCell + faces * (32 + 24 * dimension) + matrix;
}

/** The peak memory of a run, to within about a quarter. */
export function estimateMemory(problem: Problem, mesh: Mesh): number {
  const meshBytes = mesh.nodes.byteLength + mesh.faceNodes.byteLength + 100 * mesh.left.length + 200 * mesh.cellCount;
  return PROGRAM_BYTES + meshBytes + partitionBytes(problem, mesh);
}
