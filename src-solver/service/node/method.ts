import type * as z from 'zod';
import type { Events } from '../events.ts';

export interface CallContext {
  /** Fires when the caller cancels or the application quits. */
  readonly signal: AbortSignal;
  /** The folders that the user has opened. */
  readonly folders: readonly string[];
  progress(text: string, fraction?: number): void;
  publish<Topic extends keyof Events>(topic: Topic, payload: Events[Topic]): void;
}

export interface Method<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  readonly params: Schema;
  handle(params: z.output<Schema>, context: CallContext): Result | Promise<Result>;
}

/** Parameters named `project`, `folder` or `file` are paths, and are refused outside the granted folders. */
export function method<Schema extends z.ZodType, Result>(
  params: Schema,
  handle: (params: z.output<Schema>, context: CallContext) => Result | Promise<Result>,
): Method<Schema, Result> {
  return { params, handle };
}
