/** From a problem and its mesh to what the kernels are specialised on and the meshes that they run on. */
import { coarsen, type CoarseMesh } from '../discretisation/coarsen.ts';
import { controlVolumesOf, type ControlVolumes } from '../discretisation/control-volumes.ts';
import type { Precision } from '../kernel/wasm/code.ts';
import { facesOf } from '../mesh/lookup.ts';
import type { Geometry, Mesh } from '../mesh/mesh.ts';
import { wallDistance } from '../mesh/wall-distance.ts';
import type { ModelSpec } from '../physics/model.kernel.ts';
import { referenceOf, type Reference } from '../physics/reference.ts';
import { refuseUnsuitedSettings } from './suitability.ts';
import type { Problem } from './problem.ts';

export interface Setup {
  readonly spec: ModelSpec;
  readonly mesh: Mesh;
  readonly periodic: Problem['periodic'];
  readonly volumes: ControlVolumes;
}

function distanceToWalls({ boundaries }: Problem, mesh: Mesh, geometry: Geometry, far: number): Float64Array {
  const walls = mesh.patches.filter((_, patch) => {
    const boundary = boundaries[patch];
    return boundary.type === 'wall' && !boundary.slip;
  });
  if (walls.length === 0) return new Float64Array(mesh.cellCount).fill(far);
  return wallDistance(mesh, geometry, Int32Array.from(walls.flatMap((patch) => [...facesOf(patch)])));
}

/**
 * Single precision halves the linear solver's memory traffic. It will not do where the matrix holds sizes more than
 * seven digits apart: a chamber whose pressure a distant throat sets, or stiff chemistry. Red-black keeps doubles so
 * that its history does not depend on the order of its sums.
 */
export function precisionFor({ solver, boundaries, fluid }: Problem, reference?: Reference): Precision {
  const has = (...types: string[]): boolean => boundaries.some(({ type }) => types.includes(type));
  const mayChoke = has('mass-flow-inlet', 'velocity-inlet') && (reference?.isGas ?? fluid.model !== 'liquid');
  return solver.method !== 'newton' || mayChoke || fluid.model === 'mixture' ? 'double' : 'single';
}

export function setUp(problem: Problem, mesh: Mesh, geometry: Geometry): Setup {
  const cellData: Float64Array[] = [];
  const volumes = controlVolumesOf(mesh, geometry, problem, cellData);
  const reference = referenceOf(problem, volumes);
  refuseUnsuitedSettings(problem, mesh, reference);
  if (problem.physics.flow === 'spalart-allmaras')
    cellData.push(distanceToWalls(problem, mesh, geometry, 1e6 * reference.length));
  const spec: ModelSpec = {
    ...problem,
    reference,
    dimension: mesh.dimension,
    axisymmetric: geometry.axisymmetric,
    sources: problem.sources.map(({ factor, ...source }) => ({
      ...source,
      factor: factor && cellData.push(factor) - 1,
    })),
    periodic: problem.periodic.map(({ partners: _partners, ...pair }) => pair),
    cellDataWidth: cellData.length,
    precision: precisionFor(problem, reference),
  };
  return { spec, mesh, volumes, periodic: problem.periodic };
}

/** A coarser mesh than this says too little about the flow to be worth starting from. Thin boundary layers need more. */
const fewestCells = ({ dimension, physics }: ModelSpec): number =>
  (dimension === 2 ? 200 : 1000) * (physics.flow === 'spalart-allmaras' ? 2.5 : 1);

/** Ever coarser meshes, each with the map from the one before. */
export function coarserMeshes({ spec, volumes }: Setup): CoarseMesh[] {
  const { method, sequencing = method === 'newton' } = spec.solver;
  const meshes: CoarseMesh[] = [];
  if (!sequencing || spec.time) return meshes;
  for (let fine = volumes; fine.cellCount >= 2 ** fine.dimension * fewestCells(spec);) {
    const coarse = coarsen(fine);
    if (coarse.volumes.cellCount > 0.6 * fine.cellCount) break;
    meshes.push(coarse);
    fine = coarse.volumes;
  }
  return meshes;
}
