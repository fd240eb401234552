/** Inlets, outlets and far fields. */
import { fluidState } from '../../fluids/state.kernel.ts';
import type { Real } from '../../kernel/real.ts';
import { dot, scaled, type Vector } from '../../kernel/vector.kernel.ts';
import { datumPressure, densityOf, temperatureOf } from '../../physics/cell.kernel.ts';
import { mapEquations, mapFields, type Cell, type Equations, type Fields } from '../../physics/variables.ts';
import type { Boundary, Inflow } from '../../solve/problem.ts';
import { physicalFlux } from '../flux-roe.kernel.ts';
import type { BoundaryFace, BoundaryFlux } from './face.kernel.ts';

type Of<Type extends Boundary['type']> = Boundary & { type: Type };

/** `diffusingTo` is the state that diffusion sees; left out, nothing has a gradient across the face. */
function opening(face: BoundaryFace, state: Cell, convective: Equations, diffusingTo?: Cell): BoundaryFlux {
  const diffusion = face.diffusionTo(diffusingTo ?? { ...face.side.cell, ...face.alongside });
  const radiation = face.radiationTo(face.model.spec.physics.radiation?.ambient ?? 0, 1);
  return { state, convective, diffusion: { ...diffusion, radiation } };
}

/** The flux is that of the face's own state, so the mass flow is exactly the one asked for. */
function metered(face: BoundaryFace, inflow: Inflow, velocityAt: (density: Real) => Vector): BoundaryFlux {
  const { model, inside, normal } = face;
  const densityAt = (pressure: Real): Real => densityOf(model, face.inflow(inflow, pressure, inside.velocity));
  const pressure = face.pressureFor(dot(velocityAt(densityAt(inside.pressure)), normal));
  const state = face.inflow(inflow, pressure, velocityAt(densityAt(pressure)));
  return opening(face, state, physicalFlux(model, state, normal), state);
}

export const velocityInlet = (face: BoundaryFace, inlet: Of<'velocity-inlet'>): BoundaryFlux =>
  metered(face, inlet, () =>
    'speed' in inlet ? scaled(-face.value(inlet.speed), face.normal) : face.vector(inlet.velocity),
  );

export const massFlowInlet = (face: BoundaryFace, inlet: Of<'mass-flow-inlet'>): BoundaryFlux =>
  metered(face, inlet, (density) => scaled(-face.value(inlet.massFlow) / (density * face.patchArea), face.normal));

/**
 * The drop in pressure and temperature as fluid at rest gives up `kinetic` of its enthalpy without loss. A gas follows
 * p ∝ ρ^γ with γ = ρc²/p, which is exact for an ideal gas and second-order for a real one; a liquid follows Bernoulli.
 */
function isentropicDrop(face: BoundaryFace, reservoir: Cell, kinetic: Real): { pressure: Real; temperature: Real } {
  const { model } = face;
  const p = datumPressure(model) + face.context.levels.pressure + reservoir.pressure;
  const T = temperatureOf(model, reservoir);
  const state = fluidState(model.fluid, p, T, reservoir.carried);
  const { energy } = model.spec.physics;
  let pressure = state.density * kinetic;
  if (model.reference.isGas) {
    const exponent = 1 - (p * state.inverseSoundSpeedSquared) / state.density;
    const logRatio = energy ? Math.log1p((-exponent * pressure) / p) / exponent : -pressure / p;
    pressure = -p * Math.expm1(logRatio);
  }
  return {
    pressure,
    temperature: energy ? (kinetic - state.enthalpyByPressure * pressure) / state.enthalpyByTemperature : 0,
  };
}

/** The speed comes from inside, up to that of sound. Fluid that pushes back out meets the total pressure. */
export function totalInlet(face: BoundaryFace, inlet: Of<'total-inlet'>): BoundaryFlux {
  const { model, inside, normal } = face;
  const given = inlet.direction && face.vector(inlet.direction);
  const direction = given ? scaled(1 / Math.sqrt(dot(given, given)), given) : scaled(-1, normal);
  const reservoir = face.inflow(inlet, face.pressure(inlet.pressure), inside.velocity);
  const wanted = dot(inside.velocity, normal) / dot(direction, normal);
  const speed = model.reference.isGas ? Math.min(wanted, 1 / Math.sqrt(reservoir.inverseSoundSpeedSquared)) : wanted;
  const drop = isentropicDrop(face, reservoir, 0.5 * Math.max(speed, 0) ** 2);
  const state = face.stateWith({
    ...reservoir,
    velocity: scaled(speed, direction),
    pressure: reservoir.pressure - drop.pressure,
    temperature: reservoir.temperature - drop.temperature,
  });
  return opening(face, state, face.fluxAgainst(state));
}

export function supersonicInlet(face: BoundaryFace, inlet: Of<'supersonic-inlet'>): BoundaryFlux {
  const state = face.inflow(inlet, face.pressure(inlet.pressure), face.vector(inlet.velocity));
  const isSupersonic = -dot(state.velocity, face.normal) * Math.sqrt(state.inverseSoundSpeedSquared) > 1;
  // Imposed whole, so that what enters is right even if a shock comes up to the face.
  const [imposed, byWaves] = [physicalFlux(face.model, state, face.normal), face.fluxAgainst(state)];
  return opening(
    face,
    state,
    mapEquations(imposed, (of) => (isSupersonic ? of(imposed) : of(byWaves))),
    state,
  );
}

export function farField(face: BoundaryFace, field: Of<'far-field'>): BoundaryFlux {
  const stream = face.inflow(field, face.pressure(field.pressure), face.vector(field.velocity));
  return opening(face, face.stateWith({}), face.fluxAgainst(stream));
}

/**
 * The lowest pressure that the fluid inside can feel: that of the expansion which makes it sonic, p exp(−γ (1 − M)).
 * Any lower and the outlet is choked.
 */
function chokingPressure({ model, context, inside, side }: BoundaryFace): Real {
  if (!model.reference.isGas) return -Infinity;
  const mach = Math.sqrt(dot(inside.velocity, inside.velocity) * side.cell.inverseSoundSpeedSquared + 1e-30);
  const absolute = datumPressure(model) + context.levels.pressure + inside.pressure;
  return inside.pressure + absolute * Math.expm1(-1.4 * Math.max(1 - mach, 0));
}

/** Fluid that flows back comes in along the normal, from rest at the outlet's pressure, so it brings no energy in. */
function outletAt(face: BoundaryFace, pressure: Real, backflow: Inflow): BoundaryFlux {
  const { model, inside, normal } = face;
  const inward = Math.min(dot(inside.velocity, normal), 0);
  const share = inward ** 2 / (inward ** 2 + (0.01 * model.reference.floorSpeed) ** 2);
  const leaving: Fields = { ...inside, pressure };
  const entering: Fields = {
    ...face.inflow(backflow, pressure, scaled(inward, normal)),
    pressure: pressure - 0.5 * densityOf(model, inside) * inward ** 2,
  };
  const outside = mapFields(leaving, (of) => of(leaving) + share * (of(entering) - of(leaving)));
  return opening(face, face.stateWith(outside), face.fluxAgainst(outside));
}

export function pressureOutlet(face: BoundaryFace, outlet: Of<'pressure-outlet'>): BoundaryFlux {
  const flux = outletAt(face, Math.max(face.pressure(outlet.pressure), chokingPressure(face)), outlet);
  const { inside, side } = face;
  const supersonic = dot(inside.velocity, face.normal) ** 2 * side.cell.inverseSoundSpeedSquared > 1;
  const [own, imposed] = [face.stateWith({}), flux.state];
  return { ...flux, state: face.stateWith(mapFields(own, (of) => (supersonic ? of(own) : of(imposed)))) };
}

/** An outlet into vacuum: it leaves supersonic flow alone, and draws slower flow out until it is sonic. */
export const supersonicOutlet = (face: BoundaryFace): BoundaryFlux =>
  outletAt(face, face.model.reference.isGas ? chokingPressure(face) : face.inside.pressure, {});
