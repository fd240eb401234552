/**
 * The preconditioned Roe flux for any fluid (Mulas et al. 2002, equation 13), in a closed form without eigenvectors:
 *
 *   F = (F_L + F_R)/2 − (|Vn| Γ Δq + δm φ + δp ψ)/2,    φ = (1, V, H, z),  ψ = (0, n, Vn, 0)
 *   Γ Δq = ΔQ + (1/Vp² − 1/c²) Δp φ
 *   ε = Vp²/c²,  S = √(Vn² (1 − ε)²/4 + Vp²),  λ± = Vn (1 + ε)/2 ± S
 *   a = (|λ+| − |λ−|)/2S,  b = (λ+ |λ−| − λ− |λ+|)/2S
 *   δm = a ρ ΔVn + (a ε Vn + b − |Vn|) Δp/Vp²,   δp = a Δp + ρ (a Vn + b − |Vn|) ΔVn
 */
import type { Real } from '../kernel/real.ts';
import { dot, mean, midway, plus, scaled, type Vector } from '../kernel/vector.kernel.ts';
import { carriedBy, densityOf, totalEnthalpy } from '../physics/cell.kernel.ts';
import type { Context, Model } from '../physics/model.kernel.ts';
import { mapEquations, mapFields, type Equations, type Fields } from '../physics/variables.ts';
import { preconditioningSpeedSquared } from './preconditioning.kernel.ts';
import { addedDissipation, streamOf, type Addition } from './van-leer-preconditioner.kernel.ts';

/** What a flux needs to know of a face beside its two states. */
export interface FaceConditions {
  readonly normal: Vector;
  readonly inverseSoundSpeedSquared: Real;
  readonly viscosity: Real;
  readonly inverseSpacing: Real;
  /** From 0 in smooth flow to 1 in a strong shock. */
  readonly shock: Real;
}

/** Roe's average state and its preconditioned waves. */
export interface Waves {
  readonly density: Real;
  readonly velocity: Vector;
  readonly totalEnthalpy: Real;
  readonly carried: Vector;
  readonly normalVelocity: Real;
  readonly speedSquared: Real;
  readonly vpSquared: Real;
  /** Vp over its value with the time step's speed included; 1 in steady flow. */
  readonly steadiness: Real;
  readonly epsilon: Real;
  /** S, λ+ and λ−. */
  readonly halfSpread: Real;
  readonly fast: Real;
  readonly slow: Real;
}

export function wavesBetween(context: Context, left: Fields, right: Fields, face: FaceConditions): Waves {
  const { model, hold } = context;
  const [densityLeft, densityRight] = [densityOf(model, left), densityOf(model, right)];
  // Roe's weights matter only across shocks.
  const roe = model.reference.isCompressible;
  const density = hold(roe ? Math.sqrt(densityLeft * densityRight) : mean(densityLeft, densityRight));
  const share = densityLeft / (densityLeft + density);
  const average = (a: Real, b: Real): Real => hold(roe ? b + share * (a - b) : mean(a, b));
  const velocity = left.velocity.map((component, i) => average(component, right.velocity[i]));
  const normalVelocity = dot(velocity, face.normal);
  const speedSquared = dot(velocity, velocity);
  const { inverseSoundSpeedSquared, inverseSpacing } = face;
  const kinematicViscosity = face.viscosity / density;
  const pressureJump = (right.pressure - left.pressure) / density;
  const flow = { speedSquared, inverseSoundSpeedSquared, kinematicViscosity, inverseSpacing, pressureJump };
  const unmodified = model.spec.solver.flux === 'unmodified-roe';
  const vpSquared = hold(unmodified ? 1 / inverseSoundSpeedSquared : preconditioningSpeedSquared(context, flow));
  const { inverseTimeStep } = context.controls;
  const inTime = inverseTimeStep !== 0 && !unmodified;
  const steadiness = inTime
    ? hold(Math.sqrt(vpSquared / preconditioningSpeedSquared(context, flow, inverseTimeStep)))
    : 1;
  const epsilon = vpSquared * inverseSoundSpeedSquared;
  const halfSpread = Math.sqrt((0.5 * (1 - epsilon) * normalVelocity) ** 2 + vpSquared);
  const drift = 0.5 * (1 + epsilon) * normalVelocity;
  return {
    density,
    velocity,
    totalEnthalpy: average(totalEnthalpy(left), totalEnthalpy(right)),
    carried: left.carried.map((value, k) => average(value, right.carried[k])),
    normalVelocity,
    speedSquared,
    vpSquared,
    steadiness,
    epsilon,
    halfSpread,
    fast: drift + halfSpread,
    slow: drift - halfSpread,
  };
}

/** The widths of the entropy fix, as shares of the flow's speed and of the sound waves'. */
const ROUNDING = { viscous: 0.02, inviscid: 0.1, sonic: 0.25 };

/** Harten's entropy fix: |λ|, rounded off into a parabola within `width` of zero. */
function rounded(speed: Real, width: Real): Real {
  const size = Math.abs(speed);
  return size < width ? (0.5 * (speed * speed + width * width)) / width : size;
}

/** The magnitudes of the convective, fast and slow wave speeds. */
function waveMagnitudes({ reference, viscous, hasGravity }: Model, waves: Waves): [Real, Real, Real] {
  const { normalVelocity, speedSquared, halfSpread, fast, slow } = waves;
  // Smooth where the flow runs along the face, yet zero at rest, so that a stratified fluid does not mix. Without
  // viscosity it is all that damps an eddy at a stagnation point, and there is no boundary layer for it to spoil.
  const rounding = viscous
    ? ROUNDING.viscous ** 2 * speedSquared
    : ROUNDING.inviscid ** 2 * (hasGravity ? speedSquared : waves.vpSquared);
  const squared = normalVelocity ** 2 + rounding;
  const convective = squared / Math.sqrt(squared + (1e-3 * reference.floorSpeed) ** 2);
  if (!reference.isCompressible) return [convective, fast, -slow];
  const width = ROUNDING.sonic * halfSpread;
  return [convective, rounded(fast, width), rounded(slow, width)];
}

/** The flux of one state through a unit area. */
export function physicalFlux(model: Model, state: Fields, normal: Vector): Equations {
  const flux = carriedBy(densityOf(model, state) * dot(state.velocity, normal), state);
  return { ...flux, momentum: plus(flux.momentum, scaled(state.pressure, normal)) };
}

export const jumpBetween = (left: Fields, right: Fields): Fields => mapFields(left, (of) => of(right) - of(left));

/** δm φ + δp ψ, with the softening of the pressure term in |Vn| Γ Δq. Short time steps weaken only the pressure's term: in the
 * velocity's too they would smear slow flow ever more (Potsdam, Sankaran and Pandya 2007). */
function addedByWeissSmith(waves: Waves, magnitudes: readonly Real[], normal: Vector, jump: Fields): Addition {
  const { density, normalVelocity, epsilon, halfSpread, fast, slow } = waves;
  const [convective, fastSize, slowSize] = magnitudes;
  const a = (0.5 * (fastSize - slowSize)) / halfSpread;
  const b = (0.5 * (fast * slowSize - slow * fastSize)) / halfSpread;
  const jumpVn = dot(jump.velocity, normal);
  return {
    mass:
      a * density * jumpVn +
      ((b + epsilon * (a * normalVelocity - convective)) / waves.vpSquared) * waves.steadiness * jump.pressure,
    momentum: scaled(a * jump.pressure + density * (a * normalVelocity + b - convective) * jumpVn, normal),
  };
}

/** Γ |Γ⁻¹A| Δq, as |Vn| ΔQ and what the preconditioned sound waves add. With Roe's averages Δ(ρφ) = ρ Δφ + φ Δρ exactly. */
function dissipation(
  { model, controls }: Context,
  waves: Waves,
  face: FaceConditions,
  jump: Fields,
  meanVelocity: Vector,
): Equations {
  const { density, velocity } = waves;
  const { preconditioner, flux } = model.spec.solver;
  const magnitudes = waveMagnitudes(model, waves);
  const [convective] = magnitudes;
  const added =
    preconditioner === 'van-leer' && flux !== 'unmodified-roe'
      ? addedDissipation(
          streamOf(density, velocity, face.inverseSoundSpeedSquared, controls.floorSpeed),
          face.normal,
          convective,
          jump.pressure,
          jump.velocity,
        )
      : addedByWeissSmith(waves, magnitudes, face.normal, jump);
  const mass = convective * jump.excessDensity + added.mass;
  const transport = convective * density;
  return {
    mass,
    momentum: velocity.map((u, i) => mass * u + transport * jump.velocity[i] + added.momentum[i]),
    energy:
      mass * waves.totalEnthalpy +
      transport * (jump.enthalpy + dot(meanVelocity, jump.velocity)) +
      dot(velocity, added.momentum) -
      convective * jump.pressure,
    carried: waves.carried.map((z, k) => mass * z + transport * jump.carried[k]),
    turbulence: 0,
    radiation: 0,
  };
}

/** `limit` may replace the jump that the dissipation acts on. */
export function fluxRoe(
  context: Context,
  left: Fields,
  right: Fields,
  face: FaceConditions,
  limit: (waves: Waves, jump: Fields) => Fields = (_, jump) => jump,
): Equations {
  const { model, hold } = context;
  const waves = wavesBetween(context, left, right, face);
  const [fluxLeft, fluxRight] = [left, right].map((state) => physicalFlux(model, state, face.normal));
  const meanVelocity = midway(left.velocity, right.velocity).map(hold);
  const damping = dissipation(context, waves, face, limit(waves, jumpBetween(left, right)), meanVelocity);
  return mapEquations(damping, (of) => 0.5 * (of(fluxLeft) + of(fluxRight) - of(damping)));
}
