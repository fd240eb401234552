/** The figures by which an engineer sees that a case is what was meant. */
import { createFluid } from '../fluids/create.ts';
import type { FluidState } from '../fluids/fluid.ts';
import { stateEvaluator } from '../fluids/state.kernel.ts';
import type { Expression } from '../formula/expression.ts';
import { facesOf, nodesOf } from '../mesh/lookup.ts';
import type { Patch } from '../mesh/mesh.ts';
import { dot, norm, subtract, vectorAt } from '../mesh/vectors.ts';
import { boundsOf } from '../post/domain.ts';
import { estimateMemory } from '../solve/memory.ts';
import type { Boundary } from '../solve/problem.ts';
import type { Vector3 } from '../support/vector.ts';
import type { Setup } from './resolve-case.ts';
import { valueAt } from './resolve/context.ts';

/** A number is left out where it has no meaning. */
export interface CaseFigures {
  readonly dimension: 2 | 3;
  readonly axisymmetric: boolean;
  readonly cells: number;
  /** Of the bounding box [m]. */
  readonly size: readonly number[];
  /** What Re is based on [m]: the body in a free stream, else the inlet, else the domain's least side. */
  readonly length: number;
  /** The greatest that a boundary or the initial state gives [m/s]. */
  readonly speed: number;
  /** The middle of those given [K]; the properties are taken there. */
  readonly temperature: number;
  readonly reynolds?: number;
  readonly mach?: number;
  readonly prandtl?: number;
  /** g β ΔT H³/ν², with H the height along gravity. */
  readonly grashof?: number;
  readonly memoryMB: number;
}

const SAMPLES = 500;

/** A few hundred of the entries of `centres` from `first` on. */
function placesIn(centres: Float64Array, first: number, count: number): Vector3[] {
  const taken = Math.min(count, SAMPLES);
  return Array.from({ length: taken }, (_, k) => vectorAt(centres, first + Math.floor((k * count) / taken)));
}

const valuesAt = (expression: Expression | undefined, places: Vector3[]): number[] =>
  expression === undefined ? [] : places.map((place) => valueAt(expression, place));

const speedsAt = (velocity: readonly Expression[], places: Vector3[]): number[] =>
  places.map((place) => Math.hypot(...velocity.map((part) => valueAt(part, place))));

const greatest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

function temperatureOf(boundary: Boundary): Expression | undefined {
  if (boundary.type !== 'wall') return 'temperature' in boundary ? boundary.temperature : undefined;
  const { heat } = boundary;
  return heat.kind === 'temperature' ? heat.temperature : heat.kind === 'transfer' ? heat.ambient : undefined;
}

function lengthScale({ mesh, geometry, problem }: Setup, size: readonly number[]): number {
  const ofType = (pattern: RegExp): Patch[] =>
    mesh.patches.filter((_, index) => pattern.test(problem.boundaries[index].type));
  const isExternal = ofType(/far-field|supersonic-inlet/).length > 0;
  const faces = (isExternal ? ofType(/wall/) : ofType(/inlet/).slice(0, 1)).flatMap((patch) => [...facesOf(patch)]);
  if (faces.length === 0) return Math.min(...size);
  const { min, max } = boundsOf(
    faces.flatMap((face) => [...nodesOf(mesh, face)].flatMap((node) => vectorAt(mesh.nodes, node))),
  );
  return Math.max(...subtract(max, min), geometry.axisymmetric && min[1] === 0 ? 2 * max[1] : 0);
}

function speedsOn(setup: Setup, index: number, places: Vector3[], state: FluidState): number[] {
  const { mesh, geometry, problem } = setup;
  const boundary = problem.boundaries[index];
  if ('velocity' in boundary) return speedsAt(boundary.velocity, places);
  if ('speed' in boundary) return speedsAt([boundary.speed], places);
  const patch = mesh.patches[index];
  const area = geometry.faceArea
    .subarray(patch.firstFace, patch.firstFace + patch.faceCount)
    .reduce((a, b) => a + b, 0);
  const drive = problem.periodic.find(({ from }) => from === patch.name)?.drive;
  const massFlow =
    'massFlow' in boundary ? boundary.massFlow : drive && 'massFlow' in drive ? drive.massFlow : undefined;
  if (massFlow !== undefined) return [Math.abs(valueAt(massFlow, places[0])) / (state.density * area)];
  if (boundary.type !== 'total-inlet') return [];
  // Bernoulli's speed down to the outlet, and no more than sound's.
  const outlet = problem.boundaries.find((other) => other.type === 'pressure-outlet');
  const drop =
    valueAt(boundary.pressure, places[0]) - valueAt(outlet?.pressure ?? -problem.referencePressure, places[0]);
  return drop > 0 ? [Math.min(Math.sqrt((2 * drop) / state.density), state.inverseSoundSpeedSquared ** -0.5)] : [];
}

export function describeCase(setup: Setup): CaseFigures {
  const { mesh, geometry, problem } = setup;
  const { initial, physics, boundaries } = problem;
  const { min, max } = boundsOf(mesh.nodes);
  const size = subtract(max, min).slice(0, mesh.dimension);
  const inside = placesIn(geometry.cellCentre, 0, mesh.cellCount);
  const places = mesh.patches.map((patch) => placesIn(geometry.faceCentre, patch.firstFace, patch.faceCount));

  const given = boundaries.flatMap((boundary, index) => valuesAt(temperatureOf(boundary), places[index]));
  const temperatures = [...given, ...valuesAt(initial.temperature, inside)];
  const hottest = greatest(temperatures) || problem.referenceTemperature;
  const coldest = temperatures.reduce((a, b) => Math.min(a, b), hottest);
  const temperature = (hottest + coldest) / 2;
  const inflow = boundaries.find((entry) => 'pressure' in entry && entry.type !== 'pressure-outlet') ?? initial;
  const pressure = problem.referencePressure + valueAt(('pressure' in inflow && inflow.pressure) || 0, inside[0]);
  const fluid = createFluid(problem.fluid);
  const mix = [...boundaries, initial].map((entry) => ('carried' in entry ? entry.carried : undefined)).find(Boolean);
  const carried = fluid.mixture?.carried.map((_, k) => valueAt(mix?.[k] ?? 0, inside[0]));
  const state = stateEvaluator(fluid)(pressure, temperature, carried);

  const speeds = boundaries.flatMap((_, index) => speedsOn(setup, index, places[index], state));
  const speed = greatest([...speeds, ...speedsAt(initial.velocity ?? [], inside)]);
  const length = lengthScale(setup, size);
  const nu = physics.flow === 'inviscid' ? NaN : state.viscosity / state.density;
  const g = norm(physics.gravity);
  const height = dot(subtract(max, min), physics.gravity.map(Math.abs) as unknown as Vector3) / g;
  const expansion = Math.abs(state.densityByTemperature) / state.density;
  const meaningful = (value: number): number | undefined => (value > 0 && value < Infinity ? value : undefined);
  return {
    dimension: mesh.dimension,
    axisymmetric: geometry.axisymmetric,
    cells: mesh.cellCount,
    size,
    length,
    speed,
    temperature,
    reynolds: meaningful((speed * length) / nu),
    mach: speed > 0 ? speed * Math.sqrt(Math.max(0, state.inverseSoundSpeedSquared)) : undefined,
    prandtl: physics.energy
      ? meaningful((nu * state.density * state.enthalpyByTemperature) / state.conductivity)
      : undefined,
    grashof: meaningful((g * expansion * (hottest - coldest) * height ** 3) / nu ** 2),
    memoryMB: Math.ceil(estimateMemory(problem, mesh) / 2 ** 20),
  };
}
