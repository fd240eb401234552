<script lang="ts">
  import { FolderOpen } from 'lucide';
  import { onMount } from 'svelte';
  import { decodeText } from '../../src-solver/support/text.ts';
  import { freeName } from '../forms/values.ts';
  import { call } from '../service/client.ts';
  import { viewStateOf } from '../setup/view-state.svelte.ts';
  import { workbench } from '../shell/workbench.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { pickFiles } from '../ui/files.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import { messageOf } from '../ui/notifications.svelte.ts';
  import TextField from '../ui/TextField.svelte';
  import type { Starter } from './starters.ts';

  let { starter, home, onclose }: { starter: Starter; home: string; onclose: () => void } = $props();

  let folder = $derived(home);
  let name = $derived(starter.name);
  let points = $state('');
  let fault = $state<string>();
  let isCreating = $state(false);

  /** Resolves once the suggested name has been changed to one that is free. */
  let suggested: Promise<void>;
  onMount(() => {
    suggested = call('project.browse', { folder }).then(
      ({ children }) =>
        void (
          name === starter.name &&
          (name = freeName(
            name,
            children.map((child) => child.name),
          ))
        ),
      () => undefined,
    );
  });

  async function loadPoints(): Promise<void> {
    const [file] = await pickFiles();
    if (file) points = decodeText(new Uint8Array(await file.arrayBuffer()));
  }

  async function create(): Promise<void> {
    const { opens } = starter;
    isCreating = true;
    try {
      await suggested;
      const source = starter.source(name.trim(), points.trim() ? points : undefined);
      await workbench.open(await call('project.create', { folder, name: name.trim(), source }));
      if (opens) workbench.project!.select(['mesh']);
      viewStateOf(workbench.project!).isImporting = opens === 'import';
    } catch (error) {
      fault = messageOf(error);
    }
    isCreating = false;
  }
</script>

<Dialog title={starter.title} width={500} {onclose} onsubmit={create}>
  {#if starter.picture}<img src={starter.picture} alt="The solution of this example" />{/if}
  <p class="muted">{starter.description}</p>
  <div class="fields">
    <Field label="Name">
      <TextField label="Name" bind:value={name} onfocus={({ currentTarget }) => currentTarget.select()} />
    </Field>
    <Field label="In the folder">
      <span class="folder ellipsis" title={folder}>{folder}</span>
      <IconButton
        icon={FolderOpen}
        label="Choose another folder"
        onclick={async () => (folder = (await workbench.chooseFolder('Where to keep the project', false)) ?? folder)}
      />
    </Field>
    {#if starter.points}
      <Field label={starter.points.title} hint={starter.points.description}>
        <textarea
          class="control"
          aria-label={starter.points.title}
          placeholder="Paste points, load a file, or leave this empty for a standard shape."
          spellcheck="false"
          bind:value={points}></textarea>
        <IconButton icon={FolderOpen} label="Load points from a file" style="align-self: start" onclick={loadPoints} />
      </Field>
    {/if}
  </div>
  {#if fault}<Notice tone="error">{fault}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={isCreating || !name.trim()}>Create</Button>
  {/snippet}
</Dialog>

<style>
  img {
    width: 100%;
    aspect-ratio: 16 / 9;
    border-radius: var(--radius);
    background: var(--bg-view);
  }
  .fields {
    --label-width: 96px;
    display: grid;
    gap: 6px;
    margin-top: 6px;
  }
  .folder {
    flex: 1;
  }
  textarea {
    height: 96px;
    padding: 4px 7px;
    resize: vertical;
  }
</style>
