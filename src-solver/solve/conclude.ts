/** What is said about a run once it has ended. */
import { describeCell } from '../mesh/lookup.ts';
import type { Setup } from './setup.ts';
import type { Solution, SolveResult, Trouble } from './solution.ts';
import type { Stage } from './stage.ts';

/** What the whole domain fails to balance, as a share of what passes through it; where nothing does, of what circulates. */
export function imbalanceOf({ spec }: Setup, { team, volumes }: Stage, { fluxes }: Solution): SolveResult['imbalance'] {
  const { state, speed, length, temperatureScale } = spec.reference;
  const [mass, energy] = team.all('imbalance');
  const throughput = (flows: Float64Array): number => 0.5 * flows.reduce((sum, flow) => sum + Math.abs(flow), 0);
  const volume = volumes.cellVolume.reduce((sum, cell) => sum + cell, 0);
  const massFlow = throughput(fluxes.massFlow) || (state.density * speed * volume) / length;
  const carried = massFlow * state.enthalpyByTemperature * temperatureScale;
  const isHeated = spec.reference.thermalRange > 0;
  return {
    mass: Math.abs(mass) / massFlow,
    energy: Math.abs(energy) / ((isHeated && throughput(fluxes.energyFlow)) || carried),
  };
}

const ADVICE = {
  diverged: 'Check the mesh and the boundary conditions there.',
  stalled: 'The flow may have no steady state there, or the mesh may be too coarse for it.',
  limit: 'The run reached its limit of steps: raise solver.maxSteps and resume it.',
};

export function troubleOf({ mesh, volumes }: Setup, stage: Stage, cause: keyof typeof ADVICE): Trouble {
  const { cell, equation } = stage.worstCell();
  const [x, y, z] = volumes.cellCentre.subarray(3 * cell);
  const message = `The ${equation} equation is furthest from balance in ${describeCell(mesh, volumes, cell)}. ${ADVICE[cause]}`;
  return { equation, cell, position: [x, y, z], message };
}
