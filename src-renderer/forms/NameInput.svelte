<!-- The name of a record's entry. It is renamed on Enter, or on leaving the box. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { reportError } from '../ui/notifications.svelte.ts';
  import TextField from '../ui/TextField.svelte';
  import { replaceParameterName } from './references.ts';
  import type { Slot } from './slot.ts';

  let { at, label = 'Name' }: { at: Slot; label?: string } = $props();

  const name = $derived(String(at.path.at(-1)));
  let text = $derived(name);

  async function rename(): Promise<void> {
    try {
      const [from, to] = [name, text.trim() || name];
      at.project.history.asOneStep(() => {
        at.rename(to);
        if (at.path[0] === 'parameters') replaceParameterName(at.project, from, to);
      });
    } catch (error) {
      reportError(error);
    }
    await tick();
    text = name;
  }
</script>

<TextField {label} bind:value={text} onchange={rename} onfocus={({ currentTarget }) => currentTarget.select()} />
