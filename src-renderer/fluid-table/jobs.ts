/** The editor's heavy work, which runs in a worker so that the grid stays smooth. */
import { createFluid, type FluidSpec } from '../../src-solver/fluids/create.ts';
import { equilibriumSampler } from '../../src-solver/fluids/equilibrium/sampler.ts';
import { importTable } from '../../src-solver/fluids/import/import-table.ts';
import { BUILT_IN_FLUIDS, builtInSpecies, type BuiltInName } from '../../src-solver/fluids/library/catalogue.ts';
import { checkAgainst, checkTable, type Finding } from '../../src-solver/fluids/table/check.ts';
import { resample } from '../../src-solver/fluids/table/edit.ts';
import { nodeDerivatives } from '../../src-solver/fluids/table/interpolant.ts';
import type { PropertyTable } from '../../src-solver/fluids/table/table.ts';
import {
  samplerOf,
  tableSampler,
  tabulate,
  tabulateOn,
  type Refinement,
  type Sample,
  type Sampler,
} from '../../src-solver/fluids/table/tabulate.ts';
import type { Plotted } from './quantities.ts';

export type Source =
  { readonly spec: FluidSpec } | { readonly builtIn: BuiltInName } | { readonly moles: Record<string, number> };

export type Grid = Pick<PropertyTable, 'pressures' | 'temperatures'>;

export interface Curve {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

async function samplerFor(source: Source): Promise<Sampler> {
  if ('moles' in source) return equilibriumSampler(await builtInSpecies(), source.moles);
  return samplerOf(createFluid('spec' in source ? source.spec : await BUILT_IN_FLUIDS[source.builtIn].load()));
}

function plottedValue(quantity: Plotted, state: Sample): number {
  const { density, cp, viscosity = NaN, conductivity = NaN } = state;
  if (quantity === 'prandtl') return (viscosity * cp) / conductivity;
  if (quantity !== 'soundSpeed') return state[quantity] ?? NaN;
  return (
    (state.densityByPressure! +
      (state.densityByTemperature! * (1 - density * state.enthalpyByPressure!)) / (density * cp)) **
    -0.5
  );
}

const CURVE_POINTS = 600;

/** The nodes of an axis, with enough points between them for a smooth curve. */
function subdivided(axis: Float64Array): Float64Array {
  const parts = Math.max(2, Math.ceil(CURVE_POINTS / axis.length));
  return Float64Array.from({ length: (axis.length - 1) * parts + 1 }, (_, k) => {
    const [node, share] = [Math.floor(k / parts), (k % parts) / parts];
    return share === 0 ? axis[node] : axis[node] + share * (axis[node + 1] - axis[node]);
  });
}

let shown: { table: PropertyTable; sample: Sampler };

export const JOBS = {
  importTable,
  resample,

  async tabulate(source: Source, grid: Grid | Refinement): Promise<PropertyTable> {
    const sample = await samplerFor(source);
    return 'tolerance' in grid ? tabulate(sample, grid).table : tabulateOn(sample, grid.pressures, grid.temperatures);
  },

  /** Makes this the table that the jobs below refer to. */
  show(table: PropertyTable): void {
    shown = { table, sample: tableSampler(table) };
  },

  async check(source?: Source): Promise<{ findings: Finding[]; interpolationError?: number }> {
    const { table } = shown;
    const findings = checkTable(table);
    if (!source || findings.some(({ severity }) => severity === 'error')) return { findings };
    const compared = checkAgainst(table, await samplerFor(source));
    return { findings: [...findings, ...compared.findings], interpolationError: compared.largest };
  },

  /** A quantity at every node, as the solver would see it. */
  field(quantity: Plotted): Float64Array {
    const { columns } = shown.table;
    const { cp, densityByPressure, densityByTemperature, enthalpyByPressure } = nodeDerivatives(shown.table);
    return columns.density.map((density, node) =>
      plottedValue(quantity, {
        density,
        enthalpy: columns.enthalpy?.[node] ?? NaN,
        viscosity: columns.viscosity?.[node],
        conductivity: columns.conductivity?.[node],
        cp: columns.enthalpy ? cp[node] : NaN,
        densityByPressure: densityByPressure[node],
        densityByTemperature: densityByTemperature[node],
        enthalpyByPressure: columns.enthalpy ? enthalpyByPressure[node] : NaN,
      }),
    );
  },

  /** The interpolant along the isobar and the isotherm through a state. */
  curves(quantity: Plotted, p: number, T: number): { isobar: Curve; isotherm: Curve } {
    const { table, sample } = shown;
    const needsHeat = !/^(density|viscosity|conductivity)/.test(quantity);
    const along = (axis: Float64Array, stateAt: (x: number) => Sample): Curve => {
      const x = subdivided(axis);
      return {
        x,
        y: x.map((at) => (needsHeat && !table.columns.enthalpy ? NaN : plottedValue(quantity, stateAt(at)))),
      };
    };
    return {
      isobar: along(table.temperatures, (at) => sample(p, at)),
      isotherm: along(table.pressures, (at) => sample(at, T)),
    };
  },
};

export type Jobs = typeof JOBS;
