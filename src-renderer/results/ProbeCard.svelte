<!-- Every field at the point that was clicked. -->
<script lang="ts">
  import { X } from 'lucide';
  import type { Vector3 } from '../../src-solver/support/vector.ts';
  import { call } from '../service/client.ts';
  import { formatNumber } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { Follower } from './follower.svelte.ts';
  import type { Stamped } from './shapes.ts';

  let { source, point, title, onclose }: { source: Stamped; point: Vector3; title: string; onclose: () => void } =
    $props();

  const readings = new Follower(
    () => ({ ...source, point }),
    (request) => call('results.probe', request),
  );
</script>

<section aria-label="Probe">
  <header>
    <h3 class="ellipsis">{title}</h3>
    <IconButton icon={X} label="Close the probe" onclick={onclose} />
  </header>
  {#if readings.error}
    <p class="muted">{readings.error}</p>
  {:else}
    <dl>
      {#each readings.value ?? [] as { field, value } (field.name)}
        <dt class="muted ellipsis">{field.label}</dt>
        <dd>{formatNumber(value, 6)}</dd>
        <dd class="muted unit">{field.unit}</dd>
      {/each}
    </dl>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    max-width: 340px;
    min-height: 0;
    padding: 2px 2px 8px 10px;
    border-radius: var(--radius-large);
    background: var(--bg-raised);
    box-shadow: var(--shadow);
    font-size: var(--size-small);
    pointer-events: auto;
    user-select: text;
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  dl {
    display: grid;
    grid-template-columns: auto auto auto;
    grid-auto-rows: max-content;
    gap: 1px 6px;
    padding-right: 8px;
    overflow: auto;
    font-variant-numeric: tabular-nums;
  }
  dd {
    padding-left: 8px;
    text-align: right;
    white-space: nowrap;
  }
  .unit {
    padding: 0;
    text-align: left;
  }
</style>
