<script lang="ts">
  import { ticksOf, type ColourScale } from '../../src-solver/post/scene/colour-scale.ts';
  import { legendStops } from '../../src-solver/post/scene/legend-svg.ts';

  let { scale }: { scale: ColourScale } = $props();
</script>

<figure aria-label="Legend">
  <figcaption>
    <strong>{scale.title}</strong>
    {#if scale.unit}<span class="muted">{scale.unit}</span>{/if}
  </figcaption>
  <div style:background="linear-gradient(to top, {legendStops(scale).join()})">
    {#each ticksOf(scale) as { share, label }, i (i)}
      <span style:bottom="{100 * share}%">{label}</span>
    {/each}
  </div>
</figure>

<style>
  figure {
    position: absolute;
    top: 50%;
    right: 8px;
    display: flex;
    flex-direction: column;
    gap: 12px;
    width: 108px;
    height: min(330px, 100% - 88px);
    margin: 0;
    padding: 9px 4px 16px 11px;
    transform: translateY(-50%);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--bg-view) 88%, transparent);
    font-size: var(--size-small);
    pointer-events: none;
  }
  figcaption {
    display: grid;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  strong {
    max-height: 3.9em;
    overflow: hidden;
    font-weight: 600;
  }
  div {
    position: relative;
    flex: 1;
    width: 13px;
    border-radius: 3px;
  }
  div span {
    position: absolute;
    left: 100%;
    display: flex;
    align-items: center;
    gap: 4px;
    transform: translateY(50%);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  div span::before {
    content: '';
    width: 4px;
    border-top: 1px solid var(--text-faint);
  }
</style>
