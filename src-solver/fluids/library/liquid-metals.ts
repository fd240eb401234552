/** Correlations in T [K] at one atmosphere, in SI units. docs/fluids.md gives their sources. */
import { ATMOSPHERE } from '../constants.ts';
import { enthalpyFromCp } from '../table/edit.ts';
import { spacedAxis, type PropertyTable, type Range } from '../table/table.ts';

type Correlations = Record<'density' | 'cp' | 'viscosity' | 'conductivity' | 'soundSpeed', (T: number) => number>;

function tabulated(range: Range, correlations: Correlations): PropertyTable {
  const temperatures = spacedAxis(range, Math.round((range[1] - range[0]) / 8) + 1, 'linear');
  const column = (name: keyof Correlations): Float64Array => temperatures.map(correlations[name]);
  const [density, cp, viscosity, conductivity, soundSpeed] = (
    ['density', 'cp', 'viscosity', 'conductivity', 'soundSpeed'] as const
  ).map(column);
  const table = {
    pressures: Float64Array.of(ATMOSPHERE),
    temperatures,
    columns: { density, cp, viscosity, conductivity, soundSpeed },
  };
  return { ...table, columns: { ...table.columns, enthalpy: enthalpyFromCp(table, cp) } };
}

export const leadLithium = (): PropertyTable =>
  tabulated([508, 880], {
    density: (T) => 10520.35 - 1.19051 * T,
    cp: (T) => 195 - 9.116e-3 * T,
    viscosity: (T) => 1.87e-4 * Math.exp(11640 / (8.314 * T)),
    conductivity: (T) => 14.51 + 0.019631 * (T - 273.15),
    soundSpeed: (T) => 1876 - 0.306 * (T - 273.15),
  });

export const leadBismuth = (): PropertyTable =>
  tabulated([398, 1200], {
    density: (T) => 11065 - 1.293 * T,
    cp: (T) => 164.8 - 3.94e-2 * T + 1.25e-5 * T ** 2 - 4.56e5 / T ** 2,
    viscosity: (T) => 4.94e-4 * Math.exp(754.1 / T),
    conductivity: (T) => 3.284 + 1.617e-2 * T - 2.305e-6 * T ** 2,
    soundSpeed: (T) => 1855 - 0.212 * T,
  });

export const sodium = (): PropertyTable =>
  tabulated([371, 1500], {
    density: (T) => 219 + 275.32 * (1 - T / 2503.7) + 511.58 * Math.sqrt(1 - T / 2503.7),
    cp: (T) => 1658.2 - 0.8479 * T + 4.4541e-4 * T ** 2 - 2.9926e6 / T ** 2,
    viscosity: (T) => Math.exp(-6.4406 - 0.3958 * Math.log(T) + 556.835 / T),
    conductivity: (T) => 124.67 - 0.11381 * T + 5.5226e-5 * T ** 2 - 1.1842e-8 * T ** 3,
    soundSpeed: (T) => 2660.7 - 0.37667 * T - 9.0356e-5 * T ** 2,
  });
