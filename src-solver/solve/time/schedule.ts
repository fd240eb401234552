/** The arithmetic of variable time steps. */
import type { TimeStepping } from '../problem.ts';
import type { ImplicitStep } from './time-levels.ts';

/** Two times this close, relative to a step, are the same. */
const SAME = 1e-6;

/** The step from `time`: as near `wanted` as lands evenly on the next time that must be met. */
export function stepFrom(
  time: number,
  wanted: number,
  { end, saveEvery = Infinity, averageFrom = 0 }: TimeStepping,
): { step: number; to: number; isSaveTime: boolean } {
  const nextSave = Math.min(
    end,
    saveEvery * (Math.floor(time / saveEvery + SAME * Math.min(1, wanted / saveEvery)) + 1),
  );
  const save = end - nextSave < SAME * wanted ? end : nextSave;
  const target = averageFrom > time + SAME * wanted && averageFrom < save - SAME * wanted ? averageFrom : save;
  const count = Math.max(1, Math.ceil((target - time) / wanted - SAME));
  const step = (target - time) / count;
  return { step, to: count === 1 ? target : time + step, isSaveTime: count === 1 && target === save };
}

/**
 * Backward differences and extrapolation for uneven steps. `earlier` holds the steps before, the latest first; each
 * formula is of as high an order as those allow.
 */
export function implicitStep(step: number, earlier: readonly number[], order: 1 | 2): ImplicitStep {
  const ratio = order === 2 && earlier.length > 0 ? step / earlier[0] : 0;
  const nodes = [0, -earlier[0], -earlier[0] - earlier[1]].slice(0, Math.min(order, earlier.length) + 1);
  const lagrange = (k: number): number =>
    k < nodes.length
      ? nodes.reduce((product, node, j) => (j === k ? product : (product * (step - node)) / (nodes[k] - node)), 1)
      : 0;
  return {
    derivative: [(1 + 2 * ratio) / (1 + ratio) / step, -(1 + ratio) / step, (ratio * ratio) / (1 + ratio) / step],
    predictor: [lagrange(0), lagrange(1), lagrange(2)],
  };
}

/** Milne's device: a step's error is this share of its distance from the prediction. */
export const ERROR_SHARE = { 1: 1 / 3, 2: 2 / 11 };

/** BDF2 stays stable while no step is more than 1 + √2 times the last. */
export const stepFactor = (error: number, order: number): number =>
  Math.max(0.2, Math.min(2, 0.85 * error ** (-1 / (order + 1))));
