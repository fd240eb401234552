import { cellAcross, sidesOfCells, type ControlVolumes } from '../discretisation/control-volumes.ts';
import { interpret } from '../kernel/interpret.ts';
import { propertiesOf } from '../physics/cell.kernel.ts';
import type { Model } from '../physics/model.kernel.ts';

/** A gas's density follows the pressure found, which each pass brings closer by Δp/p. */
const GAS_PASSES = 8;
/** If faces disagree by more than this share of the weight of a cell, the layers are not level and nothing is at rest. */
const LEVEL = 0.05;

/** Whether the case starts in layers under gravity, and leaves their pressure to us. */
export function startsStratified({ hasGravity, spec: { initial } }: Model): boolean {
  const varies = [initial.temperature, ...(initial.carried ?? [])].some((formula) => typeof formula === 'object');
  return hasGravity && varies && initial.pressure === undefined;
}

/**
 * Gives a state the pressure that holds its layers up, by the same sums as the flux balances. Without it they would
 * start by falling, and a nearly inviscid fluid takes long to come to rest again.
 */
export function makeHydrostatic(model: Model, volumes: ControlVolumes, values: Float64Array): void {
  const { size, dimension, gravity } = model;
  const { cellCount, cellCentre, left, right, joins } = volumes;
  const { start, members: sides } = sidesOfCells(volumes);
  const excessAt = interpret(size + dimension, (inputs) => [
    propertiesOf(model, model.unknowns.unpack(inputs), inputs.slice(size), 0).excessDensity,
  ]);
  const excess = new Float64Array(cellCount);
  const pressure = new Float64Array(cellCount);
  const rise = (from: number, to: number): number =>
    0.5 *
    (excess[from] + excess[to]) *
    gravity.reduce((sum, g, i) => sum + g * (cellCentre[3 * to + i] - cellCentre[3 * from + i]), 0);

  for (let pass = 0; pass < (model.reference.state.densityByPressure > 0 ? GAS_PASSES : 1); pass++) {
    for (let cell = 0; cell < cellCount; cell++) {
      const others = values.subarray(size * cell + 1, size * (cell + 1));
      [excess[cell]] = excessAt([pressure[cell], ...others, ...cellCentre.subarray(3 * cell, 3 * cell + dimension)]);
    }
    const reached = new Set([0]);
    for (const cell of reached) {
      for (let k = start[cell]; k < start[cell + 1]; k++) {
        const other = cellAcross(volumes, sides[k]);
        if (reached.has(other) || sides[k] >> 1 >= joins[0].faceCount) continue;
        pressure[other] = pressure[cell] + rise(cell, other);
        reached.add(other);
      }
    }
    const mean = pressure.reduce((sum, value) => sum + value) / cellCount;
    for (let cell = 0; cell < cellCount; cell++) pressure[cell] -= mean;
  }

  let [mismatch, weight] = [0, 0];
  for (let face = 0; face < joins[0].faceCount; face++) {
    const step = rise(left[face], right[face]);
    mismatch = Math.max(mismatch, Math.abs(pressure[right[face]] - pressure[left[face]] - step));
    weight = Math.max(weight, Math.abs(step));
  }
  if (mismatch <= LEVEL * weight) pressure.forEach((value, cell) => (values[size * cell] = value));
}
