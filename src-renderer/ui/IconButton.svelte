<script lang="ts">
  import type { IconNode } from 'lucide';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon from './Icon.svelte';

  interface Props extends HTMLButtonAttributes {
    icon: IconNode;
    label: string;
    /** Makes it a toggle. */
    pressed?: boolean;
  }

  let { icon, label, pressed, ...rest }: Props = $props();
</script>

<button type="button" aria-label={label} title={label} aria-pressed={pressed} {...rest}><Icon {icon} /></button>

<style>
  button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: var(--control-height);
    height: var(--control-height);
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  button:hover:enabled {
    background: var(--bg-hover);
    color: var(--text);
  }
  button[aria-pressed='true']:enabled {
    background: var(--bg-selected);
    color: var(--accent);
  }
  button:disabled {
    opacity: 0.35;
  }
</style>
