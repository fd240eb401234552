import type { Jobs } from './jobs.ts';

type Result<Job extends keyof Jobs> = Promise<Awaited<ReturnType<Jobs[Job]>>>;

/** A worker that does `JOBS` in the order asked. Its owner must `stop` it. */
export class TableWorker {
  private readonly worker = new Worker(new URL('./jobs.worker.ts', import.meta.url), { type: 'module' });
  private readonly pending = new Map<number, { resolve(value: never): void; reject(error: Error): void }>();
  private lastId = 0;

  constructor() {
    this.worker.onmessage = ({
      data: { id, value, failure },
    }: MessageEvent<{ id: number; value: never; failure?: string }>) => {
      if (failure === undefined) this.pending.get(id)?.resolve(value);
      else this.pending.get(id)?.reject(new Error(failure));
      this.pending.delete(id);
    };
    this.worker.onerror = () => this.stop(new Error('The table’s worker failed. The table may be too large.'));
  }

  run<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): Result<Job> {
    return new Promise((resolve, reject) => {
      this.pending.set(++this.lastId, { resolve, reject });
      this.worker.postMessage({ id: this.lastId, job, args });
    });
  }

  stop(reason = new DOMException('Cancelled', 'AbortError') as Error): void {
    this.worker.terminate();
    for (const { reject } of this.pending.values()) reject(reason);
    this.pending.clear();
  }
}

/** One job on a worker of its own, which ends with it or when `signal` fires. */
export function runAlone<Job extends keyof Jobs>(
  signal: AbortSignal | undefined,
  job: Job,
  ...args: Parameters<Jobs[Job]>
): Result<Job> {
  const worker = new TableWorker();
  signal?.addEventListener('abort', () => worker.stop());
  return worker.run(job, ...args).finally(() => worker.stop());
}
