/** What is added to the equations per unit volume. Gravity is not here: it is balanced face by face. */
import { evaluate } from '../formula/evaluate.kernel.ts';
import { withPartials, type Real } from '../kernel/real.ts';
import { dot, plus, scaled, total, zeros, type Vector } from '../kernel/vector.kernel.ts';
import { datumPressure, densityOf, pressureAboveDatum, temperatureOf } from './cell.kernel.ts';
import type { Context, Model } from './model.kernel.ts';
import { blackbodyIntensity, netAbsorption } from './radiation.kernel.ts';
import { turbulenceSource } from './spalart-allmaras.kernel.ts';
import type { Cell, Equations, Slopes } from './variables.ts';

export interface Site {
  readonly centre: Vector;
  /** Wall distance and the factors of sources. */
  readonly data: Vector;
}

export const placeAndTime = ([x, y, z = 0]: Vector, t: Real): Record<string, Real> => ({ x, y, z, t });

function vorticityOf({ reference }: Model, { gradients }: Slopes): Real {
  const g = gradients.velocity;
  const squares = g.flatMap((row, i) => row.slice(0, i).map((entry, j) => (entry - g[j][i]) ** 2));
  // Without the floor the derivative would be infinite in a uniform stream.
  return Math.sqrt(total(squares) + ((1e-8 * reference.speed) / reference.length) ** 2);
}

/** The pressure drop along a periodic channel acts as a uniform body force. */
function periodicForce({ model, levels }: Context): Vector {
  return model.spec.periodic.reduce((force, { drive, translation }) => {
    if (!drive) return force;
    const drop = 'pressureDrop' in drive ? drive.pressureDrop : levels.drive;
    return plus(force, scaled(drop / dot(translation, translation), translation));
  }, zeros(model.dimension));
}

/** On an axisymmetric mesh the sides of a wedge push outwards with (p − τ_θθ)/y. */
function hoopForce({ model, hold }: Context, cell: Cell, slopes: Slopes, radius: Real): Vector {
  if (!model.spec.axisymmetric) return zeros(model.dimension);
  const strain = cell.velocity[1] / radius;
  const divergence = total(slopes.gradients.velocity.map((row, i) => row[i])) + strain;
  const stress = hold(cell.viscosity + cell.eddyViscosity) * (2 * strain - (2 / 3) * divergence);
  return [0, (cell.pressure - stress) / radius];
}

export function sourcesOf(context: Context, cell: Cell, slopes: Slopes, { centre, data }: Site): Equations {
  const { model, controls, levels } = context;
  const { radiation } = model.spec.physics;
  const density = densityOf(model, cell);
  const p = datumPressure(model) + pressureAboveDatum(model, cell.pressure, centre, levels.pressure);
  const T = temperatureOf(model, cell);

  let [mass, heat, force] = [0, 0, periodicForce(context)];
  for (const { kind, per, value, factor } of model.spec.sources) {
    const amount = (per === 'mass' ? density : 1) * (factor === undefined ? 1 : data[factor]);
    const values = value.map((formula) => amount * evaluate(formula, { ...placeAndTime(centre, controls.time), p, T }));
    if (kind === 'force') force = plus(force, values);
    else if (kind === 'heat') heat += values[0];
    else mass += values[0];
  }
  const incident = radiation?.model === 'p1' ? cell.radiation : blackbodyIntensity(radiation?.ambient ?? 0);
  const absorbed = netAbsorption(cell.absorption, incident, T);
  const nu = cell.viscosity / density;
  return {
    mass,
    momentum: plus(force, hoopForce(context, cell, slopes, centre[1])),
    energy: heat + dot(force, cell.velocity) + absorbed,
    carried: model.fluid.mixture?.sources(p, T, cell.carried) ?? [],
    turbulence: model.turbulent ? density * turbulenceSource(cell.nuTilde, nu, vorticityOf(model, slopes), data[0]) : 0,
    radiation: -absorbed,
  };
}

/** ∂S/∂ν̃, the rate at which turbulence feeds on itself; negative where it decays. */
export function turbulenceGrowth(model: Model, cell: Cell, slopes: Slopes, { data }: Site): Real {
  const density = densityOf(model, cell);
  const source = ([nuTilde]: Real[]): Real[] => [
    turbulenceSource(nuTilde, cell.viscosity / density, vorticityOf(model, slopes), data[0]),
  ];
  return density * withPartials(source, [cell.nuTilde]).partials[0][0];
}
