<!-- Curves on two axes. It fills its parent. A drag zooms, a double click undoes that, and the legend hides curves. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type uPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { formatNumber } from '../ui/format.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import { createChart, nearestPoint, placeholders, type ChartLook, type Ranges } from './chart.ts';
  import { rangeOf, type Series } from './series.ts';

  interface Props {
    /** What it shows, for screen readers. */
    label: string;
    /** Give a new list to update it. */
    series: readonly Series[];
    xLabel?: string;
    yLabel?: string;
    logX?: boolean;
    logY?: boolean;
    /** As for Cp. */
    reverseY?: boolean;
    /** Ticks at whole numbers only, as for steps. */
    wholeX?: boolean;
    /** Left out, it is shown for two curves or more. */
    legend?: boolean;
  }

  let { label, series, xLabel, yLabel, logX = false, logY = false, reverseY, wholeX, legend }: Props = $props();

  const hidden = new SvelteSet<string>();
  let width = $state(0);
  let height = $state(0);
  let chart = $state.raw<uPlot>();
  let zoomed = $state.raw<Ranges>();
  let hovered = $state.raw<{ curve: number; text: string; left: number; top: number }>();

  const shown = $derived(series.map((curve) => (hidden.has(curve.label) ? { ...curve, x: [], y: [] } : curve)));
  const colours = $derived(
    series
      .map(({ colour }, i) => colour ?? `--series-${(i % 8) + 1}`)
      .map((name) => (name.startsWith('--') ? theme.colour(name) : name)),
  );
  /** Curves that share a label, such as a line and its markers, share an entry. */
  const entries = $derived(
    series
      .map((curve, i) => ({ ...curve, colour: colours[i] }))
      .filter((curve, i) => series.findIndex((other) => other.label === curve.label) === i),
  );
  const ranges = $derived(
    zoomed ?? {
      x: rangeOf(
        shown.map(({ x }) => x),
        logX,
        series.some(({ style }) => style === 'points') ? 0.02 : 0,
      ),
      y: rangeOf(
        shown.map(({ y }) => y),
        logY,
        0.04,
      ),
    },
  );
  // As text, so that new data for the same curves leaves the chart in place.
  const lookText = $derived(
    JSON.stringify({
      x: { label: xLabel, isLog: logX, isWhole: wholeX },
      y: { label: yLabel, isLog: logY, isReversed: reverseY },
      curves:
        series.length > 0
          ? series.map(({ style }, i) => ({ style, colour: colours[i] }))
          : [{ style: 'line', colour: '' }],
      ink: theme.colour('--text-muted'),
      grid: theme.colour('--border'),
      font: theme.colour('--font'),
    } satisfies ChartLook),
  );
  const look: ChartLook = $derived(JSON.parse(lookText));

  function open(element: HTMLElement): () => void {
    const fixed = look;
    return untrack(() => {
      zoomed = undefined;
      const made = createChart(element, fixed, {
        series: () => shown,
        ranges: () => ranges,
        zoom: (to) => (zoomed = to),
      });
      made.over.onmousemove = ({ offsetX, offsetY }) => hover(made, offsetX, offsetY);
      made.over.onmouseleave = () => (hovered = undefined);
      made.over.ondblclick = () => (zoomed = undefined);
      chart = made;
      void document.fonts.ready.then(() => chart === made && made.redraw());
      return () => made.destroy();
    });
  }

  function hover(over: uPlot, left: number, top: number): void {
    const near = nearestPoint(over, shown, left, top);
    hovered = near && {
      curve: near.curve,
      text: [shown[near.curve].x, shown[near.curve].y].map((column) => formatNumber(column[near.index])).join(', '),
      left: near.left + over.over.offsetLeft,
      top: near.top + over.over.offsetTop,
    };
  }

  $effect(() => {
    void [shown, ranges];
    chart?.setData(placeholders(untrack(() => look)));
  });
  $effect(() => chart?.setSize({ width, height }));

  /** The plot with its legend, on the theme's background. */
  export function picture(): OffscreenCanvas {
    const [source, ratio] = [chart!.ctx.canvas, devicePixelRatio];
    const canvas = new OffscreenCanvas(source.width, source.height + 26 * ratio);
    const context = canvas.getContext('2d')!;
    context.fillStyle = theme.colour('--bg');
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(source, 0, 26 * ratio);
    context.font = `600 ${12 * ratio}px ${look.font}`;
    let left = chart!.bbox.left;
    entries.forEach((curve) => {
      if (hidden.has(curve.label)) return;
      context.fillStyle = curve.colour;
      context.fillText(curve.label, left, 20 * ratio);
      left += context.measureText(curve.label).width + 16 * ratio;
    });
    return canvas;
  }
</script>

<figure aria-label={label}>
  {#if legend ?? entries.length > 1}
    <figcaption>
      {#each entries as { label: name, style, colour } (name)}
        <button type="button" aria-pressed={!hidden.has(name)} onclick={() => hidden.delete(name) || hidden.add(name)}>
          <i class={style} style:border-color={colour}></i><span class="ellipsis">{name}</span>
        </button>
      {/each}
    </figcaption>
  {/if}
  <div class="area" bind:clientWidth={width} bind:clientHeight={height}>
    <div class="chart" {@attach open}></div>
    {#if hovered && series[hovered.curve]}
      {@const { curve, text, left, top } = hovered}
      <div class="point" style:left="{left}px" style:top="{top}px" style:background={colours[curve]}>
        <output class:flipped={left > width / 2}><span class="muted">{series[curve].label}</span> {text}</output>
      </div>
    {/if}
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex: 1;
    flex-direction: column;
    width: 100%;
    min-width: 0;
    height: 100%;
    min-height: 0;
    margin: 0;
  }
  figcaption {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    padding: 2px 14px 0;
  }
  button {
    display: flex;
    align-items: center;
    gap: 6px;
    max-width: 260px;
    padding: 1px 6px;
    border-radius: var(--radius);
    font-size: var(--size-small);
  }
  button:hover {
    background: var(--bg-hover);
  }
  button[aria-pressed='false'] {
    opacity: 0.4;
  }
  i {
    flex: none;
    width: 14px;
    border-top: 2px solid;
  }
  i.dashed {
    border-top-style: dashed;
  }
  i.points {
    width: 8px;
    height: 8px;
    border: 1.5px solid;
    border-radius: 50%;
  }
  .area {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
  .chart {
    position: absolute;
    inset: 0;
  }
  .chart :global(.u-select) {
    background: var(--bg-selected);
  }
  .point {
    position: absolute;
    width: 7px;
    height: 7px;
    margin: -3.5px;
    border-radius: 50%;
    pointer-events: none;
  }
  output {
    position: absolute;
    top: -8px;
    left: 14px;
    padding: 2px 7px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--bg-raised);
    font-size: var(--size-small);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  output.flipped {
    right: 14px;
    left: auto;
  }
</style>
