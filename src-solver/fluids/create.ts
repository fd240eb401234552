import type { Fluid } from './fluid.ts';
import type { MixtureSpec } from './mixture/mechanism.ts';
import { mixture } from './mixture/mixture.kernel.ts';
import { formulaFluid, type FormulaSpec } from './models/formula.kernel.ts';
import { idealGas, type IdealGasSpec } from './models/ideal-gas.kernel.ts';
import { liquid, type LiquidSpec } from './models/liquid.kernel.ts';
import { pengRobinson, type PengRobinsonSpec } from './models/peng-robinson.kernel.ts';
import { stiffenedGas, type StiffenedGasSpec } from './models/stiffened-gas.kernel.ts';
import { tabulatedFluid, type TableSpec } from './models/table.kernel.ts';
import { thermallyPerfectGas, type ThermallyPerfectSpec } from './models/thermally-perfect.kernel.ts';
import type { Range } from './table/table.ts';

/** Where a model can be trusted, if that is narrower than its data: Pa and K. */
export interface Validity {
  readonly pressure?: Range;
  readonly temperature?: Range;
}

/** A fluid as plain data in SI units, with any file already read, so that it can cross threads. */
export type FluidSpec = (
  | IdealGasSpec
  | LiquidSpec
  | ThermallyPerfectSpec
  | StiffenedGasSpec
  | PengRobinsonSpec
  | FormulaSpec
  | TableSpec
  | MixtureSpec
) & { readonly valid?: Validity };

export function createFluid(spec: FluidSpec): Fluid {
  switch (spec.model) {
    case 'ideal-gas':
      return idealGas(spec);
    case 'liquid':
      return liquid(spec);
    case 'thermally-perfect':
      return thermallyPerfectGas(spec);
    case 'stiffened-gas':
      return stiffenedGas(spec);
    case 'peng-robinson':
      return pengRobinson(spec);
    case 'formula':
      return formulaFluid(spec);
    case 'table':
      return tabulatedFluid(spec);
    case 'mixture':
      return mixture(spec);
  }
}
