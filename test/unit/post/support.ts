import { parseSection } from '../../../src-solver/case/validate.ts';
import { computeGeometry } from '../../../src-solver/mesh/geometry.ts';
import { SIDES } from '../../../src-solver/mesh/grid/grid.ts';
import { meshFromGrids } from '../../../src-solver/mesh/grid/mesh-from-grids.ts';
import { vectorAt } from '../../../src-solver/mesh/vectors.ts';
import type { Domain } from '../../../src-solver/post/domain.ts';
import { prepareOutputs } from '../../../src-solver/post/outputs/evaluator.ts';
import { resolveOutputs } from '../../../src-solver/post/outputs/resolve.ts';
import { outputsSchema } from '../../../src-solver/post/outputs/schema.ts';
import type { Boundary } from '../../../src-solver/solve/problem.ts';
import type { Solution } from '../../../src-solver/solve/solution.ts';
import { mappedGrid } from '../mesh/support.ts';

type Place = (u: number, v: number, w: number) => number[];
type Formula = (x: number, y: number, z: number) => number | number[];

export const AIR = { model: 'ideal-gas', gasConstant: 287, gamma: 1.4, viscosity: 1e-5, conductivity: 0.02 };
export const WALL = { type: 'wall', slip: false, velocity: [0, 0, 0], heat: { kind: 'flux', flux: 0 } };

export const straight: Place = (u, v, w) => [u, v, w];

/** Keeps the unit square or cube, and bends the cells inside it. */
export const wavy: Place = (u, v, w) => {
  const bend = 0.06 * Math.sin(2 * Math.PI * u) * Math.sin(2 * Math.PI * v);
  return [u + bend, v + bend * Math.cos(3 * w), w + 0.5 * bend * Math.sin(Math.PI * w)];
};

/** One block with the sides xmin to zmax, which are walls unless `boundaries` says otherwise. */
export function domainOf(cells: number[], place = straight, options: Record<string, unknown> = {}) {
  const names = ['xmin', 'xmax', 'ymin', 'ymax', 'zmin', 'zmax'].slice(0, 2 * cells.length);
  const grid = mappedGrid('box', [cells[0] + 1, cells[1] + 1, (cells[2] ?? 0) + 1], place);
  const mesh = meshFromGrids([{ ...grid, boundaries: names.map((name, side) => ({ name, side: SIDES[side] })) }]);
  const problem = {
    fluid: options.fluid ?? AIR,
    referenceTemperature: 300,
    physics: { flow: options.flow ?? 'laminar', energy: options.energy ?? true },
    boundaries: mesh.patches.map(({ name }) => (options[name] ?? WALL) as Boundary),
    initial: {},
  };
  return { mesh, geometry: computeGeometry(mesh, options.axisymmetric === true), problem } as Domain;
}

/** Exact values at the centres of cells and boundary faces. Fluxes are given per area. */
export function solutionOf(
  { mesh, geometry }: Domain,
  fields: Record<string, Formula>,
  fluxes: Record<string, Formula> = {},
) {
  const all = { pressure: () => 0, velocity: () => [0, 0, 0], density: () => 1, ...fields };
  const sample = (centres: Float64Array, formula: Formula, weights?: Float64Array) =>
    Float64Array.from(
      Array.from({ length: centres.length / 3 }, (_, at) =>
        [formula(...vectorAt(centres, at))].flat().map((value) => value * (weights?.[at] ?? 1)),
      ).flat(),
    );
  const sampleAll = (centres: Float64Array, formulas: Record<string, Formula>, weights?: Float64Array) =>
    Object.fromEntries(Object.entries(formulas).map(([name, formula]) => [name, sample(centres, formula, weights)]));
  const faces = geometry.faceCentre.subarray(3 * mesh.right.length);
  const [none, noForce] = [() => 0, () => [0, 0, 0]];
  const rates = { massFlow: none, energyFlow: none, heatRate: none, inviscidForce: noForce, viscousForce: noForce };
  return {
    referencePressure: 1e5,
    cells: sampleAll(geometry.cellCentre, all),
    boundary: sampleAll(faces, all),
    fluxes: sampleAll(faces, { ...rates, ...fluxes }, geometry.faceArea.subarray(mesh.right.length)),
  } as unknown as Solution;
}

export function outputsOf(domain: Domain, written: unknown, parameters = {}) {
  const { value, resolver } = parseSection(outputsSchema, written, { parameters, path: ['outputs'] });
  const setting = { dimension: domain.mesh.dimension, isTimeAccurate: true };
  return prepareOutputs(domain, resolveOutputs(value, resolver, setting));
}

export const measure = (domain: Domain, fields: Record<string, Formula>, output: unknown, fluxes = {}) =>
  outputsOf(domain, { value: output }).evaluate(solutionOf(domain, fields, fluxes)).value;
