import { groupBy } from '../parallel/graph.ts';
import type { Model } from '../physics/model.kernel.ts';
import type { CoarseMesh } from './coarsen.ts';
import { sidesOfCells, type ControlVolumes } from './control-volumes.ts';
import { StencilBuilder } from './stencil.ts';

const [FREE, WITHIN_NEIGHBOURS, OR_DOWN_TO_ZERO] = [1, 2, 3];

/** How far each unknown may be extrapolated: not past its neighbours where it can jump, but down to a wall's zero. */
function boundsOf({ unknowns, reference, scales }: Model): number[] {
  const thermodynamic = reference.isCompressible ? WITHIN_NEIGHBOURS : FREE;
  return unknowns.pack({
    pressure: thermodynamic,
    velocity: scales.velocity.map(() => OR_DOWN_TO_ZERO),
    temperature: thermodynamic,
    carried: scales.carried.map(() => WITHIN_NEIGHBOURS),
    nuTilde: OR_DOWN_TO_ZERO,
    radiation: WITHIN_NEIGHBOURS,
  });
}

/** Carries a state from a coarse mesh to the finer one that it was made from, linearly within each coarse cell. */
export function prolong(
  model: Model,
  { volumes: coarse, parents }: CoarseMesh,
  fine: ControlVolumes,
  values: Float64Array,
): Float64Array {
  const { size } = model;
  const bounds = boundsOf(model);
  const stencil = new StencilBuilder(coarse, sidesOfCells(coarse), 'least-squares');
  const { neighbours, weights, turns } = stencil;
  const children = groupBy(parents, coarse.cellCount);
  const offsets = new Float64Array(3 * fine.cellCount);
  for (let child = 0; child < fine.cellCount; child++) {
    for (let i = 0; i < 3; i++)
      offsets[3 * child + i] = fine.cellCentre[3 * child + i] - coarse.cellCentre[3 * parents[child] + i];
    stencil.thin.flatten(parents[child], offsets, 3 * child);
  }
  const result = new Float64Array(size * fine.cellCount);
  for (let cell = 0; cell < coarse.cellCount; cell++) {
    stencil.build(cell);
    for (let k = 0; k < size; k++) {
      const own = values[size * cell + k];
      let [x, y, z] = [0, 0, 0];
      let low = bounds[k] === FREE ? -Infinity : bounds[k] === OR_DOWN_TO_ZERO ? Math.min(own, 0) : own;
      let high = bounds[k] === FREE ? Infinity : bounds[k] === OR_DOWN_TO_ZERO ? Math.max(own, 0) : own;
      for (let j = 0; j < stencil.size; j++) {
        const other = turns[j] === 0 ? values[size * neighbours[j] + k] : own;
        x += weights[3 * j] * (other - own);
        y += weights[3 * j + 1] * (other - own);
        z += weights[3 * j + 2] * (other - own);
        low = Math.min(low, other);
        high = Math.max(high, other);
      }
      for (let c = children.start[cell]; c < children.start[cell + 1]; c++) {
        const child = children.members[c];
        const change = x * offsets[3 * child] + y * offsets[3 * child + 1] + z * offsets[3 * child + 2];
        result[size * child + k] = Math.min(high, Math.max(low, own + change));
      }
    }
  }
  return result;
}
