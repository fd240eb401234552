<script lang="ts">
  import type { IconNode } from 'lucide';

  /** Without a `label` the icon is decoration, and screen readers pass over it. */
  let { icon, size = 15, spin, label }: { icon: IconNode; size?: number; spin?: boolean; label?: string } = $props();
</script>

<svg
  width={size}
  height={size}
  viewBox="0 0 24 24"
  class:spin
  role={label ? 'img' : undefined}
  aria-label={label}
  aria-hidden={!label}
>
  {#each icon as [tag, attributes] (attributes)}
    <svelte:element this={tag} xmlns="http://www.w3.org/2000/svg" {...attributes} />
  {/each}
</svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.9;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .spin {
    animation: spin 1s steps(12) infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
</style>
