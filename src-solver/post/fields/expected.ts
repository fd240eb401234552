/** Which fields a case will have, so that an output which needs another is refused before solving. */
import type { Diagnostic } from '../../support/errors.ts';
import type { Domain } from '../domain.ts';
import { DERIVED } from './derived.ts';
import { hasFreeStream } from './free-stream.ts';

type Problem = Domain['problem'];

interface Condition {
  holds(problem: Problem): boolean;
  readonly hint: string;
}

const energy: Condition = { holds: ({ physics }) => physics.energy, hint: 'Set physics.energy to true.' };
const turbulence: Condition = {
  holds: ({ physics }) => physics.flow === 'spalart-allmaras',
  hint: 'Set physics.flow to spalart-allmaras.',
};

const CONDITIONS: Readonly<Record<string, Condition>> = {
  temperature: energy,
  enthalpy: energy,
  viscosity: { holds: ({ physics }) => physics.flow !== 'inviscid', hint: 'It needs a viscous physics.flow.' },
  soundSpeed: {
    holds: ({ fluid }) => fluid.model !== 'liquid' || fluid.compressibility > 0,
    hint: 'It needs a compressible fluid.',
  },
  nuTilde: turbulence,
  eddyViscosity: turbulence,
  wallDistance: turbulence,
  incidentRadiation: { holds: ({ physics }) => physics.radiation?.model === 'p1', hint: 'It needs P1 radiation.' },
};

export function missingFrom(problem: Problem, variable: string): Diagnostic | undefined {
  const name = variable.replace(/^mean_|\.[xyz]$/g, '');
  if (DERIVED[name]?.needsFreeStream && !hasFreeStream(problem.boundaries)) {
    return {
      message: 'A coefficient needs a free stream, and this case has no far field, inlet or moving wall.',
      hint: 'Divide by a pressure of your own in a formula.',
    };
  }
  const unmet = (DERIVED[name]?.needs ?? [name]).find((need) => CONDITIONS[need]?.holds(problem) === false);
  return unmet ? { message: `This case has no field "${name}".`, hint: CONDITIONS[unmet].hint } : undefined;
}
