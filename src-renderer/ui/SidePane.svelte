<script lang="ts">
  import type { Snippet } from 'svelte';
  import Splitter from './Splitter.svelte';

  interface Props {
    title: string;
    width?: number;
    actions?: Snippet;
    children: Snippet;
    /** Stays in view below what scrolls. */
    footer?: Snippet;
  }

  let { title, width = $bindable(300), actions, children, footer }: Props = $props();
</script>

<aside aria-label={title} style:width="{width}px">
  <header>
    <h2 class="ellipsis">{title}</h2>
    {@render actions?.()}
  </header>
  <div>{@render children()}</div>
  {@render footer?.()}
</aside>
<Splitter label="Width of the side pane" bind:size={width} min={240} max={720} />

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    min-height: 0;
    background: var(--bg);
  }
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    height: 40px;
    padding: 0 8px 0 14px;
    border-bottom: 1px solid var(--border);
  }
  h2 {
    flex: 1;
    font-size: 13.5px;
  }
  div {
    flex: 1;
    overflow: hidden auto;
  }
</style>
