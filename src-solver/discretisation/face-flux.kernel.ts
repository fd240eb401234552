/** The whole flux through a face between two cells. */
import type { Real } from '../kernel/real.ts';
import { dot, mean, midway, minus, scaled, type Vector } from '../kernel/vector.kernel.ts';

import type { Context, Model } from '../physics/model.kernel.ts';
import { mapEquations, type Equations, type Fields } from '../physics/variables.ts';
import { fluxVanLeer } from './flux-van-leer.kernel.ts';
import { fluxRoe, type FaceConditions } from './flux-roe.kernel.ts';
import {
  firstOrderStates,
  hydrostaticRise,
  limiterThresholds,
  orderWeight,
  reconstruct,
  shockStrength,
  type Side,
} from './reconstruction.kernel.ts';
import { diffusionBetween, diffusiveFlux, type Diffusion } from './viscous.kernel.ts';
import { limitWaveByWave } from './wave-limiter.kernel.ts';

export function conditionsBetween({ model, hold }: Context, left: Side, right: Side, normal: Vector): FaceConditions {
  const [a, b] = [left, right].map(({ cell }) => cell.inverseSoundSpeedSquared);
  return {
    normal,
    inverseSoundSpeedSquared: hold(model.reference.isCompressible && a !== b ? (a * b) / mean(a, b) : mean(a, b)),
    viscosity: hold(mean(left.cell.viscosity, right.cell.viscosity)),
    inverseSpacing: 1 / dot(normal, minus(left.offset, right.offset)),
    shock: model.reference.isCompressible ? hold(shockStrength(left.slopes.compression + right.slopes.compression)) : 0,
  };
}

/**
 * What the fluid carries goes with the mass flux, from its upwind side, which keeps it positive (Larrouturou 1991).
 * The energy flux follows the change. ν̃ is taken at first order.
 */
export function withUpwindScalars(flux: Equations, [left, right]: readonly Fields[], enthalpies: Vector): Equations {
  const upwind = (a: Real, b: Real): Real => flux.mass * (flux.mass > 0 ? a : b);
  const carried = left.carried.map((value, k) => upwind(value, right.carried[k]));
  const energy = flux.energy + dot(enthalpies, minus(carried, flux.carried));
  return { ...flux, energy, carried, turbulence: upwind(left.nuTilde, right.nuTilde) };
}

function convectiveFlux(context: Context, left: Side, right: Side, normal: Vector): Equations {
  const { model, controls } = context;
  const face = conditionsBetween(context, left, right, normal);

  const thresholds = limiterThresholds(model, left.cell, right.cell, face.inverseSoundSpeedSquared);
  const { limiter, flux } = model.spec.solver;
  const weight = orderWeight(context, left, right, face.inverseSoundSpeedSquared);
  const byWaves = limiter === 'wave' && flux !== 'van-leer' && controls.order !== 0;
  const states = byWaves
    ? firstOrderStates(model, left, right)
    : reconstruct(context, left, right, normal, weight, thresholds);
  const limit = byWaves ? limitWaveByWave([left, right], face, thresholds, weight) : undefined;
  const roe = fluxRoe(context, ...states, face, limit);
  // Roe's flux gives way to the split one on every face of a cell in a strong shock, which cures the carbuncle (Quirk 1994).
  const share = flux === 'van-leer' ? 1 : face.shock;
  const split = share === 0 ? roe : fluxVanLeer(context, states, [left.cell, right.cell], normal);
  const blend = mapEquations(roe, (of) => (1 - share) * of(roe) + share * of(split));
  const carriers = [left, right].map(({ cell }, side) => ({ ...states[side], nuTilde: cell.nuTilde }));
  return withUpwindScalars(
    blend,
    carriers,
    midway(left.cell.carriedEnthalpies, right.cell.carriedEnthalpies).map(context.hold),
  );
}

/** Takes a cell's share of gravity off a flux: the weight of its excess density, and the work done on the mass flux. */
export function lessGravity(model: Model, flux: Equations, rise: Real, offset: Vector, normal: Vector): Equations {
  return {
    ...flux,
    momentum: minus(flux.momentum, scaled(rise, normal)),
    energy: flux.energy - flux.mass * dot(model.gravity, offset),
  };
}

export interface FaceFlux {
  readonly convective: Equations;
  readonly diffusion: Diffusion;
  /** Per area, along the normal, as each cell's balance takes it. */
  readonly seenFrom: readonly Equations[];
}

export function faceFlux(context: Context, left: Side, right: Side, normal: Vector): FaceFlux {
  const { model } = context;
  const convective = convectiveFlux(context, left, right, normal);
  const diffusion = diffusionBetween(context, left, right, normal);
  const velocity = midway(left.cell.velocity, right.cell.velocity).map(context.hold);
  const seenFrom = [left, right].map(({ cell, offset }) => {
    const diffusive = diffusiveFlux(diffusion, velocity, cell);
    const flux = mapEquations(convective, (of) => of(convective) + of(diffusive));
    return lessGravity(model, flux, hydrostaticRise(model, left.cell, right.cell, offset), offset, normal);
  });
  return { convective, diffusion, seenFrom };
}
