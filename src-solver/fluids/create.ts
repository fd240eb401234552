import type { Fluid } from './fluid.ts';
import { idealGas, type IdealGasSpec } from './models/ideal-gas.kernel.ts';
import { liquid, type LiquidSpec } from './models/liquid.kernel.ts';

/** A fluid as plain data in SI units, with any file already read, so that it can cross threads. */
export type FluidSpec = IdealGasSpec | LiquidSpec;

export function createFluid(spec: FluidSpec): Fluid {
  switch (spec.model) {
    case 'ideal-gas':
      return idealGas(spec);
    case 'liquid':
      return liquid(spec);
  }
}
