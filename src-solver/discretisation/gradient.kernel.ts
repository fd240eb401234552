import { isConstant, type Real } from '../kernel/real.ts';
import { dot, mean, plus, scaled, total, zeros, type Vector } from '../kernel/vector.kernel.ts';
import { densityOf } from '../physics/cell.kernel.ts';
import type { Model } from '../physics/model.kernel.ts';

import { limiterThresholds } from './reconstruction.kernel.ts';
import { mapFields, type Cell, type Fields, type Slopes } from '../physics/variables.ts';

/** A neighbour's part in a cell's gradient (see stencil.ts). */
export interface Link {
  readonly weights: Vector;
  /** g·d, where there is gravity. */
  readonly fall: Real;
  /** From the cell's centre to the face between, under Barth's limiter. */
  readonly faceOffset: Vector;
}

/** In steady flow faces may pass the range by this share of the limiting threshold, or noise in a uniform stream would set it off. */
const SLACK = 0.2;

/** Barth and Jespersen (Li 2020, 3.17): the largest factor that keeps every face within the range of the neighbours. */
function barth(gradient: Vector, differences: readonly Real[], links: readonly Link[], slack: Real): Real {
  if (slack === Infinity) return 1;
  const [above, below] = [Math.max(0, ...differences) + slack, Math.min(0, ...differences) - slack];
  const factors = links.map(({ faceOffset }) => {
    const change = dot(gradient, faceOffset);
    return change > above ? above / change : change < below ? below / change : 1;
  });
  return Math.min(...factors);
}

/** The slopes that these neighbours give. All but Barth's factors add up over neighbours taken in several lots. */
export function slopesOf(
  model: Model,
  cell: Cell,
  neighbours: readonly Cell[],
  links: readonly Link[],
): Omit<Slopes, 'hoopStrain'> {
  const differences = neighbours.map((other, j): Fields => {
    const difference = mapFields(cell, (of) => of(other) - of(cell));
    return {
      ...difference,
      pressure: difference.pressure - mean(cell.excessDensity, other.excessDensity) * links[j].fall,
    };
  });
  const gradients = mapFields(cell, (of) =>
    differences.reduce(
      (sum, difference, j) => plus(sum, scaled(of(difference), links[j].weights)),
      zeros(model.dimension),
    ),
  );
  const thresholds = limiterThresholds(model, cell, cell, cell.inverseSoundSpeedSquared);
  const usesBarth = model.spec.solver.limiter === 'barth';
  const compressibility = (of: Cell): Real => of.inverseSoundSpeedSquared / densityOf(model, of);
  const compressions = neighbours.map(
    (other, j) => differences[j].pressure * mean(compressibility(cell), compressibility(other)),
  );
  return {
    gradients,
    limits: mapFields(cell, (of) =>
      usesBarth && !isConstant(of(cell))
        ? barth(
            of(gradients),
            differences.map((d) => of(d)),
            links,
            model.spec.time ? 0 : SLACK * Math.sqrt(of(thresholds)),
          )
        : 1,
    ),
    compression: total(compressions.map((ratio) => ratio * ratio)),
  };
}
