<script lang="ts">
  import type { IconNode } from 'lucide';
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  /** `children` are the buttons that lead on. */
  let { icon, title, text, children }: { icon: IconNode; title: string; text?: string; children?: Snippet } = $props();
</script>

<div class="empty">
  <span><Icon {icon} size={22} /></span>
  <h3>{title}</h3>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="actions">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 4px;
    padding: 28px;
    text-align: center;
  }
  span {
    display: grid;
    margin-bottom: 8px;
    padding: 12px;
    border-radius: 50%;
    background: var(--bg-hover);
    color: var(--text-muted);
  }
  h3 {
    font-size: 14px;
  }
  p {
    max-width: 380px;
    white-space: pre-line;
  }
  .actions {
    display: flex;
    gap: 8px;
    margin-top: 10px;
  }
</style>
