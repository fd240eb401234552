<!-- One run in a viewport. Two of them share the view, the colour scale and the camera. -->
<script lang="ts">
  import { dimensionOf, layersOf, originalOf, subjectOf, windowOf } from '../../src-solver/post/scene/compose.ts';
  import type { Layer } from '../../src-solver/post/scene/layer.ts';
  import type { Overview } from '../../src-solver/post/scene/overview.ts';
  import type { Hit } from '../../src-solver/post/scene/pick.ts';
  import type { PlotView, View } from '../../src-solver/post/scene/view.ts';
  import type { Vector3 } from '../../src-solver/support/vector.ts';
  import { formatNumber } from '../ui/format.ts';
  import Notice from '../ui/Notice.svelte';
  import { theme } from '../ui/theme.svelte.ts';
  import Viewport from '../viewport/Viewport.svelte';
  import ProbeCard from './ProbeCard.svelte';
  import type { Results } from './results.svelte.ts';

  interface Props {
    results: Results;
    /** 0 for the selected run, 1 for the one beside it. */
    side: number;
    view: View;
    overview: Overview;
    /** Its line is drawn in the view. */
    plot?: PlotView;
  }

  let { results, side, view, overview, plot }: Props = $props();

  /** Vectors and streamlines are spread anew once the camera has rested this long. */
  const SETTLE_MS = 250;

  let viewport: Viewport;
  let hovered = $state.raw<Hit>();
  let probed = $state.raw<Vector3>();

  const source = $derived(results.sources[side]);
  const scene = $derived(results.scenes[side]);
  const dimension = $derived(dimensionOf(view, overview));
  const errors = $derived(new Set(scene.value?.outcomes.flatMap((outcome) => outcome?.error ?? [])));
  const ends = $derived(plot?.curve.kind === 'line' ? plot.curve.line : []);
  const guide: Layer = $derived({
    id: 'plotted line',
    points: Float32Array.from(ends.flat()),
    lines: Uint32Array.of(0, 1),
    colour: theme.colour('--series-2'),
    lineWidth: 2,
  });
  const layers = $derived([...layersOf(results.drawings[side], results.scale, theme.colour('--text-muted')), guide]);
  const labels = $derived(probed ? [{ text: '+', position: probed }] : []);

  const placeOf = (position: Vector3): string =>
    `(${position
      .slice(0, dimension)
      .map((at) => formatNumber(at, 4))
      .join(', ')}) m`;

  export const picture = (): Promise<OffscreenCanvas> => viewport.picture();

  $effect(() => {
    if (side > 0) return undefined;
    const { camera, size } = viewport.sight();
    const window = windowOf(view, overview, camera, size);
    const timer = setTimeout(() => (results.window = window), SETTLE_MS);
    return () => clearTimeout(timer);
  });
</script>

<div class="run" aria-busy={scene.isBusy || !scene.value}>
  <Viewport
    bind:this={viewport}
    bind:camera={results.camera}
    label="Run {source?.run}"
    subject={subjectOf(view, overview)}
    {layers}
    {labels}
    {dimension}
    onhover={(hit) => (hovered = hit)}
    onpick={(hit) => (probed = hit?.position)}
  >
    <div class="corner">
      {#if results.other}<span class="chip name">Run {source?.run}</span>{/if}
      {#each errors as error (error)}<div class="fault"><Notice tone="warning">{error}</Notice></div>{/each}
      {#if probed && source}
        <ProbeCard
          {source}
          point={originalOf(view, overview, probed)}
          title="At {placeOf(probed)}"
          onclose={() => (probed = undefined)}
        />
      {/if}
    </div>
    {#if hovered}
      <output class="chip" aria-label="Under the pointer">
        <span class="muted">{placeOf(hovered.position)}</span>
        {#if hovered.value !== undefined}{formatNumber(hovered.value)} {results.scale?.unit}{/if}
      </output>
    {/if}
  </Viewport>
</div>

<style>
  .run {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .corner {
    position: absolute;
    inset: 8px 130px 80px 8px;
    display: flex;
    flex-direction: column;
    align-items: flex-start;
    gap: 6px;
    pointer-events: none;
  }
  .fault {
    border-radius: var(--radius);
    background: var(--bg-raised);
  }
  .chip {
    padding: 3px 9px;
    border: 1px solid var(--border);
    border-radius: 7px;
    background: var(--bg-raised);
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  .name {
    font-weight: 600;
  }
  output {
    position: absolute;
    right: 8px;
    bottom: 8px;
    display: flex;
    gap: 10px;
    font-weight: 500;
  }
</style>
