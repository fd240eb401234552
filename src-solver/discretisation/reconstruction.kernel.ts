/** Second-order states on the two sides of a face. */
import type { Real } from '../kernel/real.ts';
import { dot, mean, minus, plus, type Vector } from '../kernel/vector.kernel.ts';
import { densityOf } from '../physics/cell.kernel.ts';
import type { Context, Model } from '../physics/model.kernel.ts';
import { mapFields, type Cell, type Fields, type Slopes } from '../physics/variables.ts';

/** A share of a mixture that counts as nothing. */
const TRACE = 1e-14;

/** A cell as one of its faces sees it. */
export interface Side {
  readonly cell: Cell;
  readonly slopes: Slopes;
  /** From the cell's centre to the face's. */
  readonly offset: Vector;
}

/** The share of a variable's range below which its differences count as smooth. Newton's method needs it generous. */
const smoothShare = ({ spec }: Model): number => (spec.time?.scheme === 'runge-kutta' ? 0.005 : 0.02);

/**
 * The squares of the differences at which limiting sets in; infinite for a variable that is never limited.
 * Pressure and velocity jump only where the flow is compressible, so they are measured against ρc² and c.
 */
export function limiterThresholds(model: Model, a: Cell, b: Cell, inverseSoundSpeedSquared: Real): Fields {
  const density = mean(densityOf(model, a), densityOf(model, b));
  const { reference, scales } = model;
  const { state, isCompressible, isGas } = reference;
  const soundSquared = isCompressible ? 1 / inverseSoundSpeedSquared : Infinity;
  const cp = state.enthalpyByTemperature;
  const range = reference.thermalRange + (10 * reference.speed ** 2) / cp + 1e-4 * reference.temperature;
  const relativeRange = Math.min(1, range / reference.temperature);
  const densityRange =
    Math.abs(state.densityByTemperature) * range + (isCompressible ? state.densityByPressure * scales.pressure : 0);
  const square = (size: Real): Real => (smoothShare(model) * size) ** 2;
  return {
    pressure: isCompressible ? square(density * soundSquared) : Infinity,
    velocity: scales.velocity.map(() => square(1) * soundSquared),
    temperature: square(isGas ? relativeRange * reference.temperature : range),
    excessDensity: isGas ? square(relativeRange * density) : densityRange > 0 ? square(densityRange) : Infinity,
    enthalpy: square(
      isGas ? relativeRange * cp * reference.temperature * state.inverseSoundSpeedSquared * soundSquared : cp * range,
    ),
    carried: scales.carried.map(square),
    nuTilde: Infinity,
    radiation: Infinity,
  };
}

/**
 * Van Albada's factor (2ab + ε²)/(a² + b² + ε²) for the differences b across the face and a = 2g − b behind the cell,
 * where g is what the cell's gradient predicts for b. It is smooth, and needs no more than the two cells of a face.
 */
export function vanAlbada(predicted: Real, across: Real, threshold: Real): Real {
  if (threshold === Infinity) return 1;
  const roughness = (predicted - across) ** 2;
  return 1 - (2 * roughness) / (predicted * predicted + roughness + 0.5 * threshold);
}

/** The compression at which a cell counts half as in a shock: jumps of a quarter of ρc² on both sides. */
const HALF_SHOCK = 0.14;

/** From 0 in smooth flow, where it falls as h⁴, to 1 where pressure jumps by several times ρc². */
export function shockStrength(compression: Real): Real {
  const squared = compression * compression;
  return squared / (squared + HALF_SHOCK ** 2);
}

/**
 * The rise in pressure from a cell's centre to the face that the excess density's weight accounts for. Both sides use
 * one density, so a fluid at rest has no jump there, and the same terms summed over a cell are its buoyancy.
 */
export const hydrostaticRise = ({ gravity }: Model, a: Cell, b: Cell, offset: Vector): Real =>
  mean(a.excessDensity, b.excessDensity) * dot(gravity, offset);

/** The cells' own values, but with the pressure carried to the face hydrostatically. */
export function firstOrderStates(model: Model, left: Side, right: Side): [Fields, Fields] {
  const atFace = ({ cell, offset }: Side): Fields => ({
    ...cell,
    pressure: cell.pressure + hydrostaticRise(model, left.cell, right.cell, offset),
  });
  return [atFace(left), atFace(right)];
}

/** 1 where the flow is well supersonic or in a shock, 0 where it is subsonic and smooth. */
export function hyperbolicShare({ velocity, inverseSoundSpeedSquared }: Cell, { compression }: Slopes): Real {
  return Math.max(Math.min(1, dot(velocity, velocity) * inverseSoundSpeedSquared - 1), shockStrength(compression));
}

/** For each side, what turns a change from its centre to the face into one from the left centre to the right. */
export function stretchesOf(left: Side, right: Side, normal: Vector): [Real, Real] {
  const share = dot(left.offset, normal) / dot(normal, minus(left.offset, right.offset));
  const bounded = Math.max(0.2, Math.min(0.8, share));
  return [1 / bounded, -1 / (1 - bounded)];
}

/** Faces across a strong shock fall back to first order. Those along it need not, and near an axis must not. */
export function orderWeight(
  { model, controls }: Context,
  left: Side,
  right: Side,
  inverseSoundSpeedSquared: Real,
): Real {
  if (!model.reference.isCompressible) return controls.order;
  const rises = [left, right].map(({ slopes, offset }) => dot(slopes.gradients.pressure, offset));
  const compressibility = inverseSoundSpeedSquared / mean(densityOf(model, left.cell), densityOf(model, right.cell));
  return controls.order * (1 - shockStrength(16 * dot(rises, rises) * compressibility ** 2));
}

/** A face takes no more of a species away than its cell has, which keeps mass fractions positive. */
function boundedChange(value: Real, change: Real, scale: Real): Real {
  const room = value * value + (TRACE * scale) ** 2;
  return change * Math.sqrt(room / (room + change * change));
}

/**
 * Makes a gas's face state agree with itself. Limited on its own, enthalpy would upset the pressure at a contact and turn
 * heats of formation into false heat. The form for a pure gas is exact if the gas is ideal.
 */
function reconciled(model: Model, cell: Cell, atFace: Fields): Fields {
  if (!model.derivesEnthalpy) return atFace;
  const changes = cell.carried.map((value, k) =>
    boundedChange(value, atFace.carried[k] - value, model.scales.carried[k]),
  );
  const ofMixture = cell.heatCapacity * (atFace.temperature - cell.temperature) + dot(cell.carriedEnthalpies, changes);
  const ofPureGas =
    cell.enthalpyByPressure * (atFace.pressure - cell.pressure) +
    cell.enthalpyByDensity * (atFace.excessDensity - cell.excessDensity);
  return {
    ...atFace,
    carried: plus(cell.carried, changes),
    enthalpy: cell.enthalpy + ofMixture + ofPureGas / densityOf(model, atFace),
  };
}

/** MUSCL on any mesh: q_f = q + ψ ((1 − κ) ∇q·r + κ (r/d) Δq).  `weight` 0 gives first order. */
export function reconstruct(
  context: Context,
  left: Side,
  right: Side,
  normal: Vector,
  weight: Real,
  thresholds: Fields,
): [Fields, Fields] {
  const { model, controls } = context;
  // The three-stage scheme is tuned to κ = 1/3. For the others κ = 0 lies nearest to the first-order matrix.
  const { limiter, method, kappa = method === 'explicit' ? 1 / 3 : 0 } = model.spec.solver;
  const states = firstOrderStates(model, left, right);
  if (controls.order === 0) return states;

  const stretches = stretchesOf(left, right, normal);

  const extrapolate = ({ cell, slopes, offset }: Side, state: Fields, stretch: Real): Fields => {
    const atFace = mapFields(state, (of) => {
      const across = of(states[1]) - of(states[0]);
      const rise = dot(of(slopes.gradients), offset);
      const factor = limiter === 'van-albada' ? vanAlbada(stretch * rise, across, of(thresholds)) : of(slopes.limits);
      return of(state) + weight * factor * ((1 - kappa) * rise + (kappa * across) / stretch);
    });
    return reconciled(model, cell, atFace);
  };
  return [extrapolate(left, states[0], stretches[0]), extrapolate(right, states[1], stretches[1])];
}

/** Beyond this share of a variable's range an extrapolation to a boundary is cut back, as nothing there can bound it. */
const BOUNDARY_REACH = 0.15;

/** The state inside a boundary face. */
export function extrapolateToBoundary({ model, controls }: Context, { cell, slopes, offset }: Side): Fields {
  const thresholds = limiterThresholds(model, cell, cell, cell.inverseSoundSpeedSquared);
  const weight = controls.order * (1 - shockStrength(slopes.compression));
  const state = mapFields(cell, (of) => {
    const change = weight * of(slopes.limits) * dot(of(slopes.gradients), offset);
    return (
      of(cell) +
      change / Math.sqrt(1 + (change * change) / ((BOUNDARY_REACH / smoothShare(model)) ** 2 * of(thresholds)))
    );
  });
  return {
    ...reconciled(model, cell, state),
    nuTilde: cell.nuTilde,
    pressure: state.pressure + hydrostaticRise(model, cell, cell, offset),
  };
}
