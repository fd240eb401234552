import { resolveCase } from '../../../src-solver/case/resolve-case.ts';
import { facesOf, patchNamed } from '../../../src-solver/mesh/lookup.ts';
import { solve } from '../../../src-solver/solve/node/solve.ts';
import { range } from './lattice.ts';

/** Fluids in round numbers. The gas has ρ = 1 and c² = 1.4e5 at `ROOM`. */
export const LIQUID = { model: 'liquid', density: 2, viscosity: 0.1, cp: 5, conductivity: 0.4 };
export const GAS = { model: 'ideal-gas', gasConstant: 250, gamma: 1.4, viscosity: 0.05, conductivity: 60 };
export const ROOM = { referencePressure: 1e5, referenceTemperature: 400 };
export const GAS_CP = 875;

export const box = (size: number[], cells: number[], more = {}) => ({ box: { size, cells }, ...more });

/** A case given as an object. A `grid` takes the place of its mesh section. */
export const prepare = ({ grid, ...sections }) =>
  resolveCase(JSON.stringify({ format: 1, mesh: box([1, 1], [2, 2]), ...sections }), { grid });

export const sum = (values: Iterable<number>) => [...values].reduce((total, value) => total + value, 0);
export const largest = (values: Iterable<number>) => [...values].reduce((a, b) => Math.max(a, Math.abs(b)), 0);
export const relativeError = (found: number, exact: number) => Math.abs(found / exact - 1);

/** Solves, however it ends, and adds ways to read the result. `u`, `v` and `w` name the components of velocity. */
export async function attempt({ problem, mesh, geometry }, options = {}) {
  const reports = [];
  const onStep = (report) => (reports.push(report), options.onStep?.(report));
  const result = await solve(problem, mesh, geometry, { ...options, onStep });
  const { cells, boundary, fluxes } = result.solution;
  const column = (fields, name) =>
    name.length === 1 ? fields.velocity.filter((_, k) => k % 3 === 'uvw'.indexOf(name)) : fields[name];
  const field = (name: string): Float64Array => column(cells, name);
  const mean = (values) =>
    sum(values.map((value, cell) => value * geometry.cellVolume[cell])) / sum(geometry.cellVolume);
  const centres = range(mesh.cellCount).map((cell) => [...geometry.cellCentre.subarray(3 * cell, 3 * cell + 3)]);
  const errors = (name, exact) => field(name).map((value, cell) => value - exact(...centres[cell]));
  const on = (patch, values, width = 1, component = 0) =>
    [...facesOf(patchNamed(mesh, patch))].map((face) => values[width * (face - mesh.right.length) + component]);
  return {
    ...result,
    reports,
    centres,
    field,
    mean: (name: string) => mean(field(name)),
    errors,
    average: mean,
    worstError: (name: string, exact) => largest(errors(name, exact)),
    /** The root mean square, weighted by volume. */
    rmsError: (name: string, exact) => Math.sqrt(mean(errors(name, exact).map((error) => error ** 2))),
    on: (patch: string, name: string) => on(patch, column(boundary, name)),
    /** What leaves through a patch. */
    through: (patch: string, flux: string, component?: number) =>
      sum(on(patch, fluxes[flux], component === undefined ? 1 : 3, component)),
  };
}

/** Throws unless the run succeeds. */
export async function succeed(setup, options = {}) {
  const result = await attempt(setup, options);
  if (result.status === 'converged' || result.status === 'finished') return result;
  const { status, steps, residualDrop, trouble } = result;
  throw new Error(`The run ${status} after ${steps} steps and ${residualDrop} orders. ${trouble?.message}`);
}

export const run = async (sections, options = {}) => succeed(await prepare(sections), options);
