/** Works out from a case the state that it starts from and the sizes of its variables. The user is asked for none. */
import type { ControlVolumes } from '../discretisation/control-volumes.ts';
import { throatArea } from '../discretisation/throat.ts';
import { createFluid } from '../fluids/create.ts';
import type { FluidState } from '../fluids/fluid.ts';
import { stateEvaluator, type StateEvaluator } from '../fluids/state.kernel.ts';
import { dot, scaled } from '../kernel/vector.kernel.ts';
import type { Problem } from '../solve/problem.ts';
import { surveyCase, type PatchSurvey, type Survey } from './survey.ts';

/** The uniform starting state, which is also the datum of pressure, temperature, density and enthalpy. */
interface StartingState {
  /** Gauge. */
  readonly pressure: number;
  readonly temperature: number;
  readonly carried: readonly number[];
  readonly velocity: readonly number[];
}

export interface Reference extends StartingState {
  readonly state: FluidState;
  /** Where the hydrostatic pressure is zero. */
  readonly origin: readonly number[];
  readonly length: number;
  readonly speed: number;
  /** The least preconditioning velocity. */
  readonly floorSpeed: number;
  /** The fastest that the flow may become: the speed of sound where it chokes. */
  readonly topSpeed: number;
  /** The spread of temperature that heating and cooling can cause, and the same with compression included. */
  readonly thermalRange: number;
  readonly temperatureScale: number;
  readonly isGas: boolean;
  /** Whether shocks can form. */
  readonly isCompressible: boolean;
  /** What fixes the pressure level. */
  readonly level: 'boundary' | 'mass' | 'pressure';
}

const norm = (vector: readonly number[]): number => Math.hypot(...vector);
const spread = (values: readonly number[]): number =>
  values.length > 0 ? values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b)) : 0;

/** A gas here is any fluid whose density follows its pressure, which must then stay positive. */
const isGasLike = ({ density, densityByPressure }: FluidState, p: number): boolean =>
  densityByPressure * p > 0.05 * density;

/** Of the case's speed. Less leaves stagnation points ill-conditioned; more smears slow regions. */
const FLOOR_SHARE = 0.25;

/** Below this ratio of outlet to total pressure a gas may choke, and starts best from rest in its reservoir. */
const CHOKING_RATIO = 0.6;

function startingPressure(problem: Problem, { patches, initial }: Survey): number {
  const of = (...types: string[]): number | undefined => patches.find(({ type }) => types.includes(type))?.pressure;
  const [reservoir, outlet] = [of('total-inlet'), of('pressure-outlet')];
  const mayChoke =
    reservoir !== undefined &&
    (outlet === undefined ||
      outlet + problem.referencePressure < CHOKING_RATIO * (reservoir + problem.referencePressure));
  return initial.pressure ?? of('far-field', 'supersonic-inlet') ?? (mayChoke ? reservoir : outlet) ?? 0;
}

function inflowVelocity(patch: PatchSurvey, pressure: number, density: number): readonly number[] {
  if (patch.velocity) return patch.velocity;
  const speed =
    patch.massFlow === undefined
      ? Math.sqrt((2 * Math.max(0, (patch.pressure ?? pressure) - pressure)) / density)
      : patch.massFlow / (density * patch.area);
  return scaled(speed, patch.direction ?? scaled(-1, patch.normal));
}

const isInflow = ({ type }: PatchSurvey): boolean => type.endsWith('inlet') || type === 'far-field';

/** ṁ c / (A p) through a choked throat, c and p being the chamber's: 0.81 for γ = 1.4, and within 15 % for any gas. */
const CHOKED_FLOW = 0.78;

/** The chamber that a given mass flow of gas, with all the heat put into it, fills behind a choked throat. */
function chokedChamber(
  problem: Problem,
  survey: Survey,
  volumes: ControlVolumes,
  stateAt: StateEvaluator,
  inflow: Omit<StartingState, 'velocity'>,
): Partial<StartingState> {
  const { patches, heat } = survey;
  const massFlow = patches.reduce((sum, patch) => sum + (patch.massFlow ?? 0), 0);
  const indicesOf = (kind: RegExp): number[] => patches.flatMap(({ type }, index) => (kind.test(type) ? index : []));
  const outlets = indicesOf(/outlet|far-field/);
  let [p, T] = [problem.referencePressure + inflow.pressure, inflow.temperature];
  const fed = stateAt(p, T, inflow.carried);
  if (massFlow === 0 || outlets.length === 0 || !isGasLike(fed, p) || problem.time) return {};
  const area = throatArea(volumes, indicesOf(/mass-flow-inlet/), outlets);
  for (let iteration = 0; iteration < 40; iteration++) {
    const state = stateAt(p, T, inflow.carried);
    const warming = (fed.enthalpy + heat / massFlow - state.enthalpy) / state.enthalpyByTemperature;
    if (problem.physics.energy) T += Math.max(-0.1 * T, Math.min(0.2 * T, warming));
    p = Math.max(
      problem.referencePressure + inflow.pressure,
      massFlow / (CHOKED_FLOW * area * Math.sqrt(state.inverseSoundSpeedSquared)),
    );
  }
  const pressure = p - problem.referencePressure;
  return pressure > inflow.pressure + 1e-6 * p ? { pressure, velocity: [0, 0, 0], temperature: T } : {};
}

function startingState(
  problem: Problem,
  survey: Survey,
  volumes: ControlVolumes,
  stateAt: StateEvaluator,
): StartingState {
  const { patches, initial } = survey;
  const inflows = patches.filter(isInflow).sort((a, b) => b.area - a.area);
  const walls = patches.flatMap(({ type, temperature }) => (type === 'wall' ? (temperature ?? []) : []));
  const pressure = startingPressure(problem, survey);
  const outlets = patches.filter(({ type }) => type.endsWith('outlet'));
  const temperatureOn = (some: readonly PatchSurvey[]): number | undefined =>
    some.find((patch) => patch.temperature !== undefined)?.temperature;
  // The openings' pressures leave out the weight of fluid at this temperature, so under gravity it must be the one outside.
  const outside =
    norm(problem.physics.gravity) > 0
      ? temperatureOn([...outlets, ...inflows.filter(({ type }) => type === 'far-field')])
      : undefined;
  const isWalled = walls.length > 0 && inflows.length + outlets.length === 0;
  const temperature =
    outside ??
    initial.temperature ??
    temperatureOn([...inflows, ...outlets]) ??
    (isWalled ? Math.min(...walls) + spread(walls) / 2 : problem.referenceTemperature);
  const carried = initial.carried ?? inflows.find((patch) => patch.carried)?.carried ?? [];
  const { density } = stateAt(problem.referencePressure + pressure, temperature, carried);

  // The inflow's velocity fills the domain only where the flow runs straight through it.
  const stream = inflows.find(({ type }) => type === 'far-field' || type === 'supersonic-inlet');
  const velocity = inflows.length > 0 ? inflowVelocity(stream ?? inflows[0], pressure, density) : [0, 0, 0];
  const runsThrough =
    stream !== undefined || outlets.every(({ normal }) => dot(normal, velocity) > 0.9 * norm(velocity));
  const chamber =
    initial.pressure === undefined
      ? chokedChamber(problem, survey, volumes, stateAt, { pressure, temperature, carried })
      : {};
  return {
    carried,
    pressure: chamber.pressure ?? pressure,
    temperature: (initial.temperature === undefined && chamber.temperature) || temperature,
    velocity: initial.velocity ?? chamber.velocity ?? (runsThrough ? velocity : [0, 0, 0]),
  };
}

/** The temperature rise that the heat put in causes, by whichever carries it off best: through-flow, conduction, buoyancy. */
function heatingRange(problem: Problem, survey: Survey, state: FluidState, massFlow: number): number {
  const { heat, length, volume } = survey;
  if (heat === 0) return 0;
  const cp = state.enthalpyByTemperature;
  const rate = heat / (state.density * cp * volume);
  const lift = (norm(problem.physics.gravity) * Math.abs(state.densityByTemperature)) / state.density;
  const rise = Math.min(
    heat / (massFlow * cp),
    (heat * length ** 2) / (8 * volume * state.conductivity),
    Math.cbrt((rate ** 2 * length) / lift),
    rate * (problem.time?.end ?? Infinity),
  );
  return Number.isFinite(rise) ? rise : 0;
}

/** The speed that a pressure difference drives: Bernoulli's, unless friction in a duct of this bore holds it lower. */
function drivenSpeed(difference: number, { length, bore }: Survey, state: FluidState, viscous: boolean): number {
  const frictional = viscous ? (difference * bore ** 2) / (8 * state.viscosity * length) : Infinity;
  return Math.min(Math.sqrt((2 * difference) / state.density), frictional) || 0;
}

export function referenceOf(problem: Problem, volumes: ControlVolumes): Reference {
  const { physics, referencePressure } = problem;
  const stateAt = stateEvaluator(createFluid(problem.fluid));
  const survey = surveyCase(problem, volumes, stateAt);
  const start = startingState(problem, survey, volumes, stateAt);
  const state = stateAt(referencePressure + start.pressure, start.temperature, start.carried);
  const { density } = state;
  const { patches, length } = survey;
  const viscous = physics.flow !== 'inviscid';

  const inflows = patches
    .filter(isInflow)
    .map((patch) => ({ patch, velocity: inflowVelocity(patch, start.pressure, density) }));
  const massFlow = inflows.reduce((sum, { patch, velocity }) => sum + density * norm(velocity) * patch.area, 0);
  const thermalRange = physics.energy
    ? spread([start.temperature, ...survey.temperatures]) + heatingRange(problem, survey, state, massFlow)
    : 0;
  const densityRange = Math.min(1, (Math.abs(state.densityByTemperature) * thermalRange) / density);
  const inverseSoundSpeed = Math.sqrt(Math.max(0, state.inverseSoundSpeedSquared));
  // A mass flow that is given sets the speed, whatever pressure it then takes.
  const isMetered = patches.some(({ type }) => type === 'velocity-inlet' || type === 'mass-flow-inlet');
  const meteredFlow = patches.reduce((sum, patch) => sum + (patch.massFlow ?? 0), 0);
  const pressureRange = (isMetered ? 0 : spread(survey.pressures)) + survey.force * length;
  const speed =
    Math.max(
      survey.topSpeed,
      ...inflows.map(({ patch, velocity }) => (patch.type === 'total-inlet' ? 0 : norm(velocity))),
      Math.min(drivenSpeed(pressureRange, survey, state, viscous), 1 / inverseSoundSpeed),
      0.5 * Math.sqrt(norm(physics.gravity) * densityRange * length),
      survey.periodicFlux / density,
      (meteredFlow * length) / (density * survey.volume),
      patches.some(({ type }) => type === 'supersonic-outlet') && !isMetered ? 1 / inverseSoundSpeed : 0,
    ) ||
    (viscous && state.viscosity / (density * length)) ||
    1;

  const isGas = isGasLike(state, referencePressure + start.pressure);
  const isFilling = problem.time !== undefined && state.densityByPressure > 0 && inflows.length > 0;
  const isOpen = isFilling || patches.some(({ type }) => /outlet|far-field|total-inlet|supersonic/.test(type));
  const closure = physics.closedDomain === 'automatic' ? (isGas ? 'mass' : 'pressure') : physics.closedDomain;
  return {
    ...start,
    state,
    origin: survey.centroid,
    length,
    speed,
    floorSpeed: FLOOR_SHARE * speed,
    topSpeed: Math.max(
      speed,
      Math.min(drivenSpeed(spread([start.pressure, ...survey.pressures]), survey, state, false), 1 / inverseSoundSpeed),
    ),
    thermalRange,
    temperatureScale: Math.max(thermalRange, speed ** 2 / (2 * state.enthalpyByTemperature), 1e-4 * start.temperature),
    isGas,
    isCompressible: isGas || speed * inverseSoundSpeed > 0.05,
    level: isOpen ? 'boundary' : state.densityByPressure > 0 ? closure : 'pressure',
  };
}
