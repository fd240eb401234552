import { CANCELLED, replySchema, type Order, type Reply } from '../../src-solver/service/protocol.ts';

/** A running service process, however the host starts one. */
export interface ServiceProcess {
  send(order: Order): void;
  kill(): void;
}

export interface ProcessListener {
  onMessage(message: unknown): void;
  onExit(): void;
}

export type StartProcess = (feature: string, listener: ProcessListener) => ServiceProcess;

export type CallOrder = Order & { type: 'call' };

/** How long a cancelled call may go on before its process is replaced. */
const CANCEL_GRACE_MS = 2000;
/** How long a solve may take over its last step and its checkpoint. */
const SHUTDOWN_GRACE_MS = 60_000;

/** One feature's process: started on the first call, and again after a crash or a forced cancellation. */
export class FeatureProcess {
  private child?: ServiceProcess;
  private readonly pending = new Map<number, { order: CallOrder; deadline?: NodeJS.Timeout }>();
  private onStopped?: () => void;

  constructor(
    private readonly feature: string,
    private readonly start: StartProcess,
    private readonly reply: (reply: Reply) => void,
  ) {}

  get isBusy(): boolean {
    return this.pending.size > 0;
  }

  call(order: CallOrder): void {
    this.pending.set(order.id, { order });
    (this.child ??= this.spawn()).send(order);
  }

  cancel(id: number): void {
    const call = this.pending.get(id);
    if (!call || call.deadline) return;
    this.child?.send({ type: 'cancel', id });
    call.deadline = setTimeout(() => this.replace(), CANCEL_GRACE_MS);
  }

  kill(): void {
    this.child?.kill();
  }

  async shutDown(): Promise<void> {
    if (!this.child) return;
    const deadline = setTimeout(() => this.kill(), SHUTDOWN_GRACE_MS);
    const stopped = new Promise<void>((resolve) => (this.onStopped = resolve));
    this.child.send({ type: 'shutdown' });
    await stopped;
    clearTimeout(deadline);
  }

  private spawn(): ServiceProcess {
    const child = this.start(this.feature, {
      onMessage: (message) => child === this.child && this.receive(message),
      onExit: () => child === this.child && this.exited(),
    });
    return child;
  }

  private receive(message: unknown): void {
    const reply = replySchema.safeParse(message).data;
    if (!reply) return this.kill();
    if (reply.type === 'result' || reply.type === 'failure') this.settle(reply);
    else this.reply(reply);
  }

  private settle(reply: Reply & { id: number }): void {
    clearTimeout(this.pending.get(reply.id)?.deadline);
    this.pending.delete(reply.id);
    this.reply(reply);
  }

  /** Ends a process that is stuck in cancelled work, and hands the calls that still matter to a new one. */
  private replace(): void {
    if (this.onStopped) return this.kill();
    const stuck = this.child;
    this.child = undefined;
    stuck?.kill();
    for (const [id, { order, deadline }] of [...this.pending]) {
      if (deadline) this.settle({ type: 'failure', id, failure: CANCELLED });
      else this.call(order);
    }
  }

  private exited(): void {
    this.child = undefined;
    const message = `The ${this.feature} process ended unexpectedly.`;
    for (const id of [...this.pending.keys()]) {
      this.settle({ type: 'failure', id, failure: this.onStopped ? CANCELLED : { kind: 'crash', message } });
    }
    if (this.onStopped) this.onStopped();
    else this.reply({ type: 'event', topic: 'crash', payload: { feature: this.feature } });
  }
}
