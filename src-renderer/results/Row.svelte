<!-- An entry of a list in the side pane, which opens to show its settings. -->
<script lang="ts">
  import { Trash2, type IconNode } from 'lucide';
  import type { Snippet } from 'svelte';
  import Icon from '../ui/Icon.svelte';
  import IconButton from '../ui/IconButton.svelte';

  interface Props {
    title: string;
    icon: IconNode;
    isOpen: boolean;
    isDimmed?: boolean;
    ontoggle: () => void;
    onremove: () => void;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, icon, isOpen, isDimmed, ontoggle, onremove, actions, children }: Props = $props();
</script>

<div class="row" class:open={isOpen} role="group" aria-label={title}>
  <header>
    <button type="button" class:dimmed={isDimmed} aria-expanded={isOpen} onclick={ontoggle}>
      <Icon {icon} size={14} /><span class="ellipsis">{title}</span>
    </button>
    <span class="remove"><IconButton icon={Trash2} label="Remove {title}" onclick={onremove} /></span>
    {@render actions?.()}
  </header>
  {#if isOpen}<div class="settings">{@render children()}</div>{/if}
</div>

<style>
  .row {
    margin: -2px -7px;
    border: 1px solid transparent;
    border-radius: 7px;
  }
  .row:hover {
    background: var(--bg-hover);
  }
  .row.open {
    margin-block: 0;
    border-color: var(--border);
    background: var(--bg-pane);
  }
  header,
  button {
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
  }
  button {
    gap: 8px;
    height: 27px;
    padding-left: 7px;
  }
  button :global(svg) {
    color: var(--text-muted);
  }
  .open button {
    font-weight: 500;
  }
  .dimmed {
    color: var(--text-faint);
  }
  .remove {
    display: flex;
    opacity: 0;
  }
  .row:is(:hover, :focus-within, .open) .remove {
    opacity: 1;
  }
  .settings {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 4px 7px 8px;
  }
  .settings:empty {
    display: none;
  }
</style>
