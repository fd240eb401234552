import type { Real } from '../kernel/real.ts';
import type { Context } from '../physics/model.kernel.ts';

export interface LocalFlow {
  readonly speedSquared: Real;
  readonly inverseSoundSpeedSquared: Real;
  readonly kinematicViscosity: Real;
  /** One over the distance between the cells. */
  readonly inverseSpacing: Real;
  /** Δp/ρ between them. */
  readonly pressureJump: Real;
}

/**
 * Vp², the square of the preconditioning velocity: Mulas et al. (2002), equation 7, with sums of squares for its
 * maximum and minimum, which Newton's method needs smooth. A floor from the case is added, and
 * for `inverseTimeStep` above zero also Δx/Δt, so that a step short enough to follow sound has the true sound speed.
 */
export function preconditioningSpeedSquared(
  { model, controls }: Context,
  flow: LocalFlow,
  inverseTimeStep: Real = 0,
): Real {
  const { reference, spec } = model;
  const inverseSquare = flow.inverseSoundSpeedSquared;
  if (spec.solver.preconditioner === 'none' || spec.time?.scheme === 'runge-kutta') return 1 / inverseSquare;
  const floor = controls.floorSpeed ** 2;
  const squared =
    flow.speedSquared +
    (flow.kinematicViscosity * flow.inverseSpacing) ** 2 +
    ((0.25 * inverseTimeStep) / flow.inverseSpacing) ** 2 +
    (reference.isCompressible ? Math.sqrt(floor ** 2 + flow.pressureJump ** 2) : floor);
  return squared / Math.sqrt(1 + (squared * inverseSquare) ** 2);
}
