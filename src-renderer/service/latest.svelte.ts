import { isCancellation } from '../ui/notifications.svelte.ts';

/** The outcome of the latest of a series of calls. The last good value stays until there is another. */
export class Latest<Value> {
  value = $state.raw<Value>();
  error = $state.raw<unknown>();
  isBusy = $state(false);
  private hasStarted = false;

  /** Gives the function that cancels it, for an effect to return. All but the first wait for `pause` ms. */
  start(work: (signal: AbortSignal) => Promise<Value>, pause = 0): () => void {
    const controller = new AbortController();
    const timer = setTimeout(() => this.run(work, controller.signal), this.hasStarted ? pause : 0);
    this.isBusy = this.hasStarted = true;
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }

  clear(): undefined {
    this.value = this.error = undefined;
    this.isBusy = false;
  }

  private async run(work: (signal: AbortSignal) => Promise<Value>, signal: AbortSignal): Promise<void> {
    try {
      const value = await work(signal);
      if (!signal.aborted) [this.value, this.error] = [value, undefined];
    } catch (error) {
      if (!signal.aborted && !isCancellation(error)) this.error = error;
    }
    if (!signal.aborted) this.isBusy = false;
  }
}
