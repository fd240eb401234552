<!-- A row of a form: a label at the left, its controls at the right, and a message below them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** The label's tooltip. */
    description?: string;
    hint?: string;
    error?: string;
    children: Snippet;
  }

  let { label, description, hint, error, children }: Props = $props();
</script>

<div class="field">
  <span class="label" title={description}>{label}</span>
  <div class="controls">{@render children()}</div>
  {#if error}
    <p class="error" role="alert">{error}</p>
  {:else if hint}
    <p class="muted">{hint}</p>
  {/if}
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: var(--label-width, 36%) minmax(0, 1fr);
    gap: 2px 8px;
  }
  .label {
    padding: 5px 0;
    color: var(--text-muted);
    line-height: 16px;
    overflow-wrap: anywhere;
  }
  .controls {
    display: flex;
    align-items: center;
    align-self: start;
    gap: 4px;
    min-height: var(--control-height);
  }
  .controls > :global([role='radiogroup']) {
    flex: 1;
  }
  p {
    grid-column: 2;
    font-size: var(--size-small);
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--error);
  }
</style>
