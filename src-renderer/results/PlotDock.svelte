<script lang="ts">
  import { ImageDown, Table } from 'lucide';
  import type { PlotView } from '../../src-solver/post/scene/view.ts';
  import Plot from '../plot/Plot.svelte';
  import type { Series } from '../plot/series.ts';
  import { call } from '../service/client.ts';
  import { saveFile } from '../ui/files.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import { reportError } from '../ui/notifications.svelte.ts';
  import Splitter from '../ui/Splitter.svelte';
  import { toPng } from '../viewport/snapshot.ts';
  import { Follower } from './follower.svelte.ts';
  import { plotTitle } from './kinds.ts';
  import { axisLabels, referenceSeries, seriesCsv } from './plots.ts';
  import type { Stamped } from './shapes.ts';

  interface Props {
    plots: readonly PlotView[];
    plot: PlotView;
    sources: readonly Stamped[];
    /** The start of an exported file's name. */
    fileName: string;
    onchoose: (index: number) => void;
  }

  let { plots, plot, sources, fileName, onchoose }: Props = $props();

  let height = $state(270);
  let chart = $state<Plot>();

  const curves = new Follower(
    () => ({ sources, curve: plot.curve, against: plot.against }),
    ({ sources, ...request }) =>
      Promise.all(
        sources.map(async (source): Promise<Series> => ({
          label: `Run ${source.run}`,
          ...(await call('results.curve', { ...source, ...request })),
        })),
      ),
  );
  const series = $derived([...(curves.value ?? []), ...plot.references.map(referenceSeries)]);
  const labels = $derived(axisLabels(plot));
  const isCp = $derived(plot.curve.kind === 'wall' && plot.curve.field === 'cp');

  const savePicture = async (): Promise<void> => saveFile(`${fileName}-plot.png`, await toPng([chart!.picture()]));
</script>

<Splitter above label="Height of the plot" bind:size={height} min={160} max={620} />
<section aria-label="Plot" style:height="{height}px">
  <header>
    <div role="tablist" aria-label="Plots">
      {#each plots as other, index (other)}
        <button
          type="button"
          role="tab"
          class="ellipsis"
          aria-selected={other === plot}
          onclick={() => onchoose(index)}
        >
          {plotTitle(other.curve)}
        </button>
      {/each}
    </div>
    <IconButton
      icon={ImageDown}
      label="Save the plot as PNG"
      disabled={!chart}
      onclick={() => savePicture().catch(reportError)}
    />
    <IconButton
      icon={Table}
      label="Save the plot as CSV"
      disabled={!chart || curves.isBusy}
      onclick={() => saveFile(`${fileName}-plot.csv`, seriesCsv(series, labels), 'text/csv')}
    />
  </header>
  {#if curves.error}
    <div class="fault"><Notice tone="warning">{curves.error}</Notice></div>
  {:else}
    <Plot
      bind:this={chart}
      label={plotTitle(plot.curve)}
      series={plot.swapped ? series.map((curve) => ({ ...curve, x: curve.y, y: curve.x })) : series}
      xLabel={labels[plot.swapped ? 1 : 0]}
      yLabel={labels[plot.swapped ? 0 : 1]}
      logX={plot.logX}
      logY={plot.logY}
      reverseY={isCp && !plot.swapped}
    />
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    max-height: 75%;
    padding-bottom: 4px;
  }
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding: 0 8px 4px 14px;
  }
  [role='tablist'] {
    display: flex;
    flex: 1;
    gap: 18px;
    min-width: 0;
  }
  [role='tab'] {
    height: 32px;
    border-bottom: 2px solid transparent;
    color: var(--text-muted);
    font-weight: 500;
  }
  [aria-selected='true'] {
    border-color: var(--accent);
    color: var(--text);
  }
  .fault {
    padding: 8px 14px;
  }
</style>
