import type { Mesh } from '../mesh/mesh.ts';
import type { Reference } from '../physics/reference.ts';
import { InputError } from '../support/errors.ts';
import type { Problem, SolverSettings } from './problem.ts';

/** These follow grid lines or planes through the whole mesh, so they run on one worker. */
export const isSerial = ({ method }: SolverSettings): boolean =>
  method === 'approximate-factorization' || method === 'space-marching';

/** Throws if the case asks for a method, flux or scheme that cannot solve it. */
export function refuseUnsuitedSettings(problem: Problem, mesh: Mesh, { state }: Reference): void {
  const { solver, time, physics, boundaries, periodic } = problem;
  const refuse = (when: boolean, path: string[], message: string, hint = 'Leave this setting out.'): void => {
    if (when) throw new InputError({ path, message, hint });
  };
  const explicitInTime = time?.scheme === 'runge-kutta';
  const soundless = !(state.densityByPressure > 0);
  const noSound = 'follows sound waves, and an incompressible fluid has none.';
  refuse(soundless && explicitInTime, ['time', 'scheme'], `Runge-Kutta ${noSound}`);
  refuse(
    soundless && solver.preconditioner === 'none',
    ['solver', 'preconditioner'],
    `A scheme without preconditioning ${noSound}`,
  );
  refuse(soundless && solver.flux !== 'roe', ['solver', 'flux'], `This flux ${noSound}`);
  refuse(
    explicitInTime && physics.radiation?.model === 'p1',
    ['time', 'scheme'],
    'P1 radiation acts at once over the whole domain, so it needs an implicit scheme.',
  );
  const rates = periodic.filter(({ drive }) => drive && 'massFlow' in drive).length;
  refuse(
    rates > 1,
    ['boundaries'],
    'Only one periodic pair can be given a mass flow.',
    'Drive the others by a pressure drop.',
  );
  refuse(rates > 0 && explicitInTime, ['time', 'scheme'], 'A periodic mass flow needs an implicit scheme.');

  const method = ['solver', 'method'];
  refuse(
    isSerial(solver) && mesh.blocks.length === 0,
    method,
    `The method ${solver.method} needs a mesh of structured blocks.`,
  );
  if (solver.method !== 'space-marching') return;
  refuse(time !== undefined, method, 'Space marching solves steady flow only.');
  refuse(
    physics.flow !== 'inviscid',
    method,
    'Space marching solves inviscid flow only: a boundary layer is subsonic.',
  );
  refuse(
    periodic.length > 0 || physics.radiation?.model === 'p1',
    method,
    'Space marching takes neither periodic boundaries nor P1 radiation.',
  );
  refuse(
    physics.gravity.some((component) => component !== 0),
    method,
    'Space marching does not take gravity.',
  );
  refuse(
    !boundaries.some(({ type }) => type === 'supersonic-inlet'),
    method,
    'Space marching starts from a supersonic inlet, and the case has none.',
  );
}
