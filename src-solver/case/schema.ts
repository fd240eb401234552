import * as z from 'zod';
import { fluidSchema } from '../fluids/schema.ts';
import { meshSchema } from '../mesh/schema.ts';
import { outputsSchema } from '../post/outputs/schema.ts';
import { labelled, section, text } from './fields.ts';
import { FORMAT, LIMITS } from './limits.ts';
import { boundariesSchema } from './sections/boundaries.ts';
import { physicsSchema, solverSchema, timeSchema } from './sections/physics.ts';
import { sourcesSchema } from './sections/sources.ts';
import { initialSchema } from './sections/state.ts';

const parameterName = z
  .string()
  .regex(
    /^[\p{L}_][\p{L}\d_]*$/u,
    'A name starts with a letter and holds letters, digits and "_". Decimals take a point.',
  );

export const parametersSchema = labelled(
  z
    .record(parameterName, z.union([z.number(), z.string()]))
    .refine(
      (all) => Object.keys(all).length <= LIMITS.parameters,
      `A case takes at most ${LIMITS.parameters} parameters.`,
    ),
  { title: 'Parameters', description: 'Named values that any formula may use, and that studies vary.' },
);

export const caseSchema = section(
  {
    format: labelled(z.literal(FORMAT).default(FORMAT), { title: 'Format', advanced: true }),
    title: text({ title: 'Title' }).optional(),
    description: text({ title: 'Description' }).optional(),
    parameters: parametersSchema.optional(),
    mesh: meshSchema,
    fluid: fluidSchema,
    physics: physicsSchema.prefault({} as never),
    boundaries: boundariesSchema,
    sources: sourcesSchema.optional(),
    initial: initialSchema.prefault({} as never),
    time: timeSchema.optional(),
    solver: solverSchema.prefault({} as never),
    outputs: outputsSchema.optional(),
  },
  { title: 'Allmach case' },
);

/** A case whose form has been checked, with defaults filled in. */
export type Case = z.output<typeof caseSchema>;

/** For editors and forms. The `x-` keys are those of `FieldMeta`. */
export const caseJsonSchema = (): z.core.JSONSchema.BaseSchema => z.toJSONSchema(caseSchema, { io: 'input' });
