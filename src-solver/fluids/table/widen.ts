/** Gives a table in temperature alone the dependence on pressure that thermodynamics asks of it. */
import { slopesAlong } from './slopes.ts';
import type { Columns, PropertyTable } from './table.ts';

/** m/s: for a liquid whose table says nothing of its compressibility. */
export const ASSUMED_SOUND_SPEED = 1500;

/** The change of density, beyond that of an ideal gas, up to which a linear extrapolation is trusted. */
const TRUSTED_CHANGE = 0.02;

const firstNumber = (...candidates: (number | undefined)[]): number => candidates.find(Number.isFinite) ?? NaN;

/** ρ_p from the sound speed, by 1/c² = ρ_p + ρ_T (1 − ρ h_p) / (ρ h_T). */
export const densityByPressureFrom = (c: number, rho: number, rhoT: number, hP: number, hT: number): number =>
  1 / (c * c) - (rhoT * (1 - rho * hP)) / (rho * hT);

interface Isobar {
  readonly cp: Float64Array;
  readonly enthalpyByPressure: Float64Array;
  /** κ = ρ_p / ρ */
  readonly compressibility: Float64Array;
}

function describeIsobar({ pressures: [p], temperatures: T, columns }: PropertyTable, enthalpy: Float64Array): Isobar {
  const { density } = columns;
  const cp = slopesAlong(T, enthalpy, columns.cp);
  // ρT is nearly constant in a gas, so its differences are good even on a coarse grid.
  const product = density.map((rho, j) => rho * T[j]);
  const estimate = slopesAlong(T, product).map((slope, j) => (slope - density[j]) / T[j]);
  const rhoT = estimate.map((slope, j) => firstNumber(columns.densityByTemperature?.[j], slope));
  const hP = density.map((rho, j) => firstNumber(columns.enthalpyByPressure?.[j], (1 + (T[j] * rhoT[j]) / rho) / rho));
  const compressibility = density.map((rho, j) => {
    const fromSoundSpeed = (c = NaN): number => densityByPressureFrom(c, rho, rhoT[j], hP[j], cp[j]);
    const isGas = rho < 200 && -rhoT[j] * T[j] > 0.7 * rho;
    const assumed = isGas ? rho / p : fromSoundSpeed(ASSUMED_SOUND_SPEED);
    return firstNumber(columns.densityByPressure?.[j], fromSoundSpeed(columns.soundSpeed?.[j]), assumed, 0) / rho;
  });
  return { cp, enthalpyByPressure: hP, compressibility };
}

/** The same fluid on three isobars, extrapolated to first order from the one given. */
export function widen(table: PropertyTable, enthalpy: Float64Array): PropertyTable {
  const { temperatures: T, columns } = table;
  const [p] = table.pressures;
  const { cp, enthalpyByPressure: hP, compressibility } = describeIsobar(table, enthalpy);
  const isGas = compressibility.every((kappa) => Math.abs(kappa * p - 1) < 0.5);
  const excess = compressibility.map((kappa) => kappa - (isGas ? 1 / p : 0));
  const cpByPressure = slopesAlong(T, hP);
  let reach = isGas ? 9 * p : 1e9;
  for (let j = 0; j < T.length; j++) {
    const keepsCp = j > 0 ? (0.3 * (enthalpy[j] - enthalpy[j - 1])) / (hP[j] - hP[j - 1]) : Infinity;
    reach = Math.min(reach, Math.abs(TRUSTED_CHANGE / excess[j]), Math.abs(keepsCp) || Infinity);
  }
  const pressures = Float64Array.of(p - Math.min(reach, 0.9 * p), p, p + reach);
  const fill = (value: (j: number, dp: number) => number): Float64Array =>
    Float64Array.from({ length: 3 * T.length }, (_, node) =>
      value(node % T.length, pressures[Math.floor(node / T.length)] - p),
    );
  const scaled = (j: number, dp: number): number => (isGas ? 1 + dp / p : 1) * (1 + excess[j] * dp);
  const wide: Columns = {
    density: fill((j, dp) => columns.density[j] * scaled(j, dp)),
    densityByPressure: fill(
      (j, dp) => columns.density[j] * (compressibility[j] + (isGas ? (2 * excess[j] * dp) / p : 0)),
    ),
    densityByTemperature: fill((j, dp) => (dp === 0 ? (columns.densityByTemperature?.[j] ?? NaN) : NaN)),
    soundSpeed: fill((j, dp) => (dp === 0 ? (columns.soundSpeed?.[j] ?? NaN) : NaN)),
    enthalpy: fill((j, dp) => enthalpy[j] + hP[j] * dp),
    enthalpyByPressure: fill((j) => hP[j]),
    cp: fill((j, dp) => cp[j] + cpByPressure[j] * dp),
  };
  for (const name of ['viscosity', 'conductivity'] as const) {
    const values = columns[name];
    if (values) wide[name] = fill((j) => values[j]);
  }
  return { pressures, temperatures: T, columns: wide };
}
