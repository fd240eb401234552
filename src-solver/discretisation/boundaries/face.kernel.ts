/** What all boundary conditions share. */
import { evaluate } from '../../formula/evaluate.kernel.ts';
import type { Expression } from '../../formula/expression.ts';
import type { Real } from '../../kernel/real.ts';
import { dot, minus, tangential, zeros, type Vector } from '../../kernel/vector.kernel.ts';
import { cellOf, datumPressure, densityOf } from '../../physics/cell.kernel.ts';
import type { Context, Model } from '../../physics/model.kernel.ts';
import { radiationLeaving, radiativeDiffusivity } from '../../physics/radiation.kernel.ts';
import { placeAndTime } from '../../physics/sources.kernel.ts';
import { FREE_STREAM_RATIO } from '../../physics/spalart-allmaras.kernel.ts';
import { mapFields, type Cell, type Equations, type Fields, type Unknowns } from '../../physics/variables.ts';
import type { Inflow, VectorExpression } from '../../solve/problem.ts';
import { conditionsBetween, withUpwindScalars } from '../face-flux.kernel.ts';
import { fluxRoe, wavesBetween, type FaceConditions } from '../flux-roe.kernel.ts';
import { extrapolateToBoundary, type Side } from '../reconstruction.kernel.ts';
import { diffusionBetween, type Diffusion } from '../viscous.kernel.ts';

export interface BoundaryGeometry {
  /** Out of the fluid. */
  readonly normal: Vector;
  readonly centre: Vector;
  readonly patchArea: Real;
  /** The gradient of the normal, where a wall asks for it. */
  readonly curvature: readonly Vector[];
}

/** What a condition makes of a face. Fluxes are per area, out of the fluid. */
export interface BoundaryFlux {
  readonly state: Cell;
  readonly convective: Equations;
  readonly diffusion: Diffusion;
}

export class BoundaryFace {
  readonly context: Context;
  readonly model: Model;
  readonly side: Side;
  readonly normal: Vector;
  readonly centre: Vector;
  readonly patchArea: Real;
  readonly curvature: readonly Vector[];
  /** The fluid just inside the face, at second order. */
  readonly inside: Fields;
  /** The cell's values moved along the face, for what has no gradient across it. */
  readonly alongside: Fields;
  readonly distance: Real;
  private readonly conditions: FaceConditions;

  constructor(context: Context, side: Side, { normal, centre, patchArea, curvature }: BoundaryGeometry) {
    this.context = context;
    this.model = context.model;
    this.side = side;
    this.normal = normal;
    this.centre = centre;
    this.patchArea = patchArea;
    this.curvature = curvature;
    this.inside = extrapolateToBoundary(context, side);
    const along = tangential(side.offset, normal);
    this.alongside = mapFields(side.cell, (of) => of(side.cell) + dot(of(side.slopes.gradients), along));
    this.distance = dot(side.offset, normal);
    const mirrored = { ...side, offset: minus(zeros(normal.length), side.offset) };
    this.conditions = conditionsBetween(context, side, mirrored, normal);
  }

  value(formula: Expression): Real {
    return evaluate(formula, placeAndTime(this.centre, this.context.controls.time));
  }

  vector(formulas: VectorExpression): Vector {
    return formulas.slice(0, this.model.dimension).map((formula) => this.value(formula));
  }

  /** A gauge pressure of the case, as cells measure it. */
  pressure(formula: Expression): Real {
    return this.value(formula) - this.model.reference.pressure - this.context.levels.pressure;
  }

  temperature(formula: Expression | undefined): Real {
    const { spec, reference } = this.model;
    return formula === undefined || !spec.physics.energy ? 0 : this.value(formula) - reference.temperature;
  }

  /** The fluid on the face; what is not given is as inside. */
  stateWith(given: Partial<Unknowns>): Cell {
    return cellOf(this.model, { ...this.inside, ...given }, this.centre, this.context.levels.pressure);
  }

  /** What flows in at this pressure and velocity. */
  inflow({ temperature, turbulence, carried }: Inflow, pressure: Real, velocity: Vector): Cell {
    const { model } = this;
    const composition = carried?.map((formula) => this.value(formula)) ?? model.reference.carried;
    const given = { pressure, velocity, temperature: this.temperature(temperature), carried: composition };
    if (!model.turbulent) return this.stateWith(given);
    const state = this.stateWith(given);
    const nu = this.context.hold(state.viscosity / densityOf(model, state));
    return this.stateWith({ ...given, nuTilde: this.value(turbulence ?? FREE_STREAM_RATIO) * nu });
  }

  /** The pressure at which the preconditioned wave from inside leaves the face with this normal velocity. */
  pressureFor(normalVelocity: Real): Real {
    const { inside, model, context } = this;
    const { density, fast, epsilon, normalVelocity: own } = wavesBetween(context, inside, inside, this.conditions);
    const approach = dot(inside.velocity, this.normal) - normalVelocity;
    const acoustic = density * (fast - epsilon * own) * approach;
    if (!model.reference.isGas) return inside.pressure + acoustic;
    // A fast stream adds its ram pressure, and no expansion goes below vacuum. Both are of second order in the approach.
    const absolute = datumPressure(model) + context.levels.pressure + inside.pressure;
    const rise =
      approach > 0 ? acoustic + densityOf(model, inside) * approach * approach : acoustic / (1 - acoustic / absolute);
    return inside.pressure + rise;
  }

  /** Lets the preconditioned waves choose what to take from inside and what from `outside`. */
  fluxAgainst(outside: Fields): Equations {
    const flux = fluxRoe(this.context, this.inside, outside, this.conditions);
    return withUpwindScalars(flux, [this.inside, outside], this.side.cell.carriedEnthalpies);
  }

  /** Diffusion over the half cell, with these values on the face. */
  diffusionTo(state: Cell): Diffusion {
    const onFace = { cell: state, slopes: this.side.slopes, offset: zeros(this.model.dimension) };
    return diffusionBetween(this.context, this.side, onFace, this.normal);
  }

  /** P1 radiation to a grey surface at this absolute temperature. */
  radiationTo(temperature: Real, emissivity: number): Real {
    const { model, side } = this;
    if (model.spec.physics.radiation?.model !== 'p1') return 0;
    const conductance =
      radiativeDiffusivity(this.context.hold(side.cell.absorption), model.reference.length) / this.distance;
    return radiationLeaving(this.alongside.radiation, conductance, temperature, emissivity);
  }
}
