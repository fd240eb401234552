<script lang="ts">
  import type { Project } from '../project/project.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import TextField from '../ui/TextField.svelte';
  import { renameBoundary } from './boundary-edits.ts';

  let { project, name, onclose }: { project: Project; name: string; onclose: () => void } = $props();

  let typed = $derived(name);
  const target = $derived(typed.trim());
  const merges = $derived(target !== name && project.checks.mesh?.patches.some((patch) => patch.name === target));

  function submit(): void {
    if (target !== name) renameBoundary(project, name, target);
    onclose();
  }
</script>

<Dialog title="Rename {name}" width={420} {onclose} onsubmit={submit}>
  <Field label="New name" hint={merges ? `The two become one boundary, ${target}.` : undefined}>
    <TextField label="New name" bind:value={typed} onfocus={({ currentTarget }) => currentTarget.select()} />
  </Field>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!target}>{merges ? 'Merge' : 'Rename'}</Button>
  {/snippet}
</Dialog>
