import * as z from 'zod';
import { boundaryName, flag, labelled, quantity, section, SPACE_TIME as variables, vector } from '../fields.ts';
import { carried, pressures, temperature, velocity } from './state.ts';

const axis = vector('number', { title: 'Axis', description: 'Its direction; along z if left out.' }).optional();
const centre = vector('length', {
  title: 'Centre',
  description: 'A point on the axis; the origin if left out.',
}).optional();
const direction = vector('number', { title: 'Direction', description: 'Of any length.', variables }).optional();

const wall = section(
  {
    type: z.literal('wall'),
    slip: flag({ title: 'Slip', description: 'Without friction. Walls in inviscid flow always slip.', default: false }),
    velocity,
    rotation: section(
      {
        speed: quantity('angularVelocity', {
          title: 'Speed',
          description: 'By the right-hand rule.',
          variables: ['t'],
        }),
        axis,
        centre,
      },
      { title: 'Rotation' },
    ).optional(),
    temperature,
    heatFlux: quantity('heatFlux', {
      title: 'Heat flux',
      description: 'Into the fluid. A wall with no thermal condition is adiabatic.',
      variables,
    }).optional(),
    heatTransfer: section(
      {
        coefficient: quantity('heatTransferCoefficient', { title: 'Coefficient', variables, min: 0 }),
        ambient: quantity('temperature', { title: 'Ambient temperature', variables, positive: true }),
      },
      { title: 'Heat transfer to surroundings' },
    ).optional(),
    emissivity: quantity('number', {
      title: 'Emissivity',
      description: 'For P1 radiation.',
      min: 0,
      max: 1,
      advanced: true,
    }).optional(),
    curvatureCorrected: flag({
      title: 'Curvature correction',
      description: 'A slip wall takes its pressure from its curvature.',
      advanced: true,
    }).optional(),
  },
  { title: 'Wall' },
);

const velocityInlet = section(
  {
    type: z.literal('velocity-inlet'),
    velocity,
    speed: quantity('velocity', {
      title: 'Normal speed',
      description: 'In place of a velocity: the flow enters along the normal.',
      variables,
    }).optional(),
    temperature,
    ...carried,
  },
  { title: 'Velocity inlet' },
);

const massFlowInlet = section(
  {
    type: z.literal('mass-flow-inlet'),
    massFlow: quantity('massFlow', {
      title: 'Mass flow',
      description: 'Per metre of depth in planar flow, and round the full circle in axisymmetric flow.',
      variables: ['t'],
      min: 0,
    }),
    temperature,
    ...carried,
  },
  { title: 'Mass-flow inlet' },
);

const totalInlet = section(
  {
    type: z.literal('total-inlet'),
    totalPressure: quantity('pressure', { title: 'Total gauge pressure', variables }).optional(),
    absoluteTotalPressure: quantity('pressure', {
      title: 'Total absolute pressure',
      description: 'In place of the gauge one.',
      variables,
      positive: true,
      advanced: true,
    }).optional(),
    totalTemperature: quantity('temperature', { title: 'Total temperature', variables, positive: true }).optional(),
    direction,
    ...carried,
  },
  { title: 'Total-pressure inlet', description: 'Fed from a reservoir, along the normal unless a direction is given.' },
);

const stream = {
  mach: quantity('number', {
    title: 'Mach number',
    description: 'Give this, a speed or a velocity.',
    variables,
    min: 0,
  }).optional(),
  speed: quantity('velocity', { title: 'Speed', variables, min: 0 }).optional(),
  angleOfAttack: quantity('angle', {
    title: 'Angle of attack',
    description: 'From x towards y, such as "2 deg".',
    variables: ['t'],
  }).optional(),
  sideslip: quantity('angle', {
    title: 'Sideslip',
    description: 'Towards z.',
    variables: ['t'],
    advanced: true,
  }).optional(),
  direction,
  velocity,
  ...pressures,
  temperature,
  ...carried,
};

const periodic = section(
  {
    type: z.literal('periodic'),
    partner: boundaryName({ title: 'Partner', description: 'The other side, which needs no entry of its own.' }),
    translation: vector('length', {
      title: 'Translation',
      description: 'From this side to its partner. Left out, the motion is found from the mesh.',
      advanced: true,
    }).optional(),
    rotation: section(
      { angle: quantity('angle', { title: 'Angle', description: 'From this side to its partner.' }), axis, centre },
      { title: 'Rotation', advanced: true },
    ).optional(),
    pressureDrop: quantity('pressure', {
      title: 'Pressure drop',
      description: 'From this side to its partner.',
    }).optional(),
    massFlow: quantity('massFlow', {
      title: 'Mass flow',
      description: 'In at this side, out at its partner.',
    }).optional(),
  },
  { title: 'Periodic' },
);

export const boundarySchema = z.discriminatedUnion('type', [
  wall,
  velocityInlet,
  massFlowInlet,
  totalInlet,
  section({ type: z.literal('supersonic-inlet'), ...stream }, { title: 'Supersonic inlet' }),
  section({ type: z.literal('far-field'), ...stream }, { title: 'Far field' }),
  section(
    { type: z.literal('pressure-outlet'), ...pressures, temperature, ...carried },
    {
      title: 'Pressure outlet',
      description: 'At gauge pressure 0 unless told. The rest describes what flows back in.',
    },
  ),
  section({ type: z.literal('supersonic-outlet') }, { title: 'Supersonic outlet' }),
  section({ type: z.literal('symmetry') }, { title: 'Symmetry plane' }),
  section({ type: z.literal('axis') }, { title: 'Axis', description: 'The line y = 0 of an axisymmetric mesh.' }),
  periodic,
]);

export type BoundaryEntry = z.output<typeof boundarySchema>;
export type EntryOfType<Type extends BoundaryEntry['type']> = Extract<BoundaryEntry, { type: Type }>;

export const boundariesSchema = labelled(z.record(z.string(), boundarySchema), {
  title: 'Boundaries',
  description: 'A condition for each boundary of the mesh. "default" serves those without their own.',
});
