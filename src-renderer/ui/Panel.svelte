<!-- A titled box on a dashboard, for a plot or a table. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Shown at the right of the title, such as a plot's latest value. */
    value?: string;
    /** CSS, for the panel's place in its grid. */
    style?: string;
    children: Snippet;
  }

  let { title, value, style, children }: Props = $props();
</script>

<section aria-label={title} {style}>
  <header>
    <h3 class="ellipsis">{title}</h3>
    {#if value}<output>{value}</output>{/if}
  </header>
  <div>{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--bg);
  }
  header {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 12px;
    padding: 9px 12px 2px;
  }
  output {
    color: var(--accent);
    font-size: 13.5px;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    white-space: nowrap;
  }
  div {
    flex: 1;
    min-height: 0;
    padding: 2px 6px 6px 4px;
  }
</style>
