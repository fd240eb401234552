import type { IdealGasSpec } from '../models/ideal-gas.kernel.ts';

/** The gas constant, γ and Sutherland's constants of the U.S. Standard Atmosphere (1976). */
export const AIR: IdealGasSpec = {
  model: 'ideal-gas',
  gasConstant: 287.053,
  gamma: 1.4,
  viscosity: { value: 1.716e-5, temperature: 273.15, constant: 110.4 },
  conductivity: { prandtl: 0.71 },
};
