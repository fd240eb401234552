import { createFluid } from '../../fluids/create.ts';
import { evaluate } from '../../formula/evaluate.kernel.ts';
import type { Expression } from '../../formula/expression.ts';
import { vectorAt } from '../../mesh/vectors.ts';
import type { Boundary } from '../../solve/problem.ts';
import type { Solution } from '../../solve/solution.ts';
import { facesOfPatches, type Domain } from '../domain.ts';

/** What coefficients are measured against. */
export interface FreeStream {
  /** Pa, gauge. */
  readonly pressure: number;
  /** ½ρU² [Pa] */
  readonly dynamicPressure: number;
}

interface State {
  readonly pressure: number;
  readonly density: number;
  readonly speed: number;
}

const isInlet = ({ type }: Boundary): boolean => type.endsWith('inlet');
const isMovingWall = (boundary: Boundary): boolean =>
  boundary.type === 'wall' && boundary.velocity.some((component) => component !== 0);

/** Far fields if the case has any, or else inlets, or else moving walls. */
function sourcesOf(boundaries: readonly Boundary[]): number[] {
  const kinds = [({ type }: Boundary) => type === 'far-field', isInlet, isMovingWall];
  const matches = kinds.find((kind) => boundaries.some(kind));
  return boundaries.flatMap((boundary, index) => (matches?.(boundary) ? [index] : []));
}

export const hasFreeStream = (boundaries: readonly Boundary[]): boolean => sourcesOf(boundaries).length > 0;

/** The state that a boundary imposes if it imposes a whole one, and otherwise the state solved for on it. */
function stateOn({ mesh, geometry, problem }: Domain, solution: Solution, boundary: Boundary): (face: number) => State {
  const solved = (face: number): State => {
    const index = face - mesh.right.length;
    const { pressure, density, velocity } = solution.boundary;
    return {
      pressure: boundary.type === 'wall' ? 0 : pressure[index],
      density: density[index],
      speed: Math.hypot(...vectorAt(velocity, index)),
    };
  };
  if (boundary.type !== 'far-field' && boundary.type !== 'supersonic-inlet') return solved;
  const fluid = createFluid(problem.fluid);
  const temperature = boundary.temperature ?? problem.initial.temperature ?? problem.referenceTemperature;
  const carried = boundary.carried ?? problem.initial.carried;
  return (face) => {
    const [x, y, z] = vectorAt(geometry.faceCentre, face);
    const at = (formula: Expression): number => evaluate(formula, { x, y, z, t: solution.time ?? 0 });
    const pressure = at(boundary.pressure);
    const absolute = solution.referencePressure + pressure;
    const density =
      fluid.mixture && !carried
        ? solved(face).density
        : fluid.properties(absolute, at(temperature), carried?.map(at) ?? []).density;
    return { pressure, density, speed: Math.hypot(...boundary.velocity.map(at)) };
  };
}

/** The area mean of the oncoming state. */
export function freeStreamOf(domain: Domain, solution: Solution): FreeStream {
  const { mesh, geometry, problem } = domain;
  let [area, pressure, density, speed] = [0, 0, 0, 0];
  for (const index of sourcesOf(problem.boundaries)) {
    const stateAt = stateOn(domain, solution, problem.boundaries[index]);
    for (const face of facesOfPatches(mesh, [mesh.patches[index].name])) {
      const state = stateAt(face);
      const weight = geometry.faceArea[face];
      area += weight;
      pressure += weight * state.pressure;
      density += weight * state.density;
      speed += weight * state.speed;
    }
  }
  return { pressure: pressure / area, dynamicPressure: 0.5 * (density / area) * (speed / area) ** 2 };
}
