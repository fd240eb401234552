<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import { TONES, type Tone } from './tone.ts';

  let { tone = 'info', children, actions }: { tone?: Tone; children: Snippet; actions?: Snippet } = $props();
</script>

<div class="notice" role={tone === 'error' ? 'alert' : 'status'} style:--tone={TONES[tone].colour}>
  <Icon icon={TONES[tone].icon} />
  <div>{@render children()}</div>
  {@render actions?.()}
</div>

<style>
  .notice {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 7px 10px;
    border: 1px solid color-mix(in srgb, var(--tone) 30%, var(--bg));
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--tone) 8%, var(--bg));
  }
  .notice > :global(svg) {
    color: var(--tone);
  }
  .notice > div {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
