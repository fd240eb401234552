/** Boundaries that no mass crosses. */
import type { Real } from '../../kernel/real.ts';
import { dot, scaled, tangential, zeros, type Vector } from '../../kernel/vector.kernel.ts';
import { carriedBy, densityOf, temperatureOf } from '../../physics/cell.kernel.ts';
import type { Unknowns } from '../../physics/variables.ts';
import type { Boundary, WallHeat } from '../../solve/problem.ts';
import { hydrostaticRise } from '../reconstruction.kernel.ts';
import type { BoundaryFace, BoundaryFlux } from './face.kernel.ts';

type Wall = Extract<Boundary, { type: 'wall' }>;

/** The wall's temperature, and the heat flux into it where the condition gives that directly. */
function wallHeat(face: BoundaryFace, heat: WallHeat): { temperature: Real; flux?: Real } {
  const { model, side, alongside } = face;
  if (!model.spec.physics.energy) return { temperature: 0, flux: 0 };
  if (heat.kind === 'temperature' && model.viscous) return { temperature: face.temperature(heat.temperature) };
  if (!model.viscous)
    return { temperature: face.inside.temperature, flux: heat.kind === 'flux' ? -face.value(heat.flux) : 0 };
  const resistance = face.distance / face.context.hold(side.cell.conductivity);
  const coefficient = heat.kind === 'transfer' ? face.value(heat.coefficient) : 0;
  const flux =
    heat.kind === 'transfer'
      ? (coefficient * (alongside.temperature - face.temperature(heat.ambient))) / (1 + coefficient * resistance)
      : heat.kind === 'flux'
        ? -face.value(heat.flux)
        : 0;
  return { temperature: alongside.temperature - flux * resistance, flux };
}

/** Only pressure and diffusion act. The wall is not catalytic. */
function impermeable(
  face: BoundaryFace,
  given: Partial<Unknowns>,
  heatFlux: Real | undefined,
  slip: boolean,
  correction: Real = 0,
): BoundaryFlux {
  const { normal, alongside, model } = face;
  const pressure = face.pressureFor(0) + correction;
  const state = face.stateWith({ ...alongside, ...given, pressure: face.inside.pressure });
  const diffusion = face.diffusionTo(state);
  const traction: Vector = slip ? scaled(dot(diffusion.traction, normal), normal) : diffusion.traction;
  const heat = heatFlux ?? diffusion.heat - dot(state.carriedEnthalpies, diffusion.carried);
  return {
    state: { ...state, pressure, velocity: slip ? tangential(face.inside.velocity, normal) : state.velocity },
    convective: { ...carriedBy(0, state), momentum: scaled(pressure, normal) },
    diffusion: {
      traction,
      heat,
      carried: zeros(model.reference.carried.length),
      radiation: 0,
      turbulence: slip ? () => 0 : diffusion.turbulence,
    },
  };
}

/** Dadone and Grossman (1994): the wall's pressure follows from ∂p/∂n = ρ V·∇n·V rather than from the gradient. */
function curvatureCorrection({
  model,
  context,
  side,
  inside,
  alongside,
  normal,
  curvature,
  distance,
}: BoundaryFace): Real {
  const velocity = tangential(side.cell.velocity, normal);
  const turning =
    densityOf(model, side.cell) *
    dot(
      velocity,
      curvature.map((row) => dot(row, velocity)),
    );
  const hydrostatic = hydrostaticRise(model, side.cell, side.cell, side.offset);
  return context.controls.order * (alongside.pressure + hydrostatic + turning * distance - inside.pressure);
}

export function wall(
  face: BoundaryFace,
  { slip, velocity, heat, emissivity = 1, curvatureCorrected }: Wall,
): BoundaryFlux {
  const { model, normal, alongside } = face;
  const { temperature, flux } = wallHeat(face, heat);
  const slips = slip || !model.viscous;
  const motion = slips
    ? { velocity: tangential(alongside.velocity, normal) }
    : { velocity: tangential(face.vector(velocity), normal), nuTilde: 0 };
  const result = impermeable(
    face,
    { ...motion, temperature },
    flux,
    slips,
    slips && curvatureCorrected ? curvatureCorrection(face) : 0,
  );
  // A wall whose heat flux is given sends back all the radiation that reaches it.
  const radiation = heat.kind === 'flux' ? 0 : face.radiationTo(temperatureOf(model, result.state), emissivity);
  return { ...result, diffusion: { ...result.diffusion, radiation } };
}

export const symmetry = (face: BoundaryFace): BoundaryFlux =>
  impermeable(face, { velocity: tangential(face.alongside.velocity, face.normal) }, 0, true);
