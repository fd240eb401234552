/**
 * The messages between the window, its host and the service processes. A method is named `feature.name`; the host
 * answers the feature `host` itself and gives every other feature a process of its own.
 */
import * as z from 'zod';
import { InputError } from '../support/errors.ts';

// zod otherwise probes for `eval`, which the window's content security policy reports as a violation.
z.config({ jitless: true });

const id = z.int();
const call = z.object({
  type: z.literal('call'),
  id,
  method: z.string().regex(/^[a-z]+\.[a-zA-Z]+$/),
  params: z.unknown(),
});
const cancel = z.object({ type: z.literal('cancel'), id });

const diagnostic = z.object({
  message: z.string(),
  hint: z.string().optional(),
  file: z.string().optional(),
  line: z.number().optional(),
  column: z.number().optional(),
  byte: z.number().optional(),
  path: z
    .array(z.union([z.string(), z.number()]))
    .readonly()
    .optional(),
});

const failure = z.object({
  kind: z.enum(['input', 'cancelled', 'crash', 'bug']),
  message: z.string(),
  diagnostics: z.array(diagnostic).readonly().optional(),
});

/** From the window to the host. */
export const requestSchema = z.discriminatedUnion('type', [call, cancel]);

/** From the host to a service process. */
export const orderSchema = z.discriminatedUnion('type', [
  call.extend({ folders: z.array(z.string()).readonly() }),
  cancel,
  z.object({ type: z.literal('shutdown') }),
]);

/** From a service process to the host, and from there to the window. */
export const replySchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('result'), id, value: z.unknown().optional() }),
  z.object({ type: z.literal('failure'), id, failure }),
  z.object({ type: z.literal('progress'), id, text: z.string(), fraction: z.number().optional() }),
  z.object({ type: z.literal('event'), topic: z.string(), payload: z.unknown() }),
]);

export type Request = z.infer<typeof requestSchema>;
export type Order = z.infer<typeof orderSchema>;
export type Reply = z.infer<typeof replySchema>;
export type Failure = z.infer<typeof failure>;

export const CANCELLED: Failure = { kind: 'cancelled', message: 'The task was cancelled.' };

export function splitMethod(method: string): [feature: string, name: string] {
  const [feature, name] = method.split('.');
  return [feature, name];
}

export function describeFailure(error: unknown): Failure {
  if (error instanceof InputError) return { kind: 'input', message: error.message, diagnostics: error.diagnostics };
  if (error instanceof z.ZodError) return { kind: 'bug', message: `Invalid request: ${z.prettifyError(error)}` };
  if (!(error instanceof Error)) return { kind: 'bug', message: String(error) };
  if (error.name === 'AbortError') return CANCELLED;
  return { kind: 'bug', message: error.message };
}
