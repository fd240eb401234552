/** The velocities of walls and free streams, from the ways that users like to give them. */
import { call, minus, plus, times } from '../../formula/build.ts';
import type { Expression } from '../../formula/expression.ts';
import type { Inflow, VectorExpression } from '../../solve/problem.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Quantity } from '../fields.ts';
import type { EntryOfType } from '../sections/boundaries.ts';
import type { Context } from './context.ts';

const eachAxis = (component: (axis: number) => Expression): VectorExpression => [
  component(0),
  component(1),
  component(2),
];

/** A direction as a unit vector. */
export function unitDirection(given: Quantity[], { resolver }: Context, dimension?: 2 | 3): VectorExpression {
  const vector = resolver.vectorExpression(given, dimension);
  const length = vector.reduce((sum, component) => call('hypot', sum, component), 0);
  if (length === 0) resolver.fail(given, 'A direction cannot be zero.');
  return eachAxis((axis) => times(vector[axis], call('/', 1, length)));
}

/** An angle without a unit is in radians, which surprises those who meant degrees. */
export function angleOf(given: Quantity | undefined, { resolver }: Context): Expression {
  const angle = resolver.expression(given) ?? 0;
  const isBare =
    given && typeof resolver.dimensionOf(given) === 'string' && !/pi|π|atan|asin|acos/.test(String(given.source));
  if (isBare && typeof angle === 'number' && Math.abs(angle) >= 0.5) {
    resolver.warn(given, `This angle is read as ${angle} radians.`, `For degrees, write "${given.source} deg".`);
  }
  return angle;
}

export function axisOf(
  given: { axis?: Quantity[]; centre?: Quantity[] },
  context: Context,
): { axis: Vector3; centre: Vector3 } {
  const { resolver, mesh, geometry } = context;
  if (geometry.axisymmetric)
    resolver.fail(given, 'An axisymmetric case has no swirl or rotation.', 'Use a 3-D sector.');
  const axis = given.axis ? (unitDirection(given.axis, context) as Vector3) : ([0, 0, 1] as const);
  if (mesh.dimension === 2 && (axis[0] !== 0 || axis[1] !== 0))
    resolver.fail(given.axis!, 'In 2-D the axis runs along z.');
  return { axis, centre: given.centre ? resolver.vector(given.centre, mesh.dimension) : [0, 0, 0] };
}

/** u = velocity + ω × (x − centre) */
export function wallVelocity({ velocity, rotation }: EntryOfType<'wall'>, context: Context): VectorExpression {
  const { resolver, mesh } = context;
  const sliding: VectorExpression = velocity ? resolver.vectorExpression(velocity, mesh.dimension) : [0, 0, 0];
  if (!rotation) return sliding;
  const { axis, centre } = axisOf(rotation, context);
  const omega = eachAxis((i) => times(resolver.expression(rotation.speed), axis[i]));
  const arm = eachAxis((i) => minus({ variable: 'xyz'[i] }, centre[i]));
  return eachAxis((i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return plus(sliding[i], minus(times(omega[j], arm[k]), times(omega[k], arm[j])));
  });
}

type Stream = EntryOfType<'far-field' | 'supersonic-inlet'>;
type StreamState = Inflow & { readonly pressure: Expression };

/** Undefined unless the state is uniform and constant. Infinite for an incompressible fluid. */
export function soundSpeedOf(
  { pressure, temperature, carried = [] }: StreamState,
  context: Context,
): number | undefined {
  const state = [pressure, temperature ?? context.referenceTemperature, ...carried];
  if (!state.every((value) => typeof value === 'number')) return undefined;
  const [p, T, ...z] = state;
  return 1 / Math.sqrt(Math.max(0, context.stateAt(context.referencePressure + p, T, z).inverseSoundSpeedSquared));
}

function streamSpeed({ mach, speed }: Stream, state: StreamState, context: Context): Expression {
  const { resolver } = context;
  if (!mach) return resolver.expression(speed) ?? 0;
  const soundSpeed = soundSpeedOf(state, context);
  if (soundSpeed !== undefined && Number.isFinite(soundSpeed)) return times(resolver.expression(mach), soundSpeed);
  const cause = soundSpeed === undefined ? 'a constant pressure and temperature' : 'a compressible fluid';
  return resolver.fail(mach, `A Mach number needs ${cause}.`, 'Give a speed instead.');
}

function streamDirection(entry: Stream, context: Context): VectorExpression {
  const { resolver, mesh, geometry } = context;
  if (entry.direction) return unitDirection(entry.direction, context, mesh.dimension);
  const [alpha, beta] = [angleOf(entry.angleOfAttack, context), angleOf(entry.sideslip, context)];
  if (beta !== 0 && mesh.dimension === 2) resolver.fail(entry.sideslip!, 'Sideslip needs a 3-D mesh.');
  if (alpha !== 0 && geometry.axisymmetric)
    resolver.fail(entry.angleOfAttack!, 'Axisymmetric flow has no angle of attack.');
  const inPlane = call('cos', beta);
  return [times(call('cos', alpha), inPlane), times(call('sin', alpha), inPlane), call('sin', beta)];
}

export function streamVelocity(entry: Stream, state: StreamState, context: Context): VectorExpression {
  if (entry.velocity) return context.resolver.vectorExpression(entry.velocity, context.mesh.dimension);
  const [speed, direction] = [streamSpeed(entry, state, context), streamDirection(entry, context)];
  return eachAxis((axis) => times(speed, direction[axis]));
}
