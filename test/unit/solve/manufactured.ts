/**
 * The method of manufactured solutions (Roache 2002). The sources are the divergence of the exact Navier-Stokes fluxes,
 * written out here and differentiated numerically, so they share no code with the solver.
 */
import { parseFormula } from '../../../src-solver/formula/parse.ts';
import { DEFAULT_SETTINGS } from '../../../src-solver/solve/problem.ts';
import { lattice, range, type LatticeOptions } from './lattice.ts';
import { succeed, sum } from './support.ts';

const [PRESSURE, TEMPERATURE] = [4, 4];
const formulaOf = (text: string) => parseFormula(text, 'any', { variables: ['x', 'y', 'z', 'T'] });

/** Reynolds numbers are about 20. The gas reaches Mach 0.6, and its viscosity and conductivity vary with temperature. */
const FLUIDS = {
  liquid: {
    spec: {
      model: 'liquid',
      ...{ density: 1.3, pressure: PRESSURE, temperature: TEMPERATURE, expansion: 0, compressibility: 0 },
      ...{ cp: 3.5, viscosity: 0.06, conductivity: 0.2 },
    },
    at: (p, T) => ({ density: 1.3, enthalpy: 3.5 * T + p / 1.3, viscosity: 0.06, conductivity: 0.2 }),
  },
  gas: {
    spec: {
      ...{ model: 'ideal-gas', gasConstant: 1, gamma: 1.4, conductivity: { prandtl: 0.7 } },
      viscosity: { formula: formulaOf('0.015 * T') },
    },
    at: (p, T) => ({ density: (PRESSURE + p) / T, enthalpy: 3.5 * T, viscosity: 0.015 * T, conductivity: 0.075 * T }),
  },
};

/** mean + size sin(a x + c z + phase) cos(b y + shift), as a function and as a formula. */
const wave = (mean, size, [a, b, c], phase, shift) => ({
  at: (x, y, z) => mean + size * Math.sin(a * x + c * z + phase) * Math.cos(b * y + shift),
  formula: formulaOf(`${mean} + ${size} * sin(${a} * x + ${c} * z + ${phase}) * cos(${b} * y + (${shift}))`),
});

/** No fluid crosses y = 0. About an axis, v is odd in y and all else is even. */
function exactFields(dimension: number, axisymmetric?: boolean) {
  const [deep, shift] = [dimension - 2, axisymmetric ? 0 : 1];
  return {
    u: wave(1, 0.3, [2, 1.5, deep], 0.3, 0.4 * shift),
    v: wave(0, 0.4, [1.5, 2, 1.2 * deep], 0.8, -Math.PI / 2),
    w: wave(0.3 * deep, 0.3 * deep, [1, 1.7, 1.8 * deep], 1.1, -0.6),
    pressure: wave(0, 0.4, [1.8, 1.6, 1.4 * deep], 1.9, 0.7 * shift),
    temperature: wave(TEMPERATURE, 0.5, [1.4, 2.1, 1.5 * deep], -0.4, -0.9 * shift),
  };
}

const STEP = 1e-4;

function slope(f: (point: number[]) => number[], point: number[], axis: number) {
  const [ahead, behind] = [STEP, -STEP].map((step) => f(point.with(axis, point[axis] + step)));
  return ahead.map((value, k) => (value - behind[k]) / (2 * STEP));
}

/** Gives the mass, three force and heat sources at a point. */
function sourcesFor(exact, fluid, dimension: number, axisymmetric?: boolean) {
  const { u, v, w, pressure, temperature } = exact;
  const valuesAt = ([x, y, z]) => [u, v, w, temperature, pressure].map(({ at }) => at(x, y, z));
  const flow = (point) => {
    const values = valuesAt(point);
    const by = range(3).map((axis) => (axis < dimension ? slope(valuesAt, point, axis) : [0, 0, 0, 0]));
    const [V, T, p] = [values.slice(0, 3), values[3], values[4]];
    const { density, enthalpy, viscosity, conductivity } = fluid.at(p, T);
    const hoopStrain = axisymmetric ? V[1] / point[1] : 0;
    const normalStress = -p - (2 / 3) * viscosity * (by[0][0] + by[1][1] + by[2][2] + hoopStrain);
    const flux = (j) => {
      const stress = V.map((_, i) => viscosity * (by[j][i] + by[i][j]) + (i === j ? normalStress : 0));
      const internalEnergy = enthalpy - p / density + sum(V.map((c) => c * c)) / 2;
      const energy = density * V[j] * internalEnergy - sum(V.map((c, i) => c * stress[i])) - conductivity * by[j][3];
      return [density * V[j], ...V.map((c, i) => density * V[j] * c - stress[i]), energy];
    };
    return { V, flux, hoopStress: normalStress + 2 * viscosity * hoopStrain, density };
  };
  // The solver measures enthalpy from its starting state, and added mass brings none.
  const datum = fluid.at(0, TEMPERATURE).enthalpy;
  return (point) => {
    const terms = range(dimension).map((axis) => slope((at) => flow(at).flux(axis), point, axis));
    const { V, flux, hoopStress } = flow(point);
    if (axisymmetric) terms.push(flux(1).map((value, k) => (value + (k === 2 ? hoopStress : 0)) / point[1]));
    const [mass, fx, fy, fz, energy] = range(5).map((k) => sum(terms.map((term) => term[k])));
    return [mass, fx, fy, fz, energy - datum * mass - (fx * V[0] + fy * V[1] + fz * V[2])];
  };
}

export interface Study extends LatticeOptions {
  fluid: keyof typeof FLUIDS;
  solver?: object;
}

/** The side y = 0 is a moving wall or the axis, and the others are given the whole exact state. */
export async function solveManufactured(n: number, { fluid: name, solver, ...shape }: Study) {
  const { dimension = 2, axisymmetric } = shape;
  const { mesh, geometry } = lattice(n, shape);
  const [fluid, exact] = [FLUIDS[name], exactFields(dimension, axisymmetric)];
  const sourcesAt = sourcesFor(exact, fluid, dimension, axisymmetric);
  const inCells = range(mesh.cellCount).map((cell) =>
    sourcesAt([...geometry.cellCentre.subarray(3 * cell, 3 * cell + 3)]),
  );
  const source = (kind, value, k) => ({
    kind,
    per: 'volume',
    value,
    factor: Float64Array.from(inCells, (all) => all[k]),
  });
  const velocity = [exact.u.formula, exact.v.formula, exact.w.formula];
  const temperature = exact.temperature.formula;
  const given = { type: 'supersonic-inlet', pressure: exact.pressure.formula, velocity, temperature };
  const wall = { type: 'wall', slip: false, velocity, heat: { kind: 'temperature', temperature } };
  const problem = {
    fluid: fluid.spec,
    referencePressure: PRESSURE,
    referenceTemperature: TEMPERATURE,
    physics: { flow: 'laminar', energy: true, gravity: [0, 0, 0], turbulentPrandtl: 0.9, closedDomain: 'automatic' },
    boundaries: mesh.patches.map((patch) => (patch.name !== 'ymin' ? given : axisymmetric ? { type: 'axis' } : wall)),
    periodic: [],
    sources: [
      source('mass', [1], 0),
      ...range(dimension).map((axis) => source('force', [0, 0, 0].with(axis, 1), 1 + axis)),
      source('heat', [1], 4),
    ],
    initial: { pressure: 0, temperature: TEMPERATURE, velocity: [1, 0, 0] },
    solver: { ...DEFAULT_SETTINGS, ...solver },
  };
  const { steps, rmsError, errors, average } = await succeed({ problem, mesh, geometry });
  const errorOf = (field) => rmsError(field, exact[field].at);
  // No side fixes the pressure alone, so its level is not judged.
  const level = average(errors('pressure', exact.pressure.at));
  const pressure = rmsError('pressure', (...point) => level + exact.pressure.at(...point));
  return {
    steps,
    errors: { velocity: Math.hypot(...['u', 'v', 'w'].map(errorOf)), temperature: errorOf('temperature'), pressure },
  };
}

/** The order at which the volume-weighted root-mean-square error of each variable falls between two meshes. */
export async function observedOrders([coarse, fine]: number[], study: Study) {
  const [a, b] = [await solveManufactured(coarse, study), await solveManufactured(fine, study)];
  const orderOf = (name) => Math.log(a.errors[name] / b.errors[name]) / Math.log(fine / coarse);
  return {
    steps: Math.max(a.steps, b.steps),
    orders: Object.fromEntries(Object.keys(b.errors).map((name) => [name, orderOf(name)])),
  };
}
