import { mapEquations, type Equations } from '../../physics/variables.ts';
import type { Boundary } from '../../solve/problem.ts';
import { lessGravity } from '../face-flux.kernel.ts';
import { hydrostaticRise } from '../reconstruction.kernel.ts';
import { diffusiveFlux } from '../viscous.kernel.ts';
import type { BoundaryFace, BoundaryFlux } from './face.kernel.ts';
import {
  farField,
  massFlowInlet,
  pressureOutlet,
  supersonicInlet,
  supersonicOutlet,
  totalInlet,
  velocityInlet,
} from './openings.kernel.ts';
import { symmetry, wall } from './walls.kernel.ts';

function applyCondition(face: BoundaryFace, boundary: Boundary): BoundaryFlux {
  switch (boundary.type) {
    case 'wall':
      return wall(face, boundary);
    case 'symmetry':
    case 'axis':
      return symmetry(face);
    case 'velocity-inlet':
      return velocityInlet(face, boundary);
    case 'mass-flow-inlet':
      return massFlowInlet(face, boundary);
    case 'total-inlet':
      return totalInlet(face, boundary);
    case 'supersonic-inlet':
      return supersonicInlet(face, { ...boundary, type: boundary.type });
    case 'far-field':
      return farField(face, { ...boundary, type: boundary.type });
    case 'pressure-outlet':
      return pressureOutlet(face, boundary);
    case 'supersonic-outlet':
      return supersonicOutlet(face);
    case 'periodic':
      throw new Error('Periodic faces are joined, and have no boundary flux.');
  }
}

/** A condition's result, with the flux per area that the cell's balance takes. */
export function boundaryFlux(face: BoundaryFace, boundary: Boundary): BoundaryFlux & { balance: Equations } {
  const { model, side, normal } = face;
  const result = applyCondition(face, boundary);
  const { state, convective, diffusion } = result;
  const diffusive = diffusiveFlux(diffusion, state.velocity, side.cell);
  const flux = mapEquations(convective, (of) => of(convective) + of(diffusive));
  const rise = hydrostaticRise(model, side.cell, side.cell, side.offset);
  return { ...result, balance: lessGravity(model, flux, rise, side.offset, normal) };
}
