<!-- A text box that writes to the case as you type, and leaves your spelling alone while you do. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props extends Omit<ComponentProps<typeof TextField>, 'value' | 'oninput' | 'onchange'> {
    value: unknown;
    parse?: (text: string) => unknown;
    /** An emptied box gives `undefined`, but only once it is left, so that its line and comment outlast retyping. */
    onvalue: (value: unknown, typing: boolean) => void;
  }

  let { value, parse = (text) => text, onvalue, ...rest }: Props = $props();

  /** What was typed, and the value that it made. Undo changes the value, and so ends it. */
  let draft = $state.raw<{ text: string; value: unknown }>();
  const stored = $derived(typeof value === 'object' ? JSON.stringify(value) : String(value ?? ''));

  function type(text: string): void {
    if (text.trim() !== '') onvalue(parse(text), true);
    draft = { text, value };
  }

  function finish(): void {
    const typed = draft && draft.value === value ? draft.text : undefined;
    draft = undefined;
    if (typed !== undefined) onvalue(typed.trim() === '' ? undefined : parse(typed), false);
  }
</script>

<TextField
  {...rest}
  data-case
  bind:value={() => (draft && draft.value === value ? draft.text : stored), type}
  onblur={finish}
  onkeydown={({ key }) => key === 'Enter' && finish()}
/>
