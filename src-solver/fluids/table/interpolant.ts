/** Prepares a table for the kernel in models/table.kernel.ts. docs/fluid-tables.md describes the interpolant. */
import { indexAxis, type Axis } from './axis.ts';
import { directionsOf, limitedSlopes } from './slopes.ts';
import { buildSurface, NODE_SIZE, type Surface } from './surface.ts';
import type { PropertyTable } from './table.ts';
import { densityByPressureFrom, widen } from './widen.ts';

export interface Interpolant {
  /** The table as interpolated: one in temperature alone has been given three pressures. */
  readonly table: PropertyTable;
  /** The density surface then holds ρT/p, which is constant for an ideal gas. */
  readonly isGas: boolean;
  /** The first axis then holds p^(1/8), which spreads decades almost as a logarithm does, at less cost. */
  readonly usesRoot: boolean;
  readonly pressure: Axis;
  readonly temperature: Axis;
  readonly density: Surface;
  readonly enthalpy: Surface;
  readonly viscosity?: Surface;
  readonly conductivity?: Surface;
  /** cp [J/(kg K)] and ρ_p/ρ [1/Pa] below and above the table. */
  readonly outerCp: readonly [number, number];
  readonly outerCompressibility: readonly [number, number];
}

/** The interpolant's derivatives at the nodes of its table. */
export type NodeDerivatives = Record<
  'densityByPressure' | 'densityByTemperature' | 'enthalpyByPressure' | 'cp',
  Float64Array
>;

/** Whether density follows pressure and temperature everywhere roughly as in a gas. */
function behavesAsGas({ pressures, temperatures, columns: { density } }: PropertyTable): boolean {
  const n = temperatures.length;
  const [pSteps, TSteps] = [pressures, temperatures].map((axis) => axis.map((value, k) => value / axis[k - 1]));
  const [pLeast, pMost] = [0.3, 2.5].map((power) => pSteps.map((step) => step ** power));
  const TLeast = TSteps.map((step) => step ** 0.3);
  return density.every((rho, node) => {
    const [i, j] = [Math.floor(node / n), node % n];
    const followsPressure = i === 0 || (rho > density[node - n] * pLeast[i] && rho < density[node - n] * pMost[i]);
    return followsPressure && (j === 0 || rho * TLeast[j] < density[node - 1]);
  });
}

function unevenness(axis: Float64Array): number {
  const widths = axis.subarray(1).map((node, k) => node - axis[k]);
  return Math.max(...widths) / Math.min(...widths);
}

/** Without the energy equation a table needs no enthalpy, but the sound speed must still be real. */
function standInEnthalpy({ pressures, temperatures: T, columns: { density } }: PropertyTable): Float64Array {
  const gasConstant = (rho: number, node: number): number =>
    pressures[Math.floor(node / T.length)] / (rho * T[node % T.length]);
  const cp = density.reduce((most, rho, node) => Math.max(most, 3.5 * gasConstant(rho, node)), 1000);
  return density.map((_, node) => cp * T[node % T.length]);
}

type Surfaces = Pick<Interpolant, 'density' | 'enthalpy' | 'viscosity' | 'conductivity'>;

function buildSurfaces(table: PropertyTable, x: Float64Array, isGas: boolean, usesRoot: boolean): Surfaces {
  const { pressures: p, temperatures: T, columns } = table;
  const { across, along } = directionsOf(x, T);
  const atNodes = (value: (node: number, i: number, j: number) => number): Float64Array =>
    columns.density.map((_, node) => value(node, Math.floor(node / T.length), node % T.length));
  const pByX = (i: number): number => (usesRoot ? (8 * p[i]) / x[i] : 1);
  const surface = (values: Float64Array, byX?: Float64Array, byT?: Float64Array): Surface =>
    buildSurface(x, T, values, limitedSlopes(values, across, byX), limitedSlopes(values, along, byT));

  const { density: rho, enthalpyByPressure, densityByTemperature, densityByPressure, soundSpeed } = columns;
  const hX = enthalpyByPressure && atNodes((node, i) => enthalpyByPressure[node] * pByX(i));
  const enthalpy = surface(columns.enthalpy ?? standInEnthalpy(table), hX, columns.cp);

  const s = isGas ? atNodes((node, i, j) => (rho[node] * T[j]) / p[i]) : rho;
  const gas = isGas ? 1 : 0;
  const givenByT =
    densityByTemperature && atNodes((node, _, j) => s[node] * (densityByTemperature[node] / rho[node] + gas / T[j]));
  const sT = limitedSlopes(s, along, givenByT);
  const givenByX = atNodes((node, i, j) => {
    const rhoT = rho[node] * (sT[node] / s[node] - gas / T[j]);
    const [hT, hP] = [enthalpy.nodes[node * NODE_SIZE + 1], enthalpy.nodes[node * NODE_SIZE + 2] / pByX(i)];
    const fromSound =
      soundSpeed && columns.enthalpy ? densityByPressureFrom(soundSpeed[node], rho[node], rhoT, hP, hT) : NaN;
    const rhoP = Number.isFinite(fromSound) ? fromSound : (densityByPressure?.[node] ?? NaN);
    return s[node] * (rhoP / rho[node] - gas / p[i]) * pByX(i);
  });
  return {
    density: buildSurface(x, T, s, limitedSlopes(s, across, givenByX), sT),
    enthalpy,
    viscosity: columns.viscosity && surface(columns.viscosity),
    conductivity: columns.conductivity && surface(columns.conductivity),
  };
}

type Core = Omit<Interpolant, 'outerCp' | 'outerCompressibility'>;

function derivativesAt(core: Core, node: number): Record<keyof NodeDerivatives, number> {
  const { pressures, temperatures, columns } = core.table;
  const i = Math.floor(node / temperatures.length);
  const [p, T, rho] = [pressures[i], temperatures[node % temperatures.length], columns.density[node]];
  const xByP = core.usesRoot ? core.pressure.nodes[i] / (8 * p) : 1;
  const [s, h, at] = [core.density.nodes, core.enthalpy.nodes, node * NODE_SIZE];
  const gas = core.isGas ? 1 : 0;
  return {
    densityByPressure: rho * ((s[at + 2] * xByP) / s[at] + gas / p),
    densityByTemperature: rho * (s[at + 1] / s[at] - gas / T),
    enthalpyByPressure: h[at + 2] * xByP,
    cp: h[at + 1],
  };
}

/** For each node of `table`, which may have been widened since. */
export function nodeDerivatives(table: PropertyTable): NodeDerivatives {
  const interpolant = interpolantOf(table);
  const count = table.columns.density.length;
  const first = table.pressures.length === 1 ? count : 0;
  const [densityByPressure, densityByTemperature, enthalpyByPressure, cp] = [0, 1, 2, 3].map(
    () => new Float64Array(count),
  );
  for (let node = 0; node < count; node++) {
    const found = derivativesAt(interpolant, first + node);
    densityByPressure[node] = found.densityByPressure;
    densityByTemperature[node] = found.densityByTemperature;
    enthalpyByPressure[node] = found.enthalpyByPressure;
    cp[node] = found.cp;
  }
  return { densityByPressure, densityByTemperature, enthalpyByPressure, cp };
}

/** Beyond the table a real sound speed needs cp > R (1 − ρ h_p) in a gas, and ρ_p/ρ > β/(ρ cp) otherwise. */
function continuation(core: Core): Pick<Interpolant, 'outerCp' | 'outerCompressibility'> {
  const { pressures, temperatures, columns } = core.table;
  const n = temperatures.length;
  const cpBeyond = (j: number): number => {
    const edge = Array.from(pressures, (_, i) => i * n + j);
    const median = Float64Array.from(edge, (node) => derivativesAt(core, node).cp).sort()[edge.length >> 1];
    const least = (node: number): number =>
      (1 - columns.density[node] * derivativesAt(core, node).enthalpyByPressure) / core.density.nodes[node * NODE_SIZE];
    const gasConstants = core.isGas ? edge.map(least) : [];
    return Math.max(median, 1.05 * Math.max(1, ...gasConstants));
  };
  const compressibilityBeyond = (i: number): number =>
    temperatures.reduce((most, _, j) => {
      const rho = columns.density[i * n + j];
      const { densityByPressure, densityByTemperature, cp } = derivativesAt(core, i * n + j);
      return Math.max(most, densityByPressure / rho, (-2 * densityByTemperature) / (rho * rho * cp) || 0);
    }, 0);
  return {
    outerCp: [cpBeyond(0), cpBeyond(n - 1)],
    outerCompressibility: [
      Math.min(compressibilityBeyond(0), 1 / pressures[0]),
      Math.min(compressibilityBeyond(pressures.length - 1), 10 / pressures[pressures.length - 1]),
    ],
  };
}

function prepare(given: PropertyTable): Interpolant {
  const table = given.pressures.length > 1 ? given : widen(given, given.columns.enthalpy ?? standInEnthalpy(given));
  const isGas = behavesAsGas(table);
  const roots = table.pressures.map((p) => Math.sqrt(Math.sqrt(Math.sqrt(p))));
  const usesRoot = isGas && table === given && unevenness(roots) < unevenness(table.pressures);
  const x = usesRoot ? roots : table.pressures;
  const axes = { pressure: indexAxis(x), temperature: indexAxis(table.temperatures) };
  const core = { table, isGas, usesRoot, ...axes, ...buildSurfaces(table, x, isGas, usesRoot) };
  return { ...core, ...continuation(core) };
}

const prepared = new WeakMap<PropertyTable, Interpolant>();

/** The table must not change afterwards. */
export function interpolantOf(table: PropertyTable): Interpolant {
  if (!prepared.has(table)) prepared.set(table, prepare(table));
  return prepared.get(table)!;
}
