/** Diffusive fluxes: the full viscous stress, conduction, species, turbulence and P1 radiation. */
import type { Real } from '../kernel/real.ts';
import { dot, mean, minus, plus, scaled, total, type Vector } from '../kernel/vector.kernel.ts';
import { densityOf } from '../physics/cell.kernel.ts';
import type { Context } from '../physics/model.kernel.ts';
import { radiativeDiffusivity } from '../physics/radiation.kernel.ts';
import { turbulenceDiffusivity } from '../physics/spalart-allmaras.kernel.ts';
import { mapFields, type Cell, type Equations, type Fields } from '../physics/variables.ts';
import type { Side } from './reconstruction.kernel.ts';

/**
 * ∇q = ḡ + j n / (n·d): the mean of the two gradients, corrected by the jump j that they leave at the face.
 * Correcting along the normal keeps it exact for linear fields however skewed the cells are.
 */
export function faceGradients(left: Side, right: Side, normal: Vector): Fields<Vector> {
  const between = minus(left.offset, right.offset);
  const correction = scaled(1 / dot(normal, between), normal);
  // Weighted so that along a straight line of cells the normal derivative is just Δq/d.
  const share = Math.max(0, Math.min(1, dot(normal, left.offset) / dot(normal, between)));
  return mapFields(left.cell, (of) => {
    const rise = ({ slopes, offset }: Side): Real => dot(of(slopes.gradients), offset);
    const average = plus(
      of(right.slopes.gradients),
      scaled(share, minus(of(left.slopes.gradients), of(right.slopes.gradients))),
    );
    return plus(average, scaled(of(right.cell) - of(left.cell) + (rise(right) - rise(left)), correction));
  });
}

/** τ·n, with τ = μ (∇V + ∇Vᵀ − ⅔ ∇·V I). */
function traction(viscosity: Real, gradient: readonly Vector[], hoopStrain: Real, normal: Vector): Vector {
  const divergence = total(gradient.map((row, i) => row[i])) + hoopStrain;
  return gradient.map((row, i) => {
    const transposed = total(gradient.map((other, j) => other[i] * normal[j]));
    return viscosity * (dot(row, normal) + transposed - (2 / 3) * divergence * normal[i]);
  });
}

export interface Diffusion {
  /** τ·n: the force on the left side per area. */
  readonly traction: Vector;
  /** From left to right: conduction, and the enthalpy of what diffuses. */
  readonly heat: Real;
  readonly carried: Vector;
  readonly radiation: Real;
  /** As a cell with this ν̃ sees it. */
  turbulence(nuTilde: Real): Real;
}

export function diffusionBetween({ model, hold }: Context, left: Side, right: Side, normal: Vector): Diffusion {
  const gradients = faceGradients(left, right, normal);
  const atFace = (of: (cell: Cell) => Real): Real => hold(mean(of(left.cell), of(right.cell)));
  const down = (diffusivity: Real, gradient: Vector): Real => -diffusivity * dot(gradient, normal);
  const viscosity = atFace((cell) => cell.viscosity);
  const hoopStrain = mean(left.slopes.hoopStrain, right.slopes.hoopStrain);
  const carried = gradients.carried.map((gradient, k) =>
    model.viscous
      ? down(
          atFace((cell) => cell.diffusivities[k]),
          gradient,
        )
      : 0,
  );
  const carriedEnthalpies = left.cell.carriedEnthalpies.map((_, k) => atFace((cell) => cell.carriedEnthalpies[k]));
  const [density, nuTilde] = [atFace((cell) => densityOf(model, cell)), atFace((cell) => cell.nuTilde)];
  return {
    traction: traction(viscosity + atFace((cell) => cell.eddyViscosity), gradients.velocity, hoopStrain, normal),
    heat:
      down(
        atFace((cell) => cell.conductivity),
        gradients.temperature,
      ) + dot(carriedEnthalpies, carried),
    carried,
    radiation: down(
      radiativeDiffusivity(
        atFace((cell) => cell.absorption),
        model.reference.length,
      ),
      gradients.radiation,
    ),
    turbulence: (own) =>
      model.turbulent ? down(turbulenceDiffusivity(density, viscosity, nuTilde, hold(own)), gradients.nuTilde) : 0,
  };
}

/** The flux from left to right as `cell` sees it, for a face that moves with `velocity`. */
export function diffusiveFlux(diffusion: Diffusion, velocity: Vector, cell: Cell): Equations {
  return {
    mass: 0,
    momentum: scaled(-1, diffusion.traction),
    energy: diffusion.heat - dot(velocity, diffusion.traction),
    carried: diffusion.carried,
    turbulence: diffusion.turbulence(cell.nuTilde),
    radiation: diffusion.radiation,
  };
}
