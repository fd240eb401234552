import { InputError } from '../../support/errors.ts';
import { explainFileError } from '../../support/node/files.ts';
import { CANCELLED, describeFailure, orderSchema, splitMethod, type Order, type Reply } from '../protocol.ts';
import { checkPaths } from './granted.ts';
import type { Method } from './method.ts';

type FeatureLoaders = Readonly<Record<string, () => Promise<{ default: Readonly<Record<string, Method>> }>>>;

/** Runs the host's orders inside a service process. */
export class Dispatcher {
  private readonly running = new Map<number, { controller: AbortController; done: Promise<void> }>();

  constructor(
    private readonly features: FeatureLoaders,
    private readonly send: (reply: Reply) => void,
    private readonly exit: () => void,
  ) {}

  receive(message: unknown): void {
    const order = orderSchema.parse(message);
    if (order.type === 'shutdown') void this.shutDown();
    else if (order.type === 'cancel') this.running.get(order.id)?.controller.abort();
    else {
      const controller = new AbortController();
      const done = this.answer(order, controller.signal).finally(() => this.running.delete(order.id));
      this.running.set(order.id, { controller, done });
    }
  }

  /** Lets every call end in good order first, so that a solve writes its checkpoint. */
  async shutDown(): Promise<void> {
    const calls = [...this.running.values()];
    for (const { controller } of calls) controller.abort();
    await Promise.all(calls.map(({ done }) => done));
    this.exit();
  }

  private async answer(order: Order & { type: 'call' }, signal: AbortSignal): Promise<void> {
    const { id, folders } = order;
    try {
      const method = await this.find(order.method);
      const params = method.params.parse(order.params);
      checkPaths(params, folders);
      // Calls queue up behind one that blocks; this lets their cancellations arrive before they start.
      await new Promise(setImmediate);
      signal.throwIfAborted();
      const value = await method.handle(params, {
        signal,
        folders,
        progress: (text, fraction) => this.send({ type: 'progress', id, text, fraction }),
        publish: (topic, payload) => this.send({ type: 'event', topic, payload }),
      });
      this.send({ type: 'result', id, value });
    } catch (error) {
      const failure = signal.aborted ? CANCELLED : describeFailure(explainFileError(error));
      if (failure.kind === 'bug') console.error(error);
      this.send({ type: 'failure', id, failure });
    }
  }

  private async find(fullName: string): Promise<Method> {
    const [feature, name] = splitMethod(fullName);
    const methods = Object.hasOwn(this.features, feature) ? (await this.features[feature]()).default : {};
    if (!Object.hasOwn(methods, name)) throw new InputError({ message: `There is no method ${fullName}.` });
    return methods[name];
  }
}
