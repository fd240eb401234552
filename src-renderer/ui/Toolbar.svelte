<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `end` is pushed to the right. */
  let { label, children, end }: { label: string; children: Snippet; end?: Snippet } = $props();
</script>

<div class="toolbar" role="toolbar" aria-label={label}>
  <div>{@render children()}</div>
  <div>{@render end?.()}</div>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
  }
  .toolbar {
    flex: none;
    justify-content: space-between;
    height: 40px;
    padding: 0 8px;
    border-bottom: 1px solid var(--border);
    background: var(--bg);
  }
</style>
