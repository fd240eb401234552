import { untrack } from 'svelte';
import type { Events } from '../../src-solver/service/events.ts';
import type { MethodName, ParamsOf, ResultOf } from '../../src-solver/service/methods.ts';
import { CANCELLED, replySchema, type Failure } from '../../src-solver/service/protocol.ts';
import { InputError } from '../../src-solver/support/errors.ts';
import { activity } from './activity.svelte.ts';
import { snapshot } from './snapshot.svelte.ts';
import { openTransport, type Send } from './transport.ts';

export interface CallOptions {
  readonly signal?: AbortSignal;
  /** Shows the call in the status bar under this text, with its progress and a button to cancel it. */
  readonly task?: string;
  onProgress?(text: string, fraction?: number): void;
}

interface Pending {
  succeed(value: unknown): void;
  fail(failure: Failure): void;
  progress(text: string, fraction?: number): void;
}

const pending = new Map<number, Pending>();
const topics = new EventTarget();
let transport: Promise<Send> | undefined;
let lastId = 0;

function toError({ kind, message, diagnostics }: Failure): Error {
  if (kind === 'input') return new InputError(...(diagnostics ?? [{ message }]));
  return Object.assign(new Error(message), { name: kind === 'cancelled' ? 'AbortError' : 'ServiceError' });
}

function onMessage(message: unknown): void {
  const reply = replySchema.parse(message);
  if (reply.type === 'event') topics.dispatchEvent(new CustomEvent(reply.topic, { detail: reply.payload }));
  else if (reply.type === 'result') pending.get(reply.id)?.succeed(reply.value);
  else if (reply.type === 'failure') pending.get(reply.id)?.fail(reply.failure);
  else pending.get(reply.id)?.progress(reply.text, reply.fraction);
}

/** The next call tries to connect again, so a tunnel that comes back needs no reload. */
function onLost(): void {
  transport = undefined;
  activity.lost = true;
  for (const call of pending.values()) call.fail({ kind: 'crash', message: 'The connection to the server is lost.' });
}

function connected(): Promise<Send> {
  if (!transport) {
    transport = openTransport({ onMessage, onLost });
    transport.then(() => (activity.lost = false), onLost);
  }
  return transport;
}

/** Calls a service method. Bad input rejects with an `InputError`, a cancelled call with an `AbortError`. */
export function call<Name extends MethodName>(
  method: Name,
  params: ParamsOf<Name>,
  { signal, task, onProgress }: CallOptions = {},
): Promise<ResultOf<Name>> {
  if (signal?.aborted) return Promise.reject(toError(CANCELLED));
  const id = ++lastId;
  const request = { type: 'call', id, method, params: snapshot(params) } as const;
  const line = connected();
  const ignore = (): void => {};

  return new Promise((resolve, reject) => {
    const cancel = (): void => {
      line.then((send) => send({ type: 'cancel', id }), ignore);
      pending.get(id)?.fail(CANCELLED);
    };
    const show = (text: string, fraction?: number): void => {
      if (task) untrack(() => (activity.tasks[id] = { text, fraction, cancel }));
    };
    const end = (): void => {
      pending.delete(id);
      signal?.removeEventListener('abort', cancel);
      if (task) queueMicrotask(() => delete activity.tasks[id]);
    };
    pending.set(id, {
      succeed(value) {
        end();
        resolve(value as ResultOf<Name>);
      },
      fail(failure) {
        end();
        reject(toError(failure));
      },
      progress(text, fraction) {
        show(text, fraction);
        onProgress?.(text, fraction);
      },
    });
    // Not at once, since the caller may be computing derived state, which must not write any.
    if (task) queueMicrotask(() => show(task));
    signal?.addEventListener('abort', cancel);
    line.then((send) => send(request), ignore);
  });
}

/** Returns the function that ends the subscription. */
export function subscribe<Topic extends keyof Events>(
  topic: Topic,
  listener: (payload: Events[Topic]) => void,
): () => void {
  const handle = (event: Event): void => listener((event as CustomEvent<Events[Topic]>).detail);
  topics.addEventListener(topic, handle);
  return () => topics.removeEventListener(topic, handle);
}
