/**
 * Van Leer's preconditioner (Godfrey, Walters and van Leer 1993). In the variables (dp/ρa, du, dv, dw, entropy, z), with
 * u along the stream, its inverse is
 *
 *   P⁻¹ = [ (τ + β²)/τM²  1/M ;  1/M  1 ] ⊕ 1/τ ⊕ 1/τ ⊕ 1 ⊕ …,    β² = |1 − M²|,  τ = β / max(1, M)
 *
 * Species and vibrational energies only move with the fluid, so they lengthen φ and change nothing else (appendix A).
 */
import type { Real } from '../kernel/real.ts';
import { dot, minus, plus, scaled, type Vector } from '../kernel/vector.kernel.ts';

export interface Stream {
  readonly density: Real;
  readonly velocity: Vector;
  readonly inverseSoundSpeedSquared: Real;
  readonly speed: Real;
  /** A unit vector, but for shrinking to nothing at a stagnation point. */
  readonly direction: Vector;
  readonly beta: Real;
  readonly tau: Real;
}

/** β² stays above this, since the matrix is singular at Mach 1. */
const LEAST_BETA_SQUARED = 0.15;

/** The matrix is singular at rest too, so the speed stays above `floor`. Well away from both limits neither is felt. */
export function streamOf(
  density: Real,
  velocity: Vector,
  inverseSoundSpeedSquared: Real,
  floor: Real,
  leastBetaSquared = LEAST_BETA_SQUARED,
): Stream {
  const speedSquared = Math.sqrt(dot(velocity, velocity) ** 2 + floor ** 4);
  const speed = Math.sqrt(speedSquared);
  const machSquared = speedSquared * inverseSoundSpeedSquared;
  const beta = Math.sqrt(Math.sqrt((1 - machSquared) ** 2 + leastBetaSquared ** 2));
  const tau = beta / Math.sqrt(Math.max(1, machSquared));
  return { density, velocity, inverseSoundSpeedSquared, speed, direction: scaled(1 / speed, velocity), beta, tau };
}

/** A change of the conserved variables beyond the true one: `mass` times φ, and `momentum` with the work it does. */
export interface Addition {
  readonly mass: Real;
  readonly momentum: Vector;
}

/** What P⁻¹ adds to the time derivative for these changes of pressure and velocity (appendix C). */
export function addedInertia(stream: Stream, pressure: Real, velocity: Vector): Addition {
  const { density, speed, direction, beta, tau } = stream;
  const along = dot(velocity, direction);
  const across = minus(velocity, scaled(along, direction));
  return {
    mass:
      ((tau + beta * beta) / (tau * speed * speed) - stream.inverseSoundSpeedSquared) * pressure +
      (density * along) / speed,
    momentum: plus(scaled(pressure / speed, direction), scaled(density * (1 / tau - 1), across)),
  };
}

/**
 * What P⁻¹ (|PA| |cos θ| + |PB| sin θ) Δq adds to |Vn| ΔQ (equations 31-32, appendix D). The second axis is taken in the
 * plane of the stream and the normal, so there is no third term. `convective` is |Vn|.
 */
export function addedDissipation(
  stream: Stream,
  normal: Vector,
  convective: Real,
  pressure: Real,
  velocity: Vector,
  rounding = 0.05,
): Addition {
  const { density, speed, direction, beta } = stream;
  const sideways = minus(normal, scaled(dot(normal, direction), direction));
  const sine = Math.sqrt(dot(sideways, sideways) + rounding ** 2);
  const streamwise =
    ((1 + beta * beta) / (speed * speed) - stream.inverseSoundSpeedSquared) * pressure +
    (density * dot(velocity, direction)) / speed;
  return {
    mass: convective * streamwise + (beta * sine * pressure) / speed,
    momentum: plus(
      scaled((convective * pressure) / speed, direction),
      scaled((density * speed * dot(velocity, sideways)) / (beta * sine), sideways),
    ),
  };
}
