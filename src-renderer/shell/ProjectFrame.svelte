<script lang="ts">
  import { Bug } from 'lucide';
  import type { Project } from '../project/project.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import { messageOf } from '../ui/notifications.svelte.ts';
  import Splitter from '../ui/Splitter.svelte';
  import BottomPanel from './BottomPanel.svelte';
  import CaseTree from './CaseTree.svelte';
  import { loadScreen } from './screens.ts';
  import StatusBar from './StatusBar.svelte';
  import TitleBar from './TitleBar.svelte';
  import { workbench } from './workbench.svelte.ts';

  let { project }: { project: Project } = $props();

  let treeWidth = $state(196);
  const screen = $derived(project.screen);
</script>

<TitleBar {project} />
<div class="middle">
  <nav style:width="{treeWidth}px"><CaseTree {project} /></nav>
  <Splitter label="Width of the case tree" bind:size={treeWidth} min={150} max={360} />
  <div class="column">
    {#if project.conflict !== undefined}
      <div class="banner">
        <Notice tone="warning">
          Another program changed case.yaml while you had unsaved edits here.
          {#snippet actions()}
            <Button onclick={() => project.resolveConflict('theirs')}>Load the file</Button>
            <Button onclick={() => project.resolveConflict('mine')}>Keep my edits</Button>
          {/snippet}
        </Notice>
      </div>
    {/if}
    <main data-part>
      {#key screen}
        <svelte:boundary onerror={(error) => console.error(error)}>
          {#await loadScreen(screen) then { default: Screen }}<Screen {project} />{/await}
          {#snippet failed(error, reset)}
            <EmptyState icon={Bug} title="This screen met a fault" text="Your edits are safe. {messageOf(error)}">
              <Button onclick={reset}>Try again</Button>
            </EmptyState>
          {/snippet}
        </svelte:boundary>
      {/key}
    </main>
    {#if workbench.panel}<BottomPanel {project} />{/if}
  </div>
</div>
<StatusBar {project} />

<style>
  .middle,
  .column,
  main {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .column {
    flex-direction: column;
  }
  nav {
    flex: none;
  }
  main > :global(:last-child) {
    flex: 1;
    min-width: 0;
  }
  .banner {
    padding: 6px;
    border-bottom: 1px solid var(--border);
  }
</style>
