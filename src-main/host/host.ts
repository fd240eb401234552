import type { Events } from '../../src-solver/service/events.ts';
import { HOST_PARAMS, type HostMethods } from '../../src-solver/service/host-methods.ts';
import { FEATURES } from '../../src-solver/service/node/features.ts';
import { checkPaths } from '../../src-solver/service/node/granted.ts';
import { describeFailure, requestSchema, splitMethod } from '../../src-solver/service/protocol.ts';
import type { Reply, Request } from '../../src-solver/service/protocol.ts';
import { InputError } from '../../src-solver/support/errors.ts';
import { FeatureProcess } from './feature-process.ts';
import { createHostMethods, type Platform } from './host-methods.ts';

/** A window's line to the host. */
export interface Connection {
  /** Throws if the message is not a request. */
  receive(message: unknown): void;
  close(): void;
}

type Send = (reply: Reply) => void;

interface Call {
  readonly send: Send;
  /** The window's own number for the call. */
  readonly id: number;
  readonly feature: string;
}

/** A solve outlives the window that started it, and a save must not be cut short. */
const UNINTERRUPTED = ['solver', 'project'];

/** Carries calls from windows to service processes. It does no heavy work itself, so it always answers. */
export class Host {
  private readonly windows = new Set<Send>();
  private readonly processes = new Map<string, FeatureProcess>();
  private readonly calls = new Map<number, Call>();
  private readonly folders: string[];
  private readonly methods: HostMethods;
  private lastId = 0;

  constructor(private readonly platform: Platform) {
    this.folders = [platform.home, ...(platform.project ? [platform.project] : [])];
    this.methods = createHostMethods(platform, this.folders, () => this.processes.get('solver')?.kill());
  }

  grant(folder: string): void {
    this.folders.push(folder);
  }

  connect(send: Send): Connection {
    this.windows.add(send);
    return {
      receive: (message) => {
        const request = requestSchema.parse(message);
        if (request.type === 'call') this.call(request, send);
        else this.cancel((call) => call.send === send && call.id === request.id);
      },
      close: () => {
        this.windows.delete(send);
        this.cancel((call) => call.send === send);
      },
    };
  }

  publish<Topic extends keyof Events>(topic: Topic, payload: Events[Topic]): void {
    this.forward({ type: 'event', topic, payload });
  }

  /** Resolves when every process has ended, a running solve with its checkpoint written. */
  async shutDown(): Promise<void> {
    await Promise.all([...this.processes.values()].map((process) => process.shutDown()));
  }

  private call(request: Request & { type: 'call' }, send: Send): void {
    const { id } = request;
    const [feature, name] = splitMethod(request.method);
    if (!Object.hasOwn(FEATURES, feature)) {
      this.answerItself(feature, name, request.params).then(
        (value) => send({ type: 'result', id, value }),
        (error) => send({ type: 'failure', id, failure: describeFailure(error) }),
      );
      return;
    }
    this.calls.set(++this.lastId, { send, id, feature });
    this.processOf(feature).call({ ...request, id: this.lastId, folders: this.folders });
    this.reportSolving(feature);
  }

  private async answerItself(feature: string, name: string, raw: unknown): Promise<unknown> {
    if (feature !== 'host' || !Object.hasOwn(HOST_PARAMS, name)) {
      throw new InputError({ message: `There is no method ${feature}.${name}.` });
    }
    const params = HOST_PARAMS[name as keyof HostMethods].parse(raw);
    checkPaths(params, this.folders);
    return this.methods[name as keyof HostMethods](params as never);
  }

  private cancel(matches: (call: Call) => boolean): void {
    for (const [id, call] of this.calls) {
      if (matches(call) && !UNINTERRUPTED.includes(call.feature)) this.processOf(call.feature).cancel(id);
    }
  }

  private processOf(feature: string): FeatureProcess {
    const process =
      this.processes.get(feature) ??
      new FeatureProcess(feature, this.platform.startProcess, (reply) => this.forward(reply));
    this.processes.set(feature, process);
    return process;
  }

  private forward(reply: Reply): void {
    if (reply.type === 'event') return this.windows.forEach((send) => send(reply));
    const call = this.calls.get(reply.id);
    if (!call) return;
    if (this.windows.has(call.send)) call.send({ ...reply, id: call.id });
    if (reply.type === 'progress') return;
    this.calls.delete(reply.id);
    this.reportSolving(call.feature);
  }

  private reportSolving(feature: string): void {
    if (feature === 'solver') this.platform.onSolving?.(this.processOf(feature).isBusy);
  }
}
