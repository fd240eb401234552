import { createFluid } from '../fluids/create.ts';
import type { Fluid } from '../fluids/fluid.ts';
import { Packing } from '../kernel/packing.ts';
import { freshInput, isConstant, type Real } from '../kernel/real.ts';
import { zeros, type Vector } from '../kernel/vector.kernel.ts';
import type { Precision } from '../kernel/wasm/code.ts';
import type { PeriodicPair, Problem, Source } from '../solve/problem.ts';
import { propertiesOf } from './cell.kernel.ts';
import { blackbodyIntensity } from './radiation.kernel.ts';
import type { Reference } from './reference.ts';
import {
  mapFields,
  type CellProperties,
  type Controls,
  type Equations,
  type Levels,
  type Slopes,
  type Unknowns,
} from './variables.ts';

/** All that the kernels are specialised on: a case without its per-cell arrays. Plain data, sent to every partition. */
export interface ModelSpec extends Omit<Problem, 'sources' | 'periodic'> {
  readonly dimension: 2 | 3;
  readonly axisymmetric: boolean;
  readonly reference: Reference;
  /** `factor` is a column of the cells' data. */
  readonly sources: readonly (Omit<Source, 'factor'> & { readonly factor?: number })[];
  readonly periodic: readonly Omit<PeriodicPair, 'partners'>[];
  /** The wall distance, if it is needed, is the first column. */
  readonly cellDataWidth: number;
  /** Of the linear solver. Residuals and states are always double. */
  readonly precision: Precision;
}

/** What a formula needs beside its own arguments. */
export interface Context {
  readonly model: Model;
  readonly controls: Controls;
  readonly levels: Levels;
  /** Marks a coefficient. The first-order Jacobian freezes these (Mulas et al. 2002, §6); elsewhere it does nothing. */
  hold(coefficient: Real): Real;
}

export const freshVector = (length: number): Vector => Array.from({ length }, freshInput);
const freshIf = (needed: boolean): Real => (needed ? freshInput() : 0);

const equationsFor = <T>(unknowns: Unknowns<T>): Equations<T> => ({
  mass: unknowns.pressure,
  momentum: unknowns.velocity,
  energy: unknowns.temperature,
  carried: unknowns.carried,
  turbulence: unknowns.nuTilde,
  radiation: unknowns.radiation,
});

/** The equations of one case: which unknowns there are, how they are stored and how large they are. */
export class Model {
  readonly spec: ModelSpec;
  readonly reference: Reference;
  readonly dimension: number;
  readonly fluid: Fluid;
  readonly viscous: boolean;
  readonly turbulent: boolean;
  readonly gravity: Vector;
  readonly hasGravity: boolean;
  readonly unknowns: Packing<Unknowns>;
  readonly equations: Packing<Equations>;
  readonly properties: Packing<CellProperties>;
  readonly slopes: Packing<Slopes>;
  readonly controls: Packing<Controls>;
  readonly levels: Packing<Levels>;
  /** The size of each unknown. */
  readonly scales: Unknowns;

  constructor(spec: ModelSpec) {
    const { physics, dimension, solver } = spec;
    this.spec = spec;
    this.reference = spec.reference;
    this.dimension = dimension;
    this.fluid = createFluid(spec.fluid);
    this.viscous = physics.flow !== 'inviscid';
    this.turbulent = physics.flow === 'spalart-allmaras';
    this.gravity = physics.gravity.slice(0, dimension);
    this.hasGravity = this.gravity.some((component) => component !== 0);
    this.scales = this.unknownScales();

    const unknowns: Unknowns = {
      pressure: freshInput(),
      velocity: freshVector(dimension),
      temperature: freshIf(physics.energy),
      carried: freshVector(this.fluid.mixture?.carried.length ?? 0),
      nuTilde: freshIf(this.turbulent),
      radiation: freshIf(physics.radiation?.model === 'p1'),
    };
    const unsteady = spec.time !== undefined;
    const [order, floorSpeed, inverseCfl, damping, pressureShift, updateShift] = freshVector(6);
    const [time, inverseTimeStep, timeFactor] = unsteady ? freshVector(3) : zeros(3);

    const levels = { pressure: freshInput(), drive: freshIf(this.isDriven), makeUp: freshIf(this.isVented) };
    const properties = propertiesOf(this, unknowns, freshVector(dimension), levels.pressure);
    const fields = { ...unknowns, ...properties, ...(this.derivesEnthalpy && { enthalpy: 0 }) };
    const slopes = {
      gradients: mapFields(fields, (of) => (isConstant(of(fields)) ? zeros(dimension) : freshVector(dimension))),
      limits: mapFields(fields, (of) => (solver.limiter === 'barth' && !isConstant(of(fields)) ? freshInput() : 1)),
      compression: freshIf(spec.reference.isCompressible),
      hoopStrain: freshIf(spec.axisymmetric && this.viscous),
    };
    this.unknowns = new Packing('state', unknowns, 'differentiable');
    this.equations = new Packing('residual', equationsFor(unknowns), 'differentiable');
    this.properties = new Packing('properties', properties, 'differentiable');
    this.slopes = new Packing('slopes', slopes, 'differentiable');
    this.levels = new Packing('levels', levels, 'differentiable');
    this.controls = new Packing('controls', {
      time,
      order,
      limitsAreFrozen: freshIf(solver.limiter === 'barth'),
      floorSpeed,
      inverseCfl,
      inverseTimeStep,
      timeFactor,
      damping,
      pressureShift,
      updateShift,
    });
  }

  /** The number of unknowns in a cell. */
  get size(): number {
    return this.unknowns.width;
  }

  /** Whether a face's enthalpy follows from its other values, rather than from a gradient of its own. */
  get derivesEnthalpy(): boolean {
    const { state, temperature } = this.reference;
    // βT is 1 in an ideal gas. In a dense fluid enthalpy changes too fast with density to be had from it.
    const isDilute = Math.abs((state.densityByTemperature * temperature) / state.density + 1) < 0.1;
    const isGas = this.reference.isGas && (isDilute || this.fluid.mixture !== undefined);
    return this.spec.physics.energy && isGas && this.spec.solver.limiter !== 'wave';
  }

  /** Whether a periodic flow rate is given. */
  get isDriven(): boolean {
    return this.spec.periodic.some(({ drive }) => drive && 'massFlow' in drive);
  }

  get isVented(): boolean {
    const { level, state } = this.reference;
    return (
      this.spec.time !== undefined &&
      level === 'pressure' &&
      this.spec.physics.energy &&
      state.densityByTemperature !== 0
    );
  }

  private unknownScales(): Unknowns {
    const { state, speed, length, temperature, temperatureScale } = this.reference;
    const viscosity = state.viscosity / state.density;
    return {
      pressure: state.density * speed ** 2,
      velocity: zeros(this.dimension).map(() => speed),
      temperature: temperatureScale,
      carried: (this.fluid.mixture?.carried ?? []).map(({ kind }) =>
        kind === 'massFraction' ? 1 : state.enthalpyByTemperature * temperatureScale,
      ),
      // The peak eddy viscosity of a boundary layer this long.
      nuTilde: viscosity * Math.max(30, 2e-3 * ((speed * length) / viscosity) ** 0.8),
      radiation: blackbodyIntensity(temperature + temperatureScale),
    };
  }

  /** The size of each equation's flux through a unit area, for fluid of this density and speed. */
  fluxScales(density: Real, speed: Real): Equations {
    const { scales, reference } = this;
    const massFlux = density * speed;
    return {
      mass: massFlux,
      momentum: scales.velocity.map(() => massFlux * speed),
      energy: massFlux * Math.max(reference.state.enthalpyByTemperature * scales.temperature, 0.5 * speed * speed),
      carried: scales.carried.map((scale) => massFlux * scale),
      turbulence: massFlux * scales.nuTilde,
      radiation: scales.radiation,
    };
  }

  /** The name under which each equation is reported. Components of one vector share it. */
  equationNames(): string[] {
    const carried = this.fluid.mixture?.carried ?? [];
    const columns = this.equations.unpack([...new Array<number>(this.size).keys()]);
    const names = new Array<string>(this.size).fill('momentum');
    // An equation that is not solved has column 0, which mass then takes back.
    for (const name of ['energy', 'turbulence', 'radiation', 'mass'] as const) names[columns[name]] = name;
    carried.forEach(({ kind }, k) => (names[columns.carried[k]] = kind === 'massFraction' ? 'species' : 'vibration'));
    return names;
  }
}
