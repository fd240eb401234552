/**
 * Mulas's second order (2002, equations 9-12): the flux of the cells' own states, with each wave's dissipation cut to
 * α = |λ| − λ⁺Ψ(R⁺) + λ⁻Ψ(R⁻). The paper's equation 11 has lost the factors λ±; Ψ here is van Albada's.
 * The jump behind a cell comes from its gradient, which on an even structured block is the paper's q_i − q_{i−1}.
 */
import type { Real } from '../kernel/real.ts';
import { dot, plus, scaled, tangential } from '../kernel/vector.kernel.ts';
import { mapFields, type Fields } from '../physics/variables.ts';
import type { FaceConditions, Waves } from './flux-roe.kernel.ts';
import { stretchesOf, vanAlbada, type Side } from './reconstruction.kernel.ts';

/** A jump in terms of waves: the two acoustic ones, and what moves with the fluid. */
interface Strengths {
  readonly fast: Real;
  readonly slow: Real;
  readonly convected: Fields;
}

export function limitWaveByWave(
  sides: readonly Side[],
  face: FaceConditions,
  thresholds: Fields,
  weight: Real,
): (waves: Waves, jump: Fields) => Fields {
  return (waves, jump) => {
    const { density, normalVelocity, epsilon } = waves;
    const { normal, inverseSoundSpeedSquared } = face;
    const [fastImpedance, slowImpedance] = [waves.fast, waves.slow].map(
      (speed) => density * (speed - epsilon * normalVelocity),
    );
    const withSound = (fields: Fields, pressure: Real): Fields => ({
      ...fields,
      excessDensity: fields.excessDensity + pressure * inverseSoundSpeedSquared,
      enthalpy: fields.enthalpy + pressure / density,
    });
    const split = (change: Fields): Strengths => ({
      fast: change.pressure + fastImpedance * dot(change.velocity, normal),
      slow: change.pressure + slowImpedance * dot(change.velocity, normal),
      convected: { ...withSound(change, -change.pressure), velocity: tangential(change.velocity, normal) },
    });

    const stretches = stretchesOf(sides[0], sides[1], normal);
    const across = split(jump);
    const [left, right] = sides.map(({ slopes, offset }, side) =>
      split(mapFields(jump, (of) => stretches[side] * dot(of(slopes.gradients), offset))),
    );
    const remainder = (speed: Real, threshold: Real, of: (strengths: Strengths) => Real): Real => {
      const upwind = speed > 0 ? of(left) : of(right);
      return of(across) - weight * vanAlbada(upwind, of(across), threshold) * upwind;
    };
    const fast = remainder(waves.fast, thresholds.pressure, (strengths) => strengths.fast);
    const slow = remainder(waves.slow, thresholds.pressure, (strengths) => strengths.slow);
    const convected = mapFields(jump, (of) =>
      remainder(normalVelocity, of(thresholds), (strengths) => of(strengths.convected)),
    );

    const normalJump = (fast - slow) / (fastImpedance - slowImpedance);
    const pressure = fast - fastImpedance * normalJump;
    return {
      ...withSound(convected, pressure),
      pressure,
      velocity: plus(convected.velocity, scaled(normalJump, normal)),
    };
  };
}
