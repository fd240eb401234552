/** Sums of the solver's own boundary fluxes, so that they balance as exactly as the solution does. */
import { cross, dot, subtract, unit, vectorAt } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { facesOfPatches, type Grid } from '../domain.ts';
import type { Flow } from '../fields/flow.ts';
import type { LoadOutput, RateOutput } from './spec.ts';

export type Measure = (flow: Flow) => number;

export function prepareLoad({ mesh, geometry }: Grid, spec: LoadOutput): Measure {
  const faces = facesOfPatches(mesh, spec.boundaries);
  const direction = unit(spec.direction);
  // a · (r × F) = F · (a × r). Around an axisymmetric body, only the load along the axis does not cancel.
  const leverAt = (point: Vector3): Vector3 => (spec.about ? cross(direction, subtract(point, spec.about)) : direction);
  const levers = faces.map((face): Vector3 => {
    const centre = vectorAt(geometry.faceCentre, face);
    return geometry.axisymmetric ? [leverAt([centre[0], 0, 0])[0], 0, 0] : leverAt(centre);
  });
  return (flow) => {
    const { inviscidForce, viscousForce } = flow.solution.fluxes;
    const parts = { total: [inviscidForce, viscousForce], pressure: [inviscidForce], viscous: [viscousForce] };
    let sum = 0;
    for (const force of parts[spec.part]) {
      faces.forEach((face, index) => (sum += dot(levers[index], vectorAt(force, face - mesh.right.length))));
    }
    return spec.referenceSize === undefined ? sum : sum / (spec.referenceSize * flow.freeStream().dynamicPressure);
  };
}

/** Mass and volume count as they leave the fluid, heat as it enters. */
export function prepareRate({ mesh }: Grid, { kind, boundaries }: RateOutput): Measure {
  const indices = facesOfPatches(mesh, boundaries).map((face) => face - mesh.right.length);
  return ({ solution: { fluxes, boundary } }) => {
    const rate = {
      massFlow: (index: number) => fluxes.massFlow[index],
      volumeFlow: (index: number) => fluxes.massFlow[index] / boundary.density[index],
      heatRate: (index: number) => -fluxes.heatRate[index],
    }[kind];
    return indices.reduce((sum, index) => sum + rate(index), 0);
  };
}
