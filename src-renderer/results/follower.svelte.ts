import { untrack } from 'svelte';
import { messageOf } from '../ui/notifications.svelte.ts';

/**
 * Keeps a value up with a changing request. Work in hand is finished and shown before the newest request is begun, so
 * a dragged slider or a running solve gives a stream of pictures, where cancelling would give none.
 */
export class Follower<Request, Value> {
  value = $state.raw<Value>();
  error = $state<string>();
  isBusy = $state(false);
  private wanted?: string;

  /** Call while a component or an effect root is being set up. An undefined request clears the value. */
  constructor(
    request: () => Request | undefined,
    private readonly load: (request: Request) => Promise<Value>,
  ) {
    // As text, so that it is a copy, and an equal request is no change.
    const text = $derived(JSON.stringify(request()));
    $effect(() => {
      this.wanted = text;
      untrack(() => void this.catchUp());
      return () => (this.wanted = undefined);
    });
  }

  private async catchUp(): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    for (let done: string | undefined; this.wanted !== undefined && this.wanted !== done;) {
      done = this.wanted;
      try {
        [this.value, this.error] = [await this.load(JSON.parse(done)), undefined];
      } catch (error) {
        this.error = messageOf(error);
      }
    }
    if (this.wanted === undefined) this.value = this.error = undefined;
    this.isBusy = false;
  }
}
