<script lang="ts">
  import { Project } from '../project/project.svelte.ts';
  import { call } from '../service/client.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import { SCREENS, type Screen } from './screens.ts';
  import Toasts from './Toasts.svelte';

  let screen = $state.raw<Screen>();

  async function open(): Promise<Project | undefined> {
    const { project, theme: choice } = await call('host.info', {});
    theme.choose(choice);
    return project ? new Project(project, await call('project.read', { project })) : undefined;
  }
</script>

{#await open() then project}
  {#if project}
    <div class="frame">
      <div role="tree" aria-label="Case">
        <h1>{project.data.title}</h1>
        {#each SCREENS as item (item.id)}
          <button role="treeitem" aria-selected={item === screen} onclick={() => (screen = item)}>{item.title}</button>
        {/each}
      </div>
      <main>
        {#await screen?.load() then loaded}{#if loaded}<loaded.default {project} />{/if}{/await}
      </main>
    </div>
  {/if}
{/await}
<Toasts />

<style>
  .frame {
    display: grid;
    grid-template: minmax(0, 1fr) / 220px minmax(0, 1fr);
    height: 100%;
  }
  [role='tree'] {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 12px;
    background: var(--bg-pane);
  }
  main {
    display: flex;
  }
  main > :global(:last-child) {
    flex: 1;
    min-width: 0;
  }
</style>
