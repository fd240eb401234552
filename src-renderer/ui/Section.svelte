<!-- A titled part of a side pane that can be folded away. -->
<script lang="ts">
  import { ChevronDown, ChevronRight } from 'lucide';
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  interface Props {
    title: string;
    open?: boolean;
    /** Controls at the right of the title. */
    actions?: Snippet;
    children: Snippet;
  }

  let { title, open = $bindable(true), actions, children }: Props = $props();
</script>

<section aria-label={title}>
  <header>
    <button type="button" aria-expanded={open} onclick={() => (open = !open)}>
      <Icon icon={open ? ChevronDown : ChevronRight} size={13} />
      <span class="ellipsis">{title}</span>
    </button>
    {@render actions?.()}
  </header>
  {#if open}<div>{@render children()}</div>{/if}
</section>

<style>
  section {
    border-bottom: 1px solid var(--border);
  }
  header {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 0 8px;
  }
  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 4px;
    min-width: 0;
    height: 34px;
    font-weight: 600;
  }
  button :global(svg) {
    color: var(--text-faint);
  }
  div {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 0 14px 14px;
  }
</style>
