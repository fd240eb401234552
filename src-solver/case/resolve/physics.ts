import type { Expression } from '../../formula/expression.ts';
import type { Physics, SolverSettings, TimeStepping } from '../../solve/problem.ts';
import type { Quantity } from '../fields.ts';
import type { Resolver } from '../resolver.ts';
import { heatedPlaces } from '../rules.ts';
import type { Case } from '../schema.ts';

const LIQUIDS = ['liquid', 'water', 'pb-17li', 'lbe', 'sodium'];

function givenTemperatures(resolver: Resolver): Expression[] {
  const isState = (quantity: Quantity): boolean =>
    ['boundaries', 'initial'].includes(String(resolver.pathOf(quantity)[0]));
  const quantities = resolver.quantities().filter((quantity) => quantity.kind === 'temperature' && isState(quantity));
  return quantities.map((quantity) => resolver.expression(quantity));
}

/** The one constant temperature that the boundaries and the initial state give, if there is just one. */
export function soleTemperature(resolver: Resolver): number | undefined {
  const [first, ...others] = givenTemperatures(resolver);
  return typeof first === 'number' && others.every((other) => other === first) ? first : undefined;
}

/** Left to us, energy is solved for all but a liquid that nothing heats and that enters at one temperature. */
export function solvesEnergy(value: Case, resolver: Resolver): boolean {
  if (value.physics.energy !== undefined) return value.physics.energy;
  const model = typeof value.fluid === 'string' ? value.fluid : value.fluid.model;
  const isHeated = heatedPlaces(value, resolver).length > 0;
  if (!LIQUIDS.includes(model) || isHeated) return true;
  return givenTemperatures(resolver).length > 0 && soleTemperature(resolver) === undefined;
}

export function resolvePhysics(
  value: Case,
  resolver: Resolver,
  dimension: 2 | 3,
  referenceTemperature: number,
): Physics {
  const { flow, gravity, turbulentPrandtl, closedDomain, radiation } = value.physics;
  return {
    flow,
    energy: solvesEnergy(value, resolver),
    gravity: gravity ? resolver.vector(gravity, dimension) : [0, 0, 0],
    turbulentPrandtl: resolver.number(turbulentPrandtl),
    closedDomain,
    radiation: radiation && {
      model: radiation.model,
      absorption: resolver.expression(radiation.absorption),
      ambient: resolver.number(radiation.ambient) ?? referenceTemperature,
    },
  };
}

export function resolveTime({ time }: Case, resolver: Resolver): TimeStepping | undefined {
  return (
    time && {
      scheme: time.scheme,
      end: resolver.number(time.end),
      step: resolver.number(time.step),
      tolerance: resolver.number(time.tolerance),
      saveEvery: resolver.number(time.saveEvery),
      averageFrom: resolver.number(time.averageFrom),
    }
  );
}

export function resolveSolver({ solver }: Case, resolver: Resolver): SolverSettings {
  return {
    ...solver,
    tolerance: resolver.number(solver.tolerance),
    maxSteps: resolver.number(solver.maxSteps),
    order: resolver.number(solver.order) as 1 | 2,
    kappa: resolver.number(solver.kappa),
    cfl: resolver.number(solver.cfl),
  };
}
