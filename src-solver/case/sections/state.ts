/** The keys that describe a state of the fluid, which boundaries and the initial state share. */
import { compositionFields } from '../../fluids/section/composition.ts';
import { quantity, section, SPACE_TIME as variables, text, vector } from '../fields.ts';

export const temperature = quantity('temperature', { title: 'Temperature', variables, positive: true }).optional();

export const velocity = vector('velocity', { title: 'Velocity', variables }).optional();

export const pressures = {
  pressure: quantity('pressure', {
    title: 'Gauge pressure',
    description: 'Above the reference pressure.',
    variables,
  }).optional(),
  absolutePressure: quantity('pressure', {
    title: 'Absolute pressure',
    description: 'In place of the gauge pressure.',
    variables,
    positive: true,
    advanced: true,
  }).optional(),
};

export const carried = {
  turbulence: quantity('number', {
    title: 'Turbulence ν̃/ν',
    description: 'The Spalart-Allmaras variable over the kinematic viscosity; 3 if left out.',
    variables,
    min: 0,
    advanced: true,
  }).optional(),
  ...compositionFields,
};

export const initialSchema = section(
  {
    velocity,
    ...pressures,
    temperature,
    ...carried,
    from: text({
      title: 'Start from run',
      description: 'The number of a run of this project, or "latest". It may have another mesh or other physics.',
    }).optional(),
  },
  { title: 'Initial state', description: 'What is left out comes from the boundaries.' },
);
