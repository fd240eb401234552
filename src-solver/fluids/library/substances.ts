import type { CriticalConstants } from '../models/peng-robinson.kernel.ts';

export interface Substance extends Omit<CriticalConstants, 'molarMass'> {
  /** Its name in the built-in species data, which give the molar mass and the ideal gas's enthalpy. */
  readonly species: string;
}

const substance = (
  species: string,
  criticalTemperature: number,
  criticalPressure: number,
  acentricFactor: number,
): Substance => ({
  species,
  criticalTemperature,
  criticalPressure,
  acentricFactor,
});

/** Critical constants as compiled by the authors of CoolProp. */
export const SUBSTANCES = {
  ammonia: substance('NH3', 405.4, 11333000, 0.25601),
  argon: substance('Ar', 150.687, 4863000, -0.00219),
  'carbon-monoxide': substance('CO', 132.86, 3494000, 0.0497),
  co2: substance('CO2', 304.1282, 7377300, 0.22394),
  ethane: substance('C2H6', 305.322, 4872200, 0.099),
  helium: substance('He', 5.1953, 227600, -0.385),
  hydrogen: substance('H2', 33.145, 1296400, -0.219),
  methane: substance('CH4', 190.564, 4599200, 0.01142),
  nitrogen: substance('N2', 126.192, 3395800, 0.0372),
  'nitrous-oxide': substance('N2O', 309.52, 7245000, 0.1613),
  oxygen: substance('O2', 154.581, 5043000, 0.0222),
  propane: substance('C3H8', 369.89, 4251200, 0.1521),
  toluene: substance('C7H8', 591.75, 4126000, 0.2657),
  water: substance('H2O', 647.096, 22064000, 0.34429),
};
