/** What a user should know of a finished solution before trusting it. */
import { facesOfPatches, siteOfFace } from '../domain.ts';
import type { Flow } from '../fields/flow.ts';

/** Below this share of the outflow, backflow is round-off or a corner cell. */
const BACKFLOW = 1e-4;
/** The edge of the viscous sublayer, in which the model needs its first cells. */
const HIGHEST_Y_PLUS = 5;

const rounded = (value: number): number => Number(value.toPrecision(2));

function backflow({ domain: { mesh, geometry }, solution }: Flow, name: string): string[] {
  let [inflow, outflow, inflowArea, area] = [0, 0, 0, 0];
  for (const face of facesOfPatches(mesh, [name])) {
    const massFlow = solution.fluxes.massFlow[face - mesh.right.length];
    area += geometry.faceArea[face];
    if (massFlow < 0) [inflow, inflowArea] = [inflow - massFlow, inflowArea + geometry.faceArea[face]];
    else outflow += massFlow;
  }
  if (inflow <= BACKFLOW * outflow) return [];
  return [
    `Fluid flows back in over ${rounded((100 * inflowArea) / area)} % of the outlet "${name}" ` +
      `(${rounded(inflow)} kg/s in, ${rounded(outflow)} kg/s out). Move the outlet downstream of the recirculation.`,
  ];
}

export interface YPlus {
  readonly mean: number;
  readonly max: number;
}

/** y+ of the first cells on each no-slip wall of a turbulent case. */
export function wallYPlus(flow: Flow): Record<string, YPlus> {
  const { mesh, geometry, problem } = flow.domain;
  if (problem.physics.flow !== 'spalart-allmaras' || !flow.has('yPlus')) return {};
  const yPlus = flow.scalar('yPlus');
  const walls = mesh.patches.filter((_, index) => {
    const boundary = problem.boundaries[index];
    return boundary.type === 'wall' && !boundary.slip;
  });
  const summarise = (name: string): YPlus => {
    let [sum, area, max] = [0, 0, 0];
    for (const face of facesOfPatches(mesh, [name])) {
      const value = yPlus(siteOfFace(mesh, face));
      sum += value * geometry.faceArea[face];
      area += geometry.faceArea[face];
      max = Math.max(max, value);
    }
    return { mean: sum / area, max };
  };
  return Object.fromEntries(walls.map(({ name }) => [name, summarise(name)]));
}

export function flowWarnings(flow: Flow): string[] {
  const { mesh, problem } = flow.domain;
  const outlets = mesh.patches.filter((_, index) => problem.boundaries[index].type.endsWith('outlet'));
  const coarseWalls = Object.entries(wallYPlus(flow)).filter(([, { max }]) => max > HIGHEST_Y_PLUS);
  return [
    ...outlets.flatMap(({ name }) => backflow(flow, name)),
    ...coarseWalls.map(
      ([name, { mean, max }]) =>
        `y+ on the wall "${name}" reaches ${rounded(max)} (mean ${rounded(mean)}), and the turbulence model needs ` +
        `about 1. Make the first cells there ${rounded(max)} times thinner.`,
    ),
  ];
}
