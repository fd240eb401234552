<script lang="ts">
  import { CornerLeftUp, Folder, Wind } from 'lucide';
  import type { ResultOf } from '../../src-solver/service/methods.ts';
  import { call } from '../service/client.ts';
  import { Latest } from '../service/latest.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Icon from '../ui/Icon.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import { messageOf } from '../ui/notifications.svelte.ts';
  import type { FolderRequest } from './workbench.svelte.ts';

  let { request, home }: { request: FolderRequest; home: string } = $props();

  let folder = $derived(home);
  const listing = new Latest<ResultOf<'project.browse'>>();
  const shown = $derived(listing.value);

  $effect(() => {
    const params = { folder };
    return listing.start(() => call('project.browse', params));
  });

  function enter({ path, isProject }: { path: string; isProject: boolean }): void {
    if (isProject && request.needsProject) request.settle(path);
    else folder = path;
  }
</script>

<Dialog title={request.title} width={520} onclose={() => request.settle()} onsubmit={() => request.settle(shown?.path)}>
  <div class="where">
    <IconButton icon={CornerLeftUp} label="Up" disabled={!shown?.parent} onclick={() => (folder = shown!.parent!)} />
    <span class="ellipsis muted">{shown?.path}</span>
  </div>
  {#if listing.error}<Notice tone="error">{messageOf(listing.error)}</Notice>{/if}
  <ul>
    {#each shown?.children ?? [] as child (child.path)}
      <li>
        <button type="button" class:project={child.isProject} onclick={() => enter(child)}>
          <Icon icon={child.isProject ? Wind : Folder} />
          <span class="ellipsis">{child.name}</span>
        </button>
      </li>
    {:else}
      <li class="muted none">No folders here.</li>
    {/each}
  </ul>
  {#snippet footer()}
    <Button onclick={() => request.settle()}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!shown || (request.needsProject && !shown.isProject)}>
      {request.needsProject ? 'Open' : 'Choose this folder'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .where,
  button {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  ul {
    height: 280px;
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  button,
  .none {
    width: 100%;
    padding: 5px 8px;
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--bg-hover);
  }
  .project :global(svg) {
    color: var(--accent);
  }
</style>
