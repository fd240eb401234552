<!-- A nested part of a form, which folds. It opens when the user is led to something inside it. -->
<script lang="ts">
  import { ChevronDown, ChevronRight } from 'lucide';
  import type { Snippet } from 'svelte';
  import Icon from '../ui/Icon.svelte';
  import { TONES } from '../ui/tone.ts';
  import type { Slot } from './slot.ts';

  interface Props {
    title: string;
    /** A few words on what is inside, for when it is folded. */
    summary?: string;
    at: Slot;
    open?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, summary, at, open = true, actions, children }: Props = $props();

  let chosen = $state<boolean>();
  const isOpen = $derived(chosen ?? open);
  const target = $derived(at.isTarget ? at.project.place : undefined);
  $effect(() => {
    if (target) chosen = true;
  });
</script>

<div class="card" role="group" aria-label={title} data-path={at.id}>
  <header>
    <button type="button" aria-expanded={isOpen} onclick={() => (chosen = !isOpen)}>
      <Icon icon={isOpen ? ChevronDown : ChevronRight} size={13} />
      <strong class="ellipsis">{title}</strong>
      {#if !isOpen}
        <span class="muted ellipsis">{summary}</span>
        {#if at.problems.length > 0}
          {@const { icon, colour } = TONES[at.problems[0].severity]}
          <span class="mark" style:color={colour}><Icon {icon} size={13} label="Has problems" /></span>
        {/if}
      {/if}
    </button>
    {@render actions?.()}
  </header>
  {#if isOpen}<div class="body">{@render children()}</div>{/if}
</div>

<style>
  .card {
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 1px);
    background: var(--bg-pane);
  }
  .card :global(.card) {
    background: var(--bg);
  }
  header {
    display: flex;
    align-items: center;
    padding: 2px 2px 2px 6px;
  }
  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 5px;
    min-width: 0;
    height: var(--control-height);
  }
  strong {
    flex: 0 0 auto;
    max-width: 80%;
    font-weight: 550;
  }
  .mark {
    display: flex;
    margin-left: auto;
  }
  .body {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 2px 8px 8px;
  }
</style>
