<script lang="ts">
  import type { IconNode } from 'lucide';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon from './Icon.svelte';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
    icon?: IconNode;
  }

  let { variant = 'secondary', icon, children, ...rest }: Props = $props();
</script>

<button type="button" class={variant} {...rest}>
  {#if icon}<Icon {icon} size={14} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 11px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover:enabled {
    background-image: linear-gradient(var(--bg-hover), var(--bg-hover));
  }
  button:disabled {
    opacity: 0.45;
  }
  .primary {
    background: var(--accent-fill);
    color: var(--on-accent);
    outline-offset: 1px;
  }
  .secondary,
  .danger {
    border-color: var(--border-strong);
    background: var(--bg-raised);
  }
  .danger {
    color: var(--error);
  }
  .ghost {
    padding: 0 7px;
    color: var(--accent);
  }
</style>
