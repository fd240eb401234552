import { untrack } from 'svelte';
import type { ResultOf } from '../../src-solver/service/methods.ts';
import { call } from '../service/client.ts';
import { notify } from '../ui/notifications.svelte.ts';
import type { Project } from './project.svelte.ts';

export type RunListing = ResultOf<'project.runs'>[number];
export type RunProgress = ResultOf<'project.progress'>;

export type OnProgress = (text: string, fraction?: number) => void;

const POLL_MS = { solving: 200, idle: 2000 };

/**
 * The project's runs. They are read from its folder, not told by the solver, so that a run looks the same whether it
 * was started here, before a reload, or from the command line.
 */
export class Runs {
  list = $state.raw<readonly RunListing[]>([]);
  /** The run that the user picked; without one, the latest is shown. */
  choice = $state<string>();
  /** History and log of the selected run. */
  progress = $state.raw<RunProgress>();
  fieldsRevision = $state(0);
  /** 0 leaves it to the solver. */
  threads = $state(0);
  /** What this window has asked of the solver, and is waiting for. */
  job = $state<{ kind: 'run' | 'study'; text: string; fraction?: number }>();
  isStopping = $state(false);
  /** Why the last job ended before its time. */
  failure = $state.raw<Error>();

  readonly selected = $derived(this.list.find(({ id }) => id === this.choice) ?? this.list.at(-1));
  readonly running = $derived(this.list.findLast(({ status }) => status === 'running'));
  readonly isBusy = $derived(this.job !== undefined || this.running !== undefined);
  readonly canResume = $derived(!this.isBusy && ['stopped', 'interrupted'].includes(this.list.at(-1)?.status ?? ''));

  /** How many runs there were when a new one was asked for. */
  private countBefore = $state(-1);
  private lastRefresh: Promise<void> = Promise.resolve();
  private progressStamp?: string;

  constructor(private readonly project: Project) {}

  /** A new run has been asked for, and has no folder yet. */
  get isStarting(): boolean {
    return this.job?.kind === 'run' && this.list.length === this.countBefore && this.choice === undefined;
  }

  /** Call inside an effect, which should return the result. */
  follow(): () => void {
    const interval = this.isBusy ? POLL_MS.solving : POLL_MS.idle;
    void this.choice;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isOver = false;
    const poll = async (): Promise<void> => {
      const began = performance.now();
      // A lost connection has its own banner, and the next poll tries again.
      await this.refresh().catch(() => undefined);
      // A long history is read less often, so that it takes little from the solver.
      if (!isOver) timer = setTimeout(poll, Math.max(interval, 4 * (performance.now() - began)));
    };
    untrack(poll);
    return () => {
      isOver = true;
      clearTimeout(timer);
    };
  }

  /** Reads are made in turn, so that an old answer never overwrites a newer one. */
  refresh(): Promise<void> {
    const read = (): Promise<void> => this.read();
    return (this.lastRefresh = this.lastRefresh.then(read, read));
  }

  /** Saves the case and hands a job to the solver. Undefined if it failed, which `failure` then explains. */
  async perform<Result>(
    kind: 'run' | 'study',
    start: (onProgress: OnProgress) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.job = { kind, text: 'Preparing' };
    this.failure = this.choice = undefined;
    try {
      await this.project.save();
      return await start((text, fraction) => (this.job = { kind, text, fraction }));
    } catch (error) {
      if ((error as Error).name !== 'AbortError') this.failure = error as Error;
      return undefined;
    } finally {
      await this.refresh().catch(() => undefined);
      this.job = undefined;
      this.isStopping = false;
    }
  }

  async run(resume: boolean): Promise<void> {
    const params = { project: this.project.directory, resume, threads: this.threads || undefined };
    this.countBefore = resume ? -1 : this.list.length;
    await this.perform('run', (onProgress) => call('solver.run', params, { onProgress }));
  }

  /** Asks the solver to write a checkpoint and stop. Asked again, it ends the solver at once. */
  async stop(): Promise<void> {
    if (this.isStopping) return call('host.killSolver', {});
    this.isStopping = true;
    const wasOurs = await call('solver.stop', { project: this.project.directory }).catch(() => true);
    if (!wasOurs && this.running && !this.job) notify('This run was started elsewhere. Stop it there.');
    if (!this.job) this.isStopping = false;
  }

  private async read(): Promise<void> {
    const project = this.project.directory;
    const list = await call('project.runs', { project });
    const selected = list.find(({ id }) => id === this.choice) ?? list.at(-1);
    const stamp = selected && `${selected.id} ${selected.status} ${selected.changed}`;
    if (stamp !== this.progressStamp) {
      this.progress = selected && (await call('project.progress', { project, run: selected.id }));
      this.progressStamp = stamp;
    }
    const fieldsOf = (runs: readonly RunListing[]): string => String(runs.map(({ fieldsSaved }) => fieldsSaved));
    if (fieldsOf(list) !== fieldsOf(this.list)) this.fieldsRevision++;
    if (JSON.stringify(list) !== JSON.stringify(this.list)) this.list = list;
  }
}
