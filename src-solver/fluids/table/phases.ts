import { saturationAt } from './edit.ts';
import type { PropertyTable } from './table.ts';

/** The temperature interval in which one isobar's density falls as only a change of phase makes it, or −1. */
export function jumpOnIsobar({ temperatures: T, columns: { density } }: PropertyTable, i: number): number {
  const at = (j: number): number => density[i * T.length + j];
  const steepness = (j: number): number => Math.abs(Math.log(at(j) / at(j + 1))) / (T[j + 1] - T[j]) || 0;
  for (let j = 0; j + 1 < T.length; j++) {
    if (!(at(j) > 1.3 * at(j + 1)) || !(at(j + 1) > 0)) continue;
    const [before, after] = [j > 0 ? steepness(j - 1) : 0, j + 2 < T.length ? steepness(j + 1) : 0];
    // A gas thins as 1/T, which on a coarse grid is no jump.
    if (steepness(j) > 4 * Math.max(before, after, 1 / T[j])) return j;
  }
  return -1;
}

/** The boiling point at any pressure, as the table states it or as its jumps show it; NaN where there is none. */
export function boilingCurve(table: PropertyTable): ((p: number) => number) | undefined {
  const { pressures, temperatures: T } = table;
  const fromJump = (_: number, i: number): number => {
    const j = jumpOnIsobar(table, i);
    return j < 0 ? NaN : (T[j] + T[j + 1]) / 2;
  };
  const saturation = table.saturation ?? pressures.map(fromJump);
  return saturation.every(Number.isNaN) ? undefined : (p) => saturationAt(pressures, saturation, p);
}
