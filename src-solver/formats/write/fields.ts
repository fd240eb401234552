import { createFluid, type FluidSpec } from '../../fluids/create.ts';
import { mixtureFields } from '../../fluids/mixture/composition.ts';
import type { Fields } from '../../solve/solution.ts';

const LEADING = ['pressure', 'velocity', 'density', 'temperature', 'mach'];

/**
 * A solution's cell fields as they are exported: the main ones first, `mach` where sound has a finite speed, and for a
 * mixture every mass fraction and vibrational temperature.
 */
export function exportedFields(cells: Fields, fluid?: FluidSpec): Fields {
  const { velocity, soundSpeed } = cells;
  const fields: Record<string, Float64Array> = { ...cells };
  if (soundSpeed?.every((speed) => speed > 0 && speed < Infinity)) {
    fields.mach ??= soundSpeed.map(
      (speed, cell) => Math.hypot(velocity[3 * cell], velocity[3 * cell + 1], velocity[3 * cell + 2]) / speed,
    );
  } else delete fields.soundSpeed;
  if (fluid?.model === 'mixture') {
    const carried = createFluid(fluid).mixture?.carried.map(({ name }) => cells[name]) ?? [];
    Object.assign(fields, mixtureFields(fluid, cells.temperature, carried));
  }
  const names = new Set([...LEADING.filter((name) => name in fields), ...Object.keys(fields)]);
  return Object.fromEntries([...names].map((name) => [name, fields[name]]));
}

/** One scalar field, or one component of a vector field. */
export interface Column {
  readonly field: string;
  /** Left out for a scalar. */
  readonly axis?: 'x' | 'y' | 'z';
  valueAt(index: number): number;
}

/** Splits fields of `count` items into columns, with as many vector components as the mesh has dimensions. */
export function columnsOf(fields: Fields, count: number, dimension: number): Column[] {
  const axes = (['x', 'y', 'z'] as const).slice(0, dimension);
  return Object.entries(fields).flatMap(([field, values]): Column[] =>
    values.length === count
      ? [{ field, valueAt: (index) => values[index] }]
      : axes.map((axis, offset) => ({ field, axis, valueAt: (index) => values[3 * index + offset] })),
  );
}

export function columnName({ field, axis }: Column): string {
  return axis ? `${field}.${axis}` : field;
}
