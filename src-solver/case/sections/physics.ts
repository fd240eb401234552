import { choice, count, flag, quantity, section, vector } from '../fields.ts';
import { DEFAULT_SETTINGS as DEFAULTS } from '../../solve/problem.ts';

const radiation = section(
  {
    model: choice(['optically-thin', 'p1'], { title: 'Model', default: 'optically-thin' }),
    absorption: quantity('inverseLength', {
      title: 'Absorption coefficient',
      description: 'May depend on the absolute pressure p and the temperature T.',
      variables: ['p', 'T'],
      min: 0,
    }),
    ambient: quantity('temperature', {
      title: 'Ambient temperature',
      description:
        'What a thin gas sees, and what lies behind openings under P1. The reference temperature if left out.',
      min: 0,
    }).optional(),
  },
  { title: 'Radiation', description: 'Thermal radiation of a grey gas.' },
);

export const physicsSchema = section(
  {
    flow: choice(['laminar', 'spalart-allmaras', 'inviscid'], { title: 'Flow', default: 'laminar' }),
    energy: flag({
      title: 'Energy equation',
      description: 'Left out, it is solved for a gas and wherever the case has heat.',
    }).optional(),
    gravity: vector('acceleration', { title: 'Gravity', description: 'Such as [0, -9.81].' }).optional(),
    referencePressure: quantity('pressure', {
      title: 'Reference pressure',
      description: 'Absolute. All other pressures are gauge, above this one.',
      default: 101325,
      positive: true,
    }),
    referenceTemperature: quantity('temperature', {
      title: 'Reference temperature',
      description: 'Used where nothing else gives a temperature. Left out, it suits the fluid: 20 °C for most.',
      positive: true,
    }).optional(),
    turbulentPrandtl: quantity('number', {
      title: 'Turbulent Prandtl number',
      default: 0.9,
      positive: true,
      advanced: true,
    }),
    closedDomain: choice(['automatic', 'mass', 'pressure'], {
      title: 'Closed domain keeps',
      description:
        "What fixes the pressure where no boundary does: by default a gas's mass or a liquid's mean pressure.",
      default: 'automatic',
      advanced: true,
    }),
    radiation: radiation.optional(),
  },
  { title: 'Physics' },
);

export const timeSchema = section(
  {
    end: quantity('time', { title: 'End time', positive: true }),
    step: quantity('time', { title: 'Time step', description: 'Left out, it adapts.', positive: true }).optional(),
    scheme: choice(['bdf2', 'bdf1', 'runge-kutta'], {
      title: 'Scheme',
      description: 'BDF is implicit. Runge-Kutta is explicit and suits moving shocks.',
      default: 'bdf2',
    }),
    saveEvery: quantity('time', {
      title: 'Save fields every',
      description: 'Left out, only the last fields are kept.',
      positive: true,
    }).optional(),
    averageFrom: quantity('time', {
      title: 'Average from',
      description: 'Time averages begin here.',
      min: 0,
    }).optional(),
    tolerance: quantity('number', {
      title: 'Error per step',
      description: 'The relative error allowed in one adaptive step.',
      default: 1e-3,
      positive: true,
      max: 1,
      advanced: true,
    }),
  },
  { title: 'Time', description: 'Makes the run time-accurate. A case without this section is steady.' },
);

export const solverSchema = section(
  {
    method: choice(['newton', 'red-black', 'explicit', 'approximate-factorization', 'space-marching'], {
      title: 'Method',
      default: DEFAULTS.method,
    }),
    tolerance: quantity('number', {
      title: 'Tolerance',
      description: "The residual's relative drop at which the run has converged.",
      default: DEFAULTS.tolerance,
      positive: true,
      max: 1,
    }),
    maxSteps: count({ title: 'Most steps', description: 'Left out, it suits the method.' }).optional(),
    preconditioner: choice(['weiss-smith', 'van-leer', 'none'], {
      title: 'Low-Mach preconditioner',
      default: DEFAULTS.preconditioner,
      advanced: true,
    }),
    order: count({ title: 'Order in space', default: DEFAULTS.order, max: 2, advanced: true }),
    gradient: choice(['least-squares', 'green-gauss'], {
      title: 'Gradients',
      default: DEFAULTS.gradient,
      advanced: true,
    }),
    limiter: choice(['van-albada', 'barth', 'wave', 'none'], {
      title: 'Limiter',
      description: '"wave" needs a block-structured mesh.',
      default: DEFAULTS.limiter,
      advanced: true,
    }),
    flux: choice(['roe', 'van-leer', 'unmodified-roe'], { title: 'Flux', default: DEFAULTS.flux, advanced: true }),
    kappa: quantity('number', { title: 'MUSCL κ', min: -1, max: 1, advanced: true }).optional(),
    cfl: quantity('number', {
      title: 'Fixed Courant number',
      description: 'Left out, the method chooses.',
      positive: true,
      advanced: true,
    }).optional(),
    sequencing: flag({
      title: 'Start from coarser meshes',
      description: 'Left out, the method chooses.',
      advanced: true,
    }).optional(),
  },
  { title: 'Solver', description: 'No case needs these to converge.' },
);
